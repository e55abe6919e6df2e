package giveway.workbench.inside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Drives the workbench from the test thread, as a user would. */
final class Bench {
  private Bench() {}

  static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  static IWorkbenchPage page() {
    return window().getActivePage();
  }

  interface Step {
    void run() throws Exception;
  }

  /** Does something on the user interface's thread, and returns its result. */
  static <T> T ui(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Display.getDefault().asyncExec(task);
    try {
      return task.get(2, TimeUnit.MINUTES);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  static void act(Step step) {
    ui(
        () -> {
          step.run();
          return true;
        });
  }

  /** Waits for a condition, which is tested on the user interface's thread. */
  static void until(String what, Callable<Boolean> condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
    while (!ui(condition)) {
      assertThat(System.nanoTime() - end).as("waiting until " + what).isNegative();
      LockSupport.parkNanos(50_000_000);
    }
  }

  /** Starts a command, which may open a dialog. */
  static void command(String id) {
    Display.getDefault()
        .asyncExec(
            () -> {
              try {
                window().getService(IHandlerService.class).executeCommand(id, null);
              } catch (CommandException e) {
                throw new AssertionError(e);
              }
            });
  }

  static <T extends Control> List<T> controls(Control root, Class<T> type) {
    List<T> found = new ArrayList<>(type.isInstance(root) ? List.of(type.cast(root)) : List.of());
    if (root instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(controls(child, type)));
    }
    return found;
  }

  static Stream<Shell> shells() {
    return Stream.of(Display.getDefault().getShells()).filter(Shell::isVisible);
  }

  /** Waits for a dialog, fills in its last or first field, and presses its default button. */
  static void answer(String title, boolean lastField, String value) {
    until(
        "the dialog " + title + " is open",
        () -> shells().anyMatch(shell -> shell.getText().equals(title)));
    Shell dialog =
        ui(() -> shells().filter(shell -> shell.getText().equals(title)).findFirst().orElseThrow());
    act(
        () -> {
          List<Text> fields =
              controls(dialog, Text.class).stream()
                  .filter(t -> t.getEditable() && t.isVisible())
                  .toList();
          fields.get(lastField ? fields.size() - 1 : 0).setText(value);
        });
    until(
        "the dialog can be accepted",
        () -> dialog.getDefaultButton().isEnabled() && isSettled(dialog));
    act(() -> dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
    until("the dialog has closed", dialog::isDisposed);
  }

  /** A filtered list follows its field a little later. */
  private static boolean isSettled(Shell dialog) {
    return controls(dialog, Table.class).stream().allMatch(table -> table.getItemCount() == 1);
  }

  static void wizard(String id, IStructuredSelection selection) {
    IWorkbenchWizard wizard =
        ui(() -> PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard());
    act(() -> wizard.init(PlatformUI.getWorkbench(), selection));
    Display.getDefault().asyncExec(() -> new WizardDialog(window().getShell(), wizard).open());
  }

  /** Waits for a pop-up list to offer something that begins so, and picks it. */
  static void pick(String label) {
    Callable<List<TableItem>> offered =
        () ->
            shells()
                .filter(shell -> !shell.equals(window().getShell()))
                .flatMap(shell -> controls(shell, Table.class).stream())
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().startsWith(label))
                .toList();
    until("'" + label + "' is offered", () -> !offered.call().isEmpty());
    act(
        () -> {
          assertThat(offered.call()).hasSize(1);
          TableItem item = offered.call().get(0);
          item.getParent().setSelection(item);
          item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        });
  }

  /** Goes down the main menu by these labels, and picks the last. */
  static void menu(String... labels) {
    act(
        () -> {
          Menu menu = window().getShell().getMenuBar();
          for (String label : labels) {
            MenuItem item =
                Stream.of(menu.getItems())
                    .filter(each -> each.getText().replace("&", "").matches("(\\d )?" + label))
                    .reduce((earlier, later) -> later)
                    .orElseThrow(() -> new AssertionError("There is no menu item " + label));
            menu = item.getMenu();
            if (menu == null) {
              item.notifyListeners(SWT.Selection, new Event());
            } else {
              // Some menus are filled anew only after they have been hidden.
              menu.notifyListeners(SWT.Hide, new Event());
              menu.notifyListeners(SWT.Show, new Event());
            }
          }
        });
  }

  static IProject project(String name) {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
  }

  static void write(IFile file, String text) throws CoreException {
    InputStream content = new ByteArrayInputStream(text.getBytes(UTF_8));
    if (file.exists()) {
      file.setContents(content, true, false, null);
    } else {
      file.create(content, true, null);
    }
  }

  static String read(IFile file) throws IOException {
    return Files.readString(file.getLocation().toPath());
  }

  /** The messages of all problems below a resource. */
  static List<String> problems(IResource resource) throws CoreException {
    return Stream.of(resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
        .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
        .toList();
  }
}
