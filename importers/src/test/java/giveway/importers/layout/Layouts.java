package giveway.importers.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import giveway.Text;
import giveway.geometry.Point;
import giveway.importers.Note;
import giveway.importers.layout.SourceLayout.Edge;
import giveway.importers.layout.SourceLayout.Node;
import giveway.scenario.Model;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the readers' test files, and puts what a reader made into words that a test can compare.
 */
public final class Layouts {
  private Layouts() {}

  /** One of the project's own samples. */
  public static Path sample(String name) {
    return Path.of("src/test/resources/plants", name);
  }

  /** A file of another author. The test is skipped without it. */
  public static Path real(String name) {
    Path file = Path.of(System.getProperty("giveway.data", ""), "layouts", name);
    assumeTrue(Files.exists(file), "needs the real layouts: see -Dgiveway.data");
    return file;
  }

  public static Node node(SourceLayout layout, String id) {
    return layout.nodes().stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
  }

  /** Asserts a node's place to a millimetre. */
  public static void assertAt(SourceLayout layout, String id, double x, double y) {
    Point place = node(layout, id).place();
    assertThat(place.distanceTo(new Point(x, y))).as("%s is at %s", id, place).isLessThan(1e-3);
  }

  /** Each edge, as in "A>B backward 0.5 via (1, 2) for [Cart]". */
  public static List<String> edges(SourceLayout layout) {
    return layout.edges().stream().map(Layouts::describe).toList();
  }

  private static String describe(Edge edge) {
    StringBuilder text = new StringBuilder(edge.from() + ">" + edge.to());
    text.append(edge.backward() ? " backward" : "");
    edge.limit().ifPresent(limit -> text.append(' ').append(Text.number(limit)));
    edge.trajectory()
        .ifPresent(
            line -> {
              text.append(line.degree() == 1 ? " via" : " curve");
              for (Point point : line.points().subList(1, line.points().size() - 1)) {
                text.append(" (%s, %s)".formatted(Text.number(point.x()), Text.number(point.y())));
              }
            });
    return text.append(edge.types().isEmpty() ? "" : " for " + edge.types()).toString();
  }

  /** The text of each remark, by its kind. */
  public static Map<String, String> said(SourceLayout layout) {
    return Stream.of(Remark.Weight.values())
        .flatMap(weight -> layout.remarks().list(weight).stream())
        .collect(Collectors.toMap(Note::kind, Note::text));
  }

  public static Model model(SourceLayout layout, String type) {
    assertThat(layout.types()).extracting(VehicleType::id).contains(type);
    return layout.type(type).model("M", new VehicleType.Fit(9, 9, false), unused -> {});
  }
}
