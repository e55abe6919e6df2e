package giveway.check;

import giveway.Text;
import giveway.geometry.Overlap;
import giveway.geometry.Path;
import giveway.geometry.Placement;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import giveway.network.Network;
import giveway.scenario.Admission;
import giveway.scenario.ControlLaw;
import giveway.scenario.Flow;
import giveway.scenario.Noise;
import giveway.scenario.NoiseMode;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds what is declared and then plays no part in a run. */
final class EffectCheck {
  private static final int MOST_NAMES = 5;
  private static final int MOST_LOOKS = 100_000;
  private static final List<String> FLOWS = List.of("flow", "arrivals");

  private EffectCheck() {}

  /** Named robots that no run has, or that traffic would drive through, and start speeds. */
  static void robots(Scenario scenario, Findings findings) {
    List<Simulation> named = scenario.runs().stream().filter(Simulation::hasNamedRobots).toList();
    List<Robot> robots = scenario.robots();
    if (named.isEmpty() && !robots.isEmpty()) {
      findings.add(
          Code.NO_EFFECT,
          new Subject.Named(robots.get(0)),
          () ->
              leftOut(
                  robots,
                  scenario.runs().stream().anyMatch(Simulation::hasTraffic)
                      ? "arrivals"
                      : "jobs or tours"));
      return;
    }
    // A block that no simulation runs is checked under the acceleration law.
    boolean noInertia =
        named.stream().allMatch(run -> run.control() == ControlLaw.VELOCITY)
            && named.stream()
                .map(Simulation::priorities)
                .toList()
                .containsAll(scenario.priorities());
    for (Robot robot : robots) {
      if (noInertia && robot.startSpeed() > 0) {
        findings.add(
            Code.NO_EFFECT,
            new Subject.StartSpeed(robot),
            () ->
                "The start speed of "
                    + robot
                    + " does nothing: under the velocity law a robot sets its speed at once.");
      }
      for (Simulation traffic : robot.parks() ? scenario.simulations() : List.<Simulation>of()) {
        pathThrough(robot, traffic)
            .ifPresent(
                path ->
                    findings.add(
                        Code.NO_EFFECT,
                        new Subject.Parking(robot),
                        () ->
                            "%s parks in the way of the traffic on %s, but takes no part in simulation %s.\nA simulation with arrivals has no named robots, so that traffic drives through its place."
                                .formatted(robot, path, traffic)));
      }
    }
  }

  private static String leftOut(List<Robot> robots, String instead) {
    String who =
        robots.size() <= MOST_NAMES
            ? Text.list(robots, "and")
            : robots.get(0) + " and the other named robots";
    return "%s %s no part in any run.\nA simulation with %s has no named robots: its traffic drives through where they stand.\nAdd a simulation without %s, or remove the robots."
        .formatted(who, robots.size() == 1 ? "takes" : "take", instead, instead);
  }

  private static Optional<Path> pathThrough(Robot parked, Simulation simulation) {
    return simulation.flows().stream()
        .flatMap(
            flow ->
                flow.paths().stream().filter(path -> sweeps(flow.model().trackOn(path), parked)))
        .findFirst();
  }

  /** Looks along the track, in strides as long as the distance to the parked robot allows. */
  private static boolean sweeps(Track track, Robot parked) {
    Placement place = parked.track().placementAt(parked.track().length());
    double least =
        Math.max(track.length() / MOST_LOOKS, Math.min(parked.track().width(), track.width()) / 4);
    for (double position = 0; position < track.length(); ) {
      Placement at = track.placementAt(position);
      if (Overlap.deeperThan(
          Tolerances.TOUCH, parked.track(), parked.track().length(), track, position)) {
        return true;
      }
      double apart = Math.hypot(at.x() - place.x(), at.y() - place.y());
      position += Math.max(least, apart - parked.track().reach() - track.reach());
    }
    return false;
  }

  /** Settings for noise that none of these robots has. */
  static void noise(Simulation simulation, List<Robot> robots, Findings findings) {
    List<Noise> bounds = robots.stream().map(robot -> simulation.mostNoise(robot.model())).toList();
    if (simulation.noise() == NoiseMode.WORST && bounds.stream().allMatch(Noise::isNone)) {
      add(
          simulation,
          List.of("noise"),
          0,
          findings,
          "'noise worst' does nothing: no robot of "
              + simulation
              + " has a disturbance or a sensing error that its law feels.");
    }
    for (int i = 0; i < simulation.outages().size(); i++) {
      Simulation.Outage outage = simulation.outages().get(i);
      if (bounds.stream()
          .noneMatch(
              each ->
                  (outage.position() && each.positionError() > 0)
                      || (outage.speed() && each.speedError() > 0))) {
        add(
            simulation,
            List.of("sensing"),
            i,
            findings,
            "This outage does nothing: no robot of "
                + simulation
                + " has such a sensing error that its law feels.");
      }
    }
  }

  static void traffic(Simulation simulation, Network network, Findings findings) {
    noise(simulation, network.robots(), findings);
    simulation.duration().ifPresent(end -> afterTheEnd(simulation, end, findings));
    for (int i = 0; i < simulation.flows().size(); i++) {
      Flow flow = simulation.flows().get(i);
      if (flow.speed().orElse(0) > flow.model().speed() + Tolerances.TIE) {
        add(
            simulation,
            FLOWS,
            i,
            findings,
            "These robots arrive at %s m/s, the top speed of %s, and not at %s m/s."
                .formatted(
                    Text.number(flow.model().speed()),
                    flow.model(),
                    Text.number(flow.speed().orElseThrow())));
      }
    }
    if (simulation.admission().statesSettings() && network.approaches().isEmpty()) {
      add(
          simulation,
          List.of("controller"),
          0,
          findings,
          "The controller has nothing to decide: no lane of " + simulation + " meets another.");
    }
    phases(simulation, network, findings);
  }

  /** The settings of a controller that has had to fix every priority from the start. */
  static void fixedOrder(Simulation simulation, List<Robot> unordered, Findings findings) {
    if (simulation.admission().statesSettings() || simulation.admission().isSignal()) {
      add(
          simulation,
          List.of("controller"),
          0,
          findings,
          "These settings do nothing: no one order suits %s as they start, so the controller fixes every priority from the start."
              .formatted(TrafficCheck.some(unordered)));
    }
  }

  private static void phases(Simulation simulation, Network network, Findings findings) {
    Map<Path, Double> lines = network.entryLines();
    for (Admission.Phase phase : simulation.admission().phases()) {
      for (Path path : phase.paths()) {
        if (!lines.containsKey(path)) {
          findings.add(
              Code.NO_EFFECT,
              new Subject.Phase(simulation, path),
              () ->
                  "The phase does nothing for "
                      + path
                      + ": no robot of "
                      + simulation
                      + (simulation.hasTraffic() ? " arrives on it." : " is on it."));
        } else if (simulation.admission().isSignal()
            && Double.isInfinite(lines.getOrDefault(path, 0.0))) {
          findings.add(
              Code.NO_EFFECT,
              new Subject.Phase(simulation, path),
              () ->
                  "The signal never holds "
                      + path
                      + ": it meets no other lane, so it has no entry line.");
        }
      }
    }
  }

  static void afterTheEnd(Simulation simulation, double end, Findings findings) {
    String late = " after " + simulation + " has ended, at " + Text.number(end) + " s.";
    for (int i = 0; i < simulation.flows().size(); i++) {
      Flow flow = simulation.flows().get(i);
      int missed =
          (int)
              flow.times().stream()
                  .filter(time -> simulation.stepsTo(time) > simulation.stepsTo(end))
                  .count();
      if (missed > 0) {
        add(
            simulation,
            FLOWS,
            i,
            findings,
            missed + " of these times " + (missed == 1 ? "comes" : "come") + late);
      } else if (flow.from() >= end) {
        add(simulation, FLOWS, i, findings, "This flow begins" + late);
      }
    }
    for (int i = 0; i < simulation.brakes().size(); i++) {
      if (simulation.brakes().get(i).from() >= end) {
        add(simulation, List.of("brake"), i, findings, "This braking begins" + late);
      }
    }
    for (int i = 0; i < simulation.outages().size(); i++) {
      if (simulation.outages().get(i).from() >= end) {
        add(simulation, List.of("sensing"), i, findings, "This outage begins" + late);
      }
    }
  }

  private static void add(
      Simulation simulation, List<String> keys, int index, Findings findings, String message) {
    findings.add(Code.NO_EFFECT, new Subject.Line(simulation, keys, index), () -> message);
  }
}
