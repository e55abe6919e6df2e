package giveway.ui.editor;

import giveway.dsl.ide.Explanation;
import giveway.dsl.ide.Lexeme;
import giveway.dsl.ide.WayServices;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ISourceViewer;
import org.jspecify.annotations.Nullable;

/** Hover. Eclipse asks for the region on the user interface's thread, and for the text off it. */
public final class Hover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return Lexeme.all(viewer.getDocument().get()).stream()
        .map(Lexeme::range)
        .filter(range -> range.start() <= offset && offset < range.end())
        .findFirst()
        .map(range -> new Region(range.start(), range.length()))
        .orElse(null);
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
    return explain(viewer, region);
  }

  private static @Nullable String explain(ITextViewer viewer, IRegion region) {
    // Eclipse shows a problem and its fixes there, and cannot lay out a second hover beside that.
    if (viewer instanceof ISourceViewer source
        && QuickAssist.hasMarker(source.getAnnotationModel(), region.getOffset())) {
      return null;
    }
    return WayServices.get()
        .hover(viewer.getDocument().get(), region.getOffset())
        .map(Explanation::text)
        .orElse(null);
  }

  @Override
  @Deprecated
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return explain(viewer, region);
  }

  /** The default control would read the text as HTML, and lose its line breaks. */
  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new DefaultInformationControl(parent, (String) null, null);
  }
}
