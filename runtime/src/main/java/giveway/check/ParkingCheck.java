package giveway.check;

import giveway.Text;
import giveway.control.Destination;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Noise;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.List;

/** Explains priorities that wait for a robot which never leaves. */
final class ParkingCheck {
  private ParkingCheck() {}

  static void run(Priorities priorities, PriorityGraph graph, Findings findings) {
    for (Edge edge : graph.edges()) {
      if (edge.isBlocked()) {
        Subject subject =
            graph
                .mention(edge)
                .<Subject>map(mention -> new Subject.Edges(priorities, List.of(mention)))
                .orElse(new Subject.Parking(edge.leader()));
        findings.add(Code.BLOCKED_BY_PARKED, subject, () -> message(edge, graph.regions()));
      }
    }
  }

  /** Under noise a robot parks short of its place, and is known to be further back still. */
  static void thinMargins(Simulation simulation, PriorityGraph graph, Findings findings) {
    for (Edge edge : graph.edges()) {
      Robot parked = edge.leader();
      Noise noise = simulation.mostNoise(parked.model());
      if (!parked.parks() || parked.startsParked() || noise.isNone() || edge.isBlocked()) {
        continue;
      }
      double doubt = Destination.parkingDoubt(parked.model(), noise, simulation.step());
      if (edge.progressFrontier().isBlockedFrom(parked.track().length() - doubt)) {
        findings.add(
            Code.THIN_MARGIN,
            new Subject.Parking(parked),
            () ->
                "%s parks so near the way of %s that, with this noise, %s may wait for ever.\nIt is only sure to be within %s of its parking place.\nEnd %s further on, or sense positions better."
                    .formatted(
                        parked,
                        edge.follower(),
                        edge.follower(),
                        Text.metres(doubt),
                        parked.path()));
      }
    }
  }

  private static String message(Edge edge, Regions regions) {
    Robot parked = edge.leader();
    Robot waiting = edge.follower();
    Edge reversed = edge.reversed();
    return "%s parks in the way of %s, which must wait for it.\n%s stays at %s on %s, so %s cannot pass %s on %s.\n%s"
        .formatted(
            parked,
            waiting,
            parked,
            Text.metres(parked.path().length()),
            parked.path(),
            waiting,
            Phrases.place(waiting, edge.progressFrontier().at(parked.track().length())),
            waiting.path(),
            edge.zone().isOpen() && !reversed.isBlocked()
                ? "Write '" + Phrases.statement(reversed, regions) + "', or park elsewhere."
                : "End " + parked.path() + " clear of " + waiting + "'s way.");
  }
}
