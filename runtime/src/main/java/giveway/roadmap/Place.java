package giveway.roadmap;

import giveway.Internal;
import giveway.Text;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.region.EncounterFinder;
import giveway.scenario.Leg;
import giveway.scenario.Model;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.util.ArrayUnenforcedSet;
import org.jspecify.annotations.Nullable;

/**
 * Where a robot of one model can stand. It fixes the pose of every body, so it includes the
 * sections behind and ahead that carts and axles are on.
 */
@Internal
public final class Place {
  /** The sections that bear on the pose, the one that the robot is on, and how far along that. */
  record Setting(List<Section> sections, int current, double offset) {
    Section section() {
      return sections.get(current);
    }
  }

  final Setting setting;
  final Set<Move> out = new ArrayUnenforcedSet<>(2);
  final List<Move> in = new ArrayList<>(2);
  private final int index;
  private final Model model;
  private final Point point;

  /** Made on first use. Two threads may both make it, and get the same. */
  EncounterFinder.@Nullable Ground ground;

  Place(int index, Model model, Setting setting) {
    this.index = index;
    this.model = model;
    this.setting = setting;
    Pose pose = setting.section().path().poseAt(setting.offset);
    point = new Point(pose.x(), pose.y());
  }

  /** Its number among all places of the roadmap. */
  public int index() {
    return index;
  }

  public Model model() {
    return model;
  }

  /** Where the robot's centre is, but for a wheelbase. */
  public Point point() {
    return point;
  }

  public Set<Move> out() {
    return out;
  }

  /** Whether it is at a station or a home. */
  public boolean isStand() {
    return setting.section().isStand();
  }

  /** How far along its leg it is. */
  public double offset() {
    return setting.offset;
  }

  /** The leg that it is on; empty for a stand. */
  public Optional<Leg> leg() {
    return setting.section().leg();
  }

  /** The first point from which a robot that stands here is free to choose its way. */
  public Waypoint nextChoice() {
    return setting.sections.get(setting.sections.size() - 1).end();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** Its number, so that searches take the same way in every run. */
  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return isStand()
        ? nextChoice().name()
        : Text.metres(setting.offset) + " along " + setting.section().path();
  }
}
