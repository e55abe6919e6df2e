package giveway.picture;

import giveway.control.Law;
import giveway.geometry.Path;
import giveway.geometry.Pose;
import giveway.geometry.Tolerances;
import giveway.scenario.Halt;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Adds up where on their paths the robots of a run lose time: what each takes for a piece of its
 * path, less what it would take alone. Time that is spent waiting off the scene has no place here.
 * Waits of the path and turns on the spot are counted where they are made, and are no loss.
 */
final class StreetLosses {
  /** A robot is looked at once in so many steps. */
  private static final int STRIDE = 4;

  /** Start speeds within this share of the top speed count as one. */
  private static final double SPEED_CLASS = 0.05;

  /** A piece of a lane, and the seconds that all paths along it lose there. */
  static final class Piece {
    final Path path;
    final double from;
    final double to;
    private final Pose middle;
    double lost;

    private Piece(Path path, double from, double to) {
      this.path = path;
      this.from = from;
      this.to = to;
      middle = path.poseAt((from + to) / 2);
    }

    private int level() {
      return path.levelAt((from + to) / 2);
    }
  }

  private record Start(Model model, Path path, double position, long speed, boolean parks) {}

  private record Cell(long x, long y) {}

  /** A robot on the scene, as it was last seen. */
  private static final class Trip {
    final float[] timesAlone;
    final double[] lost;
    final List<Halt> halts;
    double position;
    double alone;
    long step;

    /** The last step in which it was on the scene, at a halt too. */
    long seen;

    Trip(float[] timesAlone, double[] lost, List<Halt> halts) {
      this.halts = halts;
      this.timesAlone = timesAlone;
      this.lost = lost;
    }
  }

  private final Law law;
  private final double length;
  private final double laneWidth;
  private final Map<Start, float[]> timesAlone = new HashMap<>();
  private final Map<Path, double[]> lostByPath = new LinkedHashMap<>();
  private final IdentityHashMap<Robot, Trip> trips = new IdentityHashMap<>();
  private long lastCleared;

  /** Takes a robot of each kind. A piece is about two of the shortest long. */
  StreetLosses(Simulation simulation, List<Robot> kinds) {
    law = Law.of(simulation);
    laneWidth = Robot.narrowest(kinds);
    double longestPath = kinds.stream().mapToDouble(each -> each.path().length()).max().orElse(1);
    double reach =
        kinds.stream().mapToDouble(each -> each.track().footprint().reach()).min().orElse(1);
    length = Math.max(4 * reach, longestPath / 500);
  }

  void observe(Snapshot seen) {
    long step = Math.round(seen.time() / law.step());
    if (step % STRIDE != 0 || seen.robot().path().endsBy(seen.position())) {
      return;
    }
    if (step > lastCleared + 100 * STRIDE) {
      trips.values().removeIf(trip -> trip.seen < step - STRIDE);
      lastCleared = step;
    }
    Trip known = trips.get(seen.robot());
    if (isAtAHalt(seen)) {
      // What it loses at a halt is known once it has left.
      if (known != null) {
        known.seen = step;
      }
      return;
    }
    Trip trip = known == null ? begin(seen.robot()) : known;
    double position = Math.max(0, seen.position());
    double alone = timeAlone(trip, seen.robot(), position) + halted(trip.halts, seen.progress());
    if (known != null) {
      trip.lost[pieceAt(trip, (trip.position + position) / 2)] +=
          (step - trip.step) * law.step() - (alone - trip.alone);
    }
    trip.position = position;
    trip.alone = alone;
    trip.step = trip.seen = step;
  }

  private static boolean isAtAHalt(Snapshot seen) {
    if (seen.speed() == 0) {
      for (Halt halt : seen.robot().profile().halts()) {
        if (seen.progress() >= halt.from() - Tolerances.ROUNDING
            && seen.progress() <= halt.to() + Tolerances.ROUNDING) {
          return true;
        }
      }
    }
    return false;
  }

  /** The seconds of the waits and turns that begin before this progress. */
  private static double halted(List<Halt> halts, double progress) {
    double time = 0;
    for (int i = 0; i < halts.size() && halts.get(i).from() < progress; i++) {
      time += halts.get(i).waiting() + halts.get(i).turning();
    }
    return time;
  }

  private Trip begin(Robot robot) {
    Path path = robot.path();
    double[] lost =
        lostByPath.computeIfAbsent(
            path, unused -> new double[(int) Math.ceil(path.length() / length)]);
    long speed = Math.round(robot.startSpeed() / (SPEED_CLASS * robot.model().speed()));
    Start start = new Start(robot.model(), path, robot.start(), speed, robot.parks());
    Trip trip =
        new Trip(
            timesAlone.computeIfAbsent(start, unused -> driveAlone(robot, lost.length)),
            lost,
            robot.profile().haltsFrom(robot.startProgress()));
    trips.put(robot, trip);
    return trip;
  }

  /** When a lone robot reaches the start of each piece, and the end of the last, less its halts. */
  private float[] driveAlone(Robot robot, int pieces) {
    int first = Math.min(pieces, (int) (robot.start() / length) + 1);
    double[] ends =
        IntStream.rangeClosed(first, pieces)
            .mapToDouble(i -> Math.min(i * length, robot.path().length()))
            .map(robot.track().stops()::arriving)
            .toArray();
    double[] reached = law.timesAlone(robot, ends);
    List<Halt> halts = robot.profile().haltsFrom(robot.startProgress());
    float[] times = new float[pieces + 1];
    for (int i = 0; i < reached.length; i++) {
      // A robot reaches the end of its path once it has made any wait there.
      double passed = robot.track().endsBy(ends[i]) ? Double.POSITIVE_INFINITY : ends[i];
      times[first + i] = (float) (reached[i] - halted(halts, passed));
    }
    return times;
  }

  private int pieceAt(Trip trip, double position) {
    return Math.min(trip.lost.length - 1, (int) (position / length));
  }

  private double timeAlone(Trip trip, Robot robot, double position) {
    int piece = pieceAt(trip, position);
    double from = Math.max(piece * length, robot.start());
    double to = Math.min((piece + 1) * length, robot.path().length());
    double share = to > from ? (position - from) / (to - from) : 0;
    return trip.timesAlone[piece] * (1 - share) + trip.timesAlone[piece + 1] * share;
  }

  /** The pieces on which time is lost. Those of paths that share a lane are joined. */
  List<Piece> pieces() {
    List<Piece> all = new ArrayList<>();
    Map<Cell, List<Piece>> cells = new HashMap<>();
    lostByPath.forEach(
        (path, lost) -> {
          for (int i = 0; i < lost.length; i++) {
            if (Math.abs(lost[i]) > law.step() / 100) {
              Piece own = new Piece(path, i * length, Math.min((i + 1) * length, path.length()));
              joined(own, cells, all).lost += lost[i];
            }
          }
        });
    return all.stream().filter(piece -> piece.lost > 0).toList();
  }

  /** The known piece that lies where this one does; else this one, which is known from then on. */
  private Piece joined(Piece own, Map<Cell, List<Piece>> cells, List<Piece> all) {
    long x = Math.round(own.middle.x() / length);
    long y = Math.round(own.middle.y() / length);
    for (int near = 0; near < 9; near++) {
      for (Piece other :
          cells.getOrDefault(new Cell(x + near % 3 - 1, y + near / 3 - 1), List.of())) {
        if (coincide(own, other)) {
          return other;
        }
      }
    }
    cells.computeIfAbsent(new Cell(x, y), unused -> new ArrayList<>()).add(own);
    all.add(own);
    return own;
  }

  private boolean coincide(Piece a, Piece b) {
    double dx = a.middle.x() - b.middle.x();
    double dy = a.middle.y() - b.middle.y();
    double heading = b.middle.heading();
    return Math.abs(dx * Math.cos(heading) + dy * Math.sin(heading)) <= length / 2
        && Math.abs(dy * Math.cos(heading) - dx * Math.sin(heading)) < laneWidth / 2
        && Math.abs(Pose.wrap(a.middle.heading() - heading)) < Math.PI / 4
        && a.level() == b.level();
  }
}
