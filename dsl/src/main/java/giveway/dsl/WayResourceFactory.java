package giveway.dsl;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * Lets any EMF {@code ResourceSet} load and save {@code .way} files. Register it for that
 * extension.
 */
public final class WayResourceFactory implements Resource.Factory {
  /** The first resource takes about half a second, to set the language up. */
  public WayResourceFactory() {}

  @Override
  public Resource createResource(URI uri) {
    return WayLanguage.standalone().createResource(uri);
  }
}
