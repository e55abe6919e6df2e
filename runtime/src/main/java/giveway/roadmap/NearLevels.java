package giveway.roadmap;

import static java.util.Objects.requireNonNull;

import giveway.geometry.Tolerances;
import giveway.scenario.Layout;
import giveway.scenario.Leg;
import giveway.scenario.Waypoint;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The levels that a robot may count as being on, at a place or on a move, whichever way it came and
 * goes on: those of all links within three times its reach along the layout. See {@link
 * giveway.geometry.Levels} for that distance.
 */
final class NearLevels {
  private static final Set<Integer> GROUND = Set.of(0);

  private final Layout layout;
  private final boolean flat;

  NearLevels(Layout layout) {
    this.layout = layout;
    flat = layout.links().stream().allMatch(link -> link.level() == 0);
  }

  Set<Integer> of(Place place) {
    if (flat) {
      return GROUND;
    }
    Section section = place.setting.section();
    double offset = place.setting.offset();
    Set<Integer> levels = new HashSet<>(Set.of(section.path().levelAt(0)));
    addNear(section.end(), range(place) - (section.length() - offset), levels);
    section.leg().ifPresent(leg -> addNear(leg.from(), range(place) - offset, levels));
    return levels;
  }

  Set<Integer> of(Move move) {
    if (flat) {
      return GROUND;
    }
    Set<Integer> levels = new HashSet<>(of(move.from()));
    levels.addAll(of(move.to()));
    if (move.changesSection()) {
      addNear(move.from().setting.section().end(), range(move.from()), levels);
    }
    return levels;
  }

  private static double range(Place place) {
    return 3 * place.model().chassis().reach() + 10 * Tolerances.TOUCH;
  }

  private void addNear(Waypoint start, double distance, Set<Integer> levels) {
    Map<Waypoint, Double> left = new HashMap<>(Map.of(start, distance));
    Deque<Waypoint> open = new ArrayDeque<>(distance < 0 ? List.of() : List.of(start));
    while (!open.isEmpty()) {
      Waypoint point = open.remove();
      for (Leg leg :
          Stream.concat(layout.legsFrom(point).stream(), layout.legsTo(point).stream()).toList()) {
        levels.add(leg.link().level());
        Waypoint other = leg.from().equals(point) ? leg.to() : leg.from();
        double beyond = requireNonNull(left.get(point)) - leg.path().length();
        if (beyond >= 0 && beyond > left.getOrDefault(other, -1.0)) {
          left.put(other, beyond);
          open.add(other);
        }
      }
    }
  }
}
