package giveway.roadmap;

import giveway.Cancellation;
import giveway.LimitException;
import giveway.Units;
import giveway.geometry.Path;
import giveway.scenario.Layout;
import giveway.scenario.Leg;
import giveway.scenario.Model;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the places and moves of one model, outward from its homes. */
final class Explorer {
  private static final int MOST_MOVES = 1_000_000;

  private static final double RIGHT_ROUND = Units.degrees(170);

  /** What makes two stands the same. */
  private record Stance(Waypoint point, double direction, boolean backward, int level) {}

  private final Layout layout;
  private final Model model;
  private final Spacing spacing;
  private final Set<Waypoint> stops;
  private final Set<Waypoint> homes = new HashSet<>();
  private final List<Place> places;
  private final List<Move> moves;
  private final Map<Place.Setting, Place> known = new HashMap<>();
  private final Map<Stance, Section> stands = new HashMap<>();

  /** It adds to the lists, which all models share. Robots may stand at each of the stops. */
  Explorer(
      Layout layout,
      Model model,
      Spacing spacing,
      Set<Waypoint> stops,
      List<Place> places,
      List<Move> moves) {
    this.layout = layout;
    this.model = model;
    this.spacing = spacing;
    this.stops = stops;
    this.places = places;
    this.moves = moves;
  }

  void explore(List<Waypoint> ownHomes) {
    homes.addAll(ownHomes);
    int next = places.size();
    for (Waypoint home : ownHomes) {
      List<Leg> arrivals = layout.legsTo(home).stream().filter(this::mayDrive).toList();
      arrivals.forEach(leg -> seed(standAfter(Section.of(leg))));
      if (arrivals.isEmpty()) {
        seed(standWithoutArrival(home));
      }
    }
    for (; next < places.size(); next++) {
      Cancellation.check();
      leave(places.get(next));
    }
  }

  /** A robot that was put there, with its carts in a straight line. */
  private void seed(Section stand) {
    place(new Place.Setting(List.of(stand), 0, Section.STAND / 2));
  }

  private boolean mayDrive(Leg leg) {
    return leg.isOpenTo(model);
  }

  /**
   * A robot always stands the same way at home, so there one with no carts may also turn to stand
   * as it would after any other arrival.
   */
  private List<Section> standsAfter(Section arrival) {
    Waypoint point = arrival.end();
    Stream<Section> others =
        homes.contains(point) && model.carts().isEmpty()
            ? layout.legsTo(point).stream().filter(this::mayDrive).map(Section::of)
            : Stream.empty();
    return Stream.concat(Stream.of(arrival), others).map(this::standAfter).distinct().toList();
  }

  private Section standAfter(Section arrival) {
    Waypoint point = arrival.end();
    double direction =
        point.heading().isPresent()
            ? point.heading().getAsDouble() + (arrival.isBackward() ? Math.PI : 0)
            : arrival.lastDirection();
    return stand(new Stance(point, direction, arrival.isBackward(), arrival.path().levelAt(0)));
  }

  private Section standWithoutArrival(Waypoint home) {
    Optional<Path> onward = layout.legsFrom(home).stream().findFirst().map(Leg::path);
    double direction =
        home.heading().orElse(onward.map(path -> path.poseAt(0).heading()).orElse(0.0));
    return stand(
        new Stance(
            home, direction, /* backward= */ false, onward.map(path -> path.levelAt(0)).orElse(0)));
  }

  private Section stand(Stance stance) {
    return stands.computeIfAbsent(
        stance,
        unused -> Section.stand(stance.point, stance.direction, stance.backward, stance.level));
  }

  private Place place(Place.Setting setting) {
    return known.computeIfAbsent(
        setting,
        unused -> {
          places.add(new Place(places.size(), model, setting));
          return places.get(places.size() - 1);
        });
  }

  private void leave(Place from) {
    Place.Setting at = from.setting;
    OptionalDouble further = spacing.after(at.section(), at.offset());
    if (further.isPresent()) {
      lookAhead(from, at.sections(), at.current(), further.getAsDouble());
      return;
    }
    int next = at.current() + 1;
    for (List<Section> way :
        next < at.sections().size() ? List.of(at.sections()) : onward(at.sections())) {
      lookAhead(
          from, way, next, spacing.after(way.get(next), Double.NEGATIVE_INFINITY).orElseThrow());
    }
  }

  /** The way with each section that can come next. */
  private List<List<Section>> onward(List<Section> way) {
    Section last = way.get(way.size() - 1);
    List<Section> next = new ArrayList<>();
    layout.legsFrom(last.end()).stream()
        .filter(this::mayDrive)
        .forEach(leg -> next.add(Section.of(leg)));
    if (!last.isStand() && stops.contains(last.end())) {
      next.addAll(standsAfter(last));
    }
    next.removeIf(section -> section.doublesBackFrom(last) && !mayDoubleBack(way, section));
    List<List<Section>> ways = new ArrayList<>(next.size());
    for (Section section : next) {
      List<Section> longer = new ArrayList<>(way);
      longer.add(section);
      ways.add(longer);
    }
    return ways;
  }

  /**
   * Axles cannot turn right round without turning on the spot. A train can double back twice within
   * its length, as into a short spur and out, but not more: on short links it would have countless
   * ways to.
   */
  private boolean mayDoubleBack(List<Section> way, Section next) {
    if (model.wheelbase() > 0
        && model.turning().isEmpty()
        && next.bendsFrom(way.get(way.size() - 1), RIGHT_ROUND)) {
      return false;
    }
    int folds = 0;
    double since = 0;
    for (int i = way.size() - 1; i > 0 && !model.carts().isEmpty(); i--) {
      since += way.get(i).length();
      folds += since < spacing.behind() && way.get(i).doublesBackFrom(way.get(i - 1)) ? 1 : 0;
    }
    return folds < 2;
  }

  /** Adds a move to a place on a way, for each choice of the sections ahead that bear on it. */
  private void lookAhead(Place from, List<Section> way, int current, double offset) {
    double settled = -offset;
    for (int i = current; i < way.size(); i++) {
      settled += way.get(i).length();
    }
    if (settled >= spacing.ahead(way.get(current)) || way.get(way.size() - 1).isStand()) {
      add(from, way, current, offset);
    } else {
      onward(way).forEach(longer -> lookAhead(from, longer, current, offset));
    }
  }

  private void add(Place from, List<Section> way, int current, double offset) {
    int first = current;
    for (double behind = offset; first > 0 && behind < spacing.behind(); ) {
      behind += way.get(--first).length();
    }
    Place.Setting setting =
        new Place.Setting(List.copyOf(way.subList(first, way.size())), current - first, offset);
    List<Section> added = List.copyOf(way.subList(from.setting.sections().size(), way.size()));
    if (model.wheelbase() > 0 && !added.isEmpty() && !axlesFit(way)) {
      return;
    }
    if (moves.size() == MOST_MOVES) {
      throw new LimitException(
          "The layout gives its fleets too many ways to drive: there may be a million moves at most.\nUse fewer models, or links that are longer beside the trains and wheelbases on them.");
    }
    Move move = new Move(moves.size(), from, place(setting), added);
    moves.add(move);
    from.out.add(move);
    move.to().in.add(move);
  }

  private boolean axlesFit(List<Section> way) {
    try {
      new Trip(model.name(), layout, new Place(0, model, new Place.Setting(way, 0, 0)), List.of());
      return true;
    } catch (IllegalArgumentException tooSharp) {
      return false;
    }
  }
}
