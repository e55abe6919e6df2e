package giveway.importers.opentcs;

import giveway.importers.layout.Remark;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Stop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes stops of a model's locations. An operation's name is free text that only a vehicle's driver
 * understands, so what a location is for is told by those names and by its symbol.
 */
final class Locations {
  private static final Remark LOCKED =
      Remark.note("locked-locations", "locked location%s: left out");
  private static final Remark PERIPHERAL =
      Remark.note("peripherals", "peripheral device%s, such as a door or a lift: left out");
  private static final Remark UNLINKED =
      Remark.fault("unlinked-locations", "location%s linked to no point: left out");
  private static final Remark UNKNOWN_TYPE =
      Remark.fault("location-types", "location%s of a type that the file does not have");
  private static final Remark NO_LOADS =
      Remark.guess(
          "stations-without-loads",
          "location%s with no operation that sounds like loading or charging: given no jobs");

  private static final Remark ANY_WORK =
      Remark.guess(
          "stations-of-any-kind",
          "location%s with no operation that sounds like loading: given jobs, since too few have one");

  private static final Pattern LOADS =
      Pattern.compile(
          "(?i)load|pick|drop|deliver|fetch|^(put|get|lift|lower)|(be|ent|ab|auf)laden|[取放装卸]");
  private static final Pattern CHARGES = Pattern.compile("(?i)(?<!dis)charg|充电");

  /** A location with the points at which it is served, and what its operations sound like. */
  private record Linked(Element location, List<String> points, boolean loads, boolean charges) {}

  private final SourceLayout layout;
  private final List<Linked> places = new ArrayList<>();
  private final Map<String, Element> types = new HashMap<>();
  private final Set<String> loadOperations = new HashSet<>();
  private final OptionalDouble waitTime;

  Locations(Element model, SourceLayout layout) {
    this.layout = layout;
    for (Element type : model.all("locationType")) {
      types.putIfAbsent(type.name(), type);
      type.skip();
    }
    List<Element> vehicles = model.all("vehicle");
    for (Element vehicle : vehicles) {
      vehicle.property("loopback:loadOperation").ifPresent(loadOperations::add);
      vehicle.property("loopback:unloadOperation").ifPresent(loadOperations::add);
    }
    waitTime =
        vehicles.stream()
            .flatMapToDouble(each -> each.loopbackSetting("loopback:operatingTime").stream())
            .max();
  }

  void add(Element location) {
    String id = location.name();
    location.skip(
        "id", "positionX", "positionY", "positionZ", "xPosition", "yPosition", "zPosition");
    Optional<Element> type = location.optional("type").map(types::get);
    if (type.isEmpty()) {
      layout.remarks().add(UNKNOWN_TYPE, id);
    }
    List<String> usual = type.map(Locations::operations).orElse(List.of());
    List<Element> links = location.all("link");
    boolean device =
        type.filter(each -> !each.all("allowedPeripheralOperation").isEmpty()).isPresent();
    if (device) {
      layout.remarks().add(PERIPHERAL, id);
    }
    if (device && (usual.isEmpty() || links.isEmpty())) {
      location.skip();
    } else if (location.isLocked() || links.isEmpty()) {
      layout.remarks().add(location.isLocked() ? LOCKED : UNLINKED, id);
      location.skip();
    } else {
      addStop(location, usual, symbol(location, type));
    }
  }

  private void addStop(Element location, List<String> usual, String symbol) {
    Set<String> all = new LinkedHashSet<>();
    Set<String> loading = new LinkedHashSet<>();
    boolean charger = false;
    for (Element link : location.all("link")) {
      String point = link.get("point");
      // A link's own operations take the place of those of the location's type.
      List<String> own = operations(link);
      List<String> allowed = own.isEmpty() ? usual : own;
      boolean charges =
          symbol.startsWith("RECHARGE") || allowed.stream().anyMatch(CHARGES.asPredicate());
      boolean bySymbol = symbol.startsWith("LOAD_TRANSFER") && own.isEmpty() && !charges;
      all.add(point);
      if (bySymbol || allowed.stream().anyMatch(this::handlesLoads)) {
        loading.add(point);
      }
      if (charges) {
        layout.addParking(point);
        charger = true;
      }
    }
    places.add(
        new Linked(
            location, List.copyOf(loading.isEmpty() ? all : loading), !loading.isEmpty(), charger));
  }

  /** Adds the stops. If too few locations sound like loading, all but the chargers get jobs. */
  void finish() {
    boolean tooFew = places.stream().filter(Linked::loads).count() < 2;
    for (Linked each : places) {
      String id = each.location.name();
      boolean unclear = !each.loads && !each.charges;
      if (unclear) {
        layout.remarks().add(tooFew ? ANY_WORK : NO_LOADS, id);
      }
      boolean loads = each.loads || (unclear && tooFew);
      layout.add(
          new Stop(
              id,
              id,
              each.points,
              loads ? waitTime : OptionalDouble.empty(),
              loads,
              each.location.place()));
    }
  }

  private boolean handlesLoads(String operation) {
    return LOADS.matcher(operation).find()
        || loadOperations.stream().anyMatch(operation::startsWith);
  }

  private static List<String> operations(Element owner) {
    return owner.all("allowedOperation").stream().map(Element::name).toList();
  }

  private static String symbol(Element location, Optional<Element> type) {
    return symbol(location, "locationLayout", "tcs:defaultLocationSymbol")
        .or(
            () ->
                type.flatMap(
                    each -> symbol(each, "locationTypeLayout", "tcs:defaultLocationTypeSymbol")))
        .orElse("");
  }

  private static Optional<String> symbol(Element owner, String layoutTag, String property) {
    owner.skip(layoutTag, property);
    return Stream.of(
            owner.first(layoutTag).flatMap(each -> each.optional("locationRepresentation")),
            owner.property(property))
        .flatMap(Optional::stream)
        .filter(each -> !each.equals("DEFAULT") && !each.equals("NONE"))
        .findFirst();
  }
}
