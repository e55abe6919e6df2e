package giveway.dsl;

import giveway.dsl.files.FileContext;
import giveway.dsl.files.UseGraph;
import giveway.dsl.way.UseDef;
import giveway.dsl.way.WayFile;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;

/** Follows uses for an EMF client, by loading each file into the client's resource set. */
record ResourceOpener(ResourceSet resources) implements UseGraph.Opener {
  @Override
  public WayFile open(UseDef use) throws IOException {
    try {
      Resource used = load(target(use));
      if (used.getContents().isEmpty() || !(used.getContents().get(0) instanceof WayFile file)) {
        throw new IOException("it holds no scenario");
      }
      return file;
    } catch (IOException | IllegalArgumentException failure) {
      throw new IOException("Cannot use " + use.getFile() + ": " + failure.getMessage(), failure);
    }
  }

  private static URI target(UseDef use) throws IOException {
    URI user = use.eResource().getURI();
    if (user == null) {
      throw new IOException("the resource that uses it has no URI");
    }
    return user.isFile()
        ? URI.createFileURI(
            FileContext.resolve(Path.of(user.toFileString()), use.getFile()).toString())
        : URI.createFileURI(use.getFile()).resolve(user);
  }

  private Resource load(URI uri) throws IOException {
    Resource resource = resources.getResource(uri, false);
    if (resource == null) {
      resource = new WayResourceFactory().createResource(uri);
      resources.getResources().add(resource);
    }
    try {
      resource.load(null);
    } catch (IOException failure) {
      resources.getResources().remove(resource);
      throw failure;
    }
    return resource;
  }

  @Override
  public String nameOf(WayFile file) {
    return URI.decode(file.eResource().getURI().lastSegment());
  }
}
