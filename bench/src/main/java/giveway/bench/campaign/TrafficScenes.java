package giveway.bench.campaign;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes scenarios of traffic, with short branches, merges, long conflicts and every controller.
 */
final class TrafficScenes {
  private final Draft draft;
  private final Dice dice;
  private final double size;
  private final List<Draft.Kind> kinds;
  private final List<String> paths = new ArrayList<>();

  private TrafficScenes(Dice dice) {
    this.dice = dice;
    draft = new Draft(dice);
    size = dice.of(1, 1, 2);
    kinds = draft.models(size);
  }

  /** Roads that cross, with branches that end before, at or after the entry line. */
  static String crossing(Dice dice) {
    TrafficScenes scene = new TrafficScenes(dice);
    scene.crossing();
    return scene.finish(false);
  }

  /** A single-lane aisle that is driven both ways. */
  static String aisle(Dice dice) {
    TrafficScenes scene = new TrafficScenes(dice);
    scene.aisle();
    return scene.finish(false);
  }

  /** One robot, on the path declared first, against a stream that never breaks off. */
  static String flood(Dice dice) {
    TrafficScenes scene = new TrafficScenes(dice);
    if (dice.oneIn(2)) {
      scene.aisle();
    } else {
      scene.path("from (0, %s) to (0, %s)", -30 * scene.size, 8 * scene.size);
      scene.path("from (%s, 0) to (%s, 0)", -30 * scene.size, 8 * scene.size);
    }
    return scene.finish(true);
  }

  private void path(String form, Object... values) {
    paths.add("P" + paths.size());
    draft.line("path " + paths.get(paths.size() - 1) + " " + form, values);
  }

  private void crossing() {
    double far = size * dice.of(20, 30, 40, 60);
    double out = size * dice.of(0.5, 1, 2, 5, 20);
    path("from (0, %s) to (0, %s)%s", -far, out, dice.oneIn(6) ? " limit " + size + " m/s" : "");
    path("from (%s, 0) to (%s, 0)", -far, out);
    for (int more = dice.between(0, 3); more > 0; more--) {
      double fork = size * dice.between(1, 20);
      switch (dice.between(0, 6)) {
        case 0 ->
            path(
                "from (0, %s) to (0, %s)",
                -far, dice.oneIn(3) ? dice.of(0.001, 0.5, 1) - far : -fork / 2);
        case 1 ->
            path(
                "from (0, %s) to (0, %s) to (%s, %s)", -far, -fork, size * dice.of(1, 3, 8), -fork);
        case 2 -> path("from (0, %s) to (0, 0) to (%s, 0)", -far, out + size * dice.of(0, 10));
        case 3 ->
            path(
                "from (%s, 0) to (%s, 0) left 90 deg radius %s m limit %s m/s straight %s m",
                -far, -4 * size, 4 * size, size * dice.of(1, 2), out);
        case 4 ->
            path(
                "from (%s, %s) to (%s, %s)", far, size * dice.of(1, 2), -out, size * dice.of(1, 2));
        case 5 -> path("from (%s, %s) to (%s, %s)", 2 * size, far, 2 * size, -out);
        default -> path("from (%s, %s) to (%s, %s)", 9 * size, far, 9 * size, 2 * far);
      }
    }
  }

  private void aisle() {
    double half = size * dice.of(2, 5, 10, 25, 50);
    path(
        "from (%s, %s) to (%s, 0) to (%s, 0) to (%s, %s)",
        -half, -20 * size, -half, half, half, -6 * size);
    path("= P0 rotated 180 deg");
  }

  private String finish(boolean flood) {
    draft.line("simulation S {");
    if (dice.oneIn(4)) {
      draft.line("  control smooth");
    }
    if (flood) {
      draft.settings(0.5, 1, 2);
      draft.line("  duration 2 h");
      draft.line("  arrivals %s on P0 at 100 s", dice.of(kinds).name());
      draft.line("  flow %s on P1 rate %s per h", dice.of(kinds).name(), dice.of(900, 1800, 3600));
    } else {
      draft.settings(0.1, 0.2, 0.25, 0.5, 0.5, 1, 2, 3);
      paths.forEach(this::demand);
    }
    controller(flood);
    draft.line("}");
    return draft.toString();
  }

  private void demand(String path) {
    for (int flows = dice.between(1, 2); flows > 0; flows--) {
      Draft.Kind kind = dice.of(kinds);
      String speed =
          dice.oneIn(4) ? " speed " + Draft.number(kind.speed() * dice.of(0, 0.5)) + " m/s" : "";
      if (dice.oneIn(3)) {
        draft.line(
            "  flow %s on %s rate %s per min for 30 s%s",
            kind.name(), path, dice.of(2, 6, 12), speed);
      } else {
        draft.line(
            "  arrivals %s on %s at %s s, %s s%s",
            kind.name(), path, dice.between(0, 3), dice.between(0, 20), speed);
      }
    }
  }

  private void controller(boolean flood) {
    draft.line("  controller {");
    if (!dice.oneIn(3)) {
      draft.line("    policy %s", dice.of(List.of("exact", "exact", "platoon", "headway", "fcfs")));
    }
    if (dice.oneIn(3)) {
      draft.line("    area %s m", size * dice.of(0, 1, 2, 5, 9));
    }
    if (dice.oneIn(4)) {
      draft.line("    latency %s s", dice.of(0.1, 0.5, 1, 2));
    }
    if (dice.oneIn(8)) {
      draft.line("    anticipate %s m", size * dice.of(0, 2, 50));
    }
    if (dice.oneIn(5)) {
      draft.line(
          "    lock %s",
          dice.of(List.of("after 0 s", "after 10 s", flood ? "after 60 s" : "never")));
    }
    switch (dice.between(0, 5)) {
      case 0, 1 ->
          draft.line(
              "    signal { phase P0 for %s s  phase P1 for %s s }",
              dice.of(3, 8, 20), dice.of(3, 10, 30));
      case 2 ->
          draft.line(
              "    backpressure every %s s threshold %s { phase P0  phase P1 }",
              dice.of(3, 10), dice.between(0, 3));
      default -> {}
    }
    draft.line("  }");
  }
}
