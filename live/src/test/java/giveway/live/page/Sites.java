package giveway.live.page;

import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.region.Regions;
import giveway.scenario.Fleet;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.List;
import java.util.stream.Stream;

/** Sites to show. They are built in Java, since the language takes seconds to start. */
final class Sites {
  private static final Model AMR = model("Amr", 1, 0.7).turning(1.5).build();

  /** A part of examples/plant.way, with its names and coordinates. */
  static final Regions PLANT = plant();

  private Sites() {}

  private static Model.Builder model(String name, double length, double width) {
    return Model.named(name)
        .shape(new Shape.Rectangle(length, width))
        .speed(1.5)
        .acceleration(0.6)
        .braking(1);
  }

  private static Waypoint point(Layout.Builder layout, String name, double x, double y) {
    Waypoint point = Waypoint.named(name, x, y).build();
    layout.add(point);
    return point;
  }

  private static void oneWay(Layout.Builder layout, Waypoint... points) {
    for (int i = 1; i < points.length; i++) {
      layout.add(Link.oneWay(points[i - 1], points[i]).build());
    }
  }

  private static Regions plant() {
    Model lift =
        model("Lift", 2, 1.1)
            .addShape(
                new Shape.Polygon(
                    List.of(
                        new Point(1, -0.4),
                        new Point(1.9, -0.4),
                        new Point(1.9, 0.4),
                        new Point(1, 0.4))))
            .turning(0.8)
            .build();
    Shape cart = new Shape.Rectangle(2, 1);
    Model train = model("Train", 1.8, 1).cart(cart, 2.1).cart(cart, 4.3).build();
    Layout.Builder layout = Layout.builder();
    oneWay(
        layout,
        point(layout, "S1", 12, 0),
        point(layout, "S2", 22, 0),
        point(layout, "S3", 32, 0),
        point(layout, "S4", 40, 0),
        point(layout, "E1", 44, 14),
        point(layout, "E2", 44, 20),
        point(layout, "N4", 22, 24),
        point(layout, "Bay4", 16, 28),
        point(layout, "Depot", -4, 9),
        layout.point("S1"));
    oneWay(layout, layout.point("S3"), point(layout, "Gate2", 32, -5), layout.point("S4"));
    layout.add(Link.twoWay(layout.point("S2"), point(layout, "R1", 22, 8)).build());
    oneWay(layout, layout.point("R1"), point(layout, "R2", 22, 16), layout.point("N4"));
    return Regions.of(
        Scenario.named("Plant")
            .models(lift, train)
            .layout(layout.build())
            .stations(Station.at("Outbound", layout.point("Gate2")))
            .fleets(
                Fleet.of("Lifts", lift, layout.point("Bay4")),
                Fleet.of("Tugs", train, layout.point("Depot")))
            .build());
  }

  /** A lane on the ground from A to B, and one on level 1 from C to D that crosses it. */
  static Regions levels(String... homes) {
    Layout.Builder layout = Layout.builder();
    layout.add(Link.twoWay(point(layout, "A", 0, 0), point(layout, "B", 30, 0)).build());
    layout.add(Link.twoWay(point(layout, "C", 15, -6), point(layout, "D", 15, 6)).level(1).build());
    return withAmrs("Levels", layout, homes);
  }

  /** A square, 190 m a side, of 100 lanes from Wn to En. */
  static Regions lanes() {
    Layout.Builder layout = Layout.builder();
    for (int i = 0; i < 100; i++) {
      layout.add(
          Link.twoWay(point(layout, "W" + i, 0, 1.9 * i), point(layout, "E" + i, 190, 1.9 * i))
              .build());
    }
    return withAmrs("Lanes", layout, "W0");
  }

  private static Regions withAmrs(String name, Layout.Builder layout, String... homes) {
    Fleet fleet =
        Fleet.of("Amrs", AMR, Stream.of(homes).map(layout::point).toArray(Waypoint[]::new));
    return Regions.of(
        Scenario.named(name).models(AMR).layout(layout.build()).fleets(fleet).build());
  }
}
