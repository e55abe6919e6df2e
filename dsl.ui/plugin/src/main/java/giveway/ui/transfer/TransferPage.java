package giveway.ui.transfer;

import static java.util.Objects.requireNonNull;

import giveway.importers.ImportException;
import giveway.ui.Plugin;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Text;

/** The one page of a wizard that works for a while, with progress and a button to cancel. */
abstract class TransferPage extends WizardPage {
  private static final long POLL_MILLISECONDS = 50;

  /** Work that changes no file. It says which step it has come to. */
  interface Work<T> {
    T run(Consumer<String> step) throws IOException;
  }

  /** The page's heading holds two lines, so the cause of a failure stands under the fields. */
  private Optional<Text> cause = Optional.empty();

  TransferPage(String title, String description) {
    super("page");
    setTitle(title);
    setDescription(description);
    setPageComplete(false);
  }

  /** Makes a form that has all its fields the content of the page. */
  void show(Form form) {
    cause = Optional.of(form.message());
    setControl(form.area());
    explain("");
  }

  /** Gives the first field the keys when the page is turned to. */
  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      getControl().setFocus();
    }
  }

  private void explain(String failure) {
    setErrorMessage(failure.isEmpty() ? null : "It cannot be finished. The cause stands below.");
    cause.ifPresent(
        field -> {
          field.setText(failure);
          field.setVisible(!failure.isEmpty());
        });
  }

  /** Throws a {@link Refusal} unless the fields make sense. */
  abstract void check();

  /** Does the wizard's job, and returns whether it is done. */
  abstract boolean transfer() throws CoreException, IOException;

  /** Shows what the fields still lack, as advice. */
  void validate() {
    explain("");
    try {
      check();
      setMessage(null);
      setPageComplete(true);
    } catch (Refusal | InvalidPathException incomplete) {
      setMessage(incomplete.getMessage(), INFORMATION);
      setPageComplete(false);
    }
  }

  /** After a failure or a cancel the page stays open, with its fields as they are. */
  boolean finish() {
    explain("");
    try {
      return transfer();
    } catch (Refusal | CoreException failure) {
      explain(String.valueOf(failure.getMessage()));
    } catch (IOException failure) {
      explain("Cannot write " + failure.getMessage());
    }
    return false;
  }

  /** Gives nothing if the user cancels, which interrupts the work and does not wait for it. */
  <T> Optional<T> withProgress(int steps, Work<T> work) {
    AtomicReference<Optional<T>> result = new AtomicReference<>(Optional.empty());
    try {
      getContainer()
          .run(true, true, monitor -> result.set(Optional.of(await(steps, work, monitor))));
    } catch (InvocationTargetException failure) {
      throw refusal(Objects.requireNonNullElse(failure.getCause(), failure));
    } catch (InterruptedException cancelled) {
      setMessage("Cancelled. Nothing was written.", INFORMATION);
    }
    return requireNonNull(result.get());
  }

  private <T> T await(int steps, Work<T> work, IProgressMonitor monitor)
      throws InterruptedException, InvocationTargetException {
    Queue<String> begun = new ConcurrentLinkedQueue<>();
    FutureTask<T> task = new FutureTask<>(() -> work.run(begun::add));
    Thread thread = new Thread(task, getTitle());
    thread.setDaemon(true);
    thread.start();
    monitor.beginTask(getTitle(), steps + 1);
    try {
      while (!monitor.isCanceled()) {
        for (String step = begun.poll(); step != null; step = begun.poll()) {
          monitor.subTask(step);
          monitor.worked(1);
        }
        thread.join(POLL_MILLISECONDS);
        if (task.isDone()) {
          return task.get();
        }
      }
      throw new InterruptedException();
    } catch (ExecutionException failure) {
      throw new InvocationTargetException(failure.getCause());
    } finally {
      task.cancel(true);
      monitor.done();
    }
  }

  private static Refusal refusal(Throwable cause) {
    if (cause instanceof IOException) {
      return new Refusal("Cannot read " + cause.getMessage());
    }
    if (cause instanceof OutOfMemoryError) {
      return new Refusal("Out of memory. Give Eclipse a larger heap, as with -Xmx4g.");
    }
    if (cause instanceof Refusal
        || cause instanceof ImportException
        || cause instanceof IllegalArgumentException) {
      return new Refusal(String.valueOf(cause.getMessage()));
    }
    Plugin.log(new IllegalStateException(cause));
    return new Refusal("This is a fault in Giveway, not in your file: " + cause);
  }

  /**
   * The scenario with this path in the workspace, which need not exist, though its project must.
   */
  static IFile scenarioAt(String text) {
    IPath path = IPath.fromOSString(text.strip()).makeAbsolute();
    if (!"way".equals(path.getFileExtension())
        || !ResourcesPlugin.getWorkspace().validatePath(path.toString(), IResource.FILE).isOK()) {
      throw new Refusal(
          "Name the scenario by its project and folder, as in project/scenarios/plant.way.");
    }
    IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(path);
    if (!file.getProject().isOpen() || file.getLocation() == null) {
      throw new Refusal("There is no open project " + path.segment(0) + " on this disk.");
    }
    return file;
  }
}
