package giveway.ui.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import giveway.ui.Preferences;
import java.net.URLDecoder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.LocationListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Shows a page in a browser widget; where none can start, it says so. */
final class Screen {
  private static final String NO_BROWSER =
      "Eclipse cannot start a browser widget here, or it is switched off in the preferences, so this view cannot show pictures."
          + " Open Report writes them to a file and opens it in your own browser."
          + "\n\nOn Linux the widget needs WebKitGTK (libwebkit2gtk-4.1-0 on Debian).";

  private static final String LINK = "giveway:";

  final Control control;
  private String page = "";
  private String shown = "";

  /** A click on a part of a picture gives its kind, and then its names. */
  Screen(Composite parent, Consumer<List<String>> clicks) {
    control = browser(parent).orElseGet(() -> apology(parent));
    if (control instanceof Browser browser) {
      browser.addListener(SWT.MenuDetect, event -> event.doit = false);
      browser.addLocationListener(
          LocationListener.changingAdapter(
              event -> {
                if (event.location.startsWith(LINK)) {
                  event.doit = false;
                  clicks.accept(
                      Stream.of(event.location.substring(LINK.length()).split("/", -1))
                          .map(part -> URLDecoder.decode(part, UTF_8))
                          .toList());
                }
              }));
      // A change of theme repaints the view.
      parent.addListener(SWT.Paint, event -> show(page));
    }
  }

  private static Optional<Control> browser(Composite parent) {
    if (!Preferences.usesBrowser()) {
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
    page = html;
    boolean dark = control.getParent().getBackground().getRGB().getHSB()[2] < 0.5;
    String themed = dark ? html.replaceFirst("<html ", "<html class=\"dark\" ") : html;
    if (control instanceof Browser browser && !themed.equals(shown)) {
      shown = themed;
      browser.setText(themed);
    }
  }
}
