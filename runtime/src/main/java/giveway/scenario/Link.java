package giveway.scenario;

import giveway.Internal;
import giveway.LimitException;
import giveway.Require;
import giveway.geometry.Levels;
import giveway.geometry.PathBuilder;
import giveway.geometry.Point;
import giveway.geometry.Tolerances;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** A lane between two points of a {@link Layout}, driven one way or both ways. */
public final class Link {
  private static final int MOST_CORNERS = 1000;

  private final Waypoint from;
  private final Waypoint to;
  private final List<Point> controls;
  private final List<Point> corners;
  private final OptionalDouble limit;
  private final int level;
  private final boolean backward;
  private final List<Model> models;
  private final List<String> ids;
  private final List<Leg> legs;

  private Link(Builder builder) {
    from = builder.from;
    to = builder.to;
    controls = builder.controls;
    corners = builder.corners;
    limit = builder.limit;
    level = builder.level;
    backward = builder.backward;
    models = builder.models;
    ids = builder.ids;
    List<Point> shape = new ArrayList<>(List.of(from.place()));
    shape.addAll(controls);
    shape.addAll(corners);
    shape.add(to.place());
    Require.that(
        shape.stream().anyMatch(each -> each.distanceTo(from.place()) >= Tolerances.TOUCH),
        "This link has no length: " + from + " and " + to + " are at the same place.");
    Leg forth = new Leg(this, from, to, shape, !controls.isEmpty(), backward);
    if (forth.roughLength() > PathBuilder.LONGEST) {
      throw new LimitException("A link may be 100 km long at most.");
    }
    Collections.reverse(shape);
    legs =
        builder.twoWay
            ? List.of(
                forth, new Leg(this, to, from, shape, !controls.isEmpty(), /* backward= */ false))
            : List.of(forth);
  }

  /** Starts to build a link that is driven from the first point to the second. */
  public static Builder oneWay(Waypoint from, Waypoint to) {
    return new Builder(from, to, false);
  }

  /** Starts to build a link that is driven in both directions, along the same line. */
  public static Builder twoWay(Waypoint from, Waypoint to) {
    return new Builder(from, to, true);
  }

  /** The first of its points. */
  public Waypoint from() {
    return from;
  }

  /** The second of its points. */
  public Waypoint to() {
    return to;
  }

  /** Whether it is also driven from its second point to its first. */
  public boolean isTwoWay() {
    return legs.size() == 2;
  }

  /** The control points, if it is a Bezier curve. */
  public List<Point> controls() {
    return controls;
  }

  /** The corners between its points, if it is a polyline. */
  public List<Point> corners() {
    return corners;
  }

  /** The highest speed on it, in metres per second, if it has one. */
  public OptionalDouble limit() {
    return limit;
  }

  /** Its level: 0 on the ground, higher on a bridge, and lower in a tunnel. */
  public int level() {
    return level;
  }

  /** Whether it is driven tail first from its first point. Any way back is driven nose first. */
  public boolean isBackward() {
    return backward;
  }

  /** The only models that may drive on it. With none listed, all may. */
  public List<Model> models() {
    return models;
  }

  /** Its names in another system: none, one, or one for each of its two {@link #legs}. */
  public List<String> ids() {
    return ids;
  }

  /** Whether robots of a model may drive on it. */
  public boolean allows(Model model) {
    return models.isEmpty() || models.contains(model);
  }

  /** The link as it is driven: from its first point, and then from its second if it is two-way. */
  public List<Leg> legs() {
    return legs;
  }

  /** The same link on level 0. */
  @Internal
  public Link onTheGround() {
    Builder copy = new Builder(from, to, isTwoWay());
    copy.controls = controls;
    copy.corners = corners;
    copy.limit = limit;
    copy.backward = backward;
    copy.models = models;
    copy.ids = ids;
    return copy.build();
  }

  /** Gives "A to B", or "A and B" for both ways. */
  @Override
  public String toString() {
    return from + (isTwoWay() ? " and " : " to ") + to;
  }

  /** Builds a {@link Link}. It is straight and open to all, unless a call says otherwise. */
  public static final class Builder {
    private final Waypoint from;
    private final Waypoint to;
    private final boolean twoWay;
    private List<Point> controls = List.of();
    private List<Point> corners = List.of();
    private OptionalDouble limit = OptionalDouble.empty();
    private int level;
    private boolean backward;
    private List<Model> models = List.of();
    private List<String> ids = List.of();

    private Builder(Waypoint from, Waypoint to, boolean twoWay) {
      Require.that(
          !from.equals(to),
          "A link cannot lead from " + from + " to itself. For a loop, put a second point on it.");
      this.from = from;
      this.to = to;
      this.twoWay = twoWay;
    }

    /** Makes it a Bezier curve with one or two control points. */
    public Builder curve(Point... points) {
      Require.that(
          points.length == 1 || points.length == 2,
          "A curve has one or two control points. Join several links for a longer one.");
      controls = List.of(points);
      return this;
    }

    /** Makes it a polyline with these corners between its points. */
    public Builder through(Point... points) {
      if (points.length > MOST_CORNERS) {
        throw new LimitException("A link may have 1,000 corners at most.");
      }
      corners = List.of(points);
      return this;
    }

    /** Limits the speed on it, in metres per second. */
    public Builder limit(double speed) {
      limit = OptionalDouble.of(Require.positive(speed, "The speed limit"));
      return this;
    }

    /**
     * Puts it on a level from -31 to 31, in place of level 0. Robots conflict only while they share
     * a level.
     */
    public Builder level(int number) {
      level = Levels.checked(number);
      return this;
    }

    /**
     * Has it driven tail first from its first point. If it is two-way, a robot faces the same way
     * in both directions: it comes back nose first.
     */
    public Builder backward() {
      backward = true;
      return this;
    }

    /** Closes it to all models but these. */
    public Builder onlyFor(Model... allowed) {
      Require.that(allowed.length > 0, "A link is for one model at least.");
      models = List.of(allowed);
      Require.that(Set.copyOf(models).size() == allowed.length, "A link lists each model once.");
      return this;
    }

    /** Sets its name in another system. A two-way link may have a second, for the way back. */
    public Builder id(String... foreignNames) {
      Require.that(
          foreignNames.length == 1 || (twoWay && foreignNames.length == 2),
          twoWay
              ? "A two-way link has one id, or one for each way."
              : "A one-way link has one id.");
      ids = Stream.of(foreignNames).map(ForeignIds::checked).toList();
      return this;
    }

    /** Returns the link, which must have some length. */
    public Link build() {
      Require.that(
          controls.isEmpty() || corners.isEmpty(), "A link is a curve or a polyline, not both.");
      return new Link(this);
    }
  }
}
