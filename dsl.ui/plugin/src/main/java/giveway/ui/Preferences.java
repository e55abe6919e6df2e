package giveway.ui;

import java.time.Duration;
import java.util.List;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The plug-in's settings. Each is read when it is needed, so a change holds at once. */
public final class Preferences {
  static final String CLOSE_BRACKETS = "closeBrackets";
  static final String INDENT = "indent";
  static final String OCCURRENCES = "markOccurrences";
  static final String BROWSER = "drawPictures";
  static final String SEARCH_SECONDS = "searchSeconds";
  static final IPreferenceStore STORE = withDefaults();

  private Preferences() {}

  private static IPreferenceStore withDefaults() {
    IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, "giveway.ui");
    List.of(CLOSE_BRACKETS, INDENT, OCCURRENCES, BROWSER)
        .forEach(key -> store.setDefault(key, true));
    store.setDefault(SEARCH_SECONDS, 10);
    return store;
  }

  public static boolean closesBrackets() {
    return STORE.getBoolean(CLOSE_BRACKETS);
  }

  public static boolean indents() {
    return STORE.getBoolean(INDENT);
  }

  public static boolean marksOccurrences() {
    return STORE.getBoolean(OCCURRENCES);
  }

  /** The system property helps where the widget brings Eclipse down before its settings open. */
  public static boolean usesBrowser() {
    return STORE.getBoolean(BROWSER) && !"false".equals(System.getProperty("giveway.browser"));
  }

  /** How long a quick fix may search for the fewest reversals. */
  public static Duration searchTime() {
    return Duration.ofSeconds(STORE.getInt(SEARCH_SECONDS));
  }
}
