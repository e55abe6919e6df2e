package giveway.network;

import giveway.Internal;
import giveway.geometry.Path;
import giveway.scenario.Model;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The stretches that begin at one place. Their robots queue together, keep their order, and have
 * one entry line.
 */
@Internal
public final class Lane {
  /** The circuit of a lane that no chain of stretches leads back to. */
  public static final int NO_CIRCUIT = -1;

  final int index;
  private final boolean approach;
  final List<Stretch> stretches = new ArrayList<>();
  final Set<Path> paths = new HashSet<>();
  double entry = Double.POSITIVE_INFINITY;
  boolean entersOnAdmission;
  int capacity = Integer.MAX_VALUE;
  int circuit = NO_CIRCUIT;
  int junction;

  Lane(int index, boolean approach) {
    this.index = index;
    this.approach = approach;
  }

  public int index() {
    return index;
  }

  /** Whether it is where paths start, and not where stretches lead. */
  public boolean isApproach() {
    return approach;
  }

  public List<Stretch> stretches() {
    return stretches;
  }

  List<Model> models() {
    return stretches.stream().flatMap(each -> each.uses.keySet().stream()).distinct().toList();
  }

  /** Whether robots of this path drive it. */
  public boolean carries(Path path) {
    return paths.contains(path);
  }

  /** Whether it starts in another lane's way, so that its robots are admitted off the scene. */
  public boolean entersOnAdmission() {
    return entersOnAdmission;
  }

  /** How many robots are sure to find room behind its line, clear of the stretches before it. */
  public int capacity() {
    return capacity;
  }

  /** Lanes that lead to each other, round a block or a ring, have the same number. */
  public int circuit() {
    return circuit;
  }

  /** The number of the junction that it leads into. */
  public int junction() {
    return junction;
  }
}
