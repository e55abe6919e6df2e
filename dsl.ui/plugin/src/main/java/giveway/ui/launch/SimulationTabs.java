package giveway.ui.launch;

import giveway.ui.Plugin;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The page in Run Configurations: a scenario, and options for {@code giveway run}. */
public final class SimulationTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    setTabs(new ScenarioTab(), new CommonTab());
  }

  private static final class ScenarioTab extends AbstractLaunchConfigurationTab {
    private final Map<String, Text> fields = new HashMap<>();

    @Override
    public String getName() {
      return "Scenario";
    }

    @Override
    public void createControl(Composite parent) {
      Composite page = new Composite(parent, SWT.NONE);
      page.setLayout(new GridLayout(2, false));
      addField(page, SimulationLauncher.FILE, "&File:", "/project/scenarios/crossroads.way");
      addField(
          page,
          SimulationLauncher.OPTIONS,
          "&Options:",
          "--simulation Nominal --seed 7 --trace trace.csv");
      setControl(page);
    }

    private void addField(Composite page, String attribute, String label, String example) {
      new Label(page, SWT.NONE).setText(label);
      Text field = new Text(page, SWT.BORDER);
      field.setMessage(example);
      field.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
      field.addModifyListener(event -> updateLaunchConfigurationDialog());
      fields.put(attribute, field);
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {}

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
      try {
        for (Map.Entry<String, Text> field : fields.entrySet()) {
          String usual =
              field.getKey().equals(SimulationLauncher.OPTIONS)
                  ? SimulationLauncher.USUAL_OPTIONS
                  : "";
          field.getValue().setText(configuration.getAttribute(field.getKey(), usual));
        }
      } catch (CoreException e) {
        Plugin.log(e);
      }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
      fields.forEach((attribute, field) -> configuration.setAttribute(attribute, field.getText()));
    }
  }
}
