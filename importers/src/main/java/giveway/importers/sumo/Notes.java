package giveway.importers.sumo;

import giveway.importers.Note;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the import leaves out or changes, with how many of each. */
final class Notes {
  /** Its text follows the count. */
  enum Kind {
    SIGNALS("signal plan%s: left out; the controller assigns the priorities"),
    CROSSINGS("pedestrian crossing%s: left out"),
    OTHER_LANES("lane%s for pedestrians, bicycles or rail, or closed: left out"),
    LANE_CHANGES("road%s with several lanes: lane changes are left out, unless a route needs one"),
    LOOSE_LANES("lane%s on no way through, or on none without a lane change: left out"),
    OVERPASSES(
        "pair%s of roads crossing with no junction, as at a bridge: taken to cross on a level"),
    PERSONS("pedestrian%s or container%s, or flows of them: left out"),
    MISSES("vehicle%s missing the junction: left out"),
    NO_ROUTE("vehicle%s with no permitted route: left out"),
    NOT_ON_ROADS("vehicle%s on rails or water: left out"),
    NO_TIME("vehicle%s waiting for a passenger or another trigger: left out"),
    NO_EDGES("vehicle%s going by longitude and latitude: left out; route them with duarouter"),
    STOPS("stop%s: left out"),
    INCLUDES("file%s included by the network: left out"),
    OUTSIDE("vehicle%s departing before the begin or after the end: left out"),
    UNSORTED("vehicle%s listed after a later one: kept, though SUMO would ignore them"),
    ENDLESS("flow%s with no end in sight: ended after a day; --end sets another time"),
    UNLISTED("flow%s of over 50,000 vehicles: made random, at the same rate"),
    SPEED_SIGNS("speed sign%s or calibrator%s with a limit that varies or is zero: left out"),
    CALIBRATORS("calibrator flow%s for one lane of several, or with no route or no rate: left out"),
    SURPLUS("vehicle%s that a calibrator would remove: kept"),
    REROUTERS("rerouter%s or vaporizer%s: left out"),
    OPTIONS("option%s of the configuration: left out"),
    OTHER_ELEMENTS("element%s that the import does not read: left out"),
    OTHER_ATTRIBUTES("attribute%s that the import does not read: left out"),
    MOVED("vehicle%s starting or ending inside the junction: taken from or to its nearest arm"),
    REPEATS("vehicle%s passing through more than once: one arrival for each time"),
    PLACED("vehicle%s with a departPos: set off from the start of the road"),
    CUT_SHORT("vehicle%s with an arrivalPos: driven to the end of the road"),
    OWN_FACTORS("vehicle%s with one of many speed factors: given that of their type"),
    OWN_LIMITS("vehicle%s with speed limits of their own: held to those of the lanes in places"),
    STRETCHED("road%s whose stated length is not that of its shape: taken by its shape"),
    UNKNOWN_CLASSES("vehicle type%s of an unknown class: given the defaults of a car"),
    OTHER_START("vehicle%s with a departLane that is left out or leads elsewhere: put on another"),
    MUST_CHANGE("vehicle%s changing lanes inside the junction: given a path that does"),
    UNKNOWN_TYPES("vehicle%s of a type that no file defines: given SUMO's default size"),
    MERGED_TYPES("vehicle type%s: merged by class, each as large and as slow as its worst"),
    SAME_TYPES("vehicle type%s with the size and limits of another: given its model"),
    CHANGE_LINKS("lane change%s that routes need: made fixed links at the start of the road"),
    NEAR_PLACE("vehicle%s with a departPos or an arrivalPos: placed within 25 m of it"),
    UNUSED_LANES("lane%s that none of the vehicle types may use: left out"),
    BRIDGES("pair%s of roads at a bridge or a tunnel: put on different levels"),
    GUESSED_BRIDGES(
        "pair%s of roads crossing with no junction, in a network with no heights: taken for a bridge"),
    MADE_UP("random flow%s of cars: made up, since no vehicle was given"),
    BRIDGED("connection%s with no internal lane: bridged by a curve"),
    EXTENDED("approach road%s too short to stop in: extended in a straight line"),
    LATE_CLOCK("minute%s before the demand begins: taken off the clock");

    private final String text;

    Kind(String text) {
      this.text = text;
    }

    /** How many are named. Only the names tell whether things that were not read matter. */
    private int examples() {
      return this == OPTIONS || this == OTHER_ELEMENTS || this == OTHER_ATTRIBUTES ? 20 : 3;
    }
  }

  private final Map<Kind, Double> counts = new EnumMap<>(Kind.class);
  private final Map<Kind, Set<String>> examples = new EnumMap<>(Kind.class);

  /** Random flows count by what they are expected to bring. */
  void add(Kind kind, double count) {
    if (count > 0) {
      counts.merge(kind, count, Double::sum);
    }
  }

  void add(Kind kind, double count, String example) {
    add(kind, count);
    if (count > 0) {
      examples.computeIfAbsent(kind, unused -> new LinkedHashSet<>()).add(example);
    }
  }

  void addAll(Notes other) {
    other.counts.forEach(this::add);
    other.examples.forEach(
        (kind, named) ->
            examples.computeIfAbsent(kind, unused -> new LinkedHashSet<>()).addAll(named));
  }

  boolean hasAny(Kind... kinds) {
    return Stream.of(kinds).anyMatch(counts::containsKey);
  }

  /** Counts the things that differ. */
  void addEach(Kind kind, Stream<?> things) {
    add(kind, (double) things.distinct().count());
  }

  List<Note> list() {
    List<Note> notes = new ArrayList<>();
    counts.forEach(
        (kind, sum) -> {
          long count = Math.max(1, Math.round(sum));
          List<String> named =
              examples.getOrDefault(kind, Set.of()).stream().limit(kind.examples()).toList();
          String text = count + " " + kind.text.replace("%s", count == 1 ? "" : "s");
          notes.add(
              new Note(
                  kind.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                  count,
                  text + (named.isEmpty() ? "" : " (" + String.join(", ", named) + ")")));
        });
    return notes;
  }
}
