package giveway.importers.sumo;

import giveway.importers.ImportException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The vehicles of a whole network, by their routes; and then by their lanes. */
final class DistrictDemand implements Departures {
  /** A route gets a further choice of lanes for every so many of its vehicles. */
  private static final double WORTH_A_WAY = 15;

  // Trips begin and end at multiples of these along a lane, in metres. A start is in the way of the
  // lane's traffic, which needs room to queue between two.
  private static final double START_SPACING = 50;
  private static final double END_SPACING = 10;

  /** Random departures, at so many a second. */
  record Stream(double rate, double from, double to) {}

  /** Vehicles that are alike but for their times, which are on SUMO's clock. */
  record Group(
      VehicleType type, double speed, LaneRoute route, List<Double> times, List<Stream> streams) {
    /** When the first of them may depart. */
    double first() {
      return DoubleStream.concat(
              times.stream().mapToDouble(time -> time), streams.stream().mapToDouble(Stream::from))
          .min()
          .orElseThrow();
    }

    double vehicles() {
      return times.size()
          + streams.stream().mapToDouble(each -> each.rate * (each.to - each.from)).sum();
    }
  }

  private record Key(List<Network.Road> roads, String kind, int lane, double from, double to) {}

  private record Departure(VehicleType type, double speed, double time) {}

  private record Flow(VehicleType type, double speed, Stream stream) {}

  private static final class Trips {
    final List<Departure> departures = new ArrayList<>();
    final List<Flow> flows = new ArrayList<>();
    double vehicles;
  }

  private final Map<Key, Trips> byRoute = new LinkedHashMap<>();
  private final Notes notes;
  private int listed;

  DistrictDemand(Notes notes) {
    this.notes = notes;
  }

  @Override
  public void addVehicle(VehicleType type, List<Network.Road> route, Start start, double time) {
    if (accepts(type, route, 1)) {
      if (++listed > Demand.MOST_ARRIVALS) {
        throw new ImportException(
            "The demand has more than 200,000 vehicles. Import a shorter time with --begin and --end.");
      }
      trips(type, route, start, 1).departures.add(new Departure(type, start.speed(), time));
    }
  }

  @Override
  public void addFlow(
      VehicleType type,
      List<Network.Road> route,
      Start start,
      double rate,
      double from,
      double to) {
    double vehicles = rate * (to - from);
    if (accepts(type, route, vehicles)) {
      trips(type, route, start, vehicles)
          .flows
          .add(new Flow(type, start.speed(), new Stream(rate, from, to)));
    }
  }

  private boolean accepts(VehicleType type, List<Network.Road> route, double vehicles) {
    boolean drives = type.drives() && !route.isEmpty();
    notes.add(type.drives() ? Notes.Kind.NO_ROUTE : Notes.Kind.NOT_ON_ROADS, drives ? 0 : vehicles);
    return drives;
  }

  private Trips trips(VehicleType type, List<Network.Road> route, Start start, double vehicles) {
    Network.Road last = route.get(route.size() - 1);
    double from = alongShape(route.get(0), start.position());
    double to = alongShape(last, Math.min(start.arrival(), last.statedLength()));
    double end = last.lanes.get(0).length();
    Key key =
        new Key(
            route,
            type.vehicleClass(),
            start.lane(),
            START_SPACING * Math.rint(from / START_SPACING),
            to > end - END_SPACING / 2
                ? Double.POSITIVE_INFINITY
                : END_SPACING * Math.max(1, Math.rint(to / END_SPACING)));
    notes.add(Notes.Kind.NEAR_PLACE, from > type.length() + 1 || to < end - 2 ? vehicles : 0);
    Trips trips = byRoute.computeIfAbsent(key, unused -> new Trips());
    trips.vehicles += vehicles;
    return trips;
  }

  private static double alongShape(Network.Road road, double stated) {
    return stated * road.lanes.get(0).length() / Math.max(LanePoints.SAME, road.statedLength());
  }

  boolean isEmpty() {
    return byRoute.isEmpty();
  }

  /** Gives the routes their lanes, the busiest first. A route's vehicles take its ways in turn. */
  List<Group> onLanes() {
    LaneChoice lanes = new LaneChoice();
    Map<List<Object>, Group> groups = new LinkedHashMap<>();
    byRoute.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> -entry.getValue().vehicles))
        .forEach(
            entry -> {
              List<LaneRoute> ways = ways(entry.getKey(), entry.getValue().vehicles, lanes);
              if (ways.isEmpty()) {
                notes.add(Notes.Kind.NO_ROUTE, entry.getValue().vehicles);
              } else {
                deal(entry.getValue(), ways, groups);
              }
            });
    return List.copyOf(groups.values());
  }

  private List<LaneRoute> ways(Key key, double vehicles, LaneChoice lanes) {
    int widest = key.roads.stream().mapToInt(road -> road.lanes.size()).max().orElseThrow();
    int count = (int) Math.max(1, Math.min(widest, vehicles / WORTH_A_WAY));
    List<LaneRoute> ways = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      lanes
          .take(key.roads, key.kind, key.lane, vehicles / count)
          .ifPresent(way -> ways.add(way.between(key.from, key.to)));
    }
    boolean moved = key.lane >= 0 && !ways.isEmpty() && ways.get(0).first().index() != key.lane;
    notes.add(Notes.Kind.OTHER_START, moved ? vehicles : 0);
    return ways;
  }

  private static void deal(Trips trips, List<LaneRoute> ways, Map<List<Object>, Group> groups) {
    trips.departures.sort(Comparator.comparingDouble(Departure::time));
    for (int i = 0; i < trips.departures.size(); i++) {
      Departure each = trips.departures.get(i);
      group(each.type, each.speed, ways.get(i % ways.size()), groups).times.add(each.time);
    }
    for (Flow each : trips.flows) {
      for (LaneRoute way : new LinkedHashSet<>(ways)) {
        double rate = each.stream.rate * Collections.frequency(ways, way) / ways.size();
        group(each.type, each.speed, way, groups)
            .streams
            .add(new Stream(rate, each.stream.from, each.stream.to));
      }
    }
  }

  private static Group group(
      VehicleType type, double speed, LaneRoute route, Map<List<Object>, Group> groups) {
    return groups.computeIfAbsent(
        List.of(type, speed, route),
        unused -> new Group(type, speed, route, new ArrayList<>(), new ArrayList<>()));
  }
}
