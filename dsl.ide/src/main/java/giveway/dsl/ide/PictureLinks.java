package giveway.dsl.ide;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.translation.Translation;
import giveway.dsl.validation.Compilation;
import giveway.dsl.way.Declaration;
import giveway.dsl.way.PrioritiesDecl;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the text that a part of a picture stands for. */
public final class PictureLinks {
  private PictureLinks() {}

  /** The name of the declaration that is called so; a kind of "" stands for any that is drawn. */
  public static Optional<Range> declaration(List<OutlineEntry> outline, String kind, String name) {
    return kinds(kind)
        .flatMap(
            keyword ->
                outline.stream()
                    .filter(entry -> entry.keyword().equals(keyword) && entry.name().equals(name)))
        .findFirst()
        .map(OutlineEntry::nameRange);
  }

  /** The same, among the files that a text uses. */
  public static Optional<Range> usedDeclaration(Compilation compilation, String kind, String name) {
    List<Declaration> all =
        compilation.translation().map(Translation::declarations).orElse(List.of());
    return kinds(kind)
        .flatMap(
            keyword ->
                all.stream()
                    .filter(
                        each ->
                            each.getName().equals(name)
                                && OutlineEntry.keyword(each.eClass()).equals(keyword)))
        .map(Range::nameOf)
        .filter(range -> !range.isLocal())
        .findFirst();
  }

  private static Stream<String> kinds(String kind) {
    return kind.isEmpty()
        ? Stream.of("robot", "path", "point", "station", "fleet")
        : Stream.of(kind);
  }

  /** Where a block puts one robot before another; by choice the block with this name. */
  public static Optional<Range> priority(
      Compilation compilation, String shown, String leader, String follower) {
    if (compilation.regions().isEmpty()) {
      return Optional.empty();
    }
    return compilation.translation().orElseThrow().declarations().stream()
        .flatMap(each -> each instanceof PrioritiesDecl block ? Stream.of(block) : Stream.empty())
        .sorted(Comparator.comparing(block -> !block.getName().equals(shown)))
        .map(block -> Block.of(block, compilation))
        .flatMap(
            block ->
                block.links().stream()
                    .filter(
                        link ->
                            link.edges().stream()
                                .anyMatch(
                                    edge ->
                                        edge.leader().name().equals(leader)
                                            && edge.follower().name().equals(follower)))
                    .map(block::range))
        .findFirst();
  }
}
