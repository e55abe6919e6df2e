package giveway.ui.transfer;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** Rows of a label, a field and perhaps a button. Each change of a field is told to a listener. */
record Form(Composite area, Runnable onChange) {
  private static final int FIELD_WIDTH = 360;
  private static final int MESSAGE_HEIGHT = 80;

  static Form in(Composite parent, Runnable onChange) {
    return new Form(
        WidgetFactory.composite(SWT.NONE)
            .layout(GridLayoutFactory.swtDefaults().numColumns(3).create())
            .create(parent),
        onChange);
  }

  /** A form in a frame with a title, across this one. */
  Form group(String title) {
    return new Form(
        WidgetFactory.group(SWT.NONE)
            .text(title)
            .layout(GridLayoutFactory.swtDefaults().numColumns(3).create())
            .layoutData(GridDataFactory.fillDefaults().span(3, 1).indent(0, 6).create())
            .create(area),
        onChange);
  }

  /** The hint shows while the field is empty. */
  Text field(String label, String hint) {
    return field(label, hint, 2);
  }

  private Text field(String label, String hint, int columns) {
    WidgetFactory.label(SWT.NONE).text(label).create(area);
    return WidgetFactory.text(SWT.BORDER)
        .message(hint)
        .onModify(event -> onChange.run())
        .layoutData(
            GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .span(columns, 1)
                .create())
        .create(area);
  }

  /** A field with a button. The chooser is given its text, and gives the new one. */
  Text field(String label, String hint, Function<String, Optional<String>> chooser) {
    Text field = field(label, hint, 1);
    WidgetFactory.button(SWT.PUSH)
        .text("Browse...")
        .onSelect(event -> chooser.apply(field.getText().strip()).ifPresent(field::setText))
        .create(area);
    return field;
  }

  /**
   * A field for files outside the workspace. The style is that of a {@link FileDialog}; with {@link
   * SWT#MULTI}, what is chosen joins what the field has.
   */
  Text files(String label, String hint, int style) {
    return field(
        label,
        hint,
        before -> {
          FileDialog dialog = new FileDialog(area.getShell(), style);
          dialog.setText(label.replaceAll("[&:]", ""));
          List<String> earlier = (style & SWT.MULTI) == 0 ? List.of() : items(before);
          File last = new File(earlier.isEmpty() ? before : earlier.get(earlier.size() - 1));
          dialog.setFilterPath(last.getParent());
          dialog.setFileName((style & SWT.MULTI) == 0 ? last.getName() : "");
          return Optional.ofNullable(dialog.open())
              .map(
                  first ->
                      (style & SWT.MULTI) == 0
                          ? first
                          : Stream.concat(
                                  earlier.stream(),
                                  Stream.of(dialog.getFileNames())
                                      .map(
                                          name ->
                                              Path.of(dialog.getFilterPath())
                                                  .resolve(name)
                                                  .toString()))
                              .distinct()
                              .collect(Collectors.joining("; ")));
        });
  }

  /** Room across the form for a message of any length. */
  Text message() {
    return WidgetFactory.text(SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL)
        .layoutData(
            GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .indent(0, 6)
                .hint(FIELD_WIDTH, MESSAGE_HEIGHT)
                .create())
        .create(area);
  }

  Button check(String label) {
    return WidgetFactory.button(SWT.CHECK)
        .text(label)
        .onSelect(event -> onChange.run())
        .layoutData(GridDataFactory.fillDefaults().span(3, 1).create())
        .create(area);
  }

  /** The items of a field that lists several, with semicolons between them. */
  static List<String> items(String field) {
    return Stream.of(field.split(";", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }
}
