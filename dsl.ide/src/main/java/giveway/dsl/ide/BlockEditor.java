package giveway.dsl.ide;

import giveway.check.Phrases;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.way.ChainDef;
import giveway.dsl.way.FallbackDef;
import giveway.dsl.way.RuleDef;
import giveway.priority.Edge;
import giveway.scenario.Priorities;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Changes the edges of a priorities block, rewriting only the rules that it must. */
final class BlockEditor {
  private final Block block;
  private final String text;
  private final Lines lines;
  private final Range whole;

  BlockEditor(Block block, String text) {
    this.block = block;
    this.text = text;
    lines = new Lines(text);
    whole = Range.of(block.declaration());
  }

  /** Takes the new edges: those that replace their opposites, and those in zones that have none. */
  List<Edit> change(List<Edge> reversed, List<Edge> added) {
    Set<Edge> old = reversed.stream().map(Edge::reversed).collect(Collectors.toSet());
    Predicate<Block.Link> changes = link -> link.edges().stream().anyMatch(old::contains);
    List<Edit> edits = new ArrayList<>();
    List<Edge> appended = new ArrayList<>(added);
    Map<RuleDef, List<Block.Link>> byRule =
        block.links().stream()
            .collect(
                Collectors.groupingBy(Block.Link::rule, LinkedHashMap::new, Collectors.toList()));
    byRule.forEach(
        (rule, links) -> {
          Function<Block.Link, List<String>> anew =
              link ->
                  statements(
                      link.edges().stream().map(e -> old.contains(e) ? e.reversed() : e).toList());
          if (rule instanceof FallbackDef) {
            links.get(0).edges().stream()
                .filter(old::contains)
                .map(Edge::reversed)
                .forEach(appended::add);
          } else if (links.stream().anyMatch(changes)) {
            edits.add(rewrite(links, rule instanceof ChainDef ? changes : link -> true, anew));
          }
        });
    if (!appended.isEmpty()) {
      edits.add(append(statements(appended)));
    }
    return edits;
  }

  /** Takes one link out of its chain. */
  List<Edit> remove(Block.Link unwanted) {
    List<Block.Link> links =
        block.links().stream().filter(link -> link.rule().equals(unwanted.rule())).toList();
    return List.of(rewrite(links, unwanted::equals, link -> List.of()));
  }

  /** One statement for a pair whose zones all go one way, and else one for each zone. */
  private List<String> statements(List<Edge> edges) {
    Set<Edge> all = new HashSet<>(edges);
    return edges.stream()
        .map(
            edge ->
                block.regions().between(edge.leader(), edge.follower()).stream()
                        .allMatch(zone -> all.contains(new Edge(zone, edge.leader())))
                    ? edge.toString()
                    : Phrases.statement(edge, block.regions()))
        .distinct()
        .toList();
  }

  /** Writes a rule again: links that change as they say, and runs of the others as chains. */
  private Edit rewrite(
      List<Block.Link> links,
      Predicate<Block.Link> changes,
      Function<Block.Link, List<String>> anew) {
    Priorities.Rule rule = block.priorities().rules().get(links.get(0).mention().rule());
    List<String> statements = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= links.size(); i++) {
      if (i == links.size() || changes.test(links.get(i))) {
        if (i > from && rule instanceof Priorities.Chain chain) {
          statements.add(
              new Priorities.Chain(chain.robots().subList(from, i + 1), chain.zone()).toString());
        }
        statements.addAll(i == links.size() ? List.of() : anew.apply(links.get(i)));
        from = i + 1;
      }
    }
    return replace(Range.of(links.get(0).rule()), statements);
  }

  private Edit replace(Range rule, List<String> statements) {
    int line = lines.line(rule.start());
    boolean alone = lines.text(line).strip().equals(rule.in(text));
    if (statements.isEmpty() && alone) {
      return new Edit(new Range(lines.start(line), lines.start(line + 1)), "");
    }
    List<String> parts = new ArrayList<>();
    Lexeme.all(rule.in(text)).stream()
        .filter(each -> each.kind() == Lexeme.Kind.COMMENT)
        .forEach(comment -> parts.add(comment.text()));
    parts.addAll(statements);
    // A comment that was inside the rule must not swallow what follows it.
    String end = statements.isEmpty() && !parts.isEmpty() ? separator() : "";
    return new Edit(rule, String.join(separator(), parts) + end);
  }

  private Edit append(List<String> statements) {
    int brace = whole.end() - 1;
    int line = lines.line(brace);
    if (text.substring(lines.start(line), brace).isBlank()) {
      return Edit.insert(
          lines.start(line),
          statements.stream()
              .map(each -> "  " + each + lines.ending())
              .collect(Collectors.joining()));
    }
    Range space = new Range(text.substring(0, brace).stripTrailing().length(), brace);
    if (block.declaration().getRules().isEmpty() || !isOnOneLine()) {
      String indent = lines.ending() + "  ";
      return new Edit(space, indent + String.join(indent, statements) + lines.ending());
    }
    return new Edit(space, "  " + String.join("  ", statements) + " ");
  }

  private String separator() {
    return isOnOneLine() ? "  " : lines.ending() + "  ";
  }

  private boolean isOnOneLine() {
    return lines.line(whole.start()) == lines.line(whole.end());
  }
}
