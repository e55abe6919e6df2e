package giveway.importers.sumo;

import static java.util.Objects.requireNonNull;

import giveway.scenario.Model;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The models that stand for vehicle types. */
final class Models {
  private static final int MOST = 24;

  private final Map<VehicleType, Model> byType = new HashMap<>();
  private final Map<Model, VehicleType> types = new LinkedHashMap<>();

  /** Types that differ only in name share the first one's model. No model exceeds the top speed. */
  Models(List<VehicleType> all, double topSpeed, Notes notes) {
    Map<Object, VehicleType> alike = new LinkedHashMap<>();
    all.forEach(type -> alike.putIfAbsent(type.traits(topSpeed), type));
    boolean tooMany = alike.size() > MOST;
    Map<String, VehicleType> byClass =
        all.stream()
            .collect(
                Collectors.toMap(VehicleType::vehicleClass, type -> type, VehicleType::covering));
    UnaryOperator<VehicleType> standIn =
        type ->
            requireNonNull(
                tooMany ? byClass.get(type.vehicleClass()) : alike.get(type.traits(topSpeed)));
    notes.add(Notes.Kind.MERGED_TYPES, tooMany ? all.size() : 0);
    notes.add(Notes.Kind.SAME_TYPES, tooMany ? 0 : all.size() - alike.size());
    Map<VehicleType, Model> made = new LinkedHashMap<>();
    Names.distinct(
            all.stream().map(standIn).distinct().toList(),
            type -> Names.identifier(type.id(), "Type"))
        .forEach((type, name) -> made.put(type, type.model(name, topSpeed)));
    made.forEach((type, model) -> types.put(model, type));
    all.forEach(type -> byType.put(type, requireNonNull(made.get(standIn.apply(type)))));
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
    return types.values().stream().map(VehicleType::vehicleClass).distinct().toList();
  }
}
