package giveway.network;

import giveway.control.Destination;
import giveway.control.Driver;
import giveway.geometry.Path;
import giveway.geometry.Tolerances;
import giveway.region.Frontier;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Places each lane's entry line before its first conflict, and counts the room behind the line. */
final class EntryLines {
  private final Simulation simulation;

  /** By lane: where the robots that start in it can stop, on its stretches. */
  private final Map<Lane, List<Double>> stops = new HashMap<>();

  /** By lane: how far into it a robot must be before none behind it is held outside. */
  private final Map<Lane, Double> mouths = new HashMap<>();

  final List<Network.Approach> approaches = new ArrayList<>();

  EntryLines(
      Simulation simulation,
      List<Robot> named,
      BiFunction<Model, Path, Route> routes,
      List<Lane> lanes) {
    this.simulation = simulation;
    for (Flow flow : simulation.flows()) {
      for (Path path : flow.paths()) {
        Route route = routes.apply(flow.model(), path);
        noteStart(route.robot().copy("", route.entrySpeed(flow)), route);
      }
    }
    named.forEach(robot -> noteStart(robot, routes.apply(robot.model(), robot.path())));
    lanes.stream()
        .flatMap(lane -> lane.stretches.stream())
        .flatMap(stretch -> stretch.onward.stream())
        .forEach(each -> mouths.merge(each.leader().lane, each.conflict().leaderTo(), Math::max));
    lanes.forEach(this::place);
  }

  private void noteStart(Robot robot, Route route) {
    Driver driver = new Driver(robot, robot.model().mostNoise());
    Route.Stage stage = route.stages().get(route.stageAt(driver.lowPosition()));
    stops
        .computeIfAbsent(stage.stretch().lane, unused -> new ArrayList<>())
        .add(driver.braking().stopPoint() - stage.from());
  }

  /** How far short of a line, or of the robot ahead, a robot of this model may come to rest. */
  static double doubt(Model model, Simulation simulation) {
    return Destination.parkingDoubt(model, simulation.mostNoise(model), simulation.step())
        + 10 * Tolerances.TOUCH;
  }

  private void place(Lane lane) {
    Optional<Meeting> first =
        lane.stretches.stream()
            .flatMap(each -> Stream.concat(each.acrossLanes.stream(), each.onward.stream()))
            .min(Comparator.comparingDouble(each -> each.conflict().from()));
    if (first.isEmpty()) {
      return;
    }
    double conflict = first.get().conflict().from();
    double runUp = 0;
    for (Stretch stretch : lane.stretches) {
      for (Stretch.Use use : stretch.uses.values()) {
        runUp = Math.max(runUp, use.route().runUpTo(use.from() + conflict));
      }
    }
    // Named robots that cannot stop before the conflict are admitted from the start.
    double stopping =
        stops.getOrDefault(lane, List.of()).stream()
            .filter(stop -> simulation.hasTraffic() || stop <= conflict)
            .reduce(0.0, Math::max);
    if (!lane.isApproach()) {
      placeWithin(lane, conflict, Math.min(runUp, conflict - stopping));
    } else if (conflict < 0) {
      lane.entersOnAdmission = true;
      lane.entry = conflict;
    } else {
      placeOnApproach(lane, conflict, runUp, stopping);
    }
    approaches.add(new Network.Approach(first.get(), lane.entry, stopping));
  }

  /** By default there is room to reach top speed from the line, as far as the approach allows. */
  private void placeOnApproach(Lane lane, double conflict, double runUp, double stopping) {
    double asking = 0;
    for (Model model : lane.models()) {
      asking =
          Math.max(
              asking, Network.anticipation(model, simulation) + model.speed() * simulation.step());
    }
    double usual = Math.max(0, Math.min(runUp, conflict - stopping - asking));
    lane.entry = conflict - simulation.admission().area().orElse(usual);
    moveBeyondWaits(lane, conflict);
  }

  /**
   * Between junctions the area takes half of the lane at most, and leaves room for two to queue.
   */
  private void placeWithin(Lane lane, double conflict, double runUp) {
    double doubt =
        lane.models().stream().mapToDouble(model -> doubt(model, simulation)).max().orElseThrow();
    double forTwo = spacing(lane, conflict / 2) + 2 * doubt + Tolerances.TOUCH;
    double area = simulation.admission().area().orElse(Math.min(runUp, conflict / 2));
    lane.entry = conflict - Math.max(0, Math.min(area, conflict - forTwo));
    moveBeyondWaits(lane, conflict);
    double room = lane.entry - doubt;
    lane.capacity = room <= 0 ? 0 : 1 + (int) (room / (spacing(lane, lane.entry) + doubt));
  }

  /** A robot that waits before the line holds nobody in the junction meanwhile. */
  private static void moveBeyondWaits(Lane lane, double conflict) {
    for (Stretch stretch : lane.stretches) {
      Double wait = stretch.waits.floor(conflict);
      if (wait != null) {
        lane.entry = Math.max(lane.entry, Math.min(conflict, wait + Tolerances.TOUCH));
      }
    }
  }

  /** The most that a robot must keep behind another of its lane which stands before a position. */
  private double spacing(Lane lane, double upTo) {
    double most = mouths.getOrDefault(lane, 0.0);
    for (Stretch stretch : lane.stretches) {
      for (Meeting meeting : stretch.withinLane) {
        Frontier frontier = meeting.frontier();
        most = Math.max(most, upTo - frontier.at(upTo));
        for (int i = 0; i < frontier.corners() && frontier.x(i) <= upTo; i++) {
          most = Math.max(most, frontier.x(i) - frontier.y(i));
        }
      }
    }
    return most;
  }
}
