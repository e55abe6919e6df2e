package giveway.check;

import giveway.Text;
import giveway.geometry.Pose;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Robot;

/** Finds starts that are lost whatever the priorities. */
final class StartCheck {
  private StartCheck() {}

  static void run(Regions regions, Findings findings) {
    for (Zone zone : regions.zones()) {
      Robot first = zone.first();
      Robot second = zone.second();
      if (zone.canLead(first) || zone.canLead(second)) {
        continue;
      }
      Subject subject = new Subject.Start(second, first);
      if (Regions.overlapAtStart(first, second)) {
        findings.add(Code.START_OVERLAP, subject, () -> overlap(second, first));
      } else {
        findings.add(Code.START_VIOLATES_PRIORITY, subject, () -> noOrder(zone));
      }
    }
  }

  private static String overlap(Robot robot, Robot other) {
    return "%s overlaps %s at the start.\n%s\n%s\nMove one of them along its path with 'at'."
        .formatted(robot, other, place(other), place(robot));
  }

  private static String place(Robot robot) {
    Pose pose = robot.poseAt(robot.start());
    return "%s stands at %s on %s, which is (%s, %s)."
        .formatted(
            robot,
            Text.metres(robot.start()),
            robot.path(),
            Text.fixed(pose.x(), 2),
            Text.fixed(pose.y(), 2));
  }

  private static String noOrder(Zone zone) {
    return """
        Neither %s nor %s can go first: each starts in the other's way.
        They conflict with %s.
        Start one of them where the other can pass it.\
        """
        .formatted(zone.first(), zone.second(), Phrases.extent(zone));
  }
}
