package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.control.Law;
import giveway.geometry.Path;
import giveway.network.Network;
import giveway.network.Route;
import giveway.scenario.Robot;
import giveway.traffic.Arrival;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The delays under a controller: in all, by path, and by the junction at which they arose. */
final class DelayLog {
  private final Law law;
  private final JunctionLog junctions;
  private final Delays all = new Delays();
  private final Map<Path, Delays> byPath = new LinkedHashMap<>();

  /** How a robot starts on its route, which settles its times alone. */
  private record Start(Route route, double position, double speed, boolean parks) {}

  /** When a lone robot reaches the end of each stretch of its route. */
  private final Map<Start, double[]> timesAlone = new HashMap<>();

  DelayLog(Network network, Law law, JunctionLog junctions) {
    this.law = law;
    this.junctions = junctions;
    network.robots().forEach(robot -> byPath.putIfAbsent(robot.path(), new Delays()));
  }

  void begin(Traveller traveller) {
    turnTo(traveller.vehicle.arrival().route().stageAt(traveller.plant.position()), traveller);
  }

  private static void turnTo(int stage, Traveller traveller) {
    List<Route.Stage> stages = traveller.vehicle.arrival().route().stages();
    traveller.stage = stage;
    traveller.mark =
        stage + 1 < stages.size() ? stages.get(stage + 1).from() : Double.POSITIVE_INFINITY;
  }

  /** Books the stretches whose ends the robot has passed in the step just taken. */
  void passMarks(Traveller traveller, double stepBegan) {
    while (traveller.plant.position() >= traveller.mark) {
      double time = stepBegan + traveller.plant.timePassing(traveller.mark);
      book(traveller, time, timesAlone(traveller)[traveller.stage], true);
      turnTo(traveller.stage + 1, traveller);
    }
  }

  /** Books a robot that is through at this time, or is on the scene as the run ends then. */
  void end(Traveller traveller, double time) {
    boolean through = traveller.exitTime.isPresent();
    double position = traveller.plant.position();
    double alone =
        through
            ? timesAlone(traveller)[traveller.stage]
            : position == 0
                ? traveller.plant.driver.halts().stoodAt(0)
                : traveller.plant.timeAlone(law, loneRobot(traveller));
    add(traveller.vehicle.arrival(), book(traveller, time, alone, through), through);
  }

  void endOffScene(Arrival arrival, double time) {
    double delay = Math.max(0, time - arrival.step() * law.step());
    junctions.add(arrival.route().firstLane(), delay, false);
    add(arrival, delay, false);
  }

  /**
   * Returns the robot's whole delay. What it loses where no lanes meet counts at the next junction.
   */
  private double book(Traveller traveller, double time, double alone, boolean through) {
    Arrival arrival = traveller.vehicle.arrival();
    double delay = Math.max(0, time - arrival.step() * law.step() - alone);
    Route.Stage stage = arrival.route().stages().get(traveller.stage);
    if (junctions.add(stage.stretch().lane(), Math.max(0, delay - traveller.lost), through)) {
      traveller.lost = delay;
    }
    return delay;
  }

  private void add(Arrival arrival, double delay, boolean through) {
    all.add(delay, through);
    requireNonNull(byPath.get(arrival.route().robot().path())).add(delay, through);
  }

  private double[] timesAlone(Traveller traveller) {
    Arrival arrival = traveller.vehicle.arrival();
    Robot robot = traveller.vehicle.robot();
    List<Route.Stage> stages = arrival.route().stages();
    return timesAlone.computeIfAbsent(
        new Start(arrival.route(), robot.start(), arrival.speed(), robot.parks()),
        unused ->
            law.timesAlone(
                loneRobot(traveller),
                IntStream.rangeClosed(1, stages.size())
                    .mapToDouble(
                        i -> i < stages.size() ? stages.get(i).from() : robot.track().length())
                    .toArray()));
  }

  /** An arriving robot may have had to enter slower than it would alone. */
  private static Robot loneRobot(Traveller traveller) {
    Robot robot = traveller.vehicle.robot();
    double speed = traveller.vehicle.arrival().speed();
    return robot.startSpeed() == speed ? robot : robot.copy("", speed);
  }

  Delays all() {
    return all;
  }

  Map<Path, Delays> byPath() {
    return byPath;
  }
}
