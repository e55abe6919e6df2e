package giveway.ui.editor;

import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;

/**
 * The Generic Editor's configuration, but for completion, which opens only when asked for, and for
 * hovers and quick fixes, which show a whole diagnostic and search in the background.
 */
final class Configuration extends TextSourceViewerConfiguration {
  private final WayEditor editor;
  private final SourceViewerConfiguration generic;

  Configuration(WayEditor editor, SourceViewerConfiguration generic, IPreferenceStore preferences) {
    super(preferences);
    this.editor = editor;
    this.generic = generic;
  }

  /** A list that opens unasked would take the next Enter for a choice. */
  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = (ContentAssistant) generic.getContentAssistant(viewer);
    assistant.enableAutoActivation(false);
    assistant.enableAutoActivateCompletionOnType(false);
    return assistant;
  }

  @Override
  public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
    return new IAutoEditStrategy[] {new AutoEdit()};
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new Hover(editor);
  }

  @Override
  public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
    Hover hover = new Hover(editor);
    InformationPresenter presenter = new InformationPresenter(hover.getHoverControlCreator());
    presenter.setInformationProvider(hover, IDocument.DEFAULT_CONTENT_TYPE);
    presenter.setSizeConstraints(100, 20, false, true);
    return presenter;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new QuickAssist(editor));
    return assistant;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    return new Colouring();
  }

  @Override
  public IReconciler getReconciler(ISourceViewer viewer) {
    return new Folding();
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return generic.getHyperlinkDetectors(viewer);
  }
}
