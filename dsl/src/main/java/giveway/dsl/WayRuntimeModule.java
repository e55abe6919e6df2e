package giveway.dsl;

import com.google.common.base.Predicate;
import com.google.inject.Binder;
import com.google.inject.name.Names;
import giveway.dsl.syntax.ParserStops;
import giveway.dsl.syntax.WayLexer;
import giveway.dsl.validation.WayResourceValidator;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.SimpleNameProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IGlobalScopeProvider;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;

/** Where the language departs from Xtext's defaults. */
public class WayRuntimeModule extends AbstractWayRuntimeModule {
  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder.bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(WayLexer.class);
  }

  @Override
  public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
    return SimpleNameProvider.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return WayResource.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return WayScopes.class;
  }

  /** There is no index of a workspace: a file sees only the files that it uses. */
  @Override
  public Class<? extends IGlobalScopeProvider> bindIGlobalScopeProvider() {
    return NoOtherFiles.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return ParserStops.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return WayResourceValidator.class;
  }

  /** The empty scope. */
  public static final class NoOtherFiles implements IGlobalScopeProvider {
    @Override
    public IScope getScope(
        Resource context, EReference reference, Predicate<IEObjectDescription> filter) {
      return IScope.NULLSCOPE;
    }
  }
}
