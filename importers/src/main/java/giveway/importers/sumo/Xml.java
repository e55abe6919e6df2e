package giveway.importers.sumo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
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
import java.util.Arrays;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams an XML file, gzipped or not and in any encoding. It never follows a DTD or an entity. */
final class Xml implements AutoCloseable {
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

  /** Opens the file at its root element. */
  Xml(Path file) throws IOException {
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
  String name() {
    return xml.getLocalName();
  }

  /** Visits each element within the present one. Returns the text that lies directly in it. */
  String children(Runnable visitor) {
    int own = depth;
    StringBuilder content = new StringBuilder();
    try {
      while (depth >= own) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          require(++depth <= DEEPEST, "The elements are nested too deeply.");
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
  Optional<String> optional(String... names) {
    return Stream.of(names)
        .map(name -> xml.getAttributeValue(null, name))
        .filter(Objects::nonNull)
        .findFirst();
  }

  String get(String... names) {
    return optional(names)
        .orElseThrow(() -> fail("This " + name() + " has no '" + names[0] + "'."));
  }

  /** A number that is not negative. */
  OptionalDouble amount(String... names) {
    return optional(names).stream()
        .mapToDouble(
            value -> {
              double number = number(value, names[0]);
              require(number >= 0, "The " + names[0] + " '" + value + "' is negative.");
              return number;
            })
        .findFirst();
  }

  /** Seconds, which may be written as h:m:s or d:h:m:s. */
  OptionalDouble time(String name) {
    Optional<String> value = optional(name);
    if (value.isEmpty() || !value.get().contains(":")) {
      return amount(name);
    }
    List<String> parts = Lists.reverse(List.of(value.get().split(":", -1)));
    require(
        parts.size() == 3 || parts.size() == 4,
        "The " + name + " '" + value.get() + "' is not a time.");
    double[] seconds = {1, 60, 3600, 86_400};
    return OptionalDouble.of(
        IntStream.range(0, parts.size())
            .mapToDouble(i -> Math.abs(number(parts.get(i), name)) * seconds[i])
            .sum());
  }

  static boolean isNumber(String text) {
    return text.length() < 100 && NUMBER.matcher(text.strip()).matches();
  }

  double number(String value, String what) {
    if (!isNumber(value) || Math.abs(Double.parseDouble(value)) > 1e8) {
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

  static List<String> words(String list) {
    return Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(list);
  }

  void require(boolean condition, String cause) {
    if (!condition) {
      throw fail(cause);
    }
  }

  ImportException fail(String cause) {
    return new ImportException(file + ":" + xml.getLocation().getLineNumber() + ": " + cause);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
