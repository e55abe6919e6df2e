package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.geometry.Body;
import giveway.geometry.Swing;
import giveway.geometry.Tolerances;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the pairs of robots whose footprints overlap. It knows nothing of zones or priorities, and
 * looks often enough within a step that no robot moves by more than the narrowest one's width.
 *
 * <p>It skips only looks that distance alone proves empty. A survey lists the pairs that could meet
 * before some robot has gone a certain range, and each of those has a leeway in which it cannot.
 * Both hold for forward motion, so every pair is tested in a step in which a faulty law reverses a
 * robot.
 */
final class CollisionMonitor {
  /** A few times the touching depth, which the zones take no notice of. */
  private static final double DOUBT = 4 * Tolerances.TOUCH;

  private static final int MOST_LOOKS = 32;

  /** The range of a survey covers at least so many steps like the one that calls for it. */
  private static final int SURVEY_STEPS = 24;

  /** A robot on the scene. */
  private static final class Watched {
    private final Plant plant;
    private final Sighting body;
    private final boolean mayJump;

    /** How far the last survey covers it; nowhere if it has come since. */
    private double covered = Double.NEGATIVE_INFINITY;

    /** Holds its body until then. */
    private final Envelope sweep = new Envelope();

    private boolean gone;

    private Watched(Plant plant) {
      this.plant = plant;
      body = new Sighting(plant.track);
      mayJump = plant.track.mayJump();
    }
  }

  /** Two robots that cannot overlap while neither is past its limit. */
  private static final class Pair {
    final Watched a;
    final Watched b;
    double limitA;
    double limitB;

    Pair(Watched a, Watched b) {
      this.a = a;
      this.b = b;
    }
  }

  private final Contacts contacts = new Contacts();
  private final Grid grid = new Grid();
  private final Sighting.Leeway leeway = new Sighting.Leeway();
  private final double narrowest;
  private final double reach;

  /**
   * Those of the last survey, by their numbers in the grid, and then those that have come since.
   */
  private final List<Watched> robots = new ArrayList<>();

  private final Map<Plant, Watched> byPlant = new HashMap<>();
  private final List<Pair> pairs = new ArrayList<>();
  private final Grid.Pairs neighbours =
      (one, other) -> consider(robots.get(one), robots.get(other));
  private double range;
  private int surveyed;
  private boolean reversing;

  CollisionMonitor(List<Robot> kinds) {
    this(kinds, 0);
  }

  /** For robots whose tracks may reach so much further than these. */
  CollisionMonitor(List<Robot> kinds, double further) {
    narrowest = Robot.narrowest(kinds);
    reach = Contacts.reach(kinds) + 2 * further;
  }

  void add(Plant plant) {
    Watched watched = new Watched(plant);
    robots.add(watched);
    byPlant.put(plant, watched);
  }

  /** The robot keeps its number until the next survey. */
  void remove(Plant plant) {
    requireNonNull(byPlant.remove(plant)).gone = true;
  }

  /** Watches the step that the robots have planned. */
  void watch(double start, double step) {
    double farthest = cover();
    if (reversing) {
      watchAll(start, step, farthest);
      return;
    }
    for (int i = pairs.size() - 1; i >= 0; i--) {
      if (!isWithinLeeway(pairs.get(i))) {
        attend(i, start, step, farthest);
      }
    }
  }

  private void watchAll(double start, double step, double farthest) {
    List<Watched> present = robots.stream().filter(each -> !each.gone).toList();
    for (int i = 0; i < present.size(); i++) {
      present.get(i).covered = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < i; j++) {
        Pair pair = new Pair(present.get(j), present.get(i));
        lookWithinStep(pair, start, step, farthest);
        look(pair, start, step);
      }
    }
  }

  /** Makes sure that the survey covers this step, and returns the longest move in it. */
  private double cover() {
    double farthest = 0;
    double least = 0;
    boolean spent = false;
    for (int i = 0; i < robots.size(); i++) {
      Watched each = robots.get(i);
      double moved = each.gone ? 0 : each.plant.next() - each.plant.position();
      farthest = moved > farthest ? moved : farthest;
      least = moved < least ? moved : least;
      spent |= i < surveyed ? !each.gone && each.plant.next() > each.covered : moved > range;
    }
    if (spent || robots.size() > grid.capacity()) {
      beginSurvey(Math.max(reach, SURVEY_STEPS * farthest));
    }
    for (; surveyed < robots.size(); surveyed++) {
      Watched each = robots.get(surveyed);
      each.body.moveTo(each.plant.position());
      each.covered = each.plant.position() + range;
      each.body.sweep(range, each.sweep);
      grid.add(surveyed, each.body.x, each.body.y, neighbours);
    }
    reversing = least < -Tolerances.ROUNDING;
    return Math.max(farthest, -least);
  }

  /** The look at the end of the step also gives the pair its leeway from there. */
  private void attend(int index, double start, double step, double farthest) {
    Pair pair = pairs.get(index);
    boolean done = pair.a.gone || pair.b.gone;
    if (!done) {
      lookWithinStep(pair, start, step, farthest);
      pair.a.body.moveTo(pair.a.plant.next());
      pair.b.body.moveTo(pair.b.plant.next());
      done = outlastsTheSurvey(pair.a, pair.b);
      limit(pair);
      if (!isWithinLeeway(pair)) {
        look(pair, start, step);
        return;
      }
    }
    if (done) {
      pairs.set(index, pairs.get(pairs.size() - 1));
      pairs.remove(pairs.size() - 1);
    }
  }

  private static boolean isWithinLeeway(Pair pair) {
    return pair.a.plant.next() <= pair.limitA && pair.b.plant.next() <= pair.limitB;
  }

  private void beginSurvey(double newRange) {
    range = newRange;
    pairs.clear();
    robots.removeIf(each -> each.gone);
    grid.clear(robots.size(), reach + 2 * range);
    surveyed = 0;
  }

  /**
   * The second robot is being added to the survey. The first may have moved or left since it was.
   */
  private void consider(Watched a, Watched b) {
    if (a.gone || b.gone || !a.sweep.intersects(b.sweep)) {
      return;
    }
    a.body.moveTo(a.plant.position());
    if (!outlastsTheSurvey(a, b)) {
      Pair pair = new Pair(a, b);
      limit(pair);
      pairs.add(pair);
    }
  }

  private boolean outlastsTheSurvey(Watched a, Watched b) {
    leeway.find(a.body, b.body);
    return a.body.position + leeway.first >= a.covered
        && b.body.position + leeway.second >= b.covered;
  }

  private void limit(Pair pair) {
    pair.limitA = pair.a.body.position + leeway.first;
    pair.limitB = pair.b.body.position + leeway.second;
  }

  /** Takes all the looks of a step but the one at its end. */
  private void lookWithinStep(Pair pair, double start, double step, double farthest) {
    int looks =
        farthest <= narrowest ? 1 : (int) Math.min(MOST_LOOKS, Math.ceil(farthest / narrowest));
    for (int look = 1; look < looks; look++) {
      look(pair, start, step * look / looks);
    }
    if (pair.a.mayJump || pair.b.mayJump) {
      watchTurns(pair.a.plant, pair.b.plant, start);
      watchTurns(pair.b.plant, pair.a.plant, start);
    }
  }

  private void look(Pair pair, double start, double after) {
    Plant a = pair.a.plant;
    Plant b = pair.b.plant;
    double first = a.positionAt(after);
    double second = b.positionAt(after);
    if (first < a.leavesAt() && second < b.leavesAt()) {
      contacts.test(a.driver.robot(), first, b.driver.robot(), second, DOUBT, start + after);
    }
  }

  /**
   * No look by the clock would see a turn on the spot that takes no time. It happens as the robot
   * comes within rounding of the corner, which also orders two turns that tie.
   */
  private void watchTurns(Plant turning, Plant other, double start) {
    for (int i = 0; i < turning.track.bodies().size(); i++) {
      Body body = turning.track.bodies().get(i);
      for (Swing jump : body.jumpsBetween(turning.position(), turning.next())) {
        double after = turning.timeTo(jump.from() - Tolerances.ROUNDING);
        double there = other.positionAt(after);
        if (there < other.leavesAt()) {
          contacts.testTurn(
              turning.driver.robot(),
              body.footprint(),
              jump,
              other.driver.robot(),
              there,
              DOUBT,
              start + after);
        }
      }
    }
  }

  int collisions() {
    return contacts.collisions().size();
  }
}
