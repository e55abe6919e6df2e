package giveway.importers.sumo;

import giveway.importers.input.Place;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import java.util.function.DoubleSupplier;

/** Turns what an element describes into vehicles, each with its type, its route and its start. */
final class Dispatcher {
  /** A random flow whose start is left to chance is split into so many that start alike. */
  private static final int SHARES = 4;

  /** Steps of the golden ratio cover the unit interval evenly, and never fall into a cycle. */
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /**
   * The vehicles of one element.
   *
   * @param speedFactor their own, in place of their type's
   * @param scaled whether the schedule already allows for the scale of the demand and of the types
   */
  record Order(
      Schedule schedule,
      Mix<TypeCatalogue.Entry> types,
      OptionalDouble speedFactor,
      ItineraryReader.Itinerary itinerary,
      StartRule start,
      boolean scaled,
      Place place) {}

  private final TypeCatalogue catalogue;
  private final Configuration.Options options;
  private final Window window;
  private final SplittableRandom random;
  private final Departures departures;
  private final Notes notes;
  private final Map<Double, Long> seenAtScale = new HashMap<>();
  private final Set<Mix<?>> dealing = Collections.newSetFromMap(new WeakHashMap<>());
  private double draw;

  Dispatcher(
      TypeCatalogue catalogue,
      Configuration configuration,
      SplittableRandom random,
      Departures departures,
      Notes notes) {
    this.catalogue = catalogue;
    options = configuration.options();
    window = configuration.window();
    this.random = random;
    this.departures = departures;
    this.notes = notes;
    draw = random.nextDouble();
  }

  void dispatch(Order order) {
    if (order.schedule instanceof Schedule.Listed listed) {
      boolean alone = listed.vehicles() == 1;
      listed.times().forEachOrdered(time -> vehicle(order, time, alone));
    } else if (order.schedule instanceof Schedule.AtRandom flow) {
      order.types.forEach(
          (entry, ofType) -> {
            double share = ofType * scale(order, entry);
            VehicleType type = catalogue.typeOf(entry, order.speedFactor, share * flow.vehicles());
            if (share > 0) {
              order
                  .itinerary
                  .routes()
                  .apply(type)
                  .forEach((route, ofRoute) -> flow(order, flow, type, route, share * ofRoute));
            }
          });
    }
  }

  private double scale(Order order, TypeCatalogue.Entry entry) {
    return order.scaled ? 1 : options.scale() * entry.definition().scale();
  }

  private void vehicle(Order order, double time, boolean alone) {
    TypeCatalogue.Entry entry = order.types.next(order.itinerary.key());
    double copies = copies(scale(order, entry));
    order.place.require(copies <= Demand.MOST_ARRIVALS, Demand.TOO_MANY);
    for (int copy = 0; copy < copies; copy++) {
      VehicleType type = catalogue.typeOf(entry, order.speedFactor, 1);
      List<Network.Road> whole = choose(order.itinerary.routes().apply(type), type, alone);
      List<Network.Road> route = driven(order, whole, type, random::nextDouble);
      double offset = options.departOffset() * random.nextDouble();
      if (offset == 0 || window.contains(time + offset)) {
        departures.addVehicle(
            type, route, order.start.start(type, route, random::nextDouble), time + offset);
      } else {
        notes.add(Notes.Kind.OUTSIDE, 1);
      }
    }
  }

  /** How many vehicles the next one stands for, so that their sum keeps to the scale. */
  private double copies(double scale) {
    long seen = seenAtScale.merge(scale, 1L, Long::sum);
    return Math.floor((seen - 1) * scale + 1e-9) - Math.floor((seen - 2) * scale + 1e-9);
  }

  /**
   * Dealing begins with the likeliest route, which would give it to every vehicle that has a
   * distribution to itself. The first vehicle to come alone therefore draws.
   */
  private List<Network.Road> choose(
      Mix<List<Network.Road>> routes, VehicleType type, boolean alone) {
    if (routes.size() > 1 && dealing.add(routes) && alone) {
      draw = (draw + GOLDEN) % 1;
      return routes.at(draw);
    }
    return routes.next(type);
  }

  private void flow(
      Order order,
      Schedule.AtRandom flow,
      VehicleType type,
      List<Network.Road> whole,
      double share) {
    int parts = order.start.isRandom() ? SHARES : 1;
    for (int part = 0; part < parts; part++) {
      double quantile = (part + 0.5) / parts;
      List<Network.Road> route = driven(order, whole, type, () -> quantile);
      departures.addFlow(
          type,
          route,
          order.start.start(type, route, () -> quantile),
          flow.rate() * share / parts,
          flow.begin(),
          flow.end());
    }
  }

  private static List<Network.Road> driven(
      Order order, List<Network.Road> whole, VehicleType type, DoubleSupplier chance) {
    List<Network.Road> route = order.start.driven(whole, chance, order.place);
    return order.itinerary.isRouted() || ItineraryReader.isDrivable(route, type.vehicleClass())
        ? route
        : List.of();
  }
}
