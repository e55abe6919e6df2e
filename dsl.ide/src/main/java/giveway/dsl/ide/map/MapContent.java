package giveway.dsl.ide.map;

import giveway.Cancellation;
import giveway.dsl.files.FileContext;
import giveway.dsl.ide.WayServices;
import giveway.dsl.translation.Translation;
import giveway.dsl.validation.Compilation;
import giveway.dsl.way.Declaration;
import giveway.dsl.way.PathDecl;
import giveway.dsl.way.RobotDecl;
import giveway.geometry.Point;
import giveway.scenario.Robot;
import giveway.scenario.Station;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;

/**
 * All that a text puts on the map. What has an error is left out, and the rest can be edited.
 *
 * @param translation absent if nothing could be read, so that nothing can be edited
 * @param lines from the lowest level up
 */
public record MapContent(
    String text,
    Optional<Translation> translation,
    List<Line> lines,
    List<Handle> handles,
    List<Station> stations) {
  public static final MapContent NONE =
      new MapContent("", Optional.empty(), List.of(), List.of(), List.of());

  /** With more paths than this, one that keeps to links is drawn only while it is marked. */
  private static final int MOST_ROUTES = 30;

  /** Reads a text, given its compilation. Interrupting the thread cancels it. */
  public static MapContent of(String text, Compilation compilation, FileContext context) {
    return compilation
        .translation()
        .or(() -> WayServices.get().compile(Salvage.wellFormedPart(text), context).translation())
        .map(translation -> of(text, translation))
        .orElseGet(() -> new MapContent(text, Optional.empty(), List.of(), List.of(), List.of()));
  }

  private static MapContent of(String text, Translation translation) {
    List<Line> lines = new ArrayList<>();
    List<Handle> handles = new ArrayList<>();
    List<Station> stations = new ArrayList<>();
    new LayoutReader(translation, lines, handles).read();
    int paths = EcoreUtil2.typeSelect(translation.declarations(), PathDecl.class).size();
    for (Declaration each : translation.declarations()) {
      Cancellation.check();
      Object meaning = translation.meaning(each).orElse("");
      if (each instanceof PathDecl path) {
        new PathReader(translation, path, lines, handles).read();
        if (path.getVia().isEmpty() || paths <= MOST_ROUTES) {
          lines.addAll(PathReader.linesOf(path, translation));
        }
      } else if (meaning instanceof Robot robot) {
        handles.add(new RobotStart((RobotDecl) each, robot));
      } else if (meaning instanceof Station station) {
        stations.add(station);
      }
    }
    lines.sort(Comparator.comparingInt(Line::level));
    return new MapContent(text, Optional.of(translation), lines, handles, stations);
  }

  /** The same; or if nothing could be read, what an earlier map showed, to look at only. */
  MapContent orFrozen(MapContent earlier) {
    return translation.isPresent()
        ? this
        : new MapContent(text, translation, earlier.lines, earlier.handles, earlier.stations);
  }

  /** The levels that have something on them, from the lowest. */
  public List<Integer> levels() {
    return lines.stream().map(Line::level).distinct().toList();
  }

  /** Round everything. */
  public Bounds bounds() {
    Stream<Point> ofHandles =
        handles.stream()
            .flatMap(
                each ->
                    Stream.concat(
                        Stream.of(each.place()), each.outlines().stream().flatMap(List::stream)));
    return Bounds.of(
        Stream.concat(ofHandles, lines.stream().flatMap(line -> line.points().stream())).toList());
  }
}
