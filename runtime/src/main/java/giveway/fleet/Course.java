package giveway.fleet;

import giveway.Internal;
import giveway.control.Authority;
import giveway.control.Driver;
import giveway.geometry.Tolerances;
import giveway.roadmap.Home;
import giveway.roadmap.Place;
import giveway.roadmap.Roadmap;
import giveway.roadmap.Trip;
import giveway.scenario.Model;
import giveway.scenario.Simulation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The way that one robot drives, as a {@link Trip} from its last standing place to its home, and
 * the authority that it has on that. A new trip replaces the old whenever its promised steps
 * change.
 */
@Internal
public final class Course {
  /** An authority on its way to the robot, and the step in which it arrives. */
  private record Message(Authority authority, long arrives) {}

  private final Roadmap roadmap;
  private final double step;

  /** The steps that the robot's state takes to the coordinator, and an answer back. */
  private final long delay;

  private final Deque<Message> messages = new ArrayDeque<>(1);
  private Trip trip;
  private Driver driver;
  private Authority sent;

  /** The distance driven since the run began, less the position on the trip. */
  private double distanceBefore;

  /** How much further ahead the robot asks than its braking and the delay call for. */
  private double lead;

  Course(Roadmap roadmap, Home home, Simulation simulation) {
    this.roadmap = roadmap;
    step = simulation.step();
    delay = 2 * simulation.stepsTo(simulation.admission().latency());
    trip = roadmap.trip(home.robot(), home.place(), List.of());
    driver = new Driver(trip.robot(), simulation.noiseOf(home.fleet().model(), home.robot()));
    distanceBefore = -trip.positionAfter(0);
    sent = new Authority(trip.progressAfter(0), trip.progressAfter(0));
    driver.authorize(sent, step);
    driver.dock(trip.progressAfter(0), 0, step);
  }

  public Driver driver() {
    return driver;
  }

  public Trip trip() {
    return trip;
  }

  /** What to add to a position on the trip to get the distance driven since the run began. */
  public double distanceBefore() {
    return distanceBefore;
  }

  /**
   * Lays a trip along a robot's granted and promised steps. Returns how much its progress grows.
   */
  double follow(Worker worker) {
    List<Step> steps = new ArrayList<>(worker.granted);
    steps.addAll(worker.promised());
    Place start = steps.isEmpty() ? worker.place : steps.get(0).move.from();
    Trip onward =
        roadmap.trip(worker.home.robot(), start, steps.stream().map(each -> each.move).toList());
    double grantedTo = onward.progressAfter(worker.granted.size());
    double shift = grantedTo - worker.grantedTo;
    distanceBefore +=
        driver.robot().track().positionAt(worker.grantedTo)
            - onward.positionAfter(worker.granted.size());
    for (int i = 0; i < steps.size(); i++) {
      steps.get(i).start = onward.progressAfter(i);
      steps.get(i).end = onward.progressAfter(i + 1);
    }
    worker.grantedTo = grantedTo;
    trip = onward;
    driver = driver.continuedAs(onward.robot(), shift);
    sent = sent.shifted(shift);
    for (int i = messages.size(); i > 0; i--) {
      Message message = messages.remove();
      messages.add(new Message(message.authority.shifted(shift), message.arrives));
    }
    return shift;
  }

  /** The distance that the robot has surely driven since the run began. */
  double distance() {
    return distanceBefore + driver.robot().track().positionAt(driver.lowPosition());
  }

  /** How far the robot has been told that it may go. */
  double line() {
    return sent.line();
  }

  void askAhead(double further) {
    lead = further;
  }

  /** Lays a trip for a robot that is found at rest, so far along its first granted move. */
  void restart(Worker worker, double along, double distance) {
    follow(worker);
    double progress = trip.progressAfter(0) + along;
    driver.locate(progress, 0);
    sent = new Authority(progress, trip.progressAfter(0));
    messages.clear();
    distanceBefore += distance - distance();
  }

  /** Whether the robot needs more than this progress now, if it is to go on without slowing. */
  boolean needsMoreThan(double progress) {
    Model model = driver.robot().model();
    double gain = (model.acceleration() + driver.noise().acceleration()) * (delay + 1) * step;
    return driver.position() + needed(Math.min(model.speed(), driver.speed() + gain)) >= progress;
  }

  /** How far ahead a robot at this speed must ask: for the answer to come, and then to stop. */
  private double needed(double speed) {
    double stopping =
        speed * speed / (2 * (driver.robot().model().braking() - driver.noise().acceleration()));
    return (speed + driver.noise().speed()) * (delay + 2) * step
        + stopping
        + lead
        + Tolerances.TOUCH;
  }

  /**
   * For how many steps a robot is sure to finish no move, to need none, and to be held by nobody.
   */
  long quietSteps(Worker worker) {
    if (worker.granted.isEmpty() || !messages.isEmpty() || sent.line() < worker.grantedTo) {
      return 0;
    }
    Model model = driver.robot().model();
    double room =
        Math.min(
                worker.granted.get(0).end - Tolerances.TOUCH,
                worker.grantedTo - needed(model.speed()))
            - driver.position();
    return (long)
        (room / (Math.max(model.speed() + driver.noise().speed(), model.turnSpeed()) * step));
  }

  /**
   * Sends a robot how far it may go, if that is further than before, and delivers what has arrived.
   */
  void authorize(Worker worker, double line, long now) {
    if (line > sent.line()) {
      double place = sent.place();
      for (int i = 0; i < worker.granted.size() && worker.granted.get(i).end <= line; i++) {
        place = worker.granted.get(i).end;
      }
      sent = new Authority(line, place);
      messages.add(new Message(sent, now + delay));
    }
    while (!messages.isEmpty() && messages.element().arrives <= now) {
      driver.authorize(messages.remove().authority, step);
    }
  }
}
