package giveway.dsl.ide.map;

import giveway.Require;
import giveway.dsl.translation.Translation;
import giveway.dsl.way.PointDecl;
import giveway.dsl.way.UseDef;
import giveway.dsl.way.WayFile;
import giveway.geometry.Point;
import giveway.scenario.Link;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;

/** A straight link that is drawn from the handle of one point to that of another. */
record NewLink(Handle from, Handle to, boolean twoWay, int level) implements Gesture {
  /**
   * The lowest level that both points are on; else, as for a ramp, the lowest that either is on.
   */
  static int levelBetween(Handle from, Handle to) {
    return from.levels().stream()
        .filter(to.levels()::contains)
        .min(Comparator.naturalOrder())
        .or(
            () ->
                Stream.concat(from.levels().stream(), to.levels().stream())
                    .min(Comparator.naturalOrder()))
        .orElse(0);
  }

  @Override
  public Point place() {
    return to.place();
  }

  @Override
  public List<List<Point>> sketch() {
    return List.of(List.of(from.place(), to.place()));
  }

  @Override
  public String description() {
    return "Add " + text();
  }

  private String text() {
    return "link "
        + from.label()
        + (twoWay ? " and " : " to ")
        + to.label()
        + (level == 0 ? "" : " level " + level);
  }

  @Override
  public Change change(MapContent map) {
    Translation translation = map.translation().orElseThrow();
    for (Handle end : List.of(from, to)) {
      Require.that(
          map.handles().stream().anyMatch(each -> each.name().equals(end.name())),
          "The text no longer has " + end.name() + ", so no link was added.");
    }
    Require.that(!from.place().equals(to.place()), "A link needs two points that lie apart.");
    for (Line line : map.lines()) {
      if (translation.meaning(line.owner()).orElse("") instanceof Link link && repeats(link)) {
        throw new IllegalArgumentException("There is already a link " + link + ".");
      }
    }
    WayFile file = translation.file();
    List<PointDecl> points = EcoreUtil2.typeSelect(file.getDeclarations(), PointDecl.class);
    List<UseDef> uses = file.getUses();
    return Insertion.of(text(), map.text(), file.getLinks(), points.isEmpty() ? uses : points);
  }

  /** Whether some robot could drive that link and this one along the same line, the same way. */
  private boolean repeats(Link link) {
    return link.level() == level
        && link.controls().isEmpty()
        && link.corners().isEmpty()
        && link.legs().stream()
            .filter(leg -> !leg.isBackward())
            .anyMatch(leg -> leads(leg.from().name(), leg.to().name()));
  }

  private boolean leads(String start, String end) {
    return (start.equals(from.label()) && end.equals(to.label()))
        || (twoWay && start.equals(to.label()) && end.equals(from.label()));
  }
}
