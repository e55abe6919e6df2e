package giveway.ui.editor;

import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.files.FileContext;
import giveway.dsl.ide.Fix;
import giveway.dsl.ide.WayServices;
import giveway.ui.Preferences;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/**
 * Finds the quick fixes at an offset, in a job. A search for priorities that takes longer than a
 * glance is offered as it is, and changes the text when it ends.
 */
final class FixSearch extends Job {
  /** Something to pick from a list. */
  record Offer(String label, Consumer<WayEditor> action) {}

  private static final long GLANCE_MILLIS = 300;
  private static final Map<Code, String> SEARCHES =
      Map.of(
          Code.INFEASIBLE_CYCLE,
          "Break the deadlock",
          Code.BLOCKED_BY_PARKED,
          "Break the deadlock",
          Code.MISSING_PRIORITY,
          "Add the missing priorities");

  /** The last search that was offered and not picked. The next one ends it. */
  private static final AtomicReference<@Nullable FixSearch> UNPICKED = new AtomicReference<>();

  private final String text;
  private final FileContext context;
  private final int offset;
  private final CompletableFuture<List<Fix>> found = new CompletableFuture<>();

  private FixSearch(String text, FileContext context, int offset) {
    super("Searching for a quick fix");
    this.text = text;
    this.context = context;
    this.offset = offset;
  }

  /** The offers for the diagnostics at an offset that have these codes and pass the test. */
  static List<Offer> offers(
      String text,
      FileContext context,
      int offset,
      List<Code> codes,
      Predicate<Diagnostic> wanted) {
    if (codes.isEmpty()) {
      return List.of();
    }
    FixSearch search = new FixSearch(text, context, offset);
    Optional.ofNullable(UNPICKED.getAndSet(search)).ifPresent(FixSearch::abandon);
    search.schedule();
    Optional<String> goal =
        codes.stream().flatMap(code -> Stream.ofNullable(SEARCHES.get(code))).findFirst();
    if (goal.isPresent() && !search.endsAtAGlance() && search.isInPriorities()) {
      return List.of(
          new Offer(goal.get() + " (searches in the background)", search::applyWhenFound));
    }
    return search.found.join().stream()
        .filter(fix -> wanted.test(fix.diagnostic()))
        .map(fix -> new Offer(fix.title(), editor -> search.apply(fix, editor)))
        .toList();
  }

  private void abandon() {
    cancel();
    found.complete(List.of());
  }

  /** Only priorities take a search. A fleet's home may block too, and its fix is known. */
  private boolean isInPriorities() {
    return WayServices.get().outline(text).stream()
        .anyMatch(entry -> entry.keyword().equals("priorities") && entry.range().touches(offset));
  }

  private boolean endsAtAGlance() {
    return found
        .thenApply(fixes -> true)
        .completeOnTimeout(false, GLANCE_MILLIS, TimeUnit.MILLISECONDS)
        .join();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      List<Fix> fixes =
          WayServices.get()
              .fixes(text, new Range(offset, offset), Preferences.searchTime(), context);
      found.complete(monitor.isCanceled() ? List.of() : fixes);
      return Status.OK_STATUS;
    } catch (CancellationException cancelled) {
      return Status.CANCEL_STATUS;
    } finally {
      found.complete(List.of());
      // The thread goes back to a pool, and must not take a cancellation with it.
      Thread.interrupted();
    }
  }

  @Override
  protected void canceling() {
    Optional.ofNullable(getThread()).ifPresent(Thread::interrupt);
  }

  private void applyWhenFound(WayEditor editor) {
    UNPICKED.compareAndSet(this, null);
    editor.inform("Searching for a fix...");
    Display display = Display.getDefault();
    CompletableFuture<Void> unused =
        found.thenAcceptAsync(
            fixes ->
                fixes.stream()
                    .filter(fix -> SEARCHES.containsKey(fix.diagnostic().code()))
                    .findFirst()
                    .ifPresentOrElse(
                        fix -> apply(fix, editor),
                        () ->
                            editor.say("No priorities were found that bring every robot through.")),
            display::asyncExec);
  }

  private void apply(Fix fix, WayEditor editor) {
    if (editor.isOpen() && editor.document().get().equals(text)) {
      editor.apply(fix.edits().stream().filter(edit -> edit.range().isLocal()).toList());
      editor.inform(fix.title());
      try {
        OtherFiles.apply(fix.edits(), editor);
      } catch (IllegalArgumentException refusal) {
        editor.say(String.valueOf(refusal.getMessage()));
      }
    } else {
      editor.say("The text has changed during the search, so the fix was left out.");
    }
  }
}
