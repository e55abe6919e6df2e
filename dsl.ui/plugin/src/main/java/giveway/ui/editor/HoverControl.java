package giveway.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;

/** The window of a hover: its text with the line breaks kept, and a link for each fix. */
final class HoverControl extends AbstractInformationControl
    implements IInformationControlExtension2 {
  record Content(String text, List<FixSearch.Offer> fixes) {}

  private static final int WIDEST = 640;

  private final WayEditor editor;
  private Optional<Composite> body = Optional.empty();

  HoverControl(Shell parent, WayEditor editor) {
    super(parent, (String) null);
    this.editor = editor;
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    Composite area = new Composite(parent, SWT.BORDER);
    GridLayoutFactory.swtDefaults().applyTo(area);
    body = Optional.of(coloured(area));
  }

  private static <T extends Control> T coloured(T control) {
    control.setBackground(control.getParent().getBackground());
    control.setForeground(control.getParent().getForeground());
    return control;
  }

  @Override
  public void setInput(Object input) {
    Composite area = body.orElseThrow();
    Stream.of(area.getChildren()).forEach(Control::dispose);
    Content content = (Content) input;
    Label text = coloured(new Label(area, SWT.WRAP));
    text.setText(content.text.replace("&", "&&"));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(Math.min(WIDEST, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(text);
    for (FixSearch.Offer fix : content.fixes) {
      Link link = coloured(new Link(area, SWT.NONE));
      link.setText("<a>" + fix.label() + "</a>");
      link.addListener(
          SWT.Selection,
          event -> {
            dispose();
            fix.action().accept(editor);
          });
    }
    area.layout();
  }

  @Override
  public Point computeSizeHint() {
    return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  }

  @Override
  public boolean hasContents() {
    return true;
  }

  /** With this, the pointer can move into the window to click a link. */
  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return parent -> new HoverControl(parent, editor);
  }
}
