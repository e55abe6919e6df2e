package giveway.ui.view;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/**
 * The lines under the map: what the pointer does and where it is, and the verdict. They keep their
 * height, so that the map does not shift under a drag.
 */
final class MapCaptions {
  private final Label hintIcon;
  private final Label hint;
  private final Label coordinates;
  private final Label verdictIcon;
  private final Label verdict;
  private String advice = "";
  private String refusal = "";

  /** The coordinates go to a label that stands elsewhere. */
  MapCaptions(Composite parent, Label coordinates) {
    this.coordinates = coordinates;
    Composite rows = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(rows);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).spacing(4, 2).applyTo(rows);
    hintIcon = icon(rows);
    hint = twoLines(rows);
    verdictIcon = icon(rows);
    verdict = twoLines(rows);
  }

  private static Label icon(Composite parent) {
    Label label = new Label(parent, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).hint(16, 16).applyTo(label);
    return label;
  }

  private static Label twoLines(Composite parent) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText("A\nB");
    int height = label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(label);
    return label;
  }

  void pointer(String newAdvice, String place) {
    advice = newAdvice;
    write(hint, refusal.isEmpty() ? advice : refusal);
    write(coordinates, place);
  }

  /** A refusal stands in place of the advice until it is forgotten. */
  void refuse(String why) {
    refusal = why;
    write(hint, refusal.isEmpty() ? advice : refusal);
    flag(hintIcon, ISharedImages.IMG_OBJS_WARN_TSK, !refusal.isEmpty());
  }

  void forgetRefusal() {
    refuse("");
  }

  void verdict(String text, boolean isError) {
    write(verdict, text);
    flag(verdictIcon, ISharedImages.IMG_OBJS_ERROR_TSK, isError);
  }

  private static void flag(Label label, String image, boolean shown) {
    label.setImage(shown ? PlatformUI.getWorkbench().getSharedImages().getImage(image) : null);
  }

  /** The tip has the whole of a text that is cut short. */
  private static void write(Label label, String text) {
    if (!text.equals(label.getText())) {
      label.setText(text);
      label.setToolTipText(text);
    }
  }
}
