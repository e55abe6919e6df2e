package giveway.dsl.ide;

import giveway.check.Code;
import giveway.check.Phrases;
import giveway.check.Remedy;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.validation.Compilation;
import giveway.dsl.way.ChainDef;
import giveway.dsl.way.PrioritiesDecl;
import giveway.priority.Edge;
import giveway.priority.Flaw;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.search.Repair;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the fixes for diagnostics. */
final class QuickFixes {
  static final Set<Code> FIXABLE =
      Set.of(
          Code.SYNTAX,
          Code.UNKNOWN_NAME,
          Code.UNIT,
          Code.INVALID_VALUE,
          Code.CANNOT_REVERSE,
          Code.NO_ROUTE,
          Code.START_OVERLAP,
          Code.INFEASIBLE_CYCLE,
          Code.BLOCKED_BY_PARKED,
          Code.MISSING_PRIORITY,
          Code.NEEDLESS_PRIORITY,
          Code.CONTRADICTORY_PRIORITY,
          Code.START_VIOLATES_PRIORITY,
          Code.UNKNOWN_ZONE);

  private final Duration patience;
  private final String text;
  private final Compilation compilation;
  private final Map<PrioritiesDecl, Optional<Repair>> repairs = new HashMap<>();

  QuickFixes(String text, Compilation compilation, Duration patience) {
    this.patience = patience;
    this.text = text;
    this.compilation = compilation;
  }

  /** Several diagnostics may have the same fix; it is offered once. */
  List<Fix> touching(Range range) {
    Map<List<Edit>, Fix> fixes = new LinkedHashMap<>();
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      if (diagnostic.ranges().stream()
          .anyMatch(r -> r.isLocal() && r.start() <= range.end() && range.start() <= r.end())) {
        of(diagnostic).forEach(fix -> fixes.putIfAbsent(fix.edits(), fix));
      }
    }
    return List.copyOf(fixes.values());
  }

  private List<Fix> of(Diagnostic diagnostic) {
    Remedy remedy = compilation.remedies().get(diagnostic);
    if (remedy != null) {
      return new RemedyFix(text, compilation.translation().orElseThrow(), diagnostic)
          .of(remedy).stream().toList();
    }
    if (diagnostic.code() == Code.CANNOT_REVERSE) {
      return new ReverseFix(text, compilation.translation().orElseThrow())
          .of(diagnostic).stream().toList();
    }
    if (compilation.regions().isEmpty()) {
      return diagnostic.replacements().stream()
          .map(
              other ->
                  new Fix(
                      "Change to '" + other + "'",
                      diagnostic,
                      List.of(new Edit(diagnostic.range(), other))))
          .toList();
    }
    Optional<Block> block =
        compilation.translation().orElseThrow().file().getDeclarations().stream()
            .filter(
                each -> each instanceof PrioritiesDecl && Range.of(each).holds(diagnostic.range()))
            .findFirst()
            .map(each -> Block.of((PrioritiesDecl) each, compilation));
    if (block.isEmpty()) {
      return List.of();
    }
    return switch (diagnostic.code()) {
      case INFEASIBLE_CYCLE, BLOCKED_BY_PARKED, MISSING_PRIORITY ->
          repair(block.get(), diagnostic).stream().toList();
      case NEEDLESS_PRIORITY, CONTRADICTORY_PRIORITY, START_VIOLATES_PRIORITY, UNKNOWN_ZONE ->
          removals(block.get(), diagnostic);
      default -> List.of();
    };
  }

  private Optional<Fix> repair(Block block, Diagnostic diagnostic) {
    Set<Zone> missing =
        block.graph().flaws().stream()
            .flatMap(
                flaw -> flaw instanceof Flaw.Missing zone ? Stream.of(zone.zone()) : Stream.empty())
            .collect(Collectors.toSet());
    return repairs
        .computeIfAbsent(block.declaration(), unused -> Repair.of(block.graph(), patience))
        .map(
            repair -> {
              List<Edge> added =
                  repair.added().stream().filter(edge -> missing.contains(edge.zone())).toList();
              return new Fix(
                  title(repair.reversed(), added, block.regions())
                      + (repair.minimal() ? "" : " (the search was cut short: fewer may do)"),
                  diagnostic,
                  new BlockEditor(block, text).change(repair.reversed(), added));
            });
  }

  private static String title(List<Edge> reversed, List<Edge> added, Regions regions) {
    if (reversed.isEmpty()) {
      return "Add " + some(added, "missing priorities", regions);
    }
    return "Break the deadlock: reverse "
        + some(reversed.stream().map(Edge::reversed).toList(), "priorities", regions)
        + (added.isEmpty() ? "" : ", and add " + some(added, "missing ones", regions));
  }

  private static String some(List<Edge> edges, String many, Regions regions) {
    return edges.size() == 1
        ? "'" + Phrases.statement(edges.get(0), regions) + "'"
        : edges.size() + " " + many;
  }

  private List<Fix> removals(Block block, Diagnostic diagnostic) {
    BlockEditor editor = new BlockEditor(block, text);
    return block.links().stream()
        .filter(link -> link.rule() instanceof ChainDef)
        .filter(
            link -> diagnostic.ranges().stream().anyMatch(range -> range.holds(block.range(link))))
        .map(link -> new Fix("Remove '" + block.text(link) + "'", diagnostic, editor.remove(link)))
        .toList();
  }
}
