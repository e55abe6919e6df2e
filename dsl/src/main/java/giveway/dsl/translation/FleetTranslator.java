package giveway.dsl.translation;

import giveway.Require;
import giveway.Text;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.units.Dimension;
import giveway.dsl.way.Expression;
import giveway.dsl.way.FleetDecl;
import giveway.dsl.way.ModelDecl;
import giveway.dsl.way.PointDecl;
import giveway.dsl.way.StationDecl;
import giveway.dsl.way.WayPackage;
import giveway.scenario.Fleet;
import giveway.scenario.Model;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.Optional;

/** Translates stations and fleets. */
record FleetTranslator(
    Definitions<ModelDecl, Model> models,
    Definitions<PointDecl, Waypoint> points,
    Evaluator values,
    Problems problems) {

  Station station(StationDecl declaration) {
    Optional<Waypoint> found =
        Problems.attempt(
            () ->
                points.get(
                    declaration.getPoint(), declaration, WayPackage.Literals.STATION_DECL__POINT));
    Expression wait = declaration.getWait();
    double time = wait == null ? 0 : values.value(wait, Dimension.TIME);
    Waypoint point = found.orElseThrow(Problems.Abandoned::new);
    Station station =
        problems.at(
            wait == null ? declaration : wait,
            () -> Station.at(declaration.getName(), point, time));
    return declaration.getId() == null
        ? station
        : problems.at(
            Range.of(declaration, WayPackage.Literals.STATION_DECL__ID),
            () -> station.withId(declaration.getId()));
  }

  Fleet fleet(FleetDecl declaration) {
    Optional<Model> model =
        Problems.attempt(
            () ->
                models.get(
                    declaration.getModel(), declaration, WayPackage.Literals.FLEET_DECL__MODEL));
    Waypoint[] homes =
        Problems.each(
                declaration.getHomes(),
                home -> points.get(home.getPoint(), home, WayPackage.Literals.HOME_REF__POINT))
            .toArray(Waypoint[]::new);
    Fleet whole =
        Fleet.of(declaration.getName(), model.orElseThrow(Problems.Abandoned::new), homes);
    return declaration.getSize() == null
        ? whole
        : values.give(declaration.getSize(), Dimension.NUMBER, size -> whole.withSize(count(size)));
  }

  /** A quotient such as 0.3 / 0.1 misses its whole number by a rounding error. */
  private static int count(double size) {
    double whole = Math.rint(size);
    Require.that(
        Math.abs(size - whole) < 1e-9,
        "A fleet's size is a whole number, not " + Text.number(size) + ".");
    return (int) whole;
  }
}
