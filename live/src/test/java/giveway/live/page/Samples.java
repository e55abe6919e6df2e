package giveway.live.page;

import static giveway.live.page.Sites.PLANT;

import giveway.fleet.Activity;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.status.Condition;
import giveway.live.status.Notice;
import giveway.live.status.Overview;
import giveway.live.status.Overview.JobView;
import giveway.live.status.Overview.RobotView;
import giveway.live.status.Overview.StrangerView;
import giveway.region.Regions;
import giveway.scenario.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Made-up overviews. */
final class Samples {
  private Samples() {}

  static Point place(Regions site, String point) {
    return site.scenario().layout().point(point).place();
  }

  static Overview of(RobotView... robots) {
    return new Overview(
        0, "Working", true, List.of(robots), List.of(), List.of(), 0, 0, List.of(), List.of());
  }

  /**
   * The plant at work: Lifts.2 waits for Lifts.1, and the rack aisle is closed at its south end.
   */
  static Overview shift() {
    return new Overview(
        3723.46,
        "Working",
        true,
        List.of(
            new Robot(PLANT, "Lifts.1")
                .at("S2", 0)
                .base("S2", "S3")
                .horizon("S3", "Gate2")
                .carrying("7")
                .view(),
            new Robot(PLANT, "Lifts.2")
                .at("S1", 0)
                .horizon("S1", "S2", "S3", "S4")
                .waitingFor("Lifts.1")
                .view(),
            new Robot(PLANT, "Lifts.3").at("R2", 90).base("R2", "N4").in(Condition.SILENT).view(),
            new Robot(PLANT, "Lifts.4").at("Bay4", 90).in(Condition.ABSENT).view(),
            new Robot(PLANT, "Tugs.1").at("E1", 90).towing(2.1, 4.3).base("E1", "E2").view()),
        List.of(new StrangerView("other/9", new Point(8, 12), 2)),
        PLANT.scenario().layout().links().stream()
            .filter(link -> link.toString().equals("S2 and R1"))
            .toList(),
        9,
        6,
        List.of(
            new JobView("7", "RackA", "Outbound", "carrying", Optional.of("Lifts.1"), 3600),
            new JobView("8", "Inbound", "RackC", "waiting", Optional.empty(), 3661)),
        List.of(
            new Notice(0, Notice.Level.NOTE, "begun", "Work has begun."),
            new Notice(
                3700, Notice.Level.WARNING, "silent", "Lifts.3 has not been heard for 10 s.")));
  }

  /**
   * Builds the view of a robot from the names of points. It is ready and driving unless told
   * otherwise.
   */
  static final class Robot {
    private final Regions site;
    private final String name;
    private final List<Pose> bodies = new ArrayList<>();
    private Optional<String> vehicle = Optional.empty();
    private Condition condition = Condition.READY;
    private List<Point> base = List.of();
    private List<Point> horizon = List.of();
    private Optional<String> waitsFor = Optional.empty();
    private Optional<String> job = Optional.empty();
    private int level;

    Robot(Regions site, String name) {
      this.site = site;
      this.name = name;
    }

    Robot at(String point, double degrees) {
      Point place = place(site, point);
      return at(new Pose(place.x(), place.y(), Math.toRadians(degrees)));
    }

    Robot at(Pose pose) {
      bodies.add(pose);
      return this;
    }

    /** Puts carts in a straight line, so many metres behind. */
    Robot towing(double... behind) {
      Pose front = bodies.get(0);
      for (double each : behind) {
        at(
            new Pose(
                front.x() - each * Math.cos(front.heading()),
                front.y() - each * Math.sin(front.heading()),
                front.heading()));
      }
      return this;
    }

    Robot base(String... points) {
      base = Stream.of(points).map(each -> place(site, each)).toList();
      return this;
    }

    Robot horizon(String... points) {
      horizon = Stream.of(points).map(each -> place(site, each)).toList();
      return this;
    }

    Robot in(Condition state) {
      condition = state;
      return this;
    }

    Robot on(int number) {
      level = number;
      return this;
    }

    Robot drivenBy(String identity) {
      vehicle = Optional.of(identity);
      return this;
    }

    Robot waitingFor(String other) {
      waitsFor = Optional.of(other);
      return this;
    }

    Robot carrying(String id) {
      job = Optional.of(id);
      return this;
    }

    RobotView view() {
      Model model =
          site.scenario().fleets().stream()
              .filter(fleet -> name.startsWith(fleet.name() + "."))
              .findFirst()
              .orElseThrow()
              .model();
      boolean absent = condition == Condition.ABSENT;
      return new RobotView(
          name,
          model,
          absent ? "" : vehicle.orElse("acme/" + name),
          absent ? "" : "2.1.0",
          condition,
          absent ? Activity.IDLE : waitsFor.isPresent() ? Activity.WAITING : Activity.DRIVING,
          bodies,
          level,
          base,
          horizon,
          waitsFor,
          job,
          job.isPresent());
    }
  }
}
