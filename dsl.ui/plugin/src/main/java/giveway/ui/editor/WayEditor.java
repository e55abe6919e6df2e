package giveway.ui.editor;

import giveway.Require;
import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.files.FileContext;
import giveway.dsl.ide.Edit;
import giveway.dsl.validation.Compilation;
import giveway.ui.OpenScenarios;
import giveway.ui.Plugin;
import giveway.ui.ScenarioFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The Generic Editor, with live problems, an outline and commands of its own. */
public final class WayEditor extends ExtensionBasedTextEditor {
  public static final String ID = "giveway.ui.editor";

  private final OutlinePage outline = new OutlinePage(this);
  private final List<Action> commands = EditorCommands.of(this);
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
  private Optional<LiveProblems> problems = Optional.empty();
  private volatile Optional<Analysis> latest = Optional.empty();

  private Optional<Occurrences> occurrences = Optional.empty();

  public WayEditor() {
    setSourceViewerConfiguration(
        new Configuration(this, getSourceViewerConfiguration(), getPreferenceStore()));
  }

  @Override
  protected void setKeyBindingScopes(String[] unused) {
    super.setKeyBindingScopes(new String[] {"giveway.ui.editing"});
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    problems.ifPresent(LiveProblems::close);
    occurrences.ifPresent(Occurrences::close);
    super.doSetInput(input);
    occurrences =
        Optional.of(new Occurrences(document(), getDocumentProvider().getAnnotationModel(input)));
    problems =
        Optional.of(
            new LiveProblems(
                document(),
                getDocumentProvider().getAnnotationModel(input),
                Optional.ofNullable(input.getAdapter(IFile.class)),
                context(),
                this::analysed,
                outline::show));
  }

  private void analysed(Analysis analysis) {
    latest = Optional.of(analysis);
    watchers.forEach(Runnable::run);
  }

  @Override
  protected void handleCursorPositionChanged() {
    super.handleCursorPositionChanged();
    outline.followTheCaret();
    occurrences.ifPresent(marks -> marks.follow(selection().getOffset()));
    watchers.forEach(Runnable::run);
  }

  /** The watcher is called, on any thread, after each analysis and each move of the caret. */
  public void watch(Runnable watcher) {
    watchers.add(watcher);
  }

  public void unwatch(Runnable watcher) {
    watchers.remove(watcher);
  }

  /** The last analysis, once there is one. */
  public Optional<Analysis> analysis() {
    return latest;
  }

  public Optional<Compilation> compilation() {
    return latest.map(Analysis::compilation);
  }

  @Override
  protected void createActions() {
    super.createActions();
    commands.forEach(command -> setAction(command.getActionDefinitionId(), command));
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    super.editorContextMenuAboutToShow(menu);
    commands.forEach(command -> menu.appendToGroup("group.edit", command));
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return type.equals(IContentOutlinePage.class) ? type.cast(outline) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    problems.ifPresent(LiveProblems::close);
    occurrences.ifPresent(Occurrences::close);
    super.dispose();
  }

  /** The diagnostics of the last analysis that touch an offset. */
  List<Diagnostic> diagnosticsAt(int offset) {
    return compilation().stream()
        .flatMap(compilation -> compilation.diagnostics().stream())
        .filter(each -> each.ranges().stream().anyMatch(range -> range.touches(offset)))
        .toList();
  }

  List<FixSearch.Offer> fixesAt(int offset) {
    List<Code> codes = diagnosticsAt(offset).stream().map(Diagnostic::code).toList();
    return FixSearch.offers(document().get(), context(), offset, codes, diagnostic -> true);
  }

  public boolean isOpen() {
    return getDocumentProvider() != null && getSourceViewer() != null;
  }

  ISourceViewer viewer() {
    return getSourceViewer();
  }

  public IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  public ITextSelection selection() {
    return (ITextSelection) getSelectionProvider().getSelection();
  }

  /** Its file, and those round it. */
  public FileContext context() {
    return OpenScenarios.contextOf(ScenarioFiles.pathOf(getEditorInput()));
  }

  /** Selects a range. One in another file is shown in that file's editor. */
  public void reveal(Range range) {
    Optional<WayEditor> editor =
        range.isLocal()
            ? Optional.of(this)
            : open(getSite().getPage(), range.file().orElseThrow().path(), true);
    editor.ifPresent(found -> found.selectAndReveal(range.start(), range.length()));
  }

  /** The editor of a file, in the workspace or outside it. If it cannot open, the user is told. */
  public static Optional<WayEditor> open(IWorkbenchPage page, Path file, boolean activate) {
    try {
      return IDE.openEditor(page, file.toUri(), ID, activate) instanceof WayEditor editor
          ? Optional.of(editor)
          : Optional.empty();
    } catch (PartInitException e) {
      Plugin.show("Cannot open " + file, e);
      return Optional.empty();
    }
  }

  /** Says in the status line what has been done. */
  void inform(String message) {
    setStatusLineErrorMessage(null);
    setStatusLineMessage(message);
  }

  /** Says in the status line why something cannot be done. */
  void say(String message) {
    setStatusLineErrorMessage(message);
  }

  /**
   * Makes edits that were worked out for a text, so that one undo takes them back, and scrolls to
   * them. The caret stays.
   *
   * @throws IllegalArgumentException with the reason, if the file is read-only or has another text
   */
  public void applyTo(String basis, List<Edit> edits) {
    // Making a file writable may load it anew, so the text is compared after that.
    Require.that(
        isOpen() && validateEditorInputState() && isEditable(),
        getTitle() + " is read-only, so nothing was changed.");
    Require.that(
        document().get().equals(basis),
        getTitle() + " has changed since the map was drawn, so nothing was changed.");
    Edits.apply(edits, document());
    viewer().revealRange(edits.get(0).range().start(), 1);
  }

  /** Makes the edits, unless the file is read-only. */
  void apply(List<Edit> edits) {
    if (validateEditorInputState()) {
      Edits.apply(edits, document());
    }
  }
}
