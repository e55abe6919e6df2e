package giveway.traffic;

import giveway.control.Yield;
import giveway.network.Lane;
import giveway.network.Meeting;
import giveway.network.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who gives way to whom. Within a lane robots keep the order in which they got their places, and
 * across lanes they pass in order of admission. To be admitted to one stretch is to get the last
 * place in the next lane.
 */
final class RightOfWay {
  private final Coordinator.Listener listener;

  /** By lane, the robots that have a place in it and are not admitted, from the front. */
  private final List<Deque<Visit>> queues = new ArrayList<>();

  private final @Nullable Visit[] lastInLane;

  // By stretch. Its robots follow each other, so the last one alone matters to a newcomer.
  private final @Nullable Visit[] lastJoined;
  private final @Nullable Visit[] lastAdmitted;

  RightOfWay(Network network, Coordinator.Listener listener) {
    this.listener = listener;
    network.lanes().forEach(lane -> queues.add(new ArrayDeque<>()));
    lastInLane = new Visit[queues.size()];
    lastJoined = new Visit[network.stretches().size()];
    lastAdmitted = new Visit[lastJoined.length];
  }

  Deque<Visit> queue(Lane lane) {
    return queues.get(lane.index());
  }

  /** The robot that a newcomer would give way to in a zone across lanes, unless it has left it. */
  @Nullable Visit leaderIn(Meeting meeting) {
    Visit leader = onStretch(lastAdmitted, meeting);
    return leader == null
            || leader.vehicle.driver.isClearOf(meeting.frontier().shifted(leader.from, 0))
        ? null
        : leader;
  }

  /**
   * The last robot on the leader's stretch of a zone. One that has left the stretch is forgotten.
   */
  private static @Nullable Visit onStretch(@Nullable Visit[] last, Meeting meeting) {
    Visit visit = last[meeting.leaderIndex()];
    if (visit != null && visit.isOver()) {
      visit = last[meeting.leaderIndex()] = null;
    }
    return visit;
  }

  /** Whom the robot would give way to from the last place in its lane. */
  List<Yield> inLane(Visit visit) {
    List<Yield> yields = new ArrayList<>();
    addYields(visit, visit.stretch.withinLane(), lastJoined, yields);
    return yields;
  }

  /** Whom else it would give way to on its stretch, and in the next lane, if it were admitted. */
  List<Yield> onceAdmitted(Visit visit) {
    List<Yield> yields = new ArrayList<>();
    addYields(visit, visit.stretch.acrossLanes(), lastAdmitted, yields);
    addYields(visit, visit.stretch.onward(), lastJoined, yields);
    if (visit.stretch.next().isPresent()) {
      yields.addAll(inLane(visit.onward()));
    }
    return yields;
  }

  private static void addYields(
      Visit visit, List<Meeting> meetings, @Nullable Visit[] leaders, List<Yield> yields) {
    for (Meeting meeting : meetings) {
      Yield priority = visit.yieldTo(onStretch(leaders, meeting), meeting);
      if (priority != null) {
        yields.add(priority);
      }
    }
  }

  /**
   * Gives the robot the last place in its lane's queue. Off the scene it gives way to nobody yet.
   */
  void enqueue(Visit visit) {
    visit.ahead = lastInLane[visit.lane.index()];
    lastInLane[visit.lane.index()] = visit;
    queue(visit.lane).add(visit);
    releaseLeavers(visit.lane);
  }

  /** Has a robot that is on the scene follow those before it in its lane. */
  void follow(Visit visit) {
    giveWay(visit.vehicle, inLane(visit));
    lastJoined[visit.stretch.index()] = visit;
  }

  /** Lets the head of a queue onto its stretch, behind all that were admitted before. */
  void admit(Visit visit) {
    giveWay(visit.vehicle, onceAdmitted(visit));
    release(queue(visit.lane).remove());
    lastAdmitted[visit.stretch.index()] = visit;
    releaseLeavers(visit.lane);
    if (visit.stretch.next().isPresent()) {
      Visit next = visit.onward();
      visit.next = next;
      enqueue(next);
      lastJoined[next.stretch.index()] = next;
    }
  }

  /** A robot that needs no permission is sure to get through once all before it are admitted. */
  private void releaseLeavers(Lane lane) {
    Deque<Visit> queue = queue(lane);
    while (!queue.isEmpty() && queue.element().entryLine == Double.POSITIVE_INFINITY) {
      release(queue.remove());
    }
  }

  private static void release(Visit visit) {
    visit.admitted = true;
    visit.ahead = null;
  }

  private void giveWay(Vehicle vehicle, List<Yield> yields) {
    for (Yield each : yields) {
      listener.gaveWay(vehicle.driver, each);
      vehicle.driver.giveWay(each);
    }
  }

  /** Gives up the place of a robot that has left the scene from a queue. */
  void remove(Visit visit) {
    if (!visit.admitted) {
      queue(visit.lane).remove(visit);
      release(visit);
      releaseLeavers(visit.lane);
    }
  }
}
