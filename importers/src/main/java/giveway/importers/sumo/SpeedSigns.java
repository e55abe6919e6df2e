package giveway.importers.sumo;

import giveway.importers.input.Place;
import giveway.importers.input.Xml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Sets the limits that signs show. A scenario's limits are fixed, so one that varies is counted.
 */
final class SpeedSigns {
  /** What a sign shows when the lane has its own limit. */
  static final double OFF = -1;

  private final Locations locations;
  private final Window window;
  private final Notes notes;

  SpeedSigns(Locations locations, Window window, Notes notes) {
    this.locations = locations;
    this.window = window;
    this.notes = notes;
  }

  /** Reads a variableSpeedSign, whose steps may be in a file of their own. */
  void read(Xml xml) {
    Place place = xml.place();
    String id = xml.optional("id").orElse("");
    List<Network.Lane> lanes =
        Xml.words(xml.get("lanes")).stream().map(lane -> locations.lane(lane, place)).toList();
    NavigableMap<Double, Double> steps = new TreeMap<>();
    xml.optional("file")
        .ifPresent(
            name -> {
              try (Xml other = new Xml(FileNames.one(name, place))) {
                steps(other, steps);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    steps(xml, steps);
    post(id, lanes, steps);
  }

  private static void steps(Xml xml, NavigableMap<Double, Double> steps) {
    xml.children(
        () -> {
          if (xml.name().equals("step")) {
            steps.put(
                xml.lastTime(xml.get("time"), "time"),
                xml.optional("speed").map(speed -> xml.number(speed, "speed")).orElse(OFF));
          }
        });
  }

  /** Takes the speed that is shown from each time on. */
  void post(String id, List<Network.Lane> lanes, NavigableMap<Double, Double> steps) {
    double shown =
        steps.headMap(window.from(), true).values().stream().reduce(OFF, (one, later) -> later);
    boolean varies =
        steps.subMap(window.from(), false, window.to(), false).values().stream()
            .anyMatch(speed -> Math.max(speed, OFF) != Math.max(shown, OFF));
    if (varies || (shown >= 0 && shown < Network.SLOWEST)) {
      notes.add(Notes.Kind.SPEED_SIGNS, 1, id);
    } else if (shown > 0) {
      lanes.forEach(lane -> lane.speed = shown);
    }
  }
}
