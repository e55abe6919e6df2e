package giveway.workbench.client;

import giveway.dsl.way.LetDecl;
import giveway.dsl.way.Literal;
import giveway.dsl.way.PathDecl;
import giveway.dsl.way.WayFactory;
import giveway.dsl.way.WayFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;

/**
 * Another vendor's plug-in, in a bundle of its own: it knows EMF and the exported model, no more.
 */
public final class ModelClient implements UnaryOperator<String> {
  /** Changes the scenario at a workspace path, and returns the text of the registered genmodel. */
  @Override
  public String apply(String path) {
    ResourceSetImpl resources = new ResourceSetImpl();
    EPackage registered = resources.getPackageRegistry().getEPackage("http://giveway/dsl/way");
    Resource resource = resources.getResource(URI.createPlatformResourceURI(path, true), true);
    WayFile file = (WayFile) resource.getContents().get(0);
    file.getDeclarations().stream()
        .filter(PathDecl.class::isInstance)
        .findFirst()
        .orElseThrow()
        .setName("Avenue");
    Literal value = WayFactory.eINSTANCE.createLiteral();
    value.setNumber("30");
    value.setUnit("km/h");
    LetDecl let = WayFactory.eINSTANCE.createLetDecl();
    let.setName("pace");
    let.setValue(value);
    file.getDeclarations().add(let);
    URI genmodel =
        EcorePlugin.getEPackageNsURIToGenModelLocationMap(false).get(registered.getNsURI());
    try (InputStream in = resources.getURIConverter().createInputStream(genmodel)) {
      resource.save(null);
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
