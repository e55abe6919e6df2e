package giveway.ui;

import giveway.dsl.files.FileContext;
import giveway.dsl.files.TextSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;

/** The scenarios that are open in editors. Each sees the others as they are typed. */
public final class OpenScenarios {
  /**
   * An open scenario.
   *
   * @param onChange is told, on any thread, of each file whose text may have changed
   */
  public record Entry(Path file, IDocument document, Consumer<Path> onChange) {}

  private static final List<Entry> OPEN = new CopyOnWriteArrayList<>();
  private static final IResourceChangeListener DISK = OpenScenarios::changedOnDisk;

  private OpenScenarios() {}

  public static synchronized void add(Entry entry) {
    OPEN.add(entry);
    // Adding a listener again does nothing.
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(DISK, IResourceChangeEvent.POST_CHANGE);
  }

  /** What was typed and not saved is gone, so the others are told. */
  public static synchronized void remove(Entry entry) {
    OPEN.remove(entry);
    if (OPEN.isEmpty()) {
      ResourcesPlugin.getWorkspace().removeResourceChangeListener(DISK);
    }
    changed(entry.file);
  }

  public static void changed(Path file) {
    OPEN.forEach(each -> each.onChange.accept(file));
  }

  private static void changedOnDisk(IResourceChangeEvent event) {
    try {
      event
          .getDelta()
          .accept(
              delta -> {
                boolean text =
                    delta.getKind() != IResourceDelta.CHANGED
                        || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
                if (text && delta.getResource() instanceof IFile file && !file.isDerived()) {
                  ScenarioFiles.pathOf(file).ifPresent(OpenScenarios::changed);
                }
                return !delta.getResource().isDerived();
              });
    } catch (CoreException unreadable) {
      Plugin.log(unreadable);
    }
  }

  public static boolean isOpen(Path file) {
    return documentOf(file).isPresent();
  }

  /** The files round one, with those that are open as they are typed. */
  public static FileContext contextOf(Optional<Path> file) {
    return new FileContext(file, OpenScenarios::read, OpenScenarios::all);
  }

  /** The same for the file that an editor's document is. */
  public static FileContext contextOf(IDocument document) {
    return contextOf(
        OPEN.stream().filter(each -> each.document.equals(document)).map(Entry::file).findFirst());
  }

  private static Optional<IDocument> documentOf(Path file) {
    Path wanted = FileContext.identity(file);
    return OPEN.stream()
        .filter(each -> FileContext.identity(each.file).equals(wanted))
        .map(Entry::document)
        .findFirst();
  }

  private static String read(Path file) throws IOException {
    Optional<IDocument> open = documentOf(file);
    return open.isPresent() ? open.get().get() : TextSource.DISK.read(file);
  }

  /** Those that are open, and those of the workspace. */
  private static List<Path> all() {
    try {
      return Stream.concat(
              OPEN.stream().map(Entry::file),
              ScenarioFiles.below(ResourcesPlugin.getWorkspace().getRoot()).stream()
                  .flatMap(file -> ScenarioFiles.pathOf(file).stream()))
          .toList();
    } catch (CoreException unlisted) {
      throw new IllegalArgumentException(
          "Cannot search the workspace: " + unlisted.getMessage(), unlisted);
    }
  }
}
