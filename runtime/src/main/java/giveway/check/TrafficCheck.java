package giveway.check;

import giveway.Text;
import giveway.geometry.Path;
import giveway.geometry.Tolerances;
import giveway.network.Network;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.traffic.Lineup;
import java.util.List;

/**
 * Finds approaches that are too short for an entry line, or to stop at it, and named robots that a
 * controller cannot order.
 */
final class TrafficCheck {
  private static final int MOST_NAMES = 6;

  private TrafficCheck() {}

  static void run(Simulation simulation, Network network, Findings findings) {
    for (Network.Approach approach : network.approaches()) {
      if (!approach.lane().isApproach() || approach.lane().entersOnAdmission()) {
        continue;
      }
      Subject subject = new Subject.Approach(simulation, approach.route().path());
      if (approach.entry() < 0) {
        findings.add(Code.SHORT_APPROACH, subject, () -> noRoom(approach));
      } else if (approach.entry() < approach.stopping() - Tolerances.TOUCH) {
        findings.add(Code.SLOW_ENTRY, subject, () -> slow(approach));
      }
    }
  }

  /** It says nothing where an error in two robots' starts says more. */
  static void lineup(Simulation simulation, Lineup lineup, Findings findings) {
    List<Robot> robots = lineup.unordered();
    boolean explained =
        findings.toList().stream()
            .anyMatch(each -> each.subject() instanceof Subject.Start && each.code().preventsRun());
    if (!robots.isEmpty() && lineup.fixed().isEmpty() && !explained) {
      findings.add(
          Code.NO_ORDER,
          new Subject.Line(simulation, List.of("controller"), 0),
          () ->
              "The controller finds no priorities that let %s get through.\nIn each order that it tried, one cannot stop in time, is left behind one that parks, or ends in a deadlock.\nStart them further from their conflicts, or see 'giveway enumerate'."
                  .formatted(some(robots)));
    }
  }

  static String some(List<Robot> robots) {
    return robots.size() <= MOST_NAMES
        ? Text.list(robots, "and")
        : Text.list(robots.subList(0, MOST_NAMES), "and") + ", among others,";
  }

  private static String noRoom(Network.Approach approach) {
    Path path = approach.route().path();
    return "The approach of %s is %s too short for an area of %s.\n%s\nStart it further back, or make the area smaller."
        .formatted(
            path,
            Text.metres(-approach.entry()),
            Text.metres(approach.conflict() - approach.entry()),
            conflict(approach));
  }

  private static String slow(Network.Approach approach) {
    return "The approach of %s is %s too short to stop in, so robots enter slower and that counts as delay.\n%s\nThe entry line is at %s, and stopping takes %s."
        .formatted(
            approach.route().path(),
            Text.metres(approach.stopping() - approach.entry()),
            conflict(approach),
            Phrases.place(approach.route(), approach.entry()),
            Text.metres(approach.stopping()));
  }

  private static String conflict(Network.Approach approach) {
    return "A %s first conflicts at %s, with a %s."
        .formatted(
            approach.route(),
            Phrases.place(approach.route(), approach.conflict()),
            approach.other());
  }
}
