package giveway.roadmap;

import giveway.geometry.Tolerances;
import giveway.scenario.Model;
import java.util.OptionalDouble;

/** Where on a leg the robots of one model stand, and how much of their way decides their pose. */
final class Spacing {
  /** A leg has about so many places at most. On a longer one they are further apart. */
  private static final int MOST_PLACES = 400;

  /** The room that is left to a robot which turns on a point, as a share of that robot's reach. */
  private static final double SPARE = 0.05;

  private final Model model;
  private final double train;

  // How far from a point its centre must be for others to turn there, ahead of it and behind it.
  private final double nose;
  private final double tail;

  /** Takes the largest reach of any robot's own body on the layout. */
  Spacing(Model model, double largestReach) {
    this.model = model;
    train = model.carts().isEmpty() ? 0 : model.carts().get(model.carts().size() - 1).behind();
    double front = model.chassis().footprint().extent(1, 0);
    nose = Math.max(0, front) + (1 + SPARE) * largestReach;
    tail = Math.max(0, model.chassis().length() - front) + (1 + SPARE) * largestReach;
  }

  /**
   * The first place on a section beyond an offset, if it has one. The last is just clear of the
   * point ahead. The others are a robot and its braking distance apart, and clear of the point
   * behind.
   */
  OptionalDouble after(Section section, double offset) {
    double length = section.length();
    double clear = length - (section.isBackward() ? tail : nose);
    double last = section.isStand() || clear < length / 4 ? length / 2 : clear;
    if (offset >= last) {
      return OptionalDouble.empty();
    }
    double speed =
        Math.min(
            model.speed(),
            section.leg().map(leg -> leg.link().limit().orElse(model.speed())).orElse(0.0));
    double apart =
        Math.max(
            length / MOST_PLACES, model.chassis().length() + speed * speed / (2 * model.braking()));
    double first = Math.max(section.isBackward() ? nose : tail, offset + apart / 2);
    return OptionalDouble.of(last - apart * Math.max(0, Math.floor((last - first) / apart)));
  }

  /** How far behind a robot its pose depends on the way. */
  double behind() {
    return padded(train + model.wheelbase() / 2);
  }

  /** The same ahead of a robot on a section. Backward, it pushes its carts. */
  double ahead(Section section) {
    return padded((section.isBackward() ? train : 0) + model.wheelbase() / 2);
  }

  private static double padded(double distance) {
    return distance == 0 ? 0 : distance + 10 * Tolerances.TOUCH;
  }
}
