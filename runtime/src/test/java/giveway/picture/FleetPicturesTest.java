package giveway.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Shape;
import giveway.region.Regions;
import giveway.scenario.Fleet;
import giveway.scenario.Jobs;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import giveway.simulation.FleetResult;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/** An aisle from A0 to A3, with a bay below each point, and a point that no link reaches. */
class FleetPicturesTest {
  private static final Model LIFT =
      Model.named("Lift")
          .shape(Shape.rectangle(2, 1))
          .speed(1.5)
          .acceleration(0.6)
          .braking(1)
          .turning(1)
          .build();

  private static final Layout AISLE = aisle();
  private static final String STUCK = "//g[@class='robot stuck']";

  private static Layout aisle() {
    Layout.Builder layout = Layout.builder().add(Waypoint.named("Island", 15, 8).build());
    for (int i = 0; i < 4; i++) {
      Waypoint here = Waypoint.named("A" + i, 10 * i, 0).build();
      Waypoint bay = Waypoint.named("B" + i, 10 * i, -6).build();
      layout.add(here).add(bay).add(Link.twoWay(here, bay).build());
      if (i > 0) {
        layout.add(Link.twoWay(layout.point("A" + (i - 1)), here).build());
      }
    }
    return layout.build();
  }

  private static Regions site(String rack, String... homes) {
    return site(jobs -> jobs.at(0, 0, 0, 0, 0, 0), rack, homes);
  }

  private static Regions site(UnaryOperator<Jobs.Builder> when, String rack, String... homes) {
    Fleet fleet =
        Fleet.of("Lifts", LIFT, Stream.of(homes).map(AISLE::point).toArray(Waypoint[]::new));
    return Regions.of(
        Scenario.named("Hall")
            .layout(AISLE)
            .stations(
                Station.at("Dock", AISLE.point("B0"), 20), Station.at("Rack", AISLE.point(rack)))
            .simulations(Simulation.named("Shift").jobs(when.apply(Jobs.of(fleet)).build()).build())
            .build());
  }

  private static Picture overview(Regions regions) {
    return Pictures.overview(regions, List.of(), Set.of());
  }

  private static Simulator simulator(Regions regions) {
    return Simulator.of(regions, regions.scenario().simulations().get(0));
  }

  private static Coordinate place(Picture picture, String x, String y) throws Exception {
    return new Coordinate(
        Svg.scale(picture, 0).applyAsDouble(Double.parseDouble(Svg.find(picture, x).get(0))),
        Svg.scale(picture, 1).applyAsDouble(Double.parseDouble(Svg.find(picture, y).get(0))));
  }

  private static void assertRingedAt(Picture picture, double x, double y) throws Exception {
    String ring = "//g[@class='fault']/circle/@";
    assertThat(place(picture, ring + "cx", ring + "cy").distance(new Coordinate(x, y)))
        .isLessThan(0.01);
  }

  @Test
  void floorsGetAPlanEach() throws Exception {
    Layout.Builder layout = Layout.builder();
    Scenario.Builder hotel = Scenario.named("Hotel");
    for (int level : new int[] {0, 2}) {
      Waypoint home = Waypoint.named("Home" + level, 0, 0).build();
      Waypoint room = Waypoint.named("Door" + level, 10, level).build();
      layout.add(home).add(room).add(Link.twoWay(home, room).level(level).build());
      hotel.stations(Station.at("Room" + level, room)).fleets(Fleet.of("On" + level, LIFT, home));
    }
    Picture picture = overview(Regions.of(hotel.layout(layout.build()).build()));
    assertThat(Svg.find(picture, "//g[@class='floor']/@data-level")).containsExactly("2", "0");
    assertThat(Svg.find(picture, "//g[@data-level='2']//g[@class='pin station']/title"))
        .containsExactly("Room2 at Door2");
    assertThat(Svg.find(picture, "//g[@data-level='0']//text"))
        .contains("On0.1")
        .doesNotContain("On2.1");
    assertThat(Svg.find(picture, "//path[@class='deck']")).isEmpty();
  }

  @Test
  void aSoundSiteHasItsStationsAndItsRobotsAtHome() throws Exception {
    Picture picture = overview(site("B3", "B1", "B2"));
    assertThat(Svg.find(picture, "//g[@class='pin station']/title"))
        .containsExactly("Dock at B0, wait 20 s", "Rack at B3");
    assertThat(Svg.find(picture, "//g[@class='robot']/title"))
        .containsExactly("Lifts.1 at its home, B1", "Lifts.2 at its home, B2");
    assertThat(
            Svg.area(picture, "//g[@class='robot'][2]/path[1]/@d")
                .getCentroid()
                .getCoordinate()
                .distance(new Coordinate(20, -6)))
        .isLessThan(0.01);
    assertThat(Svg.find(picture, "//g[@class='pin label']/text"))
        .contains("Dock", "Rack", "Lifts.1", "B1");
    assertThat(Svg.find(picture, STUCK + " | //g[@class='fault']")).isEmpty();
  }

  @Test
  void aMarkedHomeMarksItsRobot() throws Exception {
    Picture picture =
        Pictures.overview(site("B3", "B1", "B2"), List.of(), Set.of(AISLE.point("B2")));
    assertThat(Svg.find(picture, "//g[@class='robot marked']/title"))
        .containsExactly("Lifts.2 at its home, B2");
  }

  @Test
  void aHomeInTheWayIsBlamed() throws Exception {
    Picture picture = overview(site("B3", "B1", "A2"));
    assertThat(picture.title())
        .startsWith("Hall: Lifts.2 at its home, A2, leaves Lifts.1 no way to Rack");
    assertThat(Svg.find(picture, STUCK + "/title")).containsExactly("Lifts.2 at its home, A2");
    assertThat(Svg.find(picture, "//g[@class='no-way']/title")).containsExactly("from B1 to B3");
    assertRingedAt(picture, 20, 0);
  }

  @Test
  void bothRobotsThatOverlapAreBlamed() throws Exception {
    Picture picture = overview(site("B3", "B1", "B2", "B2"));
    assertThat(Svg.find(picture, STUCK + "/title"))
        .containsExactly("Lifts.2 at its home, B2", "Lifts.3 at its home, B2");
  }

  @Test
  void aStationWithNoWayIsRingedAndNoRobotIsBlamed() throws Exception {
    Picture picture = overview(site("Island", "B1", "B2"));
    assertThat(Svg.find(picture, STUCK)).isEmpty();
    assertThat(Svg.find(picture, "//g[@class='no-way']/title"))
        .containsExactly("from B1 to Island");
    assertRingedAt(picture, 15, 8);
  }

  @Test
  void ofSeveralFaultsTheMarkedOneIsShown() throws Exception {
    Regions regions = site("B3", "B1", "B1", "B2", "B2");
    assertThat(overview(regions).title()).contains("B1").endsWith("It is one of 2 faults.");
    assertRingedAt(Pictures.overview(regions, List.of(), Set.of(AISLE.point("B2"))), 20, -6);
  }

  @Test
  void theMapOfWaitingHasADiscForEachPlace() throws Exception {
    Regions regions = site("B3", "B1", "B2");
    RunResult result = simulator(regions).run();
    List<FleetResult.Waiting> places = result.fleet().orElseThrow().waiting();
    Picture picture = Pictures.delays(regions, result);
    String disc = "//g[@class='pin waited']";
    assertThat(Svg.find(picture, disc)).isNotEmpty().hasSameSizeAs(places);
    assertThat(
            place(picture, disc + "/@data-x", disc + "/@data-y")
                .distance(new Coordinate(places.get(0).place().x(), places.get(0).place().y())))
        .isLessThan(0.01);
  }

  @Test
  void timelinesKeepEachRobotsTimesAsTheirColumnsAreJoined() {
    Simulator simulator = simulator(site("B3", "B1", "B2"));
    ActivityLog log = new ActivityLog(simulator.simulation(), simulator.robots(), 200);
    RunResult result = simulator.run(new Camera(log::observe, Optional.empty()));
    assertThat(log.columns()).isBetween(101, 200);
    assertThat(log.span()).isGreaterThan(1);
    for (FleetResult.Shift shift : result.fleet().orElseThrow().robots()) {
      assertThat(timeUpTo(log, shift, ActivityInk.BROKEN_DOWN))
          .isCloseTo(shift.waiting(), within(log.span()));
      assertThat(timeUpTo(log, shift, ActivityInk.WORKING))
          .isCloseTo(shift.waiting() + shift.working(), within(log.span()));
      assertThat(timeUpTo(log, shift, ActivityInk.DRIVING))
          .isCloseTo(result.time() - shift.idle(), within(log.span()));
    }
  }

  private static double timeUpTo(ActivityLog log, FleetResult.Shift shift, ActivityInk activity) {
    return log.span()
        * IntStream.range(0, log.columns())
            .mapToDouble(column -> log.shareUpTo(shift.name(), column, activity))
            .sum();
  }

  @Test
  void aRecordingIsThinnedAndThenCutWithinItsBudget() {
    Regions regions = site("B3", "B1", "B2");
    Simulator simulator = simulator(regions);
    FleetRecording recording =
        new FleetRecording(regions.scenario(), simulator.robots(), 0.1, 2000);
    simulator.run(new Camera(recording::observe, Optional.empty()));
    assertThat(recording.isCut()).isTrue();
    assertThat(recording.stride()).isEqualTo(16);
    assertThat(recording.frames()).isEqualTo(100);
    assertThat(recording.all()).allMatch(each -> each.size() == 100);
  }

  @Test
  void aRunWithNoJobsHasAPage() {
    Regions regions = site(jobs -> jobs.rate(1e-9).duration(0.01), "B3", "B1");
    Film film = Film.of(regions, simulator(regions), 1, Optional.empty());
    Page page = new Page("");
    film.play(page);
    film.illustrate(page);
    assertThat(page.html(false)).contains("No robot waits").doesNotContain("NaN");
  }
}
