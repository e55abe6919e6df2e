package giveway.live.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A grid of aisles of every kind, with a siding at each crossing of its rim for a home or a
 * station. With round numbers, robots touch exactly and tie.
 */
final class RandomPlant {
  private final SplittableRandom random;
  private final boolean round;
  private final StringBuilder text = new StringBuilder("scenario Random\n");
  private final Map<String, double[]> points = new HashMap<>();
  private final List<String> sidings = new ArrayList<>();

  RandomPlant(SplittableRandom random, boolean round) {
    this.random = random;
    this.round = round;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void point(String name, double x, double y, String settings) {
    double[] at = {x + jitter(), y + jitter()};
    points.put(name, at);
    text.append(
        String.format(Locale.ROOT, "point %s (%.3f, %.3f) %s%n", name, at[0], at[1], settings));
  }

  private double jitter() {
    return round ? 0 : random.nextDouble(-0.3, 0.3);
  }

  String text() {
    for (String model : List.of("M0", "M1")) {
      text.append(
          "model %s { shape %s speed %s m/s acceleration %s m/s^2 braking %s m/s^2 %s reverse 0.5 m/s }\n"
              .formatted(
                  model,
                  pick(
                      "circle 1 m",
                      "rectangle 1 m by 0.5 m",
                      "rectangle 1.5 m by 1 m",
                      "rectangle 1 m by 1 m shape polygon (0.5, -0.2) (1, -0.2) (1, 0.2) (0.5, 0.2)"),
                  pick("1", "2"),
                  pick("0.5", "1"),
                  pick("0.5", "1", "2"),
                  pick("turning 90 deg/s", "turning 180 deg/s", "turning 90 deg/s", "")));
    }
    grid(2 + random.nextInt(2), Double.parseDouble(pick("4", "6")));
    Collections.shuffle(sidings, new Random(random.nextLong()));
    text.append("station P at X%d wait 1 s\n".formatted(random.nextInt(4)));
    text.append(
        "station Q at %s wait 2 s\nstation R at %s\n".formatted(sidings.get(0), sidings.get(1)));
    text.append("fleet F0: M0 at %s\n".formatted(String.join(", ", sidings.subList(2, 5))));
    text.append("fleet F1: M1 at %s\n".formatted(String.join(", ", sidings.subList(5, 7))));
    return text
        + "simulation Work { seed %d  jobs F0 at 0 s, 0 s, 0 s, 20 s  jobs F1 at 0 s, 5 s, 30 s }\n"
            .formatted(random.nextInt(1000));
  }

  /** Two rows, whose rim is a ring. */
  private void grid(int columns, double pitch) {
    for (int i = 0; i < 2 * columns; i++) {
      int column = i % columns;
      point("X" + i, pitch * column, i < columns ? 0 : pitch, "");
      siding("X" + i, 0, i < columns ? -3 : 3);
      if (column == 0 || column == columns - 1) {
        siding("X" + i, column == 0 ? -3 : 3, 0);
      }
    }
    for (int column = 0; column < columns; column++) {
      if (column + 1 < columns) {
        aisle(column, column + 1);
        aisle(columns + column + 1, columns + column);
      }
      aisle(column == 0 ? columns : column, column == 0 ? 0 : columns + column);
    }
  }

  private void aisle(int from, int to) {
    double[] a = points.get("X" + from);
    double[] b = points.get("X" + to);
    String aside =
        String.format(
            Locale.ROOT, "(%.3f, %.3f)", (a[0] + b[0]) / 2 + 0.5, (a[1] + b[1]) / 2 + 0.5);
    text.append(
        "link X%d %s X%d %s\n"
            .formatted(
                from,
                pick("to", "and"),
                to,
                pick("", "", "", "limit 0.5 m/s", "curve " + aside, "through " + aside)));
  }

  private void siding(String from, double dx, double dy) {
    String name = "S" + sidings.size();
    point(
        name,
        points.get(from)[0] + dx,
        points.get(from)[1] + dy,
        pick("", "", "", "heading 45 deg"));
    sidings.add(name);
    text.append("link %s and %s %s\n".formatted(name, from, pick("", "", "backward")));
  }
}
