package giveway.importers.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Feeds a YAML text to a {@link TreeBuilder}. No tag makes an object. An alias plays the events of
 * its anchor again, so the limits on depth and on the number of values hold for it too.
 */
final class YamlEvents {
  private static final int MOST_REPLAYED = 1_000_000;
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  /**
   * An anchor that has not ended: its name, its depth, and where it begins among the kept events.
   */
  private record Pending(Anchor anchor, int depth, int start) {}

  private record Span(int start, int end) {}

  private final TreeBuilder tree;
  private final List<Event> kept = new ArrayList<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final Map<Anchor, Span> anchors = new HashMap<>();
  private int depth;
  private int replayed;

  YamlEvents(TreeBuilder tree) {
    this.tree = tree;
  }

  void read(String text) {
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    try {
      for (Event event : new Parse(settings).parseString(text)) {
        event.getStartMark().ifPresent(mark -> tree.at(mark.getLine() + 1));
        if (event instanceof AliasEvent alias) {
          replay(alias.getAlias());
          continue;
        }
        if (event instanceof NodeEvent node) {
          node.getAnchor().ifPresent(name -> pending.push(new Pending(name, depth, kept.size())));
        }
        play(event);
      }
    } catch (MarkedYamlEngineException broken) {
      broken.getProblemMark().ifPresent(mark -> tree.at(mark.getLine() + 1));
      throw tree.place().fail("The YAML is damaged here: " + broken.getProblem() + ".");
    } catch (YamlEngineException | IllegalArgumentException broken) {
      throw tree.place().fail("The YAML is damaged after this line: " + broken.getMessage() + ".");
    }
  }

  private void replay(Anchor name) {
    Span span = anchors.get(name);
    if (span == null) {
      throw tree.place().fail("The alias *" + name + " has no anchor that ends before it.");
    }
    replayed += span.end - span.start;
    tree.place()
        .require(replayed <= MOST_REPLAYED, "The aliases stand for more than a million values.");
    for (int i = span.start; i < span.end; i++) {
      play(kept.get(i));
    }
  }

  private void play(Event event) {
    if (event instanceof ScalarEvent scalar) {
      if (tree.awaitsKey()) {
        tree.key(scalar.getValue());
      } else {
        tree.single(
            scalar.isPlain() && NULLS.contains(scalar.getValue()) ? null : scalar.getValue());
      }
    } else if (event instanceof CollectionStartEvent) {
      depth++;
      if (event instanceof MappingStartEvent) {
        tree.beginMap();
      } else {
        tree.beginList();
      }
    } else if (event instanceof CollectionEndEvent) {
      depth--;
      tree.end();
    }
    if (!pending.isEmpty()) {
      kept.add(event);
      if (pending.element().depth == depth) {
        Pending ended = pending.pop();
        anchors.put(ended.anchor, new Span(ended.start, kept.size()));
      }
    }
  }
}
