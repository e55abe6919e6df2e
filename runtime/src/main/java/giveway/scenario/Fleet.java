package giveway.scenario;

import giveway.Internal;
import giveway.Require;
import giveway.Text;
import java.util.List;
import java.util.Objects;

/** Robots of one model that work on a layout. Each starts at its home, and rests there. */
public final class Fleet {
  /** The most robots of all fleets together. */
  static final int MOST_ROBOTS = 5000;

  private final String name;
  private final Model model;
  private final List<Waypoint> listed;
  private final int size;

  private Fleet(String name, Model model, List<Waypoint> listed, int size) {
    this.name = name;
    this.model = model;
    this.listed = listed;
    this.size = size;
  }

  /** A fleet with a robot at each of these points. */
  public static Fleet of(String name, Model model, Waypoint... homes) {
    Require.that(homes.length > 0, "A fleet needs a home.");
    return new Fleet(name, model, List.of(homes), homes.length);
  }

  /** The same fleet with robots at only the first so many of the points that it lists. */
  public Fleet withSize(int robots) {
    Require.that(robots >= 1, "A fleet has one robot at least.");
    Require.that(
        robots <= listed.size(),
        "%s lists %s, so it cannot have %d robots.\nEach robot needs a home of its own: list more points."
            .formatted(name, Text.count(listed.size(), "home"), robots));
    return new Fleet(name, model, listed, robots);
  }

  /** The name that it was built with. */
  public String name() {
    return name;
  }

  /** The model of its robots. */
  public Model model() {
    return model;
  }

  /** The home of each of its robots. */
  public List<Waypoint> homes() {
    return listed.subList(0, size);
  }

  /** The homes, and then the points that its size leaves empty. */
  @Internal
  public List<Waypoint> listed() {
    return listed;
  }

  /** The name of the robot at a place in {@link #homes}: the fleet's, and a number from 1. */
  public String robotName(int index) {
    return name + "." + (Objects.checkIndex(index, size) + 1);
  }

  @Override
  public String toString() {
    return name;
  }
}
