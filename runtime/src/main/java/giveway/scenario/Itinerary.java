package giveway.scenario;

import giveway.Internal;
import giveway.NoRouteException;
import giveway.Text;
import giveway.geometry.Path;
import giveway.geometry.PathStep;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How a path was found on a layout.
 *
 * @param points those that it was asked to pass through
 * @param models those that it was asked to be open to
 * @param legs all that it drives, in order
 * @param waits the seconds that robots wait at some of the points, by their places in the list
 * @param waitsByLeg the same, by the legs that end there
 */
@Internal
public record Itinerary(
    Layout layout,
    List<Waypoint> points,
    List<Model> models,
    List<Leg> legs,
    Map<Integer, Double> waits,
    Map<Integer, Double> waitsByLeg)
    implements PathStep.Joined {
  /** Nothing for a path that is drawn freely, or is a rotated copy. */
  public static Optional<Itinerary> of(Path path) {
    return path.steps().get(0) instanceof Itinerary found ? Optional.of(found) : Optional.empty();
  }

  /** That of a path, or of the path that it is a rotated copy of. */
  static Optional<Itinerary> behind(Path path) {
    Path original = path;
    while (original.steps().get(0) instanceof PathStep.Rotated copy) {
      original = copy.original();
    }
    return of(original);
  }

  /** Refuses a model on a path with a link that is closed to it. */
  static void requireOpen(Path path, Model model) {
    for (Leg leg : behind(path).map(Itinerary::legs).orElse(List.of())) {
      if (!leg.link().allows(model)) {
        throw new NoRouteException(
            "%s cannot drive %s: the link %s is for %s only."
                .formatted(model, path, leg.link(), Text.list(leg.link().models(), "and")));
      }
    }
  }

  @Override
  public List<Path> parts() {
    return legs.stream().map(Leg::path).toList();
  }

  @Override
  public double waitAfter(int part) {
    return waitsByLeg.getOrDefault(part, 0.0);
  }

  @Override
  public IntStream levelsMeetingAt(int part) {
    return layout.levelsAt(part == 0 ? legs.get(0).from() : legs.get(part - 1).to());
  }
}
