package giveway.simulation;

import giveway.network.Junction;
import giveway.network.Lane;
import giveway.network.Network;
import giveway.scenario.Simulation;
import giveway.traffic.Entrance;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The delays and the queue of each junction that has conflicts. */
final class JunctionLog {
  /** A robot below this share of its top speed stands in a queue. */
  private static final double STANDING = 0.1;

  private final List<Junction> junctions;
  private final List<Lane> approaches;
  private final List<Delays> delays;
  private final long stepsBetweenCounts;
  private final int[] queues;
  private final int[] longest;
  private final long[] sums;
  private long counts;

  JunctionLog(Network network, Simulation simulation) {
    junctions = network.junctions().stream().filter(Junction::hasConflicts).toList();
    approaches = network.lanes().stream().filter(Lane::isApproach).toList();
    delays = Stream.generate(Delays::new).limit(junctions.size()).toList();
    stepsBetweenCounts = Math.max(1, simulation.stepsTo(1));
    queues = new int[network.junctions().size()];
    longest = new int[junctions.size()];
    sums = new long[junctions.size()];
  }

  /** Books a robot's delay in a lane and its junction; false if the lane meets no other. */
  boolean add(Lane lane, double delay, boolean through) {
    boolean counted = lane.junction() < delays.size();
    if (counted) {
      delays.get(lane.junction()).add(delay, through);
    }
    return counted;
  }

  /** Counts once a second, or once a step if that is longer. */
  void countQueues(long step, List<Traveller> travellers, Entrance entrance) {
    if (step % stepsBetweenCounts != 0) {
      return;
    }
    Arrays.fill(queues, 0);
    for (int i = 0; i < travellers.size(); i++) {
      Traveller each = travellers.get(i);
      if (each.plant.speed() < STANDING * each.plant.topSpeed()
          && each.exitTime.isEmpty()
          && !each.plant.driver.halts().isAtOne()) {
        queues[
            each.vehicle.arrival().route().stages().get(each.stage).stretch().lane().junction()]++;
      }
    }
    approaches.forEach(lane -> queues[lane.junction()] += entrance.waitingBefore(lane));
    for (int i = 0; i < longest.length; i++) {
      longest[i] = Math.max(longest[i], queues[i]);
      sums[i] += queues[i];
    }
    counts++;
  }

  List<JunctionResult> results() {
    return IntStream.range(0, junctions.size())
        .mapToObj(
            i ->
                new JunctionResult(
                    "J" + (i + 1),
                    junctions.get(i).centre().orElseThrow(),
                    delays.get(i),
                    counts == 0 ? 0 : (double) sums[i] / counts,
                    longest[i]))
        .toList();
  }
}
