package giveway.ui;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Window > Preferences > Giveway. */
public final class PreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int LONGEST_SEARCH = 3600;

  public PreferencePage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preferences.STORE);
  }

  @Override
  protected void createFieldEditors() {
    addSwitch(Preferences.CLOSE_BRACKETS, "&Close brackets as they are opened");
    addSwitch(Preferences.INDENT, "&Indent new lines");
    addSwitch(Preferences.OCCURRENCES, "&Mark every use of the name at the caret");
    addSwitch(Preferences.BROWSER, "Draw &pictures in the Junction view (when it next opens)");
    IntegerFieldEditor seconds =
        new IntegerFieldEditor(
            Preferences.SEARCH_SECONDS,
            "&Seconds that a quick fix may search:",
            getFieldEditorParent());
    seconds.setValidRange(1, LONGEST_SEARCH);
    addField(seconds);
  }

  private void addSwitch(String key, String label) {
    addField(new BooleanFieldEditor(key, label, getFieldEditorParent()));
  }
}
