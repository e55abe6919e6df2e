package giveway.traffic;

import giveway.control.Forecast;
import giveway.geometry.Path;
import giveway.network.Lane;
import giveway.network.Meeting;
import giveway.network.Stretch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Controller} sees, and how it answers. One desk serves every junction. */
public final class Desk {
  /** A robot brakes for several steps, and those so much later stay in its way for longer. */
  private static final int LATER = 3;

  private final Coordinator coordinator;
  private final RightOfWay order;
  private List<Vehicle> requests = List.of();

  Desk(Coordinator coordinator) {
    this.coordinator = coordinator;
    order = coordinator.order;
  }

  /** The time at the beginning of this step. */
  public double time() {
    return coordinator.clock.time();
  }

  /**
   * The robots that can be admitted now, by the age of their requests, oldest first. Robots of one
   * lane are admitted in order, so there is one at most from each. A robot is listed only while it
   * has room beyond its junction, and everybody could still finish.
   */
  public List<Vehicle> requests() {
    return requests;
  }

  /**
   * Lets in one of the {@link #requests}. It will give way to all that were admitted before. It
   * stays a request if an admission in this step has taken its room, or if it waits off the scene
   * and its start is not clear.
   */
  public void admit(Vehicle vehicle) {
    if (!isNext(vehicle)) {
      throw new IllegalArgumentException(vehicle + " has no request that can be granted now.");
    }
    coordinator.grant(vehicle);
  }

  /** Whether the robot is the first of its lane, and its request has come. */
  boolean isNext(Vehicle vehicle) {
    return vehicle.requestHasArrived()
        && !vehicle.visit.admitted
        && vehicle.visit.equals(headOf(vehicle.visit.lane));
  }

  /** Whether, if admitted now, it would cross without braking for a priority, barring surprises. */
  public boolean canCrossFreely(Vehicle vehicle) {
    if (!canEnter(vehicle)) {
      return false;
    }
    Visit visit = vehicle.visit;
    Stretch stretch = visit.stretch;
    Forecast own = vehicle.forecastBehind(vehicle.answerTakes() == 0 ? List.of() : leads(visit));
    // The zone that stood in its way a step ago most likely still does.
    int across = stretch.acrossLanes().size();
    int zones = across + stretch.withinLane().size();
    for (int tried = 0; tried < zones; tried++) {
      int zone = (visit.lastObstacle + tried) % zones;
      Forecast.Lead lead =
          leadIn(
              visit,
              zone < across
                  ? stretch.acrossLanes().get(zone)
                  : stretch.withinLane().get(zone - across));
      int guess = tried == 0 ? visit.lastBraking : Forecast.NEVER;
      int braking =
          lead == null ? Forecast.NEVER : own.brakesFor(lead, visit.from + stretch.exit(), guess);
      if (braking != Forecast.NEVER) {
        visit.lastObstacle = zone;
        visit.lastBraking = braking == guess ? braking : braking + LATER;
        return false;
      }
    }
    return true;
  }

  private List<Forecast.Lead> leads(Visit visit) {
    List<Forecast.Lead> leads = new ArrayList<>();
    for (Meeting meeting : visit.stretch.withinLane()) {
      Forecast.Lead lead = leadIn(visit, meeting);
      if (lead != null) {
        leads.add(lead);
      }
    }
    return leads;
  }

  private Forecast.@Nullable Lead leadIn(Visit visit, Meeting meeting) {
    Visit leader = leaderIn(visit, meeting);
    return leader == null ? null : leader.vehicle.leadAt(visit.frontierBehind(leader, meeting));
  }

  /** The admitted robot that this one would give way to in a zone, if there is one. */
  @Nullable Visit leaderIn(Visit visit, Meeting meeting) {
    Visit leader = order.leaderIn(meeting);
    return leader == null || !visit.canMeet(leader, meeting) ? null : leader;
  }

  /** Whether the two are in different lanes, and the stretches that they are to drive next meet. */
  public boolean conflict(Vehicle a, Vehicle b) {
    return a.visit.stretch.meets(b.visit.stretch);
  }

  /**
   * How many robots have arrived on the path and are not admitted, on the scene or off it. After
   * its first junction, a robot counts again from each request until its admission.
   */
  public int queue(Path path) {
    return coordinator.backlog.on(path) + (int) coordinator.askingAgain(path);
  }

  Backlog backlog() {
    return coordinator.backlog;
  }

  /** The robot that is next in a lane, whether or not it has asked. */
  @Nullable Visit headOf(Lane lane) {
    return order.queue(lane).peek();
  }

  boolean hasRoom(Visit visit) {
    return coordinator.hasRoom(visit);
  }

  /** Whether the robot is on the scene, or could enter it now. */
  boolean canEnter(Vehicle vehicle) {
    return !vehicle.offScene || coordinator.canEnter(vehicle);
  }

  void open(List<Vehicle> present) {
    requests = present;
  }
}
