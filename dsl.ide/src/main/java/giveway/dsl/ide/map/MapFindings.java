package giveway.dsl.ide.map;

import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Preview;
import giveway.dsl.translation.Translation;
import giveway.dsl.validation.Compilation;
import giveway.dsl.way.PathDecl;
import giveway.picture.MapOverlay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/**
 * What the analysis and the caret add to a map.
 *
 * @param marked the declarations and links that the caret is on, or names
 * @param markedLines their lines, those of paths that the map otherwise leaves out included
 */
public record MapFindings(MapOverlay overlay, Set<EObject> marked, List<Line> markedLines) {
  public static final MapFindings NONE = new MapFindings(MapOverlay.NONE, Set.of(), List.of());

  /** For the caret at an offset. Interrupting the thread cancels it. */
  public static MapFindings at(MapContent map, Compilation compilation, int offset) {
    if (map.translation().isEmpty()) {
      return NONE;
    }
    Translation translation = map.translation().get();
    Optional<Preview> preview = Preview.at(compilation, offset);
    Set<Object> meanings = preview.map(Preview::marked).orElse(Set.of());
    Set<EObject> marked = new HashSet<>();
    translation.file().eContents().stream()
        .filter(each -> Range.of(each).touches(offset))
        .findFirst()
        .ifPresent(marked::add);
    translation.declarations().stream()
        .filter(each -> translation.meaning(each).filter(meanings::contains).isPresent())
        .forEach(marked::add);
    List<Line> lines = new ArrayList<>();
    for (EObject each : marked) {
      if (each instanceof PathDecl path) {
        lines.addAll(PathReader.linesOf(path, translation));
      }
    }
    map.lines().stream()
        .filter(line -> line.kind() != Line.Kind.GUIDE && line.kind() != Line.Kind.PATH)
        .filter(line -> marked.contains(line.owner()))
        .forEach(lines::add);
    return new MapFindings(
        preview.map(MapFindings::overlay).orElse(MapOverlay.NONE), marked, lines);
  }

  private static MapOverlay overlay(Preview preview) {
    return MapOverlay.of(
        preview.regions(),
        preview.block().map(List::of).orElse(preview.regions().scenario().priorities()),
        preview.simulation(),
        preview.marked());
  }

  /** The verdict in a line: the first error, else the first warning, else that of each block. */
  public static String verdict(Compilation compilation) {
    List<Diagnostic> all = compilation.diagnostics();
    Optional<Diagnostic> first = all.stream().min(Comparator.comparing(it -> !it.code().isError()));
    if (first.isPresent()) {
      String more = all.size() > 1 ? " It is one of " + all.size() + " problems." : "";
      return first.get().message().lines().findFirst().orElse("") + more;
    }
    String blocks =
        compilation.verdicts().entrySet().stream()
            .map(each -> each.getKey().name() + ": " + each.getValue())
            .sorted()
            .collect(Collectors.joining("; "));
    return blocks.isEmpty() ? "No problems." : blocks;
  }
}
