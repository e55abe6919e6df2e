package giveway.dsl.ide.map;

import giveway.dsl.ide.Edit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Turns gestures into edits, in order. A gesture waits while the map is behind the text, so that no
 * edit is made at stale offsets, and none is lost to a quick hand.
 */
public final class GestureQueue {
  /** The editor of the text. */
  public interface Target {
    /** The text as it stands. */
    String text();

    /** Asks the user about the change's overwrites, and gives the edits that are agreed to. */
    List<Edit> ask(Change change);

    /**
     * Makes edits that were worked out for a text, so that one undo takes them back.
     *
     * @throws IllegalArgumentException with the reason, and nothing changed, if it cannot
     */
    void apply(String basis, List<Edit> edits);

    /** Tells the user why a gesture changed nothing. */
    void refuse(String why);
  }

  private final Target target;
  private final Deque<Gesture> waiting = new ArrayDeque<>();
  private MapContent map = MapContent.NONE;

  /** The gesture that is in the text, and not yet on the map. */
  private Optional<Gesture> applied = Optional.empty();

  /** A dialog lets other events through while it is open. */
  private boolean busy;

  public GestureQueue(Target target) {
    this.target = target;
  }

  public void add(Gesture gesture) {
    waiting.add(gesture);
    proceed();
  }

  /** Takes the map of a newer text. */
  public void show(MapContent newer) {
    map = newer;
    applied = Optional.empty();
    proceed();
  }

  /** The gestures that the map does not show yet. */
  public List<Gesture> unsettled() {
    return Stream.concat(applied.stream(), waiting.stream()).toList();
  }

  private void proceed() {
    while (!busy && applied.isEmpty() && !waiting.isEmpty() && map.text().equals(target.text())) {
      busy = true;
      try {
        perform(waiting.element(), map);
      } catch (IllegalArgumentException refusal) {
        target.refuse(String.valueOf(refusal.getMessage()));
      } finally {
        waiting.remove();
        busy = false;
      }
    }
  }

  private void perform(Gesture gesture, MapContent basis) {
    if (basis.translation().isEmpty()) {
      throw new IllegalArgumentException("The map cannot be edited until this error is mended.");
    }
    Change change = gesture.change(basis);
    List<Edit> edits = change.overwrites().isEmpty() ? change.plain() : target.ask(change);
    if (!edits.isEmpty()) {
      target.apply(basis.text(), edits);
      applied = Optional.of(gesture);
    }
  }
}
