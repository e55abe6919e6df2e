package giveway.roadmap;

import giveway.geometry.Path;
import giveway.geometry.Track;
import giveway.scenario.Halt;
import giveway.scenario.Model;
import giveway.scenario.Profile;

/** Estimates the time that a lone robot takes over a move, for routing and dispatch. */
final class Durations {
  /**
   * A train that doubles back drives through its own carts, so routes do that only if they must.
   */
  private static final double DOUBLING_BACK = 3600;

  private Durations() {}

  /**
   * The trip is of this move alone. Each stop costs its turn, and the time lost in slowing for it.
   */
  static double of(Move move, Trip trip) {
    Model model = trip.robot().model();
    Profile profile = trip.robot().profile();
    double from = trip.progressAfter(0);
    double to = trip.progressAfter(1);
    double driving = move.length() / model.speed();
    for (Path.SpeedLimit limit : profile.limits()) {
      Track track = trip.robot().track();
      double within =
          track.positionAt(Math.min(to, limit.to()))
              - track.positionAt(Math.max(from, limit.from()));
      driving += Math.max(0, within) * Math.max(0, 1 / limit.speed() - 1 / model.speed());
    }
    double speed = move.length() / driving;
    double starting = speed / (2 * model.acceleration());
    double stopping = speed / (2 * model.braking());
    boolean stands = move.from().isStand() || move.to().isStand();
    double time =
        driving + (move.from().isStand() ? starting : 0) + (move.to().isStand() ? stopping : 0);
    for (Halt halt : profile.halts()) {
      if (halt.to() > from && halt.from() <= to) {
        time += halt.turning() + (stands ? 0 : starting + stopping);
      }
    }
    return time;
  }

  /** The seconds that routing adds to a move's duration, to keep robots from making it. */
  static double reluctance(Move move) {
    return move.doublesBack() && !move.from().model().carts().isEmpty() ? DOUBLING_BACK : 0;
  }
}
