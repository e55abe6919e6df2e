package giveway.importers.sumo;

import static java.util.Objects.requireNonNull;

import giveway.importers.text.Identifiers;
import giveway.scenario.Model;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The models that stand for vehicle types. */
final class Models {
  private static final int MOST = 24;

  private final Map<VehicleType, Model> byType = new HashMap<>();
  private final Map<Model, VehicleType> types = new LinkedHashMap<>();
  private final List<String> kinds;

  /**
   * Makes the models, in the order of the types.
   *
   * @param topSpeed the highest limit that a type meets, which its model does not exceed
   * @param likeness types with the same share the first one's model
   */
  Models(
      List<VehicleType> all,
      ToDoubleFunction<VehicleType> topSpeed,
      Function<VehicleType, Object> likeness,
      Notes notes) {
    Map<Object, VehicleType> alike = new LinkedHashMap<>();
    all.forEach(type -> alike.putIfAbsent(likeness.apply(type), type));
    boolean tooMany = alike.size() > MOST;
    Map<String, VehicleType> byClass =
        all.stream()
            .collect(
                Collectors.toMap(VehicleType::vehicleClass, type -> type, VehicleType::covering));
    UnaryOperator<VehicleType> standIn =
        type ->
            requireNonNull(
                tooMany ? byClass.get(type.vehicleClass()) : alike.get(likeness.apply(type)));
    notes.add(Notes.Kind.MERGED_TYPES, tooMany ? all.size() : 0);
    notes.add(Notes.Kind.SAME_TYPES, tooMany ? 0 : all.size() - alike.size());
    Map<VehicleType, Model> made = new LinkedHashMap<>();
    Identifiers.distinct(
            all.stream().map(standIn).distinct().toList(),
            type -> Identifiers.identifier(type.id(), "Type"))
        .forEach((type, name) -> made.put(type, type.model(name, topSpeed.applyAsDouble(type))));
    made.forEach((type, model) -> types.put(model, type));
    all.forEach(type -> byType.put(type, requireNonNull(made.get(standIn.apply(type)))));
    kinds = all.stream().map(VehicleType::vehicleClass).distinct().toList();
  }

  Model of(VehicleType type) {
    return requireNonNull(byType.get(type));
  }

  /** Each model, with the type that it was made of. */
  Map<Model, VehicleType> types() {
    return types;
  }

  /** The classes of vehicle that there are. */
  List<String> kinds() {
    return kinds;
  }
}
