package giveway.dsl.ide.lsp;

import giveway.Cancellation;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.files.FileContext;
import giveway.dsl.files.TextSource;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * The files round a document: those that are open, which count as they are typed, and the disk.
 *
 * @param roots the folders that the editor has opened
 * @param open the open documents by their URIs
 */
record Workspace(List<Path> roots, Map<String, Document> open) {
  /** The workspace folders that {@code initialize} names, or else its root. */
  static List<Path> rootsIn(Fields params) {
    Fields folders = params.at("workspaceFolders");
    List<Fields> uris =
        folders.json().isJsonArray() && !folders.list().isEmpty()
            ? folders.list().stream().map(folder -> folder.at("uri")).toList()
            : List.of(params.at("rootUri"));
    return uris.stream().flatMap(uri -> pathOf(uri.stringOr("")).stream()).toList();
  }

  /** Nothing for a URI that names no file, as that of a text which was never saved. */
  static Optional<Path> pathOf(String uri) {
    try {
      URI parsed = URI.create(uri);
      return "file".equalsIgnoreCase(parsed.getScheme())
          ? Optional.of(Path.of(parsed))
          : Optional.empty();
    } catch (IllegalArgumentException invalid) {
      return Optional.empty();
    }
  }

  FileContext contextOf(String uri) {
    return pathOf(uri)
        .map(file -> new FileContext(Optional.of(file), this::read, () -> neighbours(file)))
        .orElse(FileContext.NONE);
  }

  /** The document that a range is in, for a range that was found from this one. */
  Document documentOf(Range range, Document inHand) {
    return range
        .file()
        .map(file -> opened(file.path()).orElseGet(() -> Document.of(file)))
        .orElse(inHand);
  }

  private Optional<Document> opened(Path file) {
    Optional<Path> wanted = Optional.of(FileContext.identity(file));
    return open.values().stream()
        .filter(document -> pathOf(document.uri()).map(FileContext::identity).equals(wanted))
        .findFirst();
  }

  private String read(Path file) throws IOException {
    Optional<Document> document = opened(file);
    return document.isPresent() ? document.get().text() : TextSource.DISK.read(file);
  }

  /** The open documents, and the scenarios beside this file and below the roots. */
  private List<Path> neighbours(Path file) {
    Set<Path> found = new TreeSet<>();
    open.keySet().forEach(uri -> pathOf(uri).ifPresent(found::add));
    Optional.ofNullable(file.getParent()).ifPresent(folder -> search(folder, 1, found));
    roots.forEach(root -> search(root, Integer.MAX_VALUE, found));
    return List.copyOf(found);
  }

  /** Hidden folders, and those that cannot be read, are passed over. */
  private static void search(Path root, int depth, Set<Path> found) {
    try {
      // The dot leads through a root that is a symbolic link.
      Path start = root.resolve(".");
      Files.walkFileTree(
          start,
          Set.of(),
          depth,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes unused) {
              Cancellation.check();
              boolean hidden =
                  !folder.equals(start) && String.valueOf(folder.getFileName()).startsWith(".");
              return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes unused) {
              if (file.toString().endsWith(".way")) {
                found.add(file.normalize());
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException failure) {
      throw new Refusal(
          ResponseErrorCode.RequestFailed, "Cannot search " + root + ": " + failure.getMessage());
    }
  }
}
