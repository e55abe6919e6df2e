package giveway.importers.rmf;

import giveway.geometry.Shape;
import giveway.importers.input.Place;
import giveway.importers.input.Value;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.importers.layout.VehicleType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The configuration of a fleet adapter. Its robots are listed within {@code rmf_fleet}, or in the
 * older form beside it, each with an {@code rmf_config}.
 */
final class FleetFile {
  private static final Remark BATTERY =
      Remark.note("batteries", "fleet%s with a battery model: robots never need to charge");
  private static final Remark TASKS =
      Remark.note("tasks", "fleet%s with settings for tasks and actions: those are left out");
  private static final Remark ANGULAR_ACCELERATION =
      Remark.note(
          "angular-accelerations",
          "angular acceleration%s: left out, so a turn on the spot has its full rate at once");

  private static final String[] BATTERY_KEYS = {
    "battery_system",
    "mechanical_system",
    "ambient_system",
    "tool_system",
    "cleaning_system",
    "recharge_threshold",
    "recharge_soc",
    "account_for_battery_drain"
  };
  private static final String[] TASK_KEYS = {
    "task_capabilities",
    "actions",
    "action_paths",
    "finishing_request",
    "task_assignment_strategy",
    "reassign_task_interval",
    "use_parking_reservations",
    "responsive_wait"
  };

  /** A robot, with the names of its start and of its charger, as far as it has them. */
  record Robot(String name, List<String> waypoints, Place source) {}

  private final Value root;
  private final Value fleet;
  private final List<Robot> robots = new ArrayList<>();

  FleetFile(Value root) {
    root.place()
        .require(
            root.has("rmf_fleet"), "This is not a fleet file of Open-RMF: it has no 'rmf_fleet'.");
    this.root = root;
    fleet = root.get("rmf_fleet");
    Stream.of(fleet, root)
        .flatMap(each -> each.find("robots").stream())
        .filter(Parameters::hasContent)
        .forEach(listed -> listed.entries().forEach(this::addRobot));
  }

  private void addRobot(String name, Value robot) {
    List<String> waypoints = new ArrayList<>();
    if (!robot.isNull()) {
      Value settings = robot.find("rmf_config").orElse(robot);
      for (String key : List.of("start", "initial_waypoint", "charger")) {
        settings.find(key).flatMap(FleetFile::waypoint).ifPresent(waypoints::add);
      }
      robot.skip("robot_config");
      settings.skip(TASK_KEYS);
      settings.skip("robot_state_update_frequency", "initial_map", "navigation_stack");
    }
    robots.add(new Robot(name, waypoints, robot.place()));
  }

  private static Optional<String> waypoint(Value place) {
    if (!place.isMap()) {
      return Optional.of(place.text()).filter(name -> !name.isBlank());
    }
    place.skip("map_name");
    return place.optionalText("waypoint");
  }

  String name() {
    return fleet.get("name").text();
  }

  Place source() {
    return fleet.place();
  }

  List<Robot> robots() {
    return robots;
  }

  /** How far the vicinity reaches past the footprint. */
  double margin() {
    double vicinity =
        fleet
            .find("profile")
            .flatMap(each -> each.find("vicinity"))
            .filter(each -> each.number() != 0)
            .map(each -> positive(each, "vicinity"))
            .orElse(0.0);
    return Math.max(0, vicinity - radius().orElse(vicinity));
  }

  private Optional<Double> radius() {
    return fleet
        .find("profile")
        .flatMap(each -> each.find("footprint"))
        .map(each -> positive(each, "footprint"));
  }

  /** Sets all that the file says of its robots, but for the clearance. */
  void describe(VehicleType type, Remarks remarks) {
    radius().ifPresent(radius -> type.addShape(Shape.circle(2 * radius)));
    Optional<Value> linear = fleet.find("limits").flatMap(each -> each.find("linear"));
    boolean reversible = fleet.find("reversible").map(Value::flag).orElse(true);
    if (!reversible) {
      type.setReverse(0);
    }
    if (linear.isPresent()) {
      double speed = positive(linear.get().item(0), "velocity");
      double acceleration = positive(linear.get().item(1), "acceleration");
      type.setSpeed(speed);
      type.setAcceleration(acceleration);
      type.setBraking(acceleration);
      type.setReverse(reversible ? speed : 0);
    }
    Optional<Value> angular = fleet.find("limits").flatMap(each -> each.find("angular"));
    if (angular.isPresent()) {
      type.setTurning(positive(angular.get().item(0), "angular velocity"));
      remarks.add(ANGULAR_ACCELERATION, name());
    }
  }

  void countLeftOut(Remarks remarks) {
    if (Stream.of(BATTERY_KEYS).anyMatch(fleet::has)) {
      remarks.add(BATTERY, name());
    }
    if (Stream.of(TASK_KEYS).anyMatch(fleet::has)) {
      remarks.add(TASKS, name());
    }
    fleet.skip(BATTERY_KEYS);
    fleet.skip(TASK_KEYS);
    fleet.skip(
        "fleet_manager",
        "publish_fleet_state",
        "robot_state_update_frequency",
        "max_delay",
        "transforms");
    root.skip("fleet_manager", "reference_coordinates");
    root.forEachUnread(remarks::addUnread);
  }

  private static double positive(Value value, String what) {
    value
        .place()
        .require(
            value.number() >= 1e-6 && value.number() <= 1e6,
            "The " + what + " must be positive and of workable size, and is " + value.text() + ".");
    return value.number();
  }
}
