package giveway.importers.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import giveway.Internal;
import giveway.Text;
import giveway.geometry.Point;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Waypoint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes declarations as the formatter would, with times to the hundredth of a second. */
@Internal
public final class WayWriter {
  private static final int WIDTH = 100;
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private final StringBuilder out = new StringBuilder();
  private final int decimals;

  /** Writes the coordinates of points and links to the centimetre. */
  public WayWriter() {
    this(2);
  }

  /** Writes them with up to so many decimals. */
  public WayWriter(int decimals) {
    this.decimals = decimals;
  }

  public void line(String text) {
    out.append(text).append('\n');
  }

  public void comment(String text) {
    words("//", "//", WORDS.splitToList(printable(text)));
  }

  /** With a space for each character that cannot stand in a line of text. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
  }

  /** A model, after a blank line. */
  public void model(Model model) {
    line("");
    line(ModelText.of(model));
  }

  public void point(Waypoint point) {
    StringBuilder text = new StringBuilder("point " + point + " " + at(point.place()));
    point
        .heading()
        .ifPresent(angle -> text.append(" heading ").append(degrees(angle)).append(" deg"));
    point.id().ifPresent(id -> text.append(" id ").append(quoted(id)));
    point.map().ifPresent(map -> text.append(" map ").append(quoted(map)));
    line(text.toString());
  }

  public void link(Link link) {
    List<String> parts = new ArrayList<>();
    link.controls().forEach(each -> parts.add((parts.isEmpty() ? "curve " : "") + at(each)));
    link.corners().forEach(each -> parts.add((parts.isEmpty() ? "through " : "") + at(each)));
    if (link.isBackward()) {
      parts.add("backward");
    }
    link.limit().ifPresent(limit -> parts.add("limit " + Text.number(limit) + " m/s"));
    if (link.level() != 0) {
      parts.add("level " + link.level());
    }
    if (!link.models().isEmpty()) {
      parts.add("for");
      parts.addAll(listed(link.models(), ""));
    }
    if (!link.ids().isEmpty()) {
      parts.add(
          "id " + link.ids().stream().map(WayWriter::quoted).collect(Collectors.joining(", ")));
    }
    words("link " + link, " ", parts);
  }

  private String at(Point point) {
    return place(point, decimals);
  }

  public void path(String name, List<Waypoint> via) {
    words("path " + name + " via", " ", listed(via, ""));
  }

  /** A line of a simulation. The ending follows the last time. */
  public void arrivals(String model, String path, List<Double> times, String ending) {
    words(
        "  arrivals " + model + " on " + path + " at",
        "   ",
        listed(times.stream().sorted().map(time -> hundredths(time) + " s").toList(), ending));
  }

  /** A line of a simulation. The ending follows the last path, and begins with the rate. */
  public void flow(String model, List<String> paths, String ending) {
    words("  flow " + model + " on", "   ", listed(paths, " " + ending));
  }

  /** The items with commas between them, and the ending after the last. */
  public static List<String> listed(List<?> items, String ending) {
    return IntStream.range(0, items.size())
        .mapToObj(i -> items.get(i) + (i + 1 < items.size() ? "," : ending))
        .toList();
  }

  /** Writes a line, and goes on in further ones that begin with the indent. */
  public void words(String start, String indent, List<String> words) {
    int line = out.length();
    out.append(start);
    for (int i = 0; i < words.size(); i++) {
      if (i > 0 && out.length() - line + 1 + words.get(i).length() > WIDTH) {
        line = out.append('\n').length();
        out.append(indent);
      }
      out.append(' ').append(words.get(i));
    }
    out.append('\n');
  }

  public static String quoted(String text) {
    return '"' + printable(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  public static String place(Point point) {
    return place(point, 2);
  }

  static String place(Point point, int decimals) {
    return "(" + rounded(point.x(), decimals) + ", " + rounded(point.y(), decimals) + ")";
  }

  static String degrees(double angle) {
    return rounded(Math.toDegrees(angle), 3);
  }

  public static String rate(double perSecond) {
    return Text.number(perSecond * 3600) + " per h";
  }

  public static String hundredths(double value) {
    return rounded(value, 2);
  }

  private static String rounded(double value, int decimals) {
    return new BigDecimal(Text.fixed(value, decimals)).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
