package giveway.check;

import giveway.Text;
import giveway.priority.Edge;
import giveway.priority.Flaw;
import giveway.priority.Mention;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import java.util.List;
import java.util.function.Supplier;

/** Explains where a priorities block does not give each zone exactly one possible order. */
final class RuleCheck {
  private final Priorities priorities;
  private final Regions regions;
  private final Findings findings;

  private RuleCheck(Priorities priorities, Regions regions, Findings findings) {
    this.priorities = priorities;
    this.regions = regions;
    this.findings = findings;
  }

  static void run(Priorities priorities, PriorityGraph graph, Findings findings) {
    graph.flaws().forEach(new RuleCheck(priorities, graph.regions(), findings)::explain);
  }

  private void explain(Flaw flaw) {
    if (flaw instanceof Flaw.Missing missing) {
      add(Code.MISSING_PRIORITY, () -> missing(missing.zone()));
    } else if (flaw instanceof Flaw.Contradiction both) {
      add(
          Code.CONTRADICTORY_PRIORITY,
          () -> contradiction(both.edge()),
          both.mention(),
          both.opposite());
    } else if (flaw instanceof Flaw.Impossible impossible) {
      add(Code.START_VIOLATES_PRIORITY, () -> impossible(impossible.edge()), impossible.mention());
    } else if (flaw instanceof Flaw.BeforeItself self) {
      add(
          Code.CONTRADICTORY_PRIORITY,
          () -> self.robot() + " cannot go before itself.",
          self.mention());
    } else if (flaw instanceof Flaw.NoSuchZone zone) {
      add(
          Code.UNKNOWN_ZONE,
          () ->
              "%s and %s meet in only %s."
                  .formatted(zone.leader(), zone.follower(), Text.count(zone.zones(), "zone")),
          zone.mention());
    } else if (flaw instanceof Flaw.Needless needless) {
      add(
          Code.NEEDLESS_PRIORITY,
          () ->
              "%s and %s can never collide, so this priority does nothing."
                  .formatted(needless.leader(), needless.follower()),
          needless.mention());
    }
  }

  private void add(Code code, Supplier<String> message, Mention... mentions) {
    findings.add(code, new Subject.Edges(priorities, List.of(mentions)), message);
  }

  private String missing(Zone zone) {
    Edge edge = new Edge(zone, zone.first());
    return "%s and %s can collide, and %s which goes first.\nThey conflict with %s.\nAdd '%s' or '%s'%s."
        .formatted(
            zone.first(),
            zone.second(),
            priorities.equals(Priorities.none()) ? "nothing says" : priorities + " does not say",
            Phrases.extent(zone),
            Phrases.statement(edge, regions),
            Phrases.statement(edge.reversed(), regions),
            priorities.equals(Priorities.none()) ? " to a priorities block, and run that" : "");
  }

  private String contradiction(Edge edge) {
    return "%s and %s cannot both go first: %s has '%s' and '%s'."
        .formatted(
            edge.leader(),
            edge.follower(),
            priorities,
            Phrases.statement(edge.reversed(), regions),
            Phrases.statement(edge, regions));
  }

  private String impossible(Edge edge) {
    Robot leader = edge.leader();
    Robot follower = edge.follower();
    return """
        %s cannot go before %s, which starts in its way, at %s on %s.
        They conflict with %s.
        The start implies '%s'. Leave that order alone, or start %s further back.\
        """
        .formatted(
            leader,
            follower,
            Text.metres(follower.start()),
            follower.path(),
            Phrases.extent(edge.zone()),
            Phrases.statement(edge.reversed(), regions),
            follower);
  }
}
