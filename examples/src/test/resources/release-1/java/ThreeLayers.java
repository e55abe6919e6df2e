import giveway.region.Regions;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.traffic.Behaviour;
import giveway.traffic.Desk;
import giveway.traffic.Sequencer;
import giveway.traffic.Vehicle;
import java.util.List;
import java.util.Locale;

/** A user's program with a controller, a sequencer and a behaviour of its own. */
public class ThreeLayers {
  public static void main(String[] args) {
    Simulator simulator =
        Simulator.of(Regions.of(EveryWord.scenario()), EveryWord.simulationShortcut());
    print("standard", simulator.run());
    print("wrapped", simulator.controller(standard -> desk -> {
      if (desk.time() > 30) {
        standard.decide(desk);
      }
    }).run());
    print("controller", simulator.controller(standard -> ThreeLayers::longestQueueFirst).run());
    print("sequencer", simulator.sequencer(standard -> new AsksAtTheLine()).run());
    print("behaviour", simulator.behaviour(ThreeLayers::keepsBelowEight).run());
  }

  static void longestQueueFirst(Desk desk) {
    for (Vehicle vehicle : desk.requests()) {
      int queue = desk.queue(vehicle.robot().path());
      boolean defers = vehicle.waited() < 10 && desk.requests().stream().anyMatch(
          other -> desk.conflict(vehicle, other) && desk.queue(other.robot().path()) > queue);
      if (!defers && desk.canCrossFreely(vehicle)) {
        desk.admit(vehicle);
      }
    }
  }

  static class AsksAtTheLine implements Sequencer {
    @Override
    public void communicate(Vehicle vehicle) {
      if (!vehicle.hasRequested() && vehicle.position() > vehicle.entryLine() - 5) {
        vehicle.requestEntry();
      }
    }

    @Override
    public List<Behaviour> behaviours(Vehicle vehicle) {
      return vehicle.isAdmitted()
          ? List.of(Behaviour.moveForward(), Behaviour.respectPriorities())
          : List.of(Behaviour.moveForward(), Behaviour.keepOut(), Behaviour.respectPriorities());
    }
  }

  static double keepsBelowEight(Vehicle vehicle) {
    return vehicle.known().speedHigh() > 8 ? Behaviour.BRAKE : Behaviour.NO_BOUND;
  }

  static void print(String title, RunResult result) {
    System.out.printf(Locale.ROOT, "%s: %s, %d of %d, %d collisions, delay %.1f s%n", title,
        result.outcome().id(), result.exited(), result.arrived(), result.collisions(),
        result.meanDelay());
  }
}
