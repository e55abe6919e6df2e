package giveway.dsl;

import giveway.dsl.syntax.NameKinds;
import giveway.dsl.way.Declaration;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.jspecify.annotations.Nullable;

/** What a name may stand for: a declaration of its own file, or else of one that the file uses. */
public final class WayScopes implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    return context.eResource() instanceof WayResource resource
        ? new Visible(resource.visible(), NameKinds.of(context, reference.getEReferenceType()))
        : IScope.NULLSCOPE;
  }

  private record Visible(List<WayResource> resources, EClass kind) implements IScope {
    @Override
    public @Nullable IEObjectDescription getSingleElement(QualifiedName name) {
      for (WayResource resource : resources) {
        Declaration found = resource.declarations(kind).get(name.toString());
        if (found != null) {
          return EObjectDescription.create(name, found);
        }
      }
      return null;
    }

    @Override
    public List<IEObjectDescription> getElements(QualifiedName name) {
      return Stream.ofNullable(getSingleElement(name)).toList();
    }

    @Override
    public @Nullable IEObjectDescription getSingleElement(EObject target) {
      return getElements(target).stream().findFirst().orElse(null);
    }

    @Override
    public List<IEObjectDescription> getElements(EObject target) {
      return target instanceof Declaration named && named.getName() != null
          ? getElements(QualifiedName.create(named.getName())).stream()
              .filter(each -> isSame(each.getEObjectOrProxy(), target))
              .toList()
          : List.of();
    }

    /** A copied model may still refer to a used file as another resource set has loaded it. */
    private static boolean isSame(EObject found, EObject target) {
      return found.equals(target) || EcoreUtil.getURI(found).equals(EcoreUtil.getURI(target));
    }

    @Override
    public List<IEObjectDescription> getAllElements() {
      return resources.stream()
          .flatMap(resource -> resource.declarations(kind).keySet().stream())
          .distinct()
          .flatMap(name -> getElements(QualifiedName.create(name)).stream())
          .toList();
    }
  }
}
