package giveway.dsl.ide;

import giveway.Text;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.translation.Translation;
import giveway.dsl.units.Dimension;
import giveway.dsl.units.Quantity;
import giveway.dsl.validation.Compilation;
import giveway.dsl.way.LetDecl;
import giveway.dsl.way.PrioritiesDecl;
import giveway.dsl.way.SimulationDecl;
import giveway.dsl.way.UseDef;
import giveway.dsl.way.WayPackage;
import giveway.scenario.Itinerary;
import giveway.scenario.Layout;
import giveway.scenario.Leg;
import giveway.scenario.Link;
import giveway.scenario.Waypoint;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** What a hover says of a point, a link, a path along links, or a use. */
final class LayoutFacts {
  private static final int MOST_LISTED = 12;

  private LayoutFacts() {}

  /**
   * The text follows the point's name. Its links are known only if the whole scenario translates.
   */
  static String of(Waypoint point, Optional<Layout> layout) {
    StringBuilder text =
        new StringBuilder(
            " is at (%s, %s)".formatted(exact(point.place().x()), exact(point.place().y())));
    point
        .heading()
        .ifPresent(
            angle ->
                text.append(", heading ")
                    .append(Text.number(Math.toDegrees(angle)))
                    .append(" deg"));
    text.append('.');
    text.append(ofIds(point.id().stream().toList()));
    point.map().ifPresent(map -> text.append("\nVehicles know it on the map \"" + map + "\"."));
    layout.ifPresent(
        site ->
            text.append(neighbours("to", site.legsFrom(point), Leg::to))
                .append(neighbours("from", site.legsTo(point), Leg::from)));
    return text.toString();
  }

  /** A line on the names that something has in another system, after a line break; or nothing. */
  static String ofIds(List<String> ids) {
    return ids.isEmpty() ? "" : "\nIts id is \"" + String.join("\", and back \"", ids) + "\".";
  }

  /** A map's coordinates have more digits than {@link Text#number} keeps. */
  private static String exact(double coordinate) {
    return Text.rounded(coordinate).stripTrailingZeros().toPlainString();
  }

  private static String neighbours(String way, List<Leg> legs, Function<Leg, Waypoint> end) {
    return legs.isEmpty()
        ? "\nNo link leads " + (way.equals("to") ? "away" : "here") + "."
        : "\nLinks lead "
            + (way.equals("to") ? "to " : "here from ")
            + some(legs.stream().map(end).distinct().toList())
            + ".";
  }

  static String of(Link link) {
    StringBuilder text =
        new StringBuilder(
            "The link %s is %s long, and %s."
                .formatted(
                    link,
                    Text.metres(link.legs().get(0).path().length()),
                    link.isTwoWay() ? "driven both ways" : "one way"));
    link.limit()
        .ifPresent(
            speed ->
                text.append("\nLimit of ")
                    .append(new Quantity(speed, Dimension.SPEED))
                    .append('.'));
    if (link.isBackward()) {
      text.append("\nIt is driven tail first from ")
          .append(link.from())
          .append(link.isTwoWay() ? ", and nose first back." : ".");
    }
    if (link.level() != 0) {
      text.append("\nIt is on level ").append(link.level()).append('.');
    }
    text.append(ofIds(link.ids()));
    return text + (link.models().isEmpty() ? "" : "\nIt is for " + some(link.models()) + " only.");
  }

  static String of(Itinerary way) {
    List<Waypoint> passed =
        Stream.concat(Stream.of(way.points().get(0)), way.legs().stream().map(Leg::to)).toList();
    return "\nIt passes " + some(passed) + ".";
  }

  /** How much a use brings in that no use before it has. */
  static String of(UseDef use, Compilation compilation, Translation translation) {
    Range written = Range.of(use, WayPackage.Literals.USE_DEF__FILE);
    Map<String, Long> counts =
        translation.files().stream()
            .filter(
                file ->
                    SourceFile.of(file).map(compilation.used()::get).equals(Optional.of(written)))
            .flatMap(file -> file.eContents().stream())
            .filter(each -> !(each instanceof UseDef || each instanceof SimulationDecl))
            .collect(
                Collectors.groupingBy(
                    LayoutFacts::noun, LinkedHashMap::new, Collectors.counting()));
    List<String> parts =
        counts.entrySet().stream().map(each -> Text.count(each.getValue(), each.getKey())).toList();
    return use.getFile()
        + " adds "
        + (parts.isEmpty() ? "nothing new" : Text.list(parts, "and"))
        + ".";
  }

  private static String noun(EObject element) {
    return element instanceof LetDecl
        ? "value"
        : element instanceof PrioritiesDecl
            ? "priorities block"
            : OutlineEntry.keyword(element.eClass());
  }

  /** A list, with the middle of a long one left out. */
  static String some(List<?> items) {
    return items.size() <= MOST_LISTED
        ? Text.list(items, "and")
        : items.stream()
                .limit(MOST_LISTED - 2)
                .map(String::valueOf)
                .collect(Collectors.joining(", "))
            + ", "
            + (items.size() - MOST_LISTED + 1)
            + " more and "
            + items.get(items.size() - 1);
  }
}
