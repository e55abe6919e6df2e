package giveway.picture;

import giveway.geometry.Pose;
import giveway.simulation.RunResult;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The player of one run: its map, its controls, and the data that playback.js moves robots by. */
final class Playback {
  private final Recording recording;
  private final RunResult result;
  private final TrackTable tracks;
  private long frames;
  private boolean cut;

  Playback(Recording recording, RunResult result) {
    this.recording = recording;
    this.result = result;
    cut = recording.isCut();
    // Nobody may be on the scene at the end of traffic.
    frames =
        cut
            ? recording.frames()
            : Math.max(
                recording.frames(), (long) Math.ceil(result.time() / recording.interval() - 1e-6));
    tracks = new TrackTable(recording.all());
  }

  /** Whether the page needs motion.js for it. */
  boolean hasRealMotion() {
    return tracks.hasRealMotion();
  }

  /** Writes the player, cut short if its robots would take more than so many letters. */
  void write(Markup out, Ground ground, long letters) {
    String geometry = tracks.json();
    long left = Math.max(letters / 2, letters - geometry.length());
    String robots = robots();
    while (robots.length() > left && frames > 1) {
      frames = (long) (0.95 * frames * left / robots.length()) + 1;
      cut = true;
      robots = robots();
    }
    new PlayerPanel(
            result,
            recording.stride(),
            cut ? OptionalDouble.of(frames * recording.interval()) : OptionalDouble.empty())
        .write(
            out,
            "player",
            map(ground),
            "{\"interval\":%s,\"frames\":%s,\"unit\":%s,\"fields\":%s,\"named\":%s,\"district\":%s,\"thinned\":%s,\n%s,\n\"robots\":[%s]}"
                .formatted(
                    recording.interval(),
                    frames,
                    recording.unit,
                    recording.fields,
                    result.simulation().hasNamedRobots(),
                    ground.isDistrict,
                    recording.stride() > 1,
                    geometry,
                    robots));
  }

  private Picture map(Ground ground) {
    List<Pose> starts =
        result.journeys().stream()
            .flatMap(each -> PlacedRobot.atStart(each.robot()).poses().stream())
            .toList();
    JunctionMap map = JunctionMap.background("Playback of " + result.simulation(), ground, starts);
    Sheet sheet = map.plot.sheet;
    sheet.keyArea("driving", Ink.BLUE, Ink.BLUE);
    sheet.keyArea("braking", Ink.ORANGE, Ink.ORANGE);
    sheet.keyArea(tracks.hasWaits() ? "held up" : "waiting", Ink.VERMILION, Ink.VERMILION);
    if (tracks.hasWaits()) {
      sheet.keyArea("waiting as planned", Ink.GREEN, Ink.GREEN);
    }
    if (result.simulation().hasController()) {
      sheet.keyArea(
          ground.isDistrict
              ? "hollow, from close by: not yet admitted"
              : "hollow: not yet admitted",
          Ink.WHITE,
          Ink.BLUE);
    }
    if (recording.fields > Series.EXACT) {
      sheet.keyArea("position interval", "#b3b3b3", "#b3b3b3");
    }
    sheet.keyArrow("waits for", new Stroke(Ink.BLACK, 1.8));
    return map.finish(List.of(), List.of());
  }

  /** Each as its name, its body, its route, its first frame, its count of samples, and those. */
  private String robots() {
    return recording.all().stream()
        .filter(each -> each.first() < frames)
        .map(
            each ->
                "[%s,%s,%s,%s,%s,\"%s\"]"
                    .formatted(
                        Json.quoted(each.robot.name()),
                        tracks.bodyOf(each.robot),
                        tracks.routeOf(each),
                        each.first(),
                        Math.min(each.size(), frames - each.first()),
                        each.encode(frames)))
        .collect(Collectors.joining(",\n"));
  }
}
