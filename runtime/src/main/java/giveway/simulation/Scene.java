package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.control.Driver;
import giveway.control.Yield;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The robots that are under way in one run, and the monitors that watch them. */
final class Scene {
  final List<Member> members = new ArrayList<>();
  final CollisionMonitor collisions;
  final PriorityMonitor priorities;
  private final Map<Driver, Plant> plants = new HashMap<>();

  /** Takes a robot of each kind that will come. */
  Scene(Simulation simulation, List<Robot> kinds) {
    this(simulation, kinds, 0);
  }

  /** The same for robots whose later tracks may reach so much further than those. */
  Scene(Simulation simulation, List<Robot> kinds, double further) {
    collisions = new CollisionMonitor(kinds, further);
    priorities = new PriorityMonitor(simulation.step());
  }

  void add(Member member) {
    members.add(member);
    collisions.add(member.plant);
    plants.put(member.plant.driver, member.plant);
  }

  /** Has a priority watched. Both robots are on the scene. */
  void watch(Driver follower, Yield priority) {
    priorities.add(
        requireNonNull(plants.get(follower)),
        requireNonNull(plants.get(priority.leader())),
        priority.frontier());
  }

  /** Has a robot go on along another track. */
  void replace(Member member, Plant onward) {
    collisions.remove(member.plant);
    plants.remove(member.plant.driver);
    member.plant = onward;
    collisions.add(onward);
    plants.put(onward.driver, onward);
  }

  void remove(int index) {
    Plant plant = members.remove(index).plant;
    collisions.remove(plant);
    plants.remove(plant.driver);
  }
}
