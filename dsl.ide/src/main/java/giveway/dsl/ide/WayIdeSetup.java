package giveway.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import giveway.dsl.WayRuntimeModule;
import giveway.dsl.WayStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/** Sets the language up with its editor services. */
public class WayIdeSetup extends WayStandaloneSetup {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new WayRuntimeModule(), new WayIdeModule()));
  }
}
