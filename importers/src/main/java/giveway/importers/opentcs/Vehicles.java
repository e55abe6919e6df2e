package giveway.importers.opentcs;

import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.importers.layout.Remark;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Vehicle;
import giveway.importers.layout.VehicleType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Adds a model's vehicles. openTCS has no vehicle types, so those that are alike share one. */
final class Vehicles {
  private static final Remark NO_WIDTH =
      Remark.guess("vehicle-widths", "vehicle%s with only a length: as wide as long, up to 1 m");
  private static final Remark NO_SIZE =
      Remark.fault(
          "vehicle-sizes", "vehicle%s with a length or a width under 1 mm: the shape is a guess");
  private static final Remark NO_SPEED =
      Remark.fault("vehicle-speeds", "vehicle%s with a maxVelocity of zero: the speed is a guess");
  private static final Remark TIGHT_POINT =
      Remark.note(
          "point-boxes",
          "point%s whose maxVehicleBoundingBox is too small for a vehicle: open to all");
  private static final Remark BATTERY =
      Remark.note("batteries", "set%s of energy levels: left out");

  private static final double MILLIMETRE = 1e-3;
  private static final Pattern SERIAL_NUMBER = Pattern.compile("[-_ .#]?\\d.*", Pattern.DOTALL);

  /**
   * A bounding box from above. The offset is that of the vehicle's origin from the box's centre.
   */
  private record Box(double length, double width, double offsetX, double offsetY) {
    static Box of(Element box) {
      box.skip("height");
      return new Box(
          metres(box, "length"),
          metres(box, "width"),
          metres(box, "referenceOffsetX"),
          metres(box, "referenceOffsetY"));
    }

    private static double metres(Element box, String name) {
      return box.number(name).orElse(0) / 1000;
    }

    Shape shape() {
      if (offsetX == 0 && offsetY == 0) {
        return Shape.rectangle(length, width);
      }
      double front = length / 2 - offsetX;
      double left = width / 2 - offsetY;
      return Shape.polygon(
          new Point(front, left), new Point(front - length, left),
          new Point(front - length, left - width), new Point(front, left - width));
    }

    boolean fitsIn(Box room) {
      return Math.abs(offsetX - room.offsetX) <= (room.length - length + MILLIMETRE) / 2
          && Math.abs(offsetY - room.offsetY) <= (room.width - width + MILLIMETRE) / 2;
    }
  }

  /** All that makes a type. */
  private record Traits(
      Optional<Box> box,
      OptionalDouble speed,
      OptionalDouble reverse,
      OptionalDouble acceleration,
      OptionalDouble braking) {}

  private final SourceLayout layout;
  private final Map<Traits, String> typeIds = new LinkedHashMap<>();
  private final Map<String, Integer> stems = new HashMap<>();

  Vehicles(SourceLayout layout) {
    this.layout = layout;
  }

  void add(Element vehicle) {
    OptionalDouble speed = vehicle.speed("maxVelocity");
    if (speed.orElse(1) == 0) {
      layout.remarks().add(NO_SPEED, vehicle.name());
      speed = OptionalDouble.empty();
    }
    Traits traits =
        new Traits(
            box(vehicle),
            speed,
            vehicle.speed("maxReverseVelocity"),
            rate(vehicle, "loopback:acceleration"),
            rate(vehicle, "loopback:deceleration"));
    String type = typeIds.computeIfAbsent(traits, unused -> addType(vehicle, traits));
    // A home is where a robot rests as well as where it starts, so a parking position comes first.
    Optional<String> home =
        Stream.of(
                "tcs:assignedParkingPosition",
                "tcs:preferredParkingPosition",
                "loopback:initialPosition")
            .flatMap(name -> vehicle.property(name).stream())
            .findFirst();
    layout.add(new Vehicle(vehicle.name(), type, home, Optional.empty(), vehicle.place()));
    if (vehicle.optional("energyLevelCritical", "energyLevelGood").isPresent()) {
      layout.remarks().add(BATTERY, 1);
    }
    vehicle.skip(
        "id",
        "vehicleLayout",
        "envelopeKey",
        "energyLevelGood",
        "energyLevelFullyRecharged",
        "energyLevelSufficientlyRecharged");
  }

  /** Says so if one of the vehicles added so far is larger than a point allows. */
  void checkRoomAt(Element point) {
    Optional<Box> room = point.first("maxVehicleBoundingBox").map(Box::of);
    if (room.isPresent()
        && typeIds.keySet().stream()
            .flatMap(each -> each.box.stream())
            .anyMatch(box -> !box.fitsIn(room.get()))) {
      layout.remarks().add(TIGHT_POINT, point.name());
    }
  }

  private Optional<Box> box(Element vehicle) {
    Optional<Box> box = vehicle.first("boundingBox").map(Box::of);
    if (box.isEmpty() && vehicle.number("length").isPresent()) {
      double length = vehicle.number("length").orElseThrow() / 1000;
      box = Optional.of(new Box(length, Math.min(length, 1), 0, 0));
      layout.remarks().add(NO_WIDTH, vehicle.name());
    }
    if (box.isPresent() && Math.min(box.get().length, box.get().width) < MILLIMETRE) {
      layout.remarks().add(NO_SIZE, vehicle.name());
      return Optional.empty();
    }
    return box;
  }

  /** An acceleration or a deceleration of the virtual vehicle, unless it is zero. */
  private static OptionalDouble rate(Element vehicle, String property) {
    return vehicle.loopbackSetting(property).stream().filter(rate -> rate > 0).findFirst();
  }

  /** Names the type for its first vehicle: "Lift-01" gives "Lift", and another such "Lift 2". */
  private String addType(Element vehicle, Traits traits) {
    String stem = SERIAL_NUMBER.matcher(vehicle.name()).replaceFirst("").strip();
    stem = stem.isEmpty() ? "Vehicle" : stem;
    int count = stems.merge(stem, 1, Integer::sum);
    VehicleType type = layout.type(count == 1 ? stem : stem + " " + count);
    try {
      traits.box.map(Box::shape).ifPresent(type::addShape);
    } catch (IllegalArgumentException unfit) {
      throw vehicle
          .place()
          .fail("The bounding box of '" + vehicle.name() + "' is no shape: " + unfit.getMessage());
    }
    traits.speed.ifPresent(type::setSpeed);
    traits.reverse.ifPresent(type::setReverse);
    traits.acceleration.ifPresent(type::setAcceleration);
    traits.braking.ifPresent(type::setBraking);
    return type.id();
  }
}
