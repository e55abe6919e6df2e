package giveway.scenario;

import giveway.geometry.Path;
import giveway.geometry.Path.SpeedLimit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;

/** Joins a path's speed limits with those that a model has backward and on curves. */
final class LimitMerger {
  /**
   * A curve is hundreds of arcs. Neighbours whose limits differ by less than this factor get the
   * lower.
   */
  private static final double ALIKE = 1.02;

  private LimitMerger() {}

  /** The lowest limit at each position, in order along the path. */
  static List<SpeedLimit> of(Model model, Path path) {
    if (model.lateral().isEmpty() && path.backward().isEmpty()) {
      return path.limits();
    }
    List<SpeedLimit> all = new ArrayList<>(path.limits());
    double reverse = model.reverse().orElse(model.speed());
    path.backward().forEach(part -> all.add(new SpeedLimit(part.from(), part.to(), reverse)));
    if (model.lateral().isPresent()) {
      onCurves(model, path).forEach(limit -> all.add(forCarts(limit, model, path)));
    }
    return lowest(all);
  }

  private static List<SpeedLimit> onCurves(Model model, Path path) {
    List<SpeedLimit> limits = new ArrayList<>();
    double highest = 0;
    for (Path.Arc arc : path.arcs()) {
      double speed = Math.sqrt(model.lateral().orElseThrow() / arc.curvature());
      if (speed >= model.speed()) {
        continue;
      }
      int last = limits.size() - 1;
      double lowest = last < 0 ? 0 : Math.min(speed, limits.get(last).speed());
      highest = Math.max(highest, speed);
      if (highest <= ALIKE * lowest && limits.get(last).to() >= arc.from()) {
        limits.set(last, new SpeedLimit(limits.get(last).from(), arc.to(), lowest));
      } else {
        limits.add(new SpeedLimit(arc.from(), arc.to(), speed));
        highest = speed;
      }
    }
    return limits;
  }

  /** The limit of a curve holds while any cart is on it. */
  private static SpeedLimit forCarts(SpeedLimit limit, Model model, Path path) {
    if (model.carts().isEmpty()) {
      return limit;
    }
    double train = model.carts().get(model.carts().size() - 1).behind();
    double from = limit.from();
    double to = limit.to() + train;
    for (Path.Backward part : path.backward()) {
      if (part.from() >= limit.to()) {
        to = Math.min(to, part.from());
      } else if (part.to() > limit.from()) {
        from = Math.min(from, Math.max(part.from(), limit.from() - train));
        to = part.to() >= limit.to() ? limit.to() : to;
      }
    }
    return new SpeedLimit(from, Math.min(to, path.length()), limit.speed());
  }

  private static List<SpeedLimit> lowest(List<SpeedLimit> all) {
    all.sort(Comparator.comparingDouble(SpeedLimit::from));
    double[] ends =
        all.stream()
            .flatMapToDouble(each -> DoubleStream.of(each.from(), each.to()))
            .sorted()
            .distinct()
            .toArray();
    PriorityQueue<SpeedLimit> begun =
        new PriorityQueue<>(Comparator.comparingDouble(SpeedLimit::speed));
    List<SpeedLimit> lowest = new ArrayList<>();
    for (int i = 0, next = 0; i + 1 < ends.length; i++) {
      while (next < all.size() && all.get(next).from() <= ends[i]) {
        begun.add(all.get(next++));
      }
      while (!begun.isEmpty() && begun.element().to() <= ends[i]) {
        begun.remove();
      }
      if (!begun.isEmpty()) {
        Path.append(new SpeedLimit(ends[i], ends[i + 1], begun.element().speed()), lowest);
      }
    }
    return List.copyOf(lowest);
  }
}
