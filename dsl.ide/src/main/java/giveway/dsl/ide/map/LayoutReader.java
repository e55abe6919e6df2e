package giveway.dsl.ide.map;

import giveway.Cancellation;
import giveway.dsl.translation.Translation;
import giveway.dsl.way.LinkDef;
import giveway.dsl.way.PointDecl;
import giveway.dsl.way.PointDef;
import giveway.dsl.way.PointsSetting;
import giveway.geometry.Point;
import giveway.scenario.Fleet;
import giveway.scenario.Link;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Finds the lines and handles of points and links, those of faulty links included. */
final class LayoutReader {
  private final Translation translation;
  private final List<Line> lines;
  private final List<Handle> handles;
  private final Map<PointDecl, List<Tether>> tethers = new HashMap<>();
  private final Map<PointDecl, Set<Integer>> levels = new HashMap<>();

  /** It adds to these lists. */
  LayoutReader(Translation translation, List<Line> lines, List<Handle> handles) {
    this.translation = translation;
    this.lines = lines;
    this.handles = handles;
  }

  void read() {
    translation.files().forEach(file -> file.getLinks().forEach(this::link));
    Map<String, Double> homes = new HashMap<>();
    for (EObject each : translation.declarations()) {
      if (translation.meaning(each).orElse("") instanceof Fleet fleet) {
        double radius = fleet.model().chassis().footprint().width() / 2;
        fleet.homes().forEach(home -> homes.put(home.name(), radius));
      }
    }
    for (PointDecl point : EcoreUtil2.typeSelect(translation.declarations(), PointDecl.class)) {
      pair(point.getPlace())
          .ifPresent(
              pair ->
                  handles.add(
                      new Vertex(
                          Handle.Kind.POINT,
                          "point " + point.getName(),
                          pair,
                          levels.getOrDefault(point, Set.of()),
                          point,
                          tethers.getOrDefault(point, List.of()),
                          homes.getOrDefault(point.getName(), 0.0))));
    }
  }

  private Optional<Vertex.Pair> pair(PointDef written) {
    return translation
        .meaning(written)
        .map(value -> new Vertex.Pair(written, (Point) value, Rotation.NONE));
  }

  private Optional<Point> placeOf(PointDecl point) {
    return point.eIsProxy() ? Optional.empty() : pair(point.getPlace()).map(Vertex.Pair::value);
  }

  private void link(LinkDef written) {
    Cancellation.check();
    Optional<Point> from = placeOf(written.getFrom());
    Optional<Point> to = placeOf(written.getTo());
    if (from.isEmpty() || to.isEmpty()) {
      return;
    }
    Optional<PointsSetting> shape =
        EcoreUtil2.typeSelect(written.getSettings(), PointsSetting.class).stream().findFirst();
    boolean curved = shape.filter(each -> each.getKey().equals("curve")).isPresent();
    List<Vertex.Pair> between =
        shape.stream()
            .flatMap(each -> each.getPoints().stream())
            .flatMap(each -> pair(each).stream())
            .toList();
    List<Point> points = new ArrayList<>(List.of(from.get()));
    between.forEach(each -> points.add(each.value()));
    points.add(to.get());

    Optional<Link> link = translation.meaning(written).map(Link.class::cast);
    int level = link.map(Link::level).orElse(0);
    String name =
        "link "
            + written.getFrom().getName()
            + (written.isTwoWay() ? " and " : " to ")
            + written.getTo().getName();
    link.ifPresent(found -> lines.add(line(found, name, written)));
    if (curved || link.isEmpty()) {
      lines.add(Line.of(Line.Kind.GUIDE, name, level, false, points, written));
    }
    for (int i = 0; i < between.size(); i++) {
      handles.add(
          new Vertex(
              curved ? Handle.Kind.CONTROL : Handle.Kind.CORNER,
              (curved ? "a control point of " : "a corner of ") + name,
              between.get(i),
              Set.of(level),
              written,
              List.of(new Tether(points, i + 1, curved)),
              0));
    }
    tie(written.getFrom(), level, new Tether(points, 0, curved));
    tie(written.getTo(), level, new Tether(points, points.size() - 1, curved));
  }

  private static Line line(Link link, String name, LinkDef written) {
    Line.Kind oneWay = link.isBackward() ? Line.Kind.BACKWARD : Line.Kind.ONE_WAY;
    return Line.of(
        link.isTwoWay() ? Line.Kind.TWO_WAY : oneWay,
        name,
        link.level(),
        !link.models().isEmpty(),
        link.legs().get(0).sketch(),
        written);
  }

  private void tie(PointDecl point, int level, Tether tether) {
    tethers.computeIfAbsent(point, unused -> new ArrayList<>()).add(tether);
    levels.computeIfAbsent(point, unused -> new HashSet<>()).add(level);
  }
}
