package giveway.dsl.ide;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.files.FileContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Completes the name of a file after {@code use}. */
final class FileNames {
  private static final Pattern SO_FAR = Pattern.compile("(?:^|\\s)use\\s*\"([^\"]*/)?([^\"/]*)$");

  private FileNames() {}

  /** The scenarios and folders that fit; nothing if the line up to the caret is not in a use. */
  static Optional<List<Proposal>> complete(String line, int caret, FileContext context) {
    Matcher typed = SO_FAR.matcher(line);
    if (!typed.find()) {
      return Optional.empty();
    }
    String folder = Objects.requireNonNullElse(typed.group(1), ".");
    String start = typed.group(2);
    Range replaced = new Range(caret - start.length(), caret);
    return Optional.of(
        context.file().map(own -> entries(own, folder)).orElse(List.of()).stream()
            .filter(name -> name.regionMatches(true, 0, start, 0, start.length()))
            .map(
                name ->
                    new Proposal(
                        Proposal.Kind.NAME,
                        name,
                        name.endsWith("/") ? "folder" : "file",
                        name,
                        replaced))
            .toList());
  }

  /** A folder that cannot be listed has nothing to offer. */
  private static List<String> entries(Path own, String folder) {
    Path self = own.toAbsolutePath().normalize();
    try (Stream<Path> all = Files.list(FileContext.resolve(self, folder))) {
      return all.filter(each -> !each.equals(self))
          .map(each -> each.getFileName() + (Files.isDirectory(each) ? "/" : ""))
          .filter(name -> !name.startsWith(".") && (name.endsWith("/") || name.endsWith(".way")))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return List.of();
    }
  }
}
