package giveway.bench.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes scenarios of named robots that touch, park and end their paths on round numbers. */
final class NamedScenes {
  private final Draft draft;
  private final Dice dice;
  private final List<Draft.Kind> kinds;
  private final List<String> robots = new ArrayList<>();

  private NamedScenes(Dice dice) {
    this.dice = dice;
    draft = new Draft(dice);
    kinds = draft.models(dice.of(1, 1, 2));
  }

  /** Polylines on a lattice, some of them very short, and some that double back. */
  static String lattice(Dice dice) {
    NamedScenes scene = new NamedScenes(dice);
    IntStream.range(0, dice.between(1, 5)).forEach(i -> scene.latticeRobot());
    return scene.finish();
  }

  /** Very different robots nose to tail in one lane, which end or turn off where they touch. */
  static String queue(Dice dice) {
    NamedScenes scene = new NamedScenes(dice);
    scene.queue();
    return scene.finish();
  }

  /** Four robots in a loop of priorities whose margin is about zero. */
  static String pinwheel(Dice dice) {
    NamedScenes scene = new NamedScenes(dice);
    double offset =
        scene.kinds.stream().mapToDouble(kind -> kind.length() + kind.width()).max().orElseThrow()
            * dice.of(0.5, 0.501, 0.55, 0.625, 0.75, 1, 1.5);
    scene.draft.line(
        "path Arm from (%s, %s) to (%s, %s)",
        offset, -2 * offset - 4, offset, offset * dice.of(1, 2, 2, 3));
    for (int i = 0; i < 4; i++) {
      scene.draft.line("path P%s = Arm rotated %s deg", i, 90 * i);
      scene.robot(dice.of(scene.kinds), dice.between(0, 4), dice.oneIn(5));
    }
    return scene.finish(
        "otherwise " + dice.of(List.of("left", "right", "right", "right")) + " first");
  }

  private void latticeRobot() {
    double x = dice.between(-6, 6);
    double y = dice.between(-6, 6);
    double length = 0;
    draft.line("path P%s from (%s, %s)", robots.size(), x, y);
    for (int legs = dice.between(1, 3); legs > 0; legs--) {
      double leg = dice.oneIn(6) ? dice.of(1e-5, 1e-3, 0.01, 0.1, 0.5) : dice.between(1, 10);
      double way = dice.oneIn(4) ? dice.of(-1, 1) : 0;
      if (dice.oneIn(2)) {
        x += leg * (way != 0 ? way : x > 0 ? -1 : 1);
      } else {
        y += leg * (way != 0 ? way : y > 0 ? -1 : 1);
      }
      length += leg;
      draft.line("  to (%s, %s)%s", x, y, limit());
    }
    if (dice.oneIn(12)) {
      draft.line("  left %s deg radius %s m%s", dice.of(90, 180), dice.of(1, 2, 4), limit());
    }
    boolean parks = dice.oneIn(3);
    double start = dice.oneIn(3) ? length * dice.of(0.25, 0.5, parks ? 1 : 0.75) : 0;
    robot(dice.of(kinds), start, parks);
  }

  private String limit() {
    return dice.oneIn(8) ? " limit " + dice.of(0.25, 0.5, 1, 2) + " m/s" : "";
  }

  private void queue() {
    double start = 30;
    double end = start + dice.between(1, 20);
    double tail = 0;
    for (int count = dice.between(2, 5); count > 0; count--) {
      Draft.Kind kind = dice.of(kinds);
      double spacing = tail + kind.length() / 2;
      start -= spacing + dice.of(0, 0, 0.5, 1, 3);
      end -= spacing + dice.of(0, 0, 0, 0.001, 1, -1);
      tail = kind.length() / 2;
      draft.line(
          "path P%s from (-40, 0) to (%s, 0)%s",
          robots.size(), Math.max(end, start + 0.5), limit());
      if (dice.oneIn(4)) {
        draft.line("  to (%s, %s)", end + dice.of(0, 3, 4), dice.of(1, 2, 3, 4));
      }
      robot(kind, start + 40, dice.oneIn(2));
    }
  }

  private void robot(Draft.Kind kind, double start, boolean parks) {
    String name = "r" + robots.size();
    String speed =
        dice.oneIn(6) ? " speed " + Draft.number(kind.speed() * dice.of(0.5, 1)) + " m/s" : "";
    draft.line(
        "robot %s: %s on P%s at %s m%s%s",
        name, kind.name(), robots.size(), start, speed, parks ? " parks" : "");
    robots.add(name);
  }

  private String finish() {
    return finish(
        robots.size() > 1 && dice.oneIn(3)
            ? "order " + String.join(", ", dice.shuffled(robots))
            : "otherwise " + dice.of(List.of("left", "right", "nearest")) + " first");
  }

  private String finish(String rule) {
    draft.line("priorities Drawn { %s }", rule);
    draft.line("simulation S {");
    draft.line(
        "  priorities Drawn  control %s", dice.of(List.of("acceleration", "smooth", "velocity")));
    draft.settings(0.05, 0.1, 0.1, 0.2, 0.25, 0.5, 1, 2, 3, 10);
    if (dice.oneIn(6)) {
      draft.line(
          "  brake %s from %s s for %s s", dice.of(robots), dice.between(0, 9), dice.between(1, 6));
    }
    draft.line("}");
    return draft.toString();
  }
}
