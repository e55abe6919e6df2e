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

  static void lineup(Simulation simulation, Lineup lineup, Findings findings) {
    List<Robot> robots = lineup.unordered();
    if (!robots.isEmpty()) {
      findings.add(
          Code.NO_ORDER,
          new Subject.Line(simulation, List.of("controller"), 0),
          () ->
              "The controller finds no order for %s%s.\nWhichever goes first, another cannot stop in time or is left behind one that parks.\nStart them further from their conflicts, or write priorities, which may differ from zone to zone."
                  .formatted(
                      Text.list(robots.subList(0, Math.min(MOST_NAMES, robots.size())), "and"),
                      robots.size() > MOST_NAMES ? ", among others" : ""));
    }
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
            Text.metres(approach.entry()),
            Text.metres(approach.stopping()));
  }

  private static String conflict(Network.Approach approach) {
    return "A %s first conflicts at %s, with a %s."
        .formatted(approach.route(), Text.metres(approach.conflict()), approach.other());
  }
}
