package giveway.fleet;

import giveway.roadmap.Move;
import giveway.roadmap.Place;
import giveway.roadmap.Site;
import giveway.roadmap.TravelTimes;
import giveway.scenario.Link;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a move costs a route: its time for a lone robot, and more for each robot that is promised
 * the same leg. One that comes the other way costs far more, so two-way aisles sort themselves by
 * direction.
 */
final class Congestion {
  // The share that a leg's time grows by for each robot a second, in its direction and against it.
  private static final double ALONG = 3;
  private static final double AGAINST = 60;

  /**
   * Where others drive too, a search takes the rest of a way to cost so much more than when alone.
   */
  private static final double GREED = 1.2;

  /**
   * The factor on the time of a leg that anybody is promised the other way, for a cautious robot.
   */
  private static final double HEAD_ON = 10;

  private static final int NO_LEG = -1;

  private final TravelTimes times;
  private final Obstructions obstructions;

  /** By move: the leg that it enters. A link's two legs have an even number and the next. */
  private final int[] legs;

  /** By move: the seconds that the leg which it enters takes at top speed. */
  private final double[] legTimes;

  /** By leg: how many likely steps enter it. */
  private final int[] loads;

  /** By leg: the same for all steps. */
  private final int[] promises;

  /** The legs to and from dead ends, which have no way round them. */
  private final BitSet spurs = new BitSet();

  private int load;

  /** About the seconds over which the promised steps are spread. */
  private double horizon = 60;

  Congestion(Site site, Obstructions obstructions) {
    this.obstructions = obstructions;
    times = site.times();
    Map<Link, Integer> links = new HashMap<>();
    List<Move> moves = site.roadmap().moves();
    legs = new int[moves.size()];
    legTimes = new double[moves.size()];
    Arrays.fill(legs, NO_LEG);
    for (Move move : moves) {
      move.entered()
          .ifPresent(
              leg -> {
                legs[move.index()] =
                    2 * links.computeIfAbsent(leg.link(), unused -> links.size())
                        + leg.link().legs().indexOf(leg);
                spurs.set(legs[move.index()], site.roadmap().isSpur(leg));
                legTimes[move.index()] = leg.path().length() / move.to().model().speed();
              });
    }
    loads = new int[2 * links.size()];
    promises = new int[loads.length];
  }

  /** Counts a step that has been promised, or with -1 one that is no longer. */
  void count(Step step, int change) {
    int leg = legs[step.move.index()];
    if (leg != NO_LEG) {
      promises[leg] += change;
      loads[leg] += step.likely ? change : 0;
      load += step.likely ? change : 0;
    }
  }

  /** Hears for how many seconds ahead a robot has just been promised its way. */
  void promised(double seconds) {
    horizon += (Math.max(1, seconds / 2) - horizon) / 16;
  }

  /** For a robot that sets off from a place at a time. */
  double cost(Move move, Place start, double departure) {
    int leg = legs[move.index()];
    double crowd =
        leg == NO_LEG
            ? 0
            : legTimes[move.index()] * (ALONG * loads[leg] + AGAINST * loads[leg ^ 1]) / horizon;
    double occupied = obstructions.occupiedAfter(move, departure);
    if (occupied > 0) {
      // A way past a station has about two moves that touch the robot there.
      occupied =
          Math.max(
                  0,
                  occupied - start.point().distanceTo(move.from().point()) / start.model().speed())
              / 2;
    }
    return times.cost(move) + crowd + occupied + obstructions.cost(move);
  }

  /** What a move costs on top, for a robot that tries hard to meet nobody head-on. */
  double caution(Move move) {
    int leg = legs[move.index()];
    return leg == NO_LEG || promises[leg ^ 1] == 0 || spurs.get(leg)
        ? 0
        : HEAD_ON * (1 + legTimes[move.index()]);
  }

  boolean isBarred(Move move) {
    return obstructions.bars(move);
  }

  /** See {@link TravelTimes#cheapest}. A little over one breaks ties toward the target. */
  double greed() {
    return load == 0 ? 1.001 : GREED;
  }
}
