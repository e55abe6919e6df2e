package giveway.importers.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import giveway.Internal;
import giveway.Text;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Waypoint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes declarations as the formatter would, to the centimetre and the hundredth of a second. */
@Internal
public final class WayWriter {
  private static final int WIDTH = 100;
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private final StringBuilder out = new StringBuilder();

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

  /** A model with a rectangle and a wheelbase, after a blank line. */
  public void model(Model model) {
    Shape.Rectangle box = (Shape.Rectangle) model.shape();
    out.append(
        "\nmodel %s {\n  shape rectangle %s m by %s m\n  wheelbase %s m\n  speed %s m/s\n  acceleration %s m/s^2\n  braking %s m/s^2\n}\n"
            .formatted(
                model,
                Text.number(box.length()),
                Text.number(box.width()),
                Text.number(model.wheelbase()),
                Text.number(model.speed()),
                Text.number(model.acceleration()),
                Text.number(model.braking())));
  }

  /** A point with its place and its id. */
  public void point(Waypoint point) {
    line(
        "point "
            + point
            + " "
            + place(point.place())
            + point.id().map(id -> " id " + quoted(id)).orElse(""));
  }

  /** A link that is straight or a polyline. */
  public void link(Link link) {
    List<String> parts = new ArrayList<>();
    link.corners().forEach(each -> parts.add((parts.isEmpty() ? "through " : "") + place(each)));
    link.limit().ifPresent(limit -> parts.add("limit " + Text.number(limit) + " m/s"));
    if (link.level() != 0) {
      parts.add("level " + link.level());
    }
    if (!link.models().isEmpty()) {
      parts.add("for");
      parts.addAll(listed(link.models(), ""));
    }
    words("link " + link, " ", parts);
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

  private static List<String> listed(List<?> items, String ending) {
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
    return "(" + hundredths(point.x()) + ", " + hundredths(point.y()) + ")";
  }

  public static String rate(double perSecond) {
    return Text.number(perSecond * 3600) + " per h";
  }

  public static String hundredths(double value) {
    return new BigDecimal(Text.fixed(value, 2)).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
