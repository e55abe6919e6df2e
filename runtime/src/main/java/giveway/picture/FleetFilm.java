package giveway.picture;

import giveway.Text;
import giveway.region.Regions;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.FleetResult.Shift;
import giveway.simulation.Observer;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The film of fleets: the player, the timelines, the map of waiting and the table of robots. */
final class FleetFilm implements Film {
  /**
   * What all the runs of one page may keep together for playback, in values and then in letters.
   */
  private static final long VALUES = 10_000_000;

  private static final long LETTERS = 10_000_000;

  /** What they may have together of robots in timelines and tables, and of columns of timelines. */
  private static final int ROWS = 2000;

  private static final int CELLS = 120_000;

  /** A column is about a pixel wide at least. */
  private static final int MOST_COLUMNS = 720;

  private final Regions regions;
  private final int shares;
  private final FleetRecording recording;
  private final ActivityLog activities;
  private final RunResult result;

  FleetFilm(Regions regions, Simulator simulator, int shares, Optional<Observer> also) {
    this.regions = regions;
    this.shares = shares;
    Simulation simulation = simulator.simulation();
    List<Robot> robots = simulator.robots();
    List<Robot> listed = robots.subList(0, Math.min(robots.size(), Math.max(1, ROWS / shares)));
    FleetRecording recorder =
        new FleetRecording(regions.scenario(), robots, simulation.step(), VALUES / shares);
    ActivityLog log =
        new ActivityLog(
            simulation,
            listed,
            Math.max(2, Math.min(MOST_COLUMNS, CELLS / shares / listed.size())));
    recording = recorder;
    activities = log;
    result =
        simulator.run(
            new Camera(
                seen -> {
                  recorder.observe(seen);
                  log.observe(seen);
                },
                also));
  }

  @Override
  public RunResult result() {
    return result;
  }

  @Override
  public void play(Page page) {
    if (recording.frames() > 0) {
      new FleetPlayback(regions, recording, result).write(page.body, LETTERS / shares);
      page.addScript("motion.js");
      page.addScript("fleet.js");
    }
  }

  @Override
  public void illustrate(Page page) {
    List<Shift> all = result.fleet().orElseThrow().robots();
    int listed = activities.robots().size();
    if (listed < all.size()) {
      page.note(
          "The timelines and the table have the first %s robots of %s; --json has all."
              .formatted(listed, all.size()));
    }
    Map<String, Picture> timelines = new Timelines(activities, result).draw();
    if (timelines.size() > 1) {
      page.choice("Timelines of", timelines);
    } else {
      page.pictures(List.copyOf(timelines.values()));
    }
    new WaitingMap(regions, result).write(page.body);
    table(page.body, all.subList(0, listed));
  }

  private static void table(Markup out, List<Shift> robots) {
    out.open("div", "class", "shifts", "tabindex", 0, "role", "group", "aria-label", "Robots");
    out.open("table").open("tr");
    List.of("robot", "jobs", "distance", "driving", "waiting", "working", "idle")
        .forEach(head -> out.text("th", head));
    out.close();
    for (Shift each : robots) {
      out.open("tr")
          .text("td", each.name())
          .text("td", Integer.toString(each.jobs()))
          .text("td", Text.fixed(each.distance(), 0) + " m");
      DoubleStream.of(each.driving(), each.waiting(), each.working(), each.idle())
          .forEach(time -> out.text("td", Captions.duration(time)));
      out.close();
    }
    out.close().close();
  }
}
