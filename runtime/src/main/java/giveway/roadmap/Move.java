package giveway.roadmap;

import giveway.Internal;
import giveway.scenario.Leg;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The way from one standing place to the next, with any turn between them. */
@Internal
public final class Move {
  /** The sections that the robot settles on by making it. */
  final List<Section> added;

  private final int index;
  private final Place from;
  private final Place to;
  private final List<Leg> chosenLegs;

  // Each is made on first use. Two threads may both make it, and get the same.
  Sweeps.@Nullable Sweep sweep;
  volatile int @Nullable [] passes;

  /** The moves that it has been paired with, as the follower. A thread may lose another's entry. */
  volatile Sweeps.Met met = Sweeps.Met.NONE;

  Move(int index, Place from, Place to, List<Section> added) {
    this.index = index;
    this.from = from;
    this.to = to;
    this.added = added;
    chosenLegs =
        added.isEmpty()
            ? List.of()
            : added.stream().flatMap(section -> section.leg().stream()).toList();
  }

  /** Its number among all moves of the roadmap. */
  public int index() {
    return index;
  }

  public Place from() {
    return from;
  }

  public Place to() {
    return to;
  }

  /** The legs that the robot settles on by making it. It may drive them only in later moves. */
  public List<Leg> chosenLegs() {
    return chosenLegs;
  }

  /** The leg that it drives onto, if it leaves the one that it starts on. */
  public Optional<Leg> entered() {
    return changesSection() ? to.leg() : Optional.empty();
  }

  /** A leg that it drives: the later, if there are two. */
  public Leg leg() {
    return to.leg().or(from::leg).orElseThrow();
  }

  /** A move ends on the section that it starts on, or on the next. */
  boolean changesSection() {
    return !from.setting.section().equals(to.setting.section());
  }

  /** The distance driven. */
  public double length() {
    return to.setting.offset()
        - from.setting.offset()
        + (changesSection() ? from.setting.section().length() : 0);
  }

  /** Whether the robot drives back along the way that it came, with the same end first. */
  boolean doublesBack() {
    return changesSection() && to.setting.section().doublesBackFrom(from.setting.section());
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
    return from + " -> " + to;
  }
}
