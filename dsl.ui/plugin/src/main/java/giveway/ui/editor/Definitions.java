package giveway.ui.editor;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.WayServices;
import java.util.Optional;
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
    String text = viewer.getDocument().get();
    WayServices services = WayServices.get();
    Optional<Range> use =
        services.references(text, region.getOffset()).stream()
            .filter(r -> r.touches(region.getOffset()))
            .findFirst();
    return use.flatMap(
            from -> services.definition(text, from.start()).map(to -> new Link(editor, from, to)))
        .map(link -> new IHyperlink[] {link})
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
