package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.LimitException;
import giveway.control.Driver;
import giveway.control.Law;
import giveway.control.Motion;
import giveway.control.Yield;
import giveway.priority.Edge;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Named robots whose priorities are all given. The run ends when none can move again. */
final class UnderPriorities implements Regime {
  /**
   * Under noise a better reading can free a robot: all must stand for so many steps to be stuck.
   */
  private static final int NOISY_PATIENCE = 1000;

  private final Simulation simulation;
  private final Law law;
  private final Scene scene;
  private final List<Member> all = new ArrayList<>();
  private final Map<Driver, Member> byDriver = new HashMap<>();
  private final long patience;
  private long lastMove;
  private int through;

  /** Takes edges among these robots only. */
  UnderPriorities(
      List<Robot> robots,
      List<Edge> edges,
      Simulation simulation,
      Law law,
      Function<Robot, Noise> noise) {
    this.simulation = simulation;
    this.law = law;
    scene = new Scene(simulation, robots);
    Set<Robot> leaders = edges.stream().map(Edge::leader).collect(Collectors.toSet());
    Set<Robot> followers = edges.stream().map(Edge::follower).collect(Collectors.toSet());
    Map<Robot, Driver> drivers = Driver.all(robots, edges, noise);
    drivers.forEach(
        (robot, driver) -> {
          int side = Boolean.compare(followers.contains(robot), leaders.contains(robot));
          all.add(byDriver.computeIfAbsent(driver, unused -> new Member(driver, simulation, side)));
        });
    all.forEach(scene::add);
    for (Edge edge : edges) {
      scene.watch(
          requireNonNull(drivers.get(edge.follower())),
          new Yield(requireNonNull(drivers.get(edge.leader())), edge.progressFrontier()));
    }
    boolean noisy = !drivers.values().stream().allMatch(driver -> driver.noise().isNone());
    patience = noisy ? NOISY_PATIENCE : 1;
    lastMove = noisy ? simulation.stepsTo(simulation.lastOutageEnds()) : 0;
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public boolean isOver(long step) {
    return step - lastMove >= patience || through == all.size();
  }

  /** The priorities are settled from the start. */
  @Override
  public void coordinate(long step) {
    if (step % 1000 == 0 && isHeldPastTheLimit(step * law.step())) {
      throw new LimitException(simulation.tooManySteps());
    }
  }

  private boolean isHeldPastTheLimit(double time) {
    return scene.members.stream()
        .filter(member -> member.plant.speed() == 0 && !member.plant.driver.isThrough())
        .anyMatch(member -> member.heldUntil(time) >= Simulation.MOST_STEPS * law.step());
  }

  @Override
  public void command(long step) {
    List<Member> members = scene.members;
    members.forEach(member -> member.decideBraking(step * law.step()));
    List<Driver> drivers = members.stream().map(member -> member.plant.driver).toList();
    List<Motion> motions = commands(drivers, Member::brakes);
    if (anyMoves(motions)
        || drivers.stream().anyMatch(driver -> driver.halts().isStanding())
        || anyMoves(commands(drivers, Member::brakesForEver))) {
      lastMove = Math.max(lastMove, step + 1);
    }
    for (int i = 0; i < members.size(); i++) {
      members.get(i).plant.plan(motions.get(i));
    }
  }

  private List<Motion> commands(List<Driver> drivers, Predicate<Member> braking) {
    return law.commands(drivers, driver -> braking.test(requireNonNull(byDriver.get(driver))));
  }

  private static boolean anyMoves(List<Motion> motions) {
    return !motions.stream().allMatch(Motion::standsStill);
  }

  @Override
  public void reached(Member member, double stepBegan) {
    through++;
  }

  @Override
  public RunResult result(RunResult.Counts counts, long steps) {
    List<Journey> journeys =
        all.stream().map(member -> Journey.of(member, law, counts.time())).toList();
    List<Stall> stalls =
        journeys.stream()
            .filter(each -> each.exitTime().isEmpty())
            .map(UnderPriorities::stall)
            .toList();
    return new RunResult(
        simulation, counts, Delays.of(journeys), stalls, journeys, Optional.empty(), List.of());
  }

  private static Stall stall(Journey journey) {
    Stall.Cause cause = journey.waitsFor().isPresent() ? Stall.Cause.PRIORITY : Stall.Cause.STOPPED;
    return new Stall(journey.robot(), journey.position(), cause, journey.waitsFor());
  }
}
