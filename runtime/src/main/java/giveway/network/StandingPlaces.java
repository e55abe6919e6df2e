package giveway.network;

import static java.util.Objects.requireNonNull;

import giveway.geometry.Path;
import giveway.geometry.Pose;
import giveway.geometry.Roads;
import giveway.geometry.Stops;
import giveway.region.EncounterFinder;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/**
 * Chooses the gaps between conflicts at which routes are cut into stretches. Any choice is safe,
 * since {@link Stretches} checks each against exact zones; a good one lets junctions work apart.
 */
final class StandingPlaces {
  /** A place begins this far into its gap, as a share of the narrowest width. */
  private static final double MARGIN = 0.0513;

  /** A gap that turns by more than this, in radians, is curved. */
  private static final double CURVED = 0.15;

  /** A gap on a road, by the number of the obstacle before it. */
  record Place(int road, int gap) {}

  /** Where a place begins on one path. */
  record Cut(Place place, double position) {}

  private record Gap(Cut cut, double length, boolean curved, Needs needs) {
    /** Whether a lane here would work as well as an approach does. */
    boolean isAmple() {
      return length >= needs.forRobots(3) + needs.runUp;
    }

    /** A lesser gap parts two crossroads well, but not two arms of a roundabout. */
    boolean isRoomy() {
      return isAmple() || (!curved && length >= needs.forRobots(2) + needs.runUp / 2);
    }
  }

  /** A path's gaps, in order, and the end of each of its conflicts by its beginning. */
  private record Course(Path path, List<Gap> gaps, NavigableMap<Double, Double> conflicts) {
    boolean hasConflict(double from, double to) {
      return !conflicts.subMap(from, true, to, false).isEmpty();
    }

    /** Whether robots wait between a gap and the next conflict, which they then need not hold. */
    boolean hasWaitAfter(Gap gap) {
      double at = gap.cut.position;
      return path.waits().stream()
          .anyMatch(wait -> wait.position() >= at && !hasConflict(at, wait.position()));
    }

    /**
     * The last place before each wait, if no conflict lies between. After a fork, that gives a
     * waiting robot a lane of its own, so that those on the other branch do not queue behind it.
     */
    List<Place> lastBeforeWaits() {
      List<Place> places = new ArrayList<>();
      for (Path.Wait wait : path.waits()) {
        gaps.stream()
            .filter(gap -> gap.cut.position <= wait.position())
            .reduce((earlier, later) -> later)
            .filter(gap -> !hasConflict(gap.cut.position, wait.position()))
            .ifPresent(gap -> places.add(gap.cut.place));
      }
      return places;
    }

    /**
     * Whether the conflicts that begin between two positions, one at least, are too much for one
     * junction. A curved gap may be part of a roundabout, which works better whole unless it is
     * very large.
     */
    boolean isLong(double from, double to, Gap gap) {
      NavigableMap<Double, Double> within = conflicts.subMap(from, true, to, false);
      double along = within.lastEntry().getValue() - within.firstKey();
      double size = gap.needs.junction();
      if (!gap.curved) {
        return along > size;
      }
      Pose first = path.poseAt(within.firstKey());
      return along > 4 * size
          || within.values().stream()
              .map(path::poseAt)
              .anyMatch(end -> Math.hypot(end.x() - first.x(), end.y() - first.y()) > 2 * size);
    }
  }

  /** What the robots of a road need, in metres: to queue, to gather speed, and to stop. */
  private record Needs(double body, double doubt, double runUp, double stopping) {
    Needs and(Needs other) {
      return new Needs(
          Math.max(body, other.body),
          Math.max(doubt, other.doubt),
          Math.max(runUp, other.runUp),
          Math.max(stopping, other.stopping));
    }

    double forRobots(int count) {
      return (count - 1) * body + (count + 1) * doubt;
    }

    /** How far the conflicts of one junction may spread. */
    double junction() {
      return runUp + stopping + 2 * body;
    }
  }

  private final Map<Path, Course> courses = new HashMap<>();
  private final Set<Place> chosen = new HashSet<>();

  /** No places: each route is one stretch. */
  StandingPlaces() {}

  StandingPlaces(
      List<Route> routes,
      Roads roads,
      Simulation simulation,
      double narrowest,
      EncounterFinder finder) {
    List<Path> paths = routes.stream().map(route -> route.robot().path()).distinct().toList();
    Obstacles obstacles = new Obstacles(routes, roads, finder);
    double margin = MARGIN * narrowest;
    Map<Integer, Needs> needs = new HashMap<>();
    for (Route route : routes) {
      double doubt = EntryLines.doubt(route.robot().model(), simulation) + margin;
      for (Roads.Use use : roads.of(route.robot().path())) {
        needs.merge(use.road(), needsOf(route, use, doubt), Needs::and);
      }
    }
    paths.forEach(
        path -> courses.put(path, course(path, roads.of(path), obstacles, needs, margin)));
    choose((course, gap) -> gap.isRoomy(), false);
    choose(Course::hasWaitAfter, false);
    courses.values().forEach(course -> chosen.addAll(course.lastBeforeWaits()));
    choose((course, gap) -> gap.length >= gap.needs.forRobots(2), true);
    choose((course, gap) -> gap.length >= gap.needs.forRobots(1), true);
  }

  private static Needs needsOf(Route route, Roads.Use use, double doubt) {
    Robot robot = route.robot();
    Stops stops = robot.track().stops();
    double speed = route.usualSpeed(stops.leaving(use.from()), stops.arriving(use.to()));
    Model model = robot.model();
    double half = speed * speed / 2;
    return new Needs(
        model.chassis().length(), doubt, half / model.acceleration(), half / model.braking());
  }

  private static Course course(
      Path path,
      List<Roads.Use> uses,
      Obstacles obstacles,
      Map<Integer, Needs> needs,
      double margin) {
    Course course = new Course(path, new ArrayList<>(), new TreeMap<>());
    for (Roads.Use use : uses) {
      List<Obstacles.Busy> all = obstacles.on(use.road());
      for (int i = 0; i < all.size() && use.from() + all.get(i).from() < use.to(); i++) {
        Obstacles.Busy busy = all.get(i);
        double end = use.from() + busy.to();
        if (busy.contested()) {
          course.conflicts.put(use.from() + busy.from(), end);
        }
        double length = i + 1 < all.size() ? all.get(i + 1).from() - busy.to() : 0;
        if (length > 2 * margin && end + 2 * margin < use.to()) {
          Cut cut = new Cut(new Place(use.road(), i), end + margin);
          double turn =
              Pose.wrap(path.poseAt(end + length).heading() - path.poseAt(cut.position).heading());
          course.gaps.add(
              new Gap(cut, length, Math.abs(turn) > CURVED, requireNonNull(needs.get(use.road()))));
        }
      }
    }
    return course;
  }

  /**
   * Adds the gaps that fit, and that lie between two conflicts of one stretch. An ample gap is also
   * taken after a mere fork, so that each branch has a queue of its own.
   *
   * @param ifLong whether to add them only to stretches that are too much for one junction
   */
  private void choose(BiPredicate<Course, Gap> fits, boolean ifLong) {
    Set<Place> more = new HashSet<>();
    for (Course course : courses.values()) {
      double from = Double.NEGATIVE_INFINITY;
      List<Gap> within = new ArrayList<>();
      for (Gap gap : course.gaps) {
        if (chosen.contains(gap.cut.place)) {
          more.addAll(parting(course, within, from, gap.cut.position, ifLong));
          within.clear();
          from = gap.cut.position;
        } else if (fits.test(course, gap)) {
          within.add(gap);
        }
      }
      more.addAll(parting(course, within, from, Double.POSITIVE_INFINITY, ifLong));
    }
    chosen.addAll(more);
  }

  private static List<Place> parting(
      Course course, List<Gap> gaps, double from, double to, boolean ifLong) {
    List<Place> places = new ArrayList<>();
    double last = from;
    for (Gap gap : gaps) {
      double at = gap.cut.position;
      if ((course.hasConflict(last, at) || gap.isAmple())
          && course.hasConflict(at, to)
          && (!ifLong || course.isLong(from, to, gap))) {
        places.add(gap.cut.place);
        last = at;
      }
    }
    return places;
  }

  /** The places on a path, in order. */
  List<Cut> on(Path path) {
    Course course = courses.get(path);
    return course == null
        ? List.of()
        : course.gaps.stream().map(Gap::cut).filter(cut -> chosen.contains(cut.place)).toList();
  }

  /** Gives up places that have proved unfit. */
  void drop(Set<Place> unfit) {
    chosen.removeAll(unfit);
  }
}
