package giveway.traffic;

import giveway.control.Forecast;
import giveway.geometry.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Controller} sees, and how it answers. */
public final class Desk {
  private final Clock clock;
  private final Scene.Listener listener;
  private final Junction junction;

  /** By lane, the robots on the scene that have not been admitted, from the front. */
  private final List<Deque<Vehicle>> queues = new ArrayList<>();

  /** By route: the robot admitted last, which alone matters to a newcomer; and how many wait. */
  private final @Nullable Vehicle[] lastAdmitted;

  private final int[] waiting;
  private List<Vehicle> requests = List.of();
  private final List<Vehicle> heads = new ArrayList<>();
  private boolean uncovered;

  Desk(Junction junction, Clock clock, Scene.Listener listener) {
    this.junction = junction;
    this.clock = clock;
    this.listener = listener;
    junction.lanes().forEach(lane -> queues.add(new ArrayDeque<>()));
    lastAdmitted = new Vehicle[junction.routes().size()];
    waiting = new int[lastAdmitted.length];
  }

  /** The time at the beginning of this step. */
  public double time() {
    return clock.time();
  }

  /**
   * The robots that can be admitted now, by the age of their requests, oldest first. Robots of one
   * lane are admitted in order, so there is one at most from each.
   */
  public List<Vehicle> requests() {
    return requests;
  }

  /** Lets in one of the {@link #requests}. It will give way to all that were admitted before. */
  public void admit(Vehicle vehicle) {
    Deque<Vehicle> queue = queues.get(vehicle.route.lane.index);
    if (!vehicle.equals(queue.peek()) || !vehicle.requestHasArrived()) {
      throw new IllegalArgumentException(vehicle + " has no request that can be granted now.");
    }
    queue.remove();
    for (Route.Link link : vehicle.route.acrossLanes) {
      Vehicle leader = leaderIn(link);
      if (leader != null) {
        listener.gaveWay(vehicle.driver, leader.driver, link.conflict().frontier());
        vehicle.driver.giveWay(leader.driver, link.conflict().frontier());
      }
    }
    vehicle.admit();
    lastAdmitted[vehicle.route.index] = vehicle;
    waiting[vehicle.route.index]--;
    uncovered |= !queue.isEmpty() && queue.element().requestHasArrived();
  }

  /** Whether, if admitted now, it would cross without braking for a priority, barring surprises. */
  public boolean canCrossFreely(Vehicle vehicle) {
    Route route = vehicle.route;
    Forecast own =
        vehicle.forecastBehind(clock.latency() == 0 ? List.of() : leads(route.withinLane));
    // The zone that stood in its way a step ago most likely still does.
    int zones = route.acrossLanes.size() + route.withinLane.size();
    for (int tried = 0; tried < zones; tried++) {
      int zone = (vehicle.lastObstacle + tried) % zones;
      int inLane = zone - route.acrossLanes.size();
      Route.Link link = inLane < 0 ? route.acrossLanes.get(zone) : route.withinLane.get(inLane);
      Vehicle leader = leaderIn(link);
      if (leader != null && !own.clears(leader.leadAt(link.conflict().frontier()), route.exit)) {
        vehicle.lastObstacle = zone;
        return false;
      }
    }
    return true;
  }

  private List<Forecast.Lead> leads(List<Route.Link> links) {
    List<Forecast.Lead> leads = new ArrayList<>();
    for (Route.Link link : links) {
      Vehicle leader = leaderIn(link);
      if (leader != null) {
        leads.add(leader.leadAt(link.conflict().frontier()));
      }
    }
    return leads;
  }

  /** Whether the two are in different lanes and their paths meet. */
  public boolean conflict(Vehicle a, Vehicle b) {
    return a.route.meets.get(b.route.index);
  }

  /** How many robots have arrived on the path and are not admitted, on the scene or off it. */
  public int queue(Path path) {
    return junction.routes().stream()
        .filter(r -> r.robot.path().equals(path))
        .mapToInt(r -> waiting[r.index])
        .sum();
  }

  /** How many robots have arrived in the lane and are not admitted. */
  int queue(Lane lane) {
    int all = 0;
    for (int i = 0; i < lane.routes.size(); i++) {
      all += waiting[lane.routes.get(i).index];
    }
    return all;
  }

  /** The robot that a newcomer would give way to in this zone, unless it has left it. */
  @Nullable Vehicle leaderIn(Route.Link link) {
    Vehicle leader = lastAdmitted[link.leader().index];
    return leader == null || leader.driver.isClearOf(link.conflict().frontier()) ? null : leader;
  }

  /** The robots that are next in their lanes, whether or not they have asked. */
  List<Deque<Vehicle>> queues() {
    return queues;
  }

  void arrived(Route route) {
    waiting[route.index]++;
  }

  /** A robot with no entry line is admitted as it enters. */
  void entered(Vehicle vehicle) {
    if (Double.isFinite(vehicle.entryLine())) {
      queues.get(vehicle.route.lane.index).add(vehicle);
    } else {
      vehicle.admit();
      waiting[vehicle.route.index]--;
    }
  }

  /** Under a user's sequencer a robot can leave unadmitted. It must not keep its place. */
  void left(Vehicle vehicle) {
    if (!vehicle.isAdmitted() && queues.get(vehicle.route.lane.index).remove(vehicle)) {
      waiting[vehicle.route.index]--;
    }
  }

  int waiting() {
    int all = 0;
    for (int count : waiting) {
      all += count;
    }
    return all;
  }

  /** Gives the controller its turn. */
  void open(Controller controller) {
    do {
      uncovered = false;
      heads.clear();
      for (int lane = 0; lane < queues.size(); lane++) {
        Vehicle head = queues.get(lane).peek();
        if (head != null && head.requestHasArrived()) {
          int place = heads.size();
          while (place > 0 && heads.get(place - 1).requested() > head.requested()) {
            place--;
          }
          heads.add(place, head);
        }
      }
      requests = heads.isEmpty() ? List.of() : List.copyOf(heads);
      controller.decide(this);
    } while (uncovered);
  }
}
