package giveway.check;

import giveway.Text;
import giveway.geometry.Path;
import giveway.geometry.Tolerances;
import giveway.scenario.Simulation;
import giveway.traffic.Junction;

/** Finds approaches that are too short for an entry line, or to stop at it. */
final class TrafficCheck {
  private TrafficCheck() {}

  static void run(Simulation simulation, Junction junction, Findings findings) {
    for (Junction.Approach approach : junction.approaches()) {
      Subject subject = new Subject.Approach(simulation, approach.route().path());
      if (approach.entry() < 0) {
        findings.add(Code.SHORT_APPROACH, subject, () -> noRoom(approach));
      } else if (approach.entry() < approach.stopping() - Tolerances.TOUCH) {
        findings.add(Code.SLOW_ENTRY, subject, () -> slow(approach));
      }
    }
  }

  private static String noRoom(Junction.Approach approach) {
    Path path = approach.route().path();
    if (approach.conflict() < 0) {
      return "%s has no approach: a %s starts in the way of a %s.\nStart %s further back, where a robot can wait."
          .formatted(path, approach.route(), approach.other(), path);
    }
    return "The approach of %s is %s too short for an area of %s.\n%s\nStart it further back, or make the area smaller."
        .formatted(
            path,
            Text.metres(-approach.entry()),
            Text.metres(approach.conflict() - approach.entry()),
            conflict(approach));
  }

  private static String slow(Junction.Approach approach) {
    return "The approach of %s is %s too short to stop in, so robots enter slower and that counts as delay.\n%s\nThe entry line is at %s, and stopping takes %s."
        .formatted(
            approach.route().path(),
            Text.metres(approach.stopping() - approach.entry()),
            conflict(approach),
            Text.metres(approach.entry()),
            Text.metres(approach.stopping()));
  }

  private static String conflict(Junction.Approach approach) {
    return "A %s first conflicts at %s, with a %s."
        .formatted(approach.route(), Text.metres(approach.conflict()), approach.other());
  }
}
