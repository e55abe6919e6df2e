package giveway.ui.editor;

import giveway.dsl.ide.Lexeme;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;

/** Colours the tokens, with a palette for light backgrounds and one for dark. */
final class Colouring extends PresentationReconciler {
  @Override
  public void install(ITextViewer viewer) {
    Painter painter = new Painter(viewer);
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    super.install(viewer);
  }

  private record Painter(ITextViewer viewer)
      implements IPresentationDamager, IPresentationRepairer {
    @Override
    public void setDocument(IDocument document) {}

    /** One keystroke can open a comment, so everything from its line on may change. */
    @Override
    public IRegion getDamageRegion(
        ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
      int start = event.getDocument().get().lastIndexOf('\n', event.getOffset() - 1) + 1;
      return new Region(start, event.getDocument().getLength() - start);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      boolean dark = viewer.getTextWidget().getBackground().getRGB().getHSB()[2] < 0.5;
      int done = damage.getOffset();
      int end = done + damage.getLength();
      for (Lexeme lexeme : Lexeme.all(viewer.getDocument().get())) {
        int from = Math.max(done, lexeme.range().start());
        int to = Math.min(end, lexeme.range().end());
        int rgb = colour(lexeme.kind(), dark);
        if (from < to && rgb >= 0) {
          plain(presentation, done, from);
          Color colour = new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
          int style = lexeme.kind() == Lexeme.Kind.KEYWORD ? SWT.BOLD : SWT.NORMAL;
          presentation.addStyleRange(new StyleRange(from, to - from, colour, null, style));
          done = to;
        }
      }
      plain(presentation, done, end);
    }

    private static void plain(TextPresentation presentation, int from, int to) {
      if (from < to) {
        presentation.addStyleRange(new StyleRange(from, to - from, null, null));
      }
    }

    /** Negative for the editor's own text colour. */
    private static int colour(Lexeme.Kind kind, boolean dark) {
      return switch (kind) {
        case KEYWORD -> dark ? 0xE5A3E0 : 0x7F0055;
        case NUMBER -> dark ? 0x8CC8FF : 0x0B4FA8;
        case UNIT -> dark ? 0xF0C080 : 0x8A4B00;
        case QUOTED -> dark ? 0xA8B8FF : 0x2A00FF;
        case COMMENT -> dark ? 0x9CC49C : 0x36704F;
        case NAME, SIGN -> -1;
      };
    }
  }
}
