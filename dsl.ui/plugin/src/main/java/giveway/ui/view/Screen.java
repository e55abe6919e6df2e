package giveway.ui.view;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Shows a page in a browser widget; where none can start, it says so. */
final class Screen {
  private static final String NO_BROWSER =
      "Eclipse cannot start a browser widget here, so this view cannot show pictures."
          + " Open Report writes them to a file and opens it in your own browser."
          + "\n\nOn Linux the widget needs WebKitGTK (libwebkit2gtk-4.1-0 on Debian).";

  final Control control;
  private String shown = "";

  Screen(Composite parent) {
    control = browser(parent).orElseGet(() -> apology(parent));
  }

  private static Optional<Control> browser(Composite parent) {
    if ("false".equals(System.getProperty("giveway.browser"))) {
      return Optional.empty();
    }
    Set<Control> before = Set.of(parent.getChildren());
    try {
      // Windows would otherwise pick Internet Explorer.
      return Optional.of(
          new Browser(parent, SWT.getPlatform().equals("win32") ? SWT.EDGE : SWT.NONE));
    } catch (SWTError | SWTException missing) {
      Stream.of(parent.getChildren())
          .filter(child -> !before.contains(child))
          .forEach(Control::dispose);
      return Optional.empty();
    }
  }

  private static Control apology(Composite parent) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(NO_BROWSER);
    return label;
  }

  boolean hasBrowser() {
    return control instanceof Browser;
  }

  void show(String html) {
    if (control instanceof Browser browser && !html.equals(shown)) {
      shown = html;
      browser.setText(html);
    }
  }
}
