package giveway.picture;

import static giveway.picture.Json.array;
import static giveway.picture.Json.number;
import static giveway.picture.Json.quoted;

import giveway.region.Regions;
import giveway.scenario.Closure;
import giveway.scenario.Fleet;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.simulation.RunResult;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** The player of a run of fleets: its map, and the data that fleet.js moves robots by. */
final class FleetPlayback {
  private static final Stroke CLOSED = new Stroke(Ink.BLACK, 7, "2 3");

  /** With more bodies than this, the player paints them on a canvas. */
  private static final int MOST_SHAPES = 150;

  private final Regions regions;
  private final Scenario scenario;
  private final FleetRecording recording;
  private final RunResult result;
  private final List<Model> models;

  FleetPlayback(Regions regions, FleetRecording recording, RunResult result) {
    this.regions = regions;
    this.recording = recording;
    this.result = result;
    scenario = regions.scenario();
    models = scenario.fleets().stream().map(Fleet::model).distinct().toList();
  }

  /** Writes the player, cut short if its robots would take more than so many letters. */
  void write(Markup out, long letters) {
    long frames = recording.frames();
    String robots = robots(frames);
    while (robots.length() > letters && frames > 2) {
      frames = Math.max(2, (long) (0.95 * frames * letters / robots.length()));
      robots = robots(frames);
    }
    boolean cut = recording.isCut() || frames < recording.frames();
    int bodies =
        recording.all().stream().mapToInt(each -> 1 + each.robot.model().carts().size()).sum();
    String data =
        """
        {"interval":%s,"frames":%s,"unit":%s,"angle":%s,"origin":%s,"named":%s,"crowd":%s,
        "activities":%s,
        "stations":%s,
        "bodies":%s,
        "robots":%s}"""
            .formatted(
                recording.interval(),
                frames,
                recording.unit,
                FleetSeries.ANGLE,
                Json.row(recording.origin.x(), recording.origin.y()),
                bodies <= MOST_SHAPES,
                bodies > MOST_SHAPES,
                array(
                    Stream.of(ActivityInk.values())
                        .map(each -> array(Stream.of(quoted(each.word), quoted(each.colour))))),
                array(scenario.stations().stream().map(FleetPlayback::station)),
                array(models.stream().map(BodyJson::of)),
                robots);
    new PlayerPanel(
            result,
            recording.stride(),
            cut ? OptionalDouble.of(frames * recording.interval()) : OptionalDouble.empty())
        .write(out, "player fleets", map(), data);
  }

  private static String station(Station station) {
    return array(
        Stream.of(
            quoted(station.name()),
            number(station.point().place().x()),
            number(station.point().place().y())));
  }

  /** Each as its name, its body, whether it is on a tour, and its samples. */
  private String robots(long frames) {
    return array(
        recording.all().stream()
            .map(
                each ->
                    "\n[%s,%s,%s,\"%s\"]"
                        .formatted(
                            quoted(each.robot.name()),
                            models.indexOf(each.robot.model()),
                            result.simulation().tours().stream()
                                .anyMatch(
                                    tour ->
                                        each.robot.name().startsWith(tour.fleet().name() + ".")),
                            each.encode(frames))));
  }

  private Picture map() {
    Simulation simulation = result.simulation();
    SiteMap site = new SiteMap("Playback of " + simulation, regions, Set.of());
    site.drawHomes(SiteMap.robots(regions));
    simulation.closures().forEach(closure -> draw(site.plot, closure));
    Sheet sheet = site.plot.sheet;
    if (!simulation.closures().isEmpty()) {
      sheet.keyLine("closed link", CLOSED);
    }
    for (ActivityInk each : ActivityInk.values()) {
      sheet.keyArea(each.word, each.colour, each.colour);
    }
    sheet.keyArea("hollow: no load", Ink.WHITE, Ink.BLUE);
    sheet.keyArrow("waits for", new Stroke(Ink.BLACK, 1.8));
    sheet.keyArrow("is bound for", new Stroke(Ink.GREEN, 1.8, "5 4"));
    return site.finish();
  }

  /** The player shows it only while it holds. */
  private void draw(Plot plot, Closure closure) {
    Pen lines = new Pen();
    for (Link link : scenario.layout().links().stream().filter(closure::covers).toList()) {
      lines.lift();
      link.legs().get(0).sketch().forEach(at -> lines.to(plot.x(at.x()), plot.y(at.y())));
    }
    plot.area
        .open(
            "g",
            "class",
            "closure",
            "display",
            "none",
            "data-from",
            number(closure.from()),
            "data-to",
            number(closure.from() + closure.duration()))
        .text("title", "closed between " + closure.first() + " and " + closure.second());
    CLOSED.draw(plot.area, lines);
    plot.area.close();
  }
}
