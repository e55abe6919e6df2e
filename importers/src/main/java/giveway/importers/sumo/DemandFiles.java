package giveway.importers.sumo;

import giveway.importers.ImportException;
import giveway.importers.input.Xml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Walks the elements at the top of a file of routes or additions, and of those it includes. */
final class DemandFiles {
  private static final int MOST_INCLUDES = 10_000;
  private static final int DEEPEST = 50;

  private final Xml.Observer observer;
  private final Consumer<Xml> visitor;
  private final Deque<Path> open = new ArrayDeque<>();
  private int includes;

  private DemandFiles(Xml.Observer observer, Consumer<Xml> visitor) {
    this.observer = observer;
    this.visitor = visitor;
  }

  static void walk(Path file, Xml.Observer observer, Consumer<Xml> visitor) throws IOException {
    try {
      new DemandFiles(observer, visitor).walk(file);
    } catch (UncheckedIOException included) {
      throw included.getCause();
    }
  }

  /** SUMO takes any root element, and an included file may be one definition with no wrapper. */
  private void walk(Path file) throws IOException {
    open.push(file.toRealPath());
    try (Xml xml = new Xml(file)) {
      if (Vocabulary.isDemand(xml.name())) {
        xml.observeFromRoot(observer);
        element(xml);
      } else {
        String refusal = file + " holds no SUMO routes. " + Formats.describe(xml, file);
        if (Formats.isNoDemand(xml)) {
          throw new ImportException(refusal);
        }
        boolean[] fits = {Formats.isDemand(xml)};
        xml.observe(observer);
        xml.children(
            () -> {
              fits[0] |= Vocabulary.isDemand(xml.name());
              element(xml);
            });
        if (!fits[0]) {
          throw new ImportException(refusal);
        }
      }
    }
    open.pop();
  }

  private void element(Xml xml) {
    if (!xml.name().equals("include")) {
      visitor.accept(xml);
      return;
    }
    Path file = FileNames.one(xml.get("href"), xml.place());
    try {
      xml.require(!open.contains(file.toRealPath()), file + " includes itself.");
      xml.require(
          ++includes <= MOST_INCLUDES && open.size() < DEEPEST,
          "The files that are included are too many, or nested too deeply.");
      walk(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
