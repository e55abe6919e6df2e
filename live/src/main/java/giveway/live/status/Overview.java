package giveway.live.status;

import giveway.fleet.Activity;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.scenario.Link;
import giveway.scenario.Model;
import java.util.List;
import java.util.Optional;

/**
 * The floor at one moment. Immutable.
 *
 * @param time the seconds on the server's clock
 * @param phase what the server is at, in a few words, such as "Waiting for vehicles"
 * @param connected whether the broker can be reached
 * @param robots in the order of the site's homes
 * @param jobs those that robots have, then the oldest that wait, then the latest that are done
 * @param notices the latest, from the oldest
 */
public record Overview(
    double time,
    String phase,
    boolean connected,
    List<RobotView> robots,
    List<StrangerView> strangers,
    List<Link> closed,
    long jobsCreated,
    long jobsDone,
    List<JobView> jobs,
    List<Notice> notices) {

  /**
   * A robot of a fleet.
   *
   * @param vehicle its manufacturer and serial number, as "acme/17"; empty while it is absent
   * @param version the version of VDA 5050 that it speaks; empty while it is absent
   * @param bodies the pose that it last reported, and then those of its carts
   * @param base the line from there through the nodes that are released to it
   * @param horizon the line on from the end of the base, which is planned and not released
   * @param waitsFor the name of the robot that keeps it from going further
   * @param job the id of its job
   */
  public record RobotView(
      String name,
      Model model,
      String vehicle,
      String version,
      Condition condition,
      Activity activity,
      List<Pose> bodies,
      int level,
      List<Point> base,
      List<Point> horizon,
      Optional<String> waitsFor,
      Optional<String> job,
      boolean loaded) {}

  /** A vehicle that is no robot of the scenario, and the disc that robots keep out of. */
  public record StrangerView(String vehicle, Point centre, double radius) {}

  /**
   * A job.
   *
   * @param status "waiting", "assigned", "loading", "carrying", "unloading" or "done"
   * @param created when it was, on the server's clock
   */
  public record JobView(
      String id, String from, String to, String status, Optional<String> robot, double created) {}
}
