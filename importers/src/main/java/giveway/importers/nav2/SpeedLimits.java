package giveway.importers.nav2;

import giveway.Text;
import giveway.importers.input.Value;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.importers.layout.SourceLayout;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * The speed limits in the edges' metadata. One kind is a percentage of the robot's top speed, which
 * no route graph gives, so a graph that has such limits gets a vehicle type with a guessed speed.
 */
final class SpeedLimits {
  private static final String RELATIVE = "speed_limit";
  private static final String ABSOLUTE = "abs_speed_limit";

  /** The keys of the metadata that it reads. */
  static final Set<String> KEYS = Set.of(RELATIVE, ABSOLUTE);

  private static final Remark TOP_SPEED =
      Remark.guess("top-speed", "top speed%s, of which speed_limit is a percentage");
  private static final Remark FRACTION =
      Remark.guess(
          "fractional-limits",
          "speed_limit value%s of 1 or less: taken for a fraction, so 0.5 is 50 %");
  private static final Remark OUT_OF_RANGE =
      Remark.fault(
          "speed-limits",
          "edge%s with a speed limit that is negative or over 100 %: left out of the edge");

  /** The top speed that Nav2's time scorer assumes. */
  private static final double USUAL_TOP_SPEED = 0.5;

  private final Remarks remarks;
  private final double topSpeed;

  /** Takes the properties of all edges. */
  SpeedLimits(List<Value> edges, SourceLayout layout) {
    remarks = layout.remarks();
    topSpeed =
        edges.stream().mapToDouble(SpeedLimits::impliedTopSpeed).reduce(USUAL_TOP_SPEED, Math::max);
    if (edges.stream()
        .mapToDouble(edge -> share(stated(edge, RELATIVE)))
        .anyMatch(share -> share > 0 && share < 1)) {
      layout.type("Robot").setSpeed(topSpeed);
      remarks.add(TOP_SPEED, Text.number(topSpeed) + " m/s");
    }
  }

  /** The speed of which an edge's absolute limit is its relative one. */
  private static double impliedTopSpeed(Value edge) {
    double share = share(stated(edge, RELATIVE));
    return stated(edge, ABSOLUTE) / (share >= 0.01 && share < 1 ? share : 1);
  }

  /** The lower of an edge's two limits. Zero is no limit, as in Nav2's message for one. */
  OptionalDouble of(Value edge) {
    double absolute = stated(edge, ABSOLUTE);
    double relative = stated(edge, RELATIVE);
    String id = edge.optionalText("id").orElse("line " + edge.place().line());
    if (absolute < 0 || relative < 0 || relative > 100) {
      remarks.add(OUT_OF_RANGE, id);
    }
    if (relative > 0 && relative <= 1) {
      remarks.add(FRACTION, id);
    }
    return DoubleStream.of(absolute, share(relative) < 1 ? share(relative) * topSpeed : 0)
        .filter(limit -> limit > 0)
        .min();
  }

  /**
   * Nav2's speed operation reads the value as a percentage, and its distance scorer as a fraction.
   */
  private static double share(double relative) {
    return relative <= 1 ? relative : relative / 100;
  }

  private static double stated(Value edge, String key) {
    return edge.find("metadata")
        .filter(Value::isMap)
        .map(each -> each.optionalNumber(key).orElse(0))
        .orElse(0.0);
  }
}
