package giveway.dsl.syntax;

import giveway.Internal;
import giveway.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How each part of the language is written: the help that comes with a syntax error. */
@Internal
public final class Forms {
  /** The words that begin a declaration. */
  public static final List<String> DECLARATIONS =
      List.of(
          "let",
          "model",
          "path",
          "robot",
          "priorities",
          "simulation",
          "point",
          "link",
          "station",
          "fleet",
          "use");

  static final String CART = "A cart is written like this: cart rectangle 2 m by 1 m behind 2.6 m";

  static final String JOBS =
      "Jobs are written like this: jobs Lifts from Dock to RackA, RackB rate 40 per h";

  /** By keyword, how the text in quotes that follows it is written. */
  static final Map<String, String> OF_QUOTED =
      Map.of(
          "use", "A file is named in double quotes: use \"layout.way\"",
          "id", "An id is written in double quotes: id \"Point-0003\"",
          "map", "A map is named in double quotes: map \"hall-2\"");

  private static final Map<String, String> OF_DECLARATION =
      Map.ofEntries(
          Map.entry("let", "A value is named like this: let lane = 3.5 m"),
          Map.entry(
              "model",
              "A model is written 'model Car { ... }', with shape, speed, acceleration and braking,"
                  + " and optionally wheelbase, clearance, turning, reverse, lateral, cart, disturbance, sensing and id."),
          Map.entry(
              "path",
              "A path is 'path A from (x, y)' and then segments (to, straight, left, right, curve),"
                  + " 'path B = A rotated 90 deg', or 'path C via P, Q'."),
          Map.entry(
              "point",
              "A point is written like this: point A (0, 0) heading 90 deg id \"Point-0003\" map \"hall-2\""),
          Map.entry(
              "link",
              "A link is 'link A to B' or, both ways, 'link A and B', with any of curve (x, y), through (x, y), limit, level, backward, for and id."),
          Map.entry("use", "Another file is used like this: use \"layout.way\""),
          Map.entry(
              "robot", "A robot is written like this: robot a: Car on North at 10 m speed 5 m/s"),
          Map.entry(
              "priorities",
              "Priorities are written 'priorities Plan { ... }', with lines such as 'a > b > c',"
                  + " 'a > b in zone 2', 'order a, b, c' or 'otherwise right first'."),
          Map.entry(
              "simulation",
              "A simulation is written 'simulation Run { ... }', with any of priorities, control, step,"
                  + " seed, brake, random braking, sensing times and noise; or, for traffic, duration, flow, arrivals and controller;"
                  + " or, for fleets, duration, jobs, tour and close."),
          Map.entry("station", "A station is written like this: station Dock at D wait 20 s"),
          Map.entry(
              "fleet", "A fleet is written like this: fleet Lifts: Lift at P1, P2, P3 size 2"));

  private static final Map<String, String> OF_PHRASE =
      Map.ofEntries(
          Map.entry(
              "model shape",
              "A shape is 'rectangle 4.5 m by 1.8 m', 'circle diameter 1 m' or"
                  + " 'polygon (2, 0) (-1, 1) (-1, -1)'."),
          Map.entry(
              "model turning",
              "Turning on the spot is written 'turning 45 deg/s' or 'turning 45 deg/s above 10 deg'."),
          Map.entry(
              "model reverse", "The top speed backward is written like this: reverse 0.5 m/s"),
          Map.entry(
              "model lateral",
              "The most acceleration on a curve is written like this: lateral 0.5 m/s^2"),
          Map.entry("model cart", CART),
          Map.entry(
              "model disturbance",
              "A disturbance is written like this: disturbance { speed 0.2 m/s  acceleration 0.3 m/s^2 }"),
          Map.entry(
              "model sensing",
              "Sensing is written like this: sensing { position 0.5 m  speed 0.3 m/s }"),
          Map.entry(
              "simulation sensing",
              "An outage is written like this: sensing times 10 from 5 s for 5 s"),
          Map.entry("path left", "A turn is written like this: left 90 deg radius 8 m"),
          Map.entry("path right", "A turn is written like this: right 90 deg radius 8 m"),
          Map.entry("path curve", "A curve is written like this: curve (5, 0) (10, 5) to (10, 10)"),
          Map.entry("path via", "A path along links is written like this: path Main via A, C, D"),
          Map.entry(
              "link curve", "A curved link is written like this: link A to B curve (5, 0) (10, 5)"),
          Map.entry(
              "link through",
              "A link with corners is written like this: link A to B through (5, 0) (10, 5)"),
          Map.entry("simulation jobs", JOBS),
          Map.entry(
              "simulation tour", "A tour is written like this: tour Tugs via Dock, RackA, RackB"),
          Map.entry(
              "simulation close",
              "A closure is written like this: close A to B from 1 h for 20 min"),
          Map.entry("simulation brake", "A stop is written like this: brake a from 2 s for 3 s"),
          Map.entry(
              "simulation flow",
              "A flow is written like this: flow Car on North, West rate 600 per h"),
          Map.entry(
              "simulation arrivals",
              "Arrivals are written like this: arrivals Car on North at 0 s, 4 s, 9.5 s"),
          Map.entry(
              "simulation controller",
              "A controller is written 'controller { ... }', with any of policy, area, anticipate, latency, lock, backpressure and signal."),
          Map.entry(
              "simulation random",
              "Random stops are written like this: random braking 0.01 resume 0.05"),
          Map.entry("simulation lock", "A lock is 'lock after 120 s' or 'lock never'."),
          Map.entry(
              "simulation backpressure",
              "Back-pressure is written like this: backpressure every 100 s threshold 30 { phase A, B  phase C }"));

  private static final Map<String, String> OF_SIGN =
      Map.of(
          "<", "Write the robot that goes first on the left: 'b > a'.",
          ";", "Lines need nothing at their end.",
          "#", "A comment begins with '//'.",
          "\"", "Names are written without quotes.",
          "[", "A point is written in round brackets: (x, y).",
          "^", "The only power is the one in the unit 'm/s^2'.",
          "\u00B1", "A bound is plus or minus already: write only the number.",
          "\u00D7", "Multiply with '*'. A rectangle is written '4.5 m by 1.8 m'.",
          "%", "Write a probability as a number from 0 to 1.");

  private Forms() {}

  /** The help for an error after these words of one line, in this kind of declaration. */
  static String of(String declaration, List<Word> line) {
    for (int i = line.size() - 1; i >= 0; i--) {
      String form = OF_PHRASE.get(declaration + " " + line.get(i).text());
      if (form != null && !line.get(i).keywordAsName()) {
        return form;
      }
    }
    return OF_DECLARATION.getOrDefault(
        declaration, "A declaration begins with " + Text.list(DECLARATIONS, "or") + ".");
  }

  /** The help for a sign that the language does not have. */
  static Optional<String> ofSign(String sign) {
    return Optional.ofNullable(OF_SIGN.get(sign.startsWith("\"") ? "\"" : sign));
  }
}
