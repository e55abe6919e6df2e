package giveway.live.route;

import giveway.Require;
import giveway.fleet.RemoteWorker;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.scenario.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The nodes of the moves that one robot has been granted and has not finished, and how far its
 * vehicle has been released and has got. Nodes are numbered on from move to move.
 */
public final class Route {
  /** So many nodes at most are sent as the horizon. */
  private static final int HORIZON = 6;

  /** A vehicle up to so many metres straight on from the end of its base has overshot that. */
  private static final double STRAIGHT_ON = 5;

  /**
   * The numbers of the node at which the moves begin, of the last passed, and the last released.
   *
   * @param beyond the distance that the vehicle has surely driven on from the one that it has
   *     passed
   */
  public record Marks(long first, long passed, double beyond, long base) {
    public static final Marks NONE = new Marks(0, 0, 0, 0);
  }

  /** A hop of the granted move with this number. */
  private record Entry(long move, Hop hop) {}

  private final Atlas atlas;
  private final RemoteWorker remote;
  private final Accuracy accuracy;

  /** Each leads to a node after the first. */
  private final List<Entry> entries = new ArrayList<>();

  private Spot start;
  private long first;
  private long passed;
  private double beyond;
  private long base;
  private long movesListed;

  /** The node before the end of the base, or that end itself if none is known. */
  private Point beforeTheEnd;

  public Route(Atlas atlas, RemoteWorker remote, Marks marks) {
    this.atlas = atlas;
    this.remote = remote;
    accuracy = Accuracy.of(remote.start().model());
    start = atlas.spot(remote.start());
    first = marks.first;
    passed = marks.passed;
    beyond = marks.beyond;
    base = marks.base;
    movesListed = remote.movesDriven();
    update();
    Require.that(
        first <= passed && passed <= base && base <= last(), "A base does not fit its moves.");
    beforeTheEnd = spot(Math.max(first, base - 1)).point();
  }

  /** Follows the coordinator, after each of its decisions. */
  public void update() {
    for (; movesListed < remote.movesGranted(); movesListed++) {
      for (Hop hop : atlas.hops(remote.move(movesListed))) {
        entries.add(new Entry(movesListed, hop));
      }
    }
    while (!entries.isEmpty() && entries.get(0).move < remote.movesDriven()) {
      start = entries.remove(0).hop.spot();
      first++;
    }
  }

  public Accuracy accuracy() {
    return accuracy;
  }

  public Marks marks() {
    return new Marks(first, passed, beyond, base);
  }

  public long passed() {
    return passed;
  }

  public long base() {
    return base;
  }

  private long last() {
    return first + entries.size();
  }

  private Entry entry(long node) {
    return entries.get((int) (node - first - 1));
  }

  /** The hop that leads to a node after the one that has been passed. */
  public Hop hopTo(long node) {
    return entry(node).hop;
  }

  public Spot spot(long node) {
    return node == first ? start : hopTo(node).spot();
  }

  /** Notes that the vehicle has reached a released node. */
  public void pass(long node) {
    beyond = node > passed ? 0 : beyond;
    passed = Math.max(passed, node);
  }

  /** Notes the nodes that a vehicle with no order has behind it at a point, or beside it. */
  public void passUpTo(Point point) {
    long next = nextFrom(point);
    boolean isAbreast =
        next < base
            && !spot(next).turns()
            && (1 - chordTo(next).shareAt(point)) * hopTo(next).edge().length()
                <= accuracy.deviation();
    pass(isAbreast ? next : next - 1);
  }

  public void release(long node) {
    if (node > base) {
      base = node;
      beforeTheEnd = spot(node - 1).point();
    }
  }

  /**
   * The last node at which the vehicle may stand whatever the others do, if the hops there pass a
   * further test. A standing place is kept for its robot, and others may wait until it gets there,
   * so it needs no margin.
   */
  public long releasable(Predicate<Hop> allowed) {
    long node = base;
    while (node < last() && mayReach(entry(node + 1)) && allowed.test(hopTo(node + 1))) {
      node++;
    }
    return node;
  }

  private boolean mayReach(Entry entry) {
    return remote.mayReach(entry.move, entry.hop.ends() + accuracy.margin());
  }

  /** Some hops that are planned beyond the base. */
  public List<Hop> horizon() {
    Stream<Hop> granted = entries.stream().skip(base - first).map(Entry::hop);
    Stream<Hop> promised =
        remote.promised(HORIZON).stream().flatMap(move -> atlas.hops(move).stream());
    return Stream.concat(granted, promised).limit(HORIZON).toList();
  }

  /** The released hops that the vehicle has not finished. */
  public List<Hop> ahead() {
    return entries.subList((int) (passed - first), (int) (base - first)).stream()
        .map(Entry::hop)
        .toList();
  }

  private Chord chordTo(long node) {
    return new Chord(spot(node - 1).point(), spot(node).point());
  }

  /** How far a point is from the released way, from a node on. */
  public double distanceFrom(long node, Point point) {
    double least = spot(node).point().distanceTo(point);
    for (long next = node + 1; next <= base; next++) {
      least = Math.min(least, chordTo(next).distanceTo(point));
    }
    return least;
  }

  /** Where the vehicle has surely got to. */
  public Point sure() {
    return beyond == 0
        ? spot(passed).point()
        : chordTo(passed + 1).at(beyond / hopTo(passed + 1).edge().length());
  }

  /** How far a point is from the released way that the vehicle is not known to have behind it. */
  public double distanceFromWayAhead(Point point) {
    return passed == base
        ? sure().distanceTo(point)
        : Math.min(
            new Chord(sure(), spot(passed + 1).point()).distanceTo(point),
            distanceFrom(passed + 1, point));
  }

  /** How far a vehicle at a point is behind where it had surely got to; zero if it is not. */
  public double shortfallAt(Point point) {
    double distance = sure().distanceTo(point);
    return distanceFromWayAhead(point) < distance - Spots.SAME ? 0 : distance;
  }

  /** The heading of a vehicle that drives straight to a node from the one before. */
  public double headingTo(long node) {
    return chordTo(node).direction() + (hopTo(node).edge().backward() ? Math.PI : 0);
  }

  /** How far a point is from the way beyond the base: as it is planned, or straight on. */
  public double distanceFromBeyond(Point point) {
    Point from = spot(base).point();
    Point farOn =
        new Chord(beforeTheEnd, from)
            .at(1 + STRAIGHT_ON / Math.max(Spots.SAME, beforeTheEnd.distanceTo(from)));
    double least = new Chord(from, farOn).distanceTo(point);
    for (Hop hop : horizon()) {
      least = Math.min(least, new Chord(from, hop.spot().point()).distanceTo(point));
      from = hop.spot().point();
    }
    return least;
  }

  /**
   * The node that a vehicle at a point drives to next, or else the end of the base. Where the way
   * doubles back, it is the earlier of two, which is all that is sure.
   */
  public long nextFrom(Point point) {
    double least = distanceFrom(passed, point) + Spots.SAME;
    long node = Math.min(base, passed + 1);
    while (node < base && chordTo(node).distanceTo(point) > least) {
      node++;
    }
    return node;
  }

  /**
   * Tells the coordinator how far the vehicle has surely got.
   *
   * @param at where it says that it is, if it does
   * @param stands whether it is at rest
   */
  public void locate(Optional<Point> at, boolean stands) {
    double driven = passed == base ? 0 : at.map(this::drivenBeyondPassed).orElse(0.0);
    if (driven > accuracy.margin()) {
      beyond = Math.max(beyond, driven - accuracy.margin());
      Entry next = entry(passed + 1);
      remote.locate(next.move, next.hop.setsOff() + driven - accuracy.margin(), !stands);
    } else if (passed == first) {
      remote.locate(remote.movesDriven() - 1, 0, !stands);
    } else if (passed == base && stands) {
      Entry here = entry(passed);
      double along =
          here.hop.endsTheMove()
              ? Double.POSITIVE_INFINITY
              : Math.max(0, here.hop.ends() - accuracy.margin());
      remote.locate(here.move, along, false);
    } else {
      remote.locate(entry(passed).move, hopTo(passed).ends() - accuracy.margin(), !stands);
    }
  }

  /** Tells the coordinator not to count on the vehicle's getting any further. */
  public void giveUpOnMotion() {
    remote.locate(remote.movesDriven() - 1, 0, false);
  }

  private double drivenBeyondPassed(Point point) {
    return chordTo(passed + 1).shareAt(point) * hopTo(passed + 1).edge().length();
  }

  /** The poses of the carts of a vehicle that is on its route at a point. */
  public List<Pose> cartsAt(Point point) {
    long node = nextFrom(point);
    if (node == first) {
      return remote.cartsAt(remote.movesDriven() - 1, 0);
    }
    Hop hop = hopTo(node);
    return remote.cartsAt(
        entry(node).move, hop.setsOff() + chordTo(node).shareAt(point) * hop.edge().length());
  }

  /** The link that the vehicle is on or has come by, unless it is where its moves begin. */
  public Optional<Link> link() {
    long node = Math.min(base, passed + 1);
    return node == first ? Optional.empty() : Optional.of(hopTo(node).link());
  }
}
