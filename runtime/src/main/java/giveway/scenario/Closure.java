package giveway.scenario;

import giveway.Internal;
import giveway.Require;

/** For a while, no robot of a fleet enters the links between two points, from either end. */
@Internal
public record Closure(Waypoint first, Waypoint second, double from, double duration) {
  public boolean covers(Link link) {
    return (link.from().equals(first) && link.to().equals(second))
        || (link.from().equals(second) && link.to().equals(first));
  }

  /** Throws unless the layout has a link for it to close. */
  public void requireLinkIn(Layout layout) {
    Require.that(
        layout.links().stream().anyMatch(this::covers),
        "There is no link between %s and %s. Name the two ends of one link."
            .formatted(first, second));
  }
}
