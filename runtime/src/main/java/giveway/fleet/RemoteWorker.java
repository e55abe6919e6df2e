package giveway.fleet;

import giveway.Internal;
import giveway.control.Driver;
import giveway.geometry.Pose;
import giveway.geometry.Tolerances;
import giveway.roadmap.Move;
import giveway.roadmap.Place;
import java.util.ArrayList;
import java.util.List;

/**
 * A robot that is driven from outside, by reports and releases in place of a control law. Its moves
 * are numbered from zero in the order of their grants, and a place on its way is given by a move
 * and the progress along that. Neither changes when it gets a new way.
 */
@Internal
public final class RemoteWorker {
  private final Worker worker;

  /** The robot asks for its moves so much further ahead than a simulated one. */
  public RemoteWorker(Worker worker, double lead) {
    this.worker = worker;
    worker.course.askAhead(lead);
  }

  /** The number of the first move that it has not finished. */
  public long movesDriven() {
    return worker.movesDriven;
  }

  /** The number of the first move that it has not been granted. */
  public long movesGranted() {
    return worker.movesDriven + worker.granted.size();
  }

  /** A move that it has been granted and has not finished. */
  public Move move(long number) {
    return step(number).move;
  }

  private Step step(long number) {
    return worker.granted.get((int) (number - worker.movesDriven));
  }

  /** Where its first unfinished move begins. */
  public Place start() {
    return worker.granted.isEmpty() ? worker.place : worker.granted.get(0).move.from();
  }

  /** Some of the moves that it is promised after those, up to its next call. */
  public List<Move> promised(int most) {
    List<Move> moves = new ArrayList<>();
    Call call = worker.calls.peek();
    Step step = worker.isBoundForACall() ? null : worker.next;
    while (step != null && moves.size() < most) {
      moves.add(step.move);
      step = call != null && step.equals(call.arrival) ? null : step.next;
    }
    return moves;
  }

  /** Whether it has no job and no call to make, wherever it is. */
  public boolean hasNoWork() {
    return worker.job == null && worker.calls.isEmpty();
  }

  /** Whether it may drive so far along a granted move, and stand there, whatever the others do. */
  public boolean mayReach(long move, double along) {
    return worker.course.line() >= progress(move, along) - Tolerances.ROUNDING;
  }

  /** An infinite progress along a move is its end. */
  private double progress(long move, double along) {
    if (move < worker.movesDriven) {
      return worker.driver().lowPosition();
    }
    return Math.min(step(move).start + along, step(move).end);
  }

  /** Tells the coordinator how far it has surely got. One that moves may go at its top speed. */
  public void locate(long move, double along, boolean moves) {
    Driver driver = worker.driver();
    driver.locate(
        Math.max(driver.lowPosition(), progress(move, along)),
        moves ? worker.home.fleet().model().speed() : 0);
    worker.quietUntil = 0;
  }

  /** Tells the coordinator whether the robot cannot drive now. */
  public void setStopped(boolean stopped) {
    worker.quietUntil = stopped == worker.stopped ? worker.quietUntil : 0;
    worker.stopped = stopped;
  }

  /** A robot that is off duty makes the calls of its tour that it has, and gets no more. */
  public void setOffDuty(boolean off) {
    worker.offDuty = off;
  }

  /** The metres that it has surely driven. */
  public double distance() {
    return worker.course.distance();
  }

  /** The poses of its carts, if it is so far along a granted move. */
  public List<Pose> cartsAt(long move, double along) {
    return worker.driver().robot().track().bodies().stream()
        .skip(1)
        .map(cart -> cart.poseAt(progress(move, along)))
        .toList();
  }
}
