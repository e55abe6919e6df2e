package giveway.dsl.translation;

import giveway.Cancellation;
import giveway.check.Code;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.units.Dimension;
import giveway.dsl.way.Declaration;
import giveway.dsl.way.Expression;
import giveway.dsl.way.FlagSetting;
import giveway.dsl.way.LinkDef;
import giveway.dsl.way.ModelDecl;
import giveway.dsl.way.ModelsSetting;
import giveway.dsl.way.PointDecl;
import giveway.dsl.way.PointsSetting;
import giveway.dsl.way.Setting;
import giveway.dsl.way.TextSetting;
import giveway.dsl.way.TextsSetting;
import giveway.dsl.way.ValueSetting;
import giveway.dsl.way.WayFile;
import giveway.dsl.way.WayPackage;
import giveway.geometry.Levels;
import giveway.geometry.Point;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Waypoint;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Translates points and links. */
final class LayoutTranslator {
  private final Definitions<ModelDecl, Model> models;
  private final Definitions<PointDecl, Waypoint> points;
  private final Evaluator values;
  private final Problems problems;
  private final Map<EObject, Object> meanings = new HashMap<>();

  LayoutTranslator(
      List<Declaration> declarations,
      Definitions<ModelDecl, Model> models,
      Evaluator values,
      Problems problems) {
    this.models = models;
    this.values = values;
    this.problems = problems;
    points = new Definitions<>("point", declarations, PointDecl.class, this::point, problems);
  }

  Definitions<PointDecl, Waypoint> points() {
    return points;
  }

  /** What each point and link became. */
  Map<EObject, Object> meanings() {
    return meanings;
  }

  /** The layout; nothing if a part of it is wrong, since a way might then seem to be missing. */
  Optional<Layout> translate(List<WayFile> files) {
    Layout.Builder layout = Layout.builder();
    Set<String> names = new HashSet<>();
    Set<Waypoint> added = new HashSet<>();
    points
        .all()
        .forEach(
            (declaration, point) -> {
              meanings.put(declaration, point);
              if (names.add(point.name()) && add(declaration, point, layout)) {
                added.add(point);
              }
            });
    boolean whole = added.size() == points.count();
    for (LinkDef written : files.stream().flatMap(file -> file.getLinks().stream()).toList()) {
      Cancellation.check();
      Optional<Link> link =
          problems.isFull() ? Optional.empty() : Problems.attempt(() -> link(written));
      link.ifPresent(found -> meanings.put(written, found));
      whole &=
          link.filter(found -> added.contains(found.from()) && added.contains(found.to()))
              .map(found -> add(written, found, layout))
              .orElse(false);
    }
    return whole ? Optional.of(layout.build()) : Optional.empty();
  }

  /** The point's name is new, so only its id can be refused. */
  private boolean add(PointDecl declaration, Waypoint point, Layout.Builder layout) {
    try {
      layout.add(point);
      return true;
    } catch (IllegalArgumentException taken) {
      TextSetting id =
          EcoreUtil2.typeSelect(declaration.getSettings(), TextSetting.class).stream()
              .filter(setting -> setting.getKey().equals("id"))
              .findFirst()
              .orElseThrow();
      problems.report(Code.DUPLICATE, textOf(id), String.valueOf(taken.getMessage()));
      return false;
    }
  }

  private boolean add(LinkDef written, Link link, Layout.Builder layout) {
    try {
      layout.add(link);
      return true;
    } catch (IllegalArgumentException repeated) {
      problems.report(Code.DUPLICATE, ends(written), String.valueOf(repeated.getMessage()));
      return false;
    }
  }

  private Waypoint point(PointDecl declaration) {
    problems.noRepeats(declaration.getSettings());
    Optional<Point> found = Problems.attempt(() -> values.point(declaration.getPlace()));
    // The settings are tried even if the place is wrong, so that each mistake is reported.
    Point place = found.orElse(new Point(0, 0));
    Waypoint.Builder point = Waypoint.named(declaration.getName(), place.x(), place.y());
    Problems.each(declaration.getSettings(), setting -> apply(setting, point));
    if (found.isEmpty()) {
      throw new Problems.Abandoned();
    }
    return point.build();
  }

  private Waypoint.Builder apply(Setting setting, Waypoint.Builder point) {
    if (setting instanceof TextSetting quoted) {
      String text = quoted.getText();
      return problems.at(
          textOf(quoted), () -> quoted.getKey().equals("map") ? point.map(text) : point.id(text));
    }
    return values.give(((ValueSetting) setting).getValue(), Dimension.ANGLE, point::heading);
  }

  private Link link(LinkDef written) {
    problems.noRepeats(written.getSettings());
    Optional<Waypoint> first =
        Problems.attempt(
            () -> points.get(written.getFrom(), written, WayPackage.Literals.LINK_DEF__FROM));
    Waypoint to = points.get(written.getTo(), written, WayPackage.Literals.LINK_DEF__TO);
    Waypoint from = first.orElseThrow(Problems.Abandoned::new);
    try {
      Link.Builder link = written.isTwoWay() ? Link.twoWay(from, to) : Link.oneWay(from, to);
      Problems.each(written.getSettings(), setting -> apply(setting, link));
      Link built = link.build();
      Reversals.checkModels(written, built, problems);
      return built;
    } catch (IllegalArgumentException objection) {
      List<PointsSetting> shapes =
          EcoreUtil2.typeSelect(written.getSettings(), PointsSetting.class);
      throw problems.fail(
          objection,
          shapes.size() > 1 && !from.equals(to)
              ? Range.of(shapes.get(1), WayPackage.Literals.SETTING__KEY)
              : ends(written));
    }
  }

  private Link.Builder apply(Setting setting, Link.Builder link) {
    if (setting instanceof PointsSetting shape) {
      Point[] listed = Problems.each(shape.getPoints(), values::point).toArray(Point[]::new);
      return shape.getKey().equals("curve")
          ? problems.at(
              shape.getPoints().get(Math.min(2, listed.length - 1)), () -> link.curve(listed))
          : problems.at(shape.getPoints().get(listed.length - 1), () -> link.through(listed));
    }
    if (setting instanceof TextsSetting ids) {
      return problems.at(ids, () -> link.id(ids.getTexts().toArray(String[]::new)));
    }
    if (setting instanceof FlagSetting) {
      return link.backward();
    }
    if (setting instanceof ModelsSetting only) {
      Model[] allowed =
          Problems.each(
                  only.getModels(),
                  name -> models.get(name.getModel(), name, WayPackage.Literals.MODEL_REF__MODEL))
              .toArray(Model[]::new);
      return problems.at(only, () -> link.onlyFor(allowed));
    }
    Expression value = ((ValueSetting) setting).getValue();
    return setting.getKey().equals("level")
        ? link.level(values.give(value, Dimension.NUMBER, Levels::checked))
        : values.give(value, Dimension.SPEED, link::limit);
  }

  private static Range textOf(TextSetting setting) {
    return Range.of(setting, WayPackage.Literals.TEXT_SETTING__TEXT);
  }

  /** The two points and the word between them. */
  private static Range ends(LinkDef link) {
    return Range.of(link, WayPackage.Literals.LINK_DEF__FROM)
        .through(Range.of(link, WayPackage.Literals.LINK_DEF__TO));
  }
}
