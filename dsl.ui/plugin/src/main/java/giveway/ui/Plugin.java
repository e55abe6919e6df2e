package giveway.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.statushandlers.StatusManager;

/** What every part of the plug-in needs. */
public final class Plugin {
  private Plugin() {}

  public static void log(Exception failure) {
    ILog.of(Plugin.class).error(String.valueOf(failure.getMessage()), failure);
  }

  /** Tells the user, in a dialog, what could not be done. */
  public static void show(String what, Exception failure) {
    StatusManager.getManager()
        .handle(Status.error(what, failure), StatusManager.SHOW | StatusManager.LOG);
  }

  public static CoreException failure(String what, Exception cause) {
    return new CoreException(Status.error(what, cause));
  }

  public static boolean isScenario(IResource resource) {
    return resource instanceof IFile && "way".equals(resource.getFileExtension());
  }

  /** A file's text as it is on disk, without a byte-order mark, as the editor has it. */
  public static String read(IFile file) throws CoreException {
    try (InputStream in = file.getContents(true)) {
      String text = new String(in.readAllBytes(), file.getCharset());
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException e) {
      throw failure("Cannot read " + file.getFullPath(), e);
    }
  }

  /** The text in an editor, if one has changes that are not saved. */
  public static Optional<String> unsavedText(IFile file) {
    return Optional.ofNullable(
            FileBuffers.getTextFileBufferManager()
                .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
        .filter(ITextFileBuffer::isDirty)
        .map(buffer -> buffer.getDocument().get());
  }

  /** Creates or replaces a file, and the folders above it. */
  public static void write(IFile file, String text) throws CoreException {
    createFolder(file.getParent());
    InputStream content = new ByteArrayInputStream(text.getBytes(UTF_8));
    if (file.exists()) {
      file.setContents(content, IResource.FORCE | IResource.KEEP_HISTORY, null);
    } else {
      file.create(content, false, null);
    }
  }

  public static void createFolder(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      createFolder(folder.getParent());
      folder.create(true, true, null);
    }
  }
}
