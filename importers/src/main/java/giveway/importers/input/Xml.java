package giveway.importers.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import giveway.Internal;
import giveway.Require;
import giveway.dsl.Encodings;
import giveway.importers.ImportException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Streams an XML file, gzipped or not and in any encoding. It never follows a DTD or an entity. */
@Internal
public final class Xml implements AutoCloseable {
  /** The largest number of workable size. */
  public static final double LARGEST = 1e8;

  /** Is shown the elements as they pass, whether or not a reader visits them. */
  public interface Observer {
    Observer NONE = (parent, element) -> false;

    /**
     * Returns whether it wants to see the element's children too.
     *
     * @param parent the name of the element around it; empty at the top of the file
     */
    boolean sees(String parent, Xml element);
  }

  private static final int SAMPLE = 1 << 20;
  private static final int DEEPEST = 100;
  private static final Pattern DECLARED =
      Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]*)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final Path file;
  private final Reader text;
  private final XMLStreamReader xml;
  private int depth;
  private Observer observer = Observer.NONE;

  /** By depth, the open elements whose children the observer wants to see. */
  private final @Nullable String[] observed = new String[DEEPEST + 1];

  /** Opens the file at its root element. */
  public Xml(Path file) throws IOException {
    this.file = file;
    text = open(file);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      xml = factory.createXMLStreamReader(text);
      while (xml.next() != XMLStreamConstants.START_ELEMENT) {
        Require.that(xml.hasNext(), "It has no element.");
      }
      depth = 1;
    } catch (XMLStreamException | IllegalArgumentException | MissingResourceException broken) {
      text.close();
      throw new ImportException(file + " is not XML, or its beginning is damaged.");
    }
  }

  /** Whether a file begins as XML does. */
  public static boolean isStartOf(Path file) throws IOException {
    try (Reader text = open(file)) {
      return text.read() == '<';
    }
  }

  private static Reader open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      if (Arrays.equals(peek(in, 2), new byte[] {0x1f, (byte) 0x8b})) {
        in = new BufferedInputStream(new GZIPInputStream(in));
      }
      byte[] sample = peek(in, SAMPLE);
      Charset found = Encodings.of(sample, sample.length < SAMPLE);
      // An editor that saves in another encoding leaves the declaration as it was, so UTF-8 wins.
      Matcher declared =
          DECLARED.matcher(new String(sample, 0, Math.min(200, sample.length), ISO_8859_1));
      boolean ascii = IntStream.range(0, sample.length).allMatch(i -> sample[i] > 0);
      if (declared.find()
          && !declared.group(1).matches("(?i)utf.*|.*ascii")
          && Charset.isSupported(declared.group(1))
          && (ascii || !found.equals(UTF_8))) {
        found = Charset.forName(declared.group(1));
      }
      Reader text = new BufferedReader(new InputStreamReader(in, found));
      int letter;
      do {
        text.mark(1);
        letter = text.read();
      } while (letter == '\uFEFF' || Character.isWhitespace(letter));
      text.reset();
      return text;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] bytes = in.readNBytes(count);
    in.reset();
    return bytes;
  }

  /** The name of the element that it stands at. */
  public String name() {
    return xml.getLocalName();
  }

  /** Shows the observer the elements within the root. */
  public void observe(Observer other) {
    observer = other;
    observed[1] = "";
  }

  /** Shows the observer the root too, as if it stood at the top of a file. */
  public void observeFromRoot(Observer other) {
    observer = other;
    observed[1] = other.sees("", this) ? name() : null;
  }

  /** The names of the element's attributes, but for those of XML itself. */
  public List<String> attributes() {
    List<String> names = new ArrayList<>(xml.getAttributeCount());
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      QName name = xml.getAttributeName(i);
      String local = name.getLocalPart();
      if (name.getPrefix().isEmpty() && local.indexOf(':') < 0 && !local.equals("xmlns")) {
        names.add(local);
      }
    }
    return names;
  }

  /** Visits each element within the present one. Returns the text that lies directly in it. */
  public String children(Runnable visitor) {
    int own = depth;
    StringBuilder content = new StringBuilder();
    try {
      while (depth >= own) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          require(++depth <= DEEPEST, "The elements are nested too deeply.");
          String parent = observed[depth - 1];
          observed[depth] = parent != null && observer.sees(parent, this) ? name() : null;
          if (depth == own + 1) {
            visitor.run();
          }
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (event == XMLStreamConstants.CHARACTERS && depth == own && !xml.isWhiteSpace()) {
          content.append(xml.getText());
        }
      }
    } catch (XMLStreamException | MissingResourceException broken) {
      throw fail("The XML is damaged here, or the file is cut short.");
    }
    return content.toString().strip();
  }

  /** The first of these attributes that the element has. Older versions spell some otherwise. */
  public Optional<String> optional(String... names) {
    for (String name : names) {
      String value = xml.getAttributeValue(null, name);
      if (value != null) {
        return Optional.of(value);
      }
    }
    return Optional.empty();
  }

  public String get(String... names) {
    return optional(names)
        .orElseThrow(() -> fail("This " + name() + " has no '" + names[0] + "'."));
  }

  /** An attribute that is a number and not negative. */
  public OptionalDouble amount(String... names) {
    Optional<String> value = optional(names);
    return value.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(amountOf(value.get(), names[0]));
  }

  public double amountOf(String value, String what) {
    double number = number(value, what);
    if (number < 0) {
      throw fail("The " + what + " '" + value + "' is negative.");
    }
    return number;
  }

  /** An attribute that is a time. */
  public OptionalDouble time(String name) {
    Optional<String> value = optional(name);
    return value.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(time(value.get(), name));
  }

  /** Seconds, which may be written as h:m:s or d:h:m:s. */
  public double time(String value, String what) {
    if (!value.contains(":")) {
      return amountOf(value, what);
    }
    List<String> parts = Lists.reverse(List.of(value.split(":", -1)));
    require(
        parts.size() == 3 || parts.size() == 4, "The " + what + " '" + value + "' is not a time.");
    double[] seconds = {1, 60, 3600, 86_400};
    return IntStream.range(0, parts.size())
        .mapToDouble(i -> Math.abs(number(parts.get(i), what)) * seconds[i])
        .sum();
  }

  /**
   * A time at which something ends. Files say "never" with a huge number, which is infinite here.
   */
  public double lastTime(String value, String what) {
    return isNumber(value) && Double.parseDouble(value) > LARGEST
        ? Double.POSITIVE_INFINITY
        : time(value, what);
  }

  public static boolean isNumber(String text) {
    return text.length() < 100 && NUMBER.matcher(text.strip()).matches();
  }

  public double number(String value, String what) {
    double plain = plainDecimal(value);
    if (Math.abs(plain) <= LARGEST) {
      return plain;
    }
    if (!isNumber(value) || Math.abs(Double.parseDouble(value)) > LARGEST) {
      throw fail(
          "The "
              + what
              + " '"
              + value
              + "' is not a number"
              + (isNumber(value) ? " of workable size." : "."));
    }
    return Double.parseDouble(value);
  }

  /**
   * The value of a short decimal such as -12.5, and NaN for all else. A network has millions. Both
   * the digits and the power of ten are exact doubles, so their quotient is correctly rounded.
   */
  private static double plainDecimal(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int point = text.indexOf('.');
    if (text.length() > 15 || text.length() - start <= (point < 0 ? 0 : 1)) {
      return Double.NaN;
    }
    double digits = 0;
    double divisor = 1;
    for (int i = start; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter >= '0' && letter <= '9') {
        digits = 10 * digits + (letter - '0');
        divisor *= point >= 0 && i > point ? 10 : 1;
      } else if (i != point) {
        return Double.NaN;
      }
    }
    return (start == 0 ? digits : -digits) / divisor;
  }

  /** A point in the plane, whose z is NaN unless a third number gives its height. */
  public Coordinate point(String value) {
    List<String> parts = Splitter.on(',').splitToList(value);
    if (parts.size() != 2 && parts.size() != 3) {
      throw fail("'" + value + "' is not a point.");
    }
    return new Coordinate(
        number(parts.get(0), "coordinate"),
        number(parts.get(1), "coordinate"),
        parts.size() == 3 ? number(parts.get(2), "coordinate") : Double.NaN);
  }

  public static boolean isTrue(String value) {
    return value.strip().matches("(?i)true|t|yes|on|x|1");
  }

  public static List<String> words(String list) {
    return Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(list);
  }

  public void require(boolean condition, String cause) {
    if (!condition) {
      throw fail(cause);
    }
  }

  public ImportException fail(String cause) {
    return place().fail(cause);
  }

  public Place place() {
    return new Place(file, xml.getLocation().getLineNumber());
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
