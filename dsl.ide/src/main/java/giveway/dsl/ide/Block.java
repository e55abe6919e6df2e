package giveway.dsl.ide;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.validation.Compilation;
import giveway.dsl.validation.FindingLocator;
import giveway.dsl.way.PrioritiesDecl;
import giveway.dsl.way.RuleDef;
import giveway.priority.Edge;
import giveway.priority.Mention;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A priorities block in a scenario that translates: its text, tied to its edges. */
record Block(PrioritiesDecl declaration, Priorities priorities, PriorityGraph graph) {
  /** Two robots that a rule orders, or all of a fallback, and the edges that this states. */
  record Link(RuleDef rule, Mention mention, List<Edge> edges) {}

  static Block of(PrioritiesDecl declaration, Compilation compilation) {
    Priorities priorities =
        (Priorities) compilation.translation().orElseThrow().meaning(declaration).orElseThrow();
    return new Block(
        declaration, priorities, PriorityGraph.of(compilation.regions().orElseThrow(), priorities));
  }

  Regions regions() {
    return graph.regions();
  }

  List<Link> links() {
    List<Link> links = new ArrayList<>();
    for (int index = 0; index < priorities.rules().size(); index++) {
      Priorities.Rule rule = priorities.rules().get(index);
      RuleDef written = declaration.getRules().get(index);
      if (rule instanceof Priorities.Otherwise) {
        Optional<Mention> own = Optional.of(new Mention(index, 0, 0));
        links.add(
            new Link(
                written,
                own.get(),
                graph.edges().stream().filter(e -> graph.mention(e).equals(own)).toList()));
      }
      for (Mention mention : Mention.allIn(rule, index)) {
        links.add(new Link(written, mention, mention.edges(rule, regions())));
      }
    }
    return links;
  }

  Range range(Link link) {
    return FindingLocator.range(declaration, link.mention);
  }

  /** Gives "a > b". */
  String text(Link link) {
    List<Robot> robots = priorities.rules().get(link.mention.rule()).robots();
    return robots.get(link.mention.leader()) + " > " + robots.get(link.mention.follower());
  }
}
