package giveway.bench.campaign;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;

/** The text of a random scenario under way, and the parts that every kind of scenario shares. */
final class Draft {
  /** A model that has been written. */
  record Kind(String name, double length, double width, double speed) {}

  final Dice dice;
  private final StringBuilder text = new StringBuilder("scenario Drawn\n");
  private final boolean noisy;
  private int models;
  private boolean sensing;

  Draft(Dice dice) {
    this.dice = dice;
    noisy = dice.oneIn(3);
  }

  /** Adds a line, with each {@code %s} replaced by a value. */
  void line(String form, Object... values) {
    List<String> parts = List.of(form.split("%s", -1));
    for (int i = 0; i < values.length; i++) {
      text.append(parts.get(i))
          .append(values[i] instanceof Double number ? number(number) : values[i]);
    }
    text.append(parts.get(values.length)).append('\n');
  }

  static String number(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(12))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A model of about this size, with any limits: a crawler may share a lane with a racer. */
  Kind model(double size) {
    String name = "M" + ++models;
    double width = size * dice.of(0.5, 1, 1, 1);
    double length = width;
    line("model %s {", name);
    switch (dice.between(0, 5)) {
      case 0, 1 -> line("  shape circle diameter %s m", width);
      case 2 ->
          line(
              "  shape polygon (%s, 0) (%s, %s) (0, 0) (%s, %s)",
              width / 2, -width / 2, width / 2, -width / 2, -width / 2);
      default -> {
        length = width * dice.of(1, 1, 2, 2, 4);
        line("  shape rectangle %s m by %s m", length, width);
        if (dice.oneIn(8)) {
          line("  wheelbase %s m", length / 2);
        }
      }
    }
    double speed = size * dice.of(0.5, 1, 1, 2, 3, 5, 10);
    double acceleration = size * dice.of(0.25, 0.5, 1, 1, 2, 4, 20);
    double braking = size * dice.of(0.5, 1, 1, 2, 4, 8);
    line("  speed %s m/s  acceleration %s m/s^2  braking %s m/s^2", speed, acceleration, braking);
    if (noisy && !dice.oneIn(4)) {
      noise(size, speed, Math.min(acceleration, braking));
    }
    line("}");
    return new Kind(name, length, width, speed);
  }

  private void noise(double size, double speed, double weakest) {
    boolean varies = dice.oneIn(6);
    double share = varies ? 0.5 : 1;
    String word = varies ? " varies" : "";
    line(
        "  disturbance { speed %s m/s  acceleration %s m/s^2%s }",
        share * speed * dice.of(0, 0.1, 0.25, 0.5),
        share * weakest * dice.of(0, 0.1, 0.25, 0.5),
        word);
    double position = share * size * dice.of(0, 0.05, 0.1, 0.25);
    line(
        "  sensing { position %s m  speed %s m/s%s }",
        position, share * speed * dice.of(0, 0.1, 0.5, 1), word);
    sensing |= position > 0;
  }

  List<Kind> models(double size) {
    return IntStream.range(0, dice.between(1, 3)).mapToObj(i -> model(size)).toList();
  }

  /** The settings that a simulation of any kind may have. */
  void settings(double... steps) {
    line("  step %s s  seed %s", dice.of(steps), dice.between(1, 1000));
    if (noisy && dice.oneIn(2)) {
      line("  noise worst");
    }
    if (sensing && dice.oneIn(4)) {
      line(
          "  sensing times %s from %s s for %s s",
          dice.of(0, 2, 10), dice.between(0, 10), dice.between(1, 10));
    }
    if (dice.oneIn(6)) {
      line("  brake all from %s s for %s s", dice.between(0, 12), dice.between(1, 6));
    }
    if (dice.oneIn(8)) {
      line("  random braking 0.01 resume 0.5");
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
