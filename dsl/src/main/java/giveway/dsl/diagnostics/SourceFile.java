package giveway.dsl.diagnostics;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Another file than the one in hand, as it was read. */
public final class SourceFile {
  private final Path path;
  private final String text;
  private final Supplier<Lines> lines;

  public SourceFile(Path path, String text) {
    this.path = path;
    this.text = text;
    lines = Suppliers.memoize(() -> new Lines(text));
  }

  /** The file that an element was read from; nothing if it is part of the text in hand. */
  public static Optional<SourceFile> of(@Nullable EObject element) {
    return element == null || element.eResource() == null
        ? Optional.empty()
        : Optional.ofNullable(EcoreUtil.getExistingAdapter(element.eResource(), Mark.class))
            .map(mark -> ((Mark) mark).file);
  }

  /** Makes the ranges of a resource's elements name this file. */
  public void mark(Resource parsed) {
    parsed.eAdapters().add(new Mark(this));
  }

  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  public Lines lines() {
    return lines.get();
  }

  /** The name without its folders. */
  public String name() {
    return String.valueOf(path.getFileName());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SourceFile that && path.equals(that.path) && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }

  @Override
  public String toString() {
    return path.toString();
  }

  private static final class Mark extends AdapterImpl {
    private final SourceFile file;

    Mark(SourceFile file) {
      this.file = file;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return type.equals(Mark.class);
    }
  }
}
