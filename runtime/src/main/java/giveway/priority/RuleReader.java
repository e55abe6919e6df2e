package giveway.priority;

import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Applies the rules of a priorities block to the zones, noting what does not fit. */
final class RuleReader {
  private final Regions regions;
  private final Map<Edge, Mention> mentions = new HashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final List<Flaw> flaws = new ArrayList<>();
  private Consumer<Zone> undecided = zone -> flaws.add(new Flaw.Missing(zone));

  private RuleReader(Regions regions) {
    this.regions = regions;
  }

  static PriorityGraph read(Regions regions, Priorities priorities) {
    RuleReader reader = new RuleReader(regions);
    for (int i = 0; i < priorities.rules().size(); i++) {
      reader.read(priorities.rules().get(i), i);
    }
    regions.zones().forEach(reader::decide);
    return new PriorityGraph(regions, reader.edges, reader.mentions, reader.flaws);
  }

  /** The graph with these edges, and those that the start implies. */
  static PriorityGraph read(Regions regions, List<Edge> edges) {
    RuleReader reader = new RuleReader(regions);
    edges.forEach(edge -> reader.state(edge, new Mention(0, 0, 0)));
    regions.zones().forEach(reader::decide);
    return new PriorityGraph(regions, reader.edges, Map.of(), reader.flaws);
  }

  private void read(Priorities.Rule rule, int index) {
    if (rule instanceof Priorities.Otherwise otherwise) {
      undecided =
          zone -> {
            Edge edge = new Edge(zone, Fallbacks.leader(otherwise.fallback(), zone));
            mentions.put(edge, new Mention(index, 0, 0));
            edges.add(edge);
          };
    }
    Mention.allIn(rule, index).forEach(mention -> state(rule, mention));
  }

  private void state(Priorities.Rule rule, Mention mention) {
    Robot leader = rule.robots().get(mention.leader());
    Robot follower = rule.robots().get(mention.follower());
    if (leader.equals(follower)) {
      flaws.add(new Flaw.BeforeItself(leader, mention));
      return;
    }
    if (rule instanceof Priorities.Chain chain) {
      List<Zone> zones = regions.between(leader, follower);
      if (zones.isEmpty()) {
        flaws.add(new Flaw.Needless(leader, follower, mention));
      } else if (chain.zone().orElse(1) > zones.size()) {
        flaws.add(new Flaw.NoSuchZone(leader, follower, zones.size(), mention));
      }
    }
    mention.edges(rule, regions).forEach(edge -> state(edge, mention));
  }

  private void state(Edge edge, Mention mention) {
    if (mentions.putIfAbsent(edge, mention) != null) {
      return;
    }
    Mention opposite = mentions.get(edge.reversed());
    if (opposite != null) {
      flaws.add(new Flaw.Contradiction(edge, mention, opposite));
    } else if (!edge.zone().canLead(edge.leader()) && edge.zone().canLead(edge.follower())) {
      flaws.add(new Flaw.Impossible(edge, mention));
    }
  }

  private void decide(Zone zone) {
    if (!zone.isOpen()) {
      zone.impliedLeader().ifPresent(leader -> edges.add(new Edge(zone, leader)));
      return;
    }
    Edge edge = new Edge(zone, zone.first());
    boolean forward = mentions.containsKey(edge);
    if (forward != mentions.containsKey(edge.reversed())) {
      edges.add(forward ? edge : edge.reversed());
    } else if (!forward) {
      undecided.accept(zone);
    }
  }
}
