package giveway.importers.lif;

import giveway.importers.input.Value;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads what the properties of nodes and of edges have in common, in LIF 1 and in the draft of 2.
 */
final class TypeProperties {
  private static final Remark ACTIONS = Remark.note("actions", "action%s: left out");
  private static final Remark DEGREES =
      Remark.fault(
          "degrees",
          "node%s or edge%s with an angle beyond a full turn: read as degrees, though LIF has radians");

  private TypeProperties() {}

  /** The vehicle types that a property is for; none if it does not say. */
  static List<String> types(Value property) {
    return property.has("mobileRobotTypes")
        ? property.list("mobileRobotTypes").stream()
            .map(
                type ->
                    type.isMap()
                        ? type.get("manufacturer").text() + "." + type.get("seriesName").text()
                        : type.id())
            .toList()
        : property.optionalText("vehicleTypeId", "mobileRobotTypeId").stream().toList();
  }

  /** Counts a property's actions as left out, and returns their types. */
  static List<String> actions(Value property, Remarks remarks) {
    List<String> types = new ArrayList<>();
    for (String key : List.of("actions", "feasibleActions", "requiredActions")) {
      property
          .list(key)
          .forEach(action -> types.add(action.optionalText("actionType").orElse("unnamed")));
      property.skip(key);
    }
    types.forEach(type -> remarks.addOneOf(ACTIONS, type));
    return types;
  }

  /** An angle in radians, from -π to π. */
  static double angle(Value value, String owner, Remarks remarks) {
    double angle = value.number();
    if (Math.abs(angle) > 2 * Math.PI + 0.01) {
      remarks.add(DEGREES, owner);
      angle = Math.toRadians(angle);
    }
    return Math.abs(angle) <= Math.PI + 1e-6 ? angle : Math.IEEEremainder(angle, 2 * Math.PI);
  }
}
