package giveway.ui.editor;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.WayServices;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Go to definition, by F3 or by a click with Ctrl. */
public final class Definitions extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    if (!(getAdapter(ITextEditor.class) instanceof WayEditor editor)) {
      return null;
    }
    return WayServices.get()
        .definition(viewer.getDocument().get(), region.getOffset(), editor.context())
        .map(jump -> new IHyperlink[] {new Link(editor, jump.from(), jump.to())})
        .orElse(null);
  }

  private record Link(WayEditor editor, Range from, Range to) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(from.start(), from.length());
    }

    @Override
    public String getTypeLabel() {
      return "Giveway";
    }

    @Override
    public String getHyperlinkText() {
      return "Open Definition";
    }

    @Override
    public void open() {
      editor.reveal(to);
    }
  }
}
