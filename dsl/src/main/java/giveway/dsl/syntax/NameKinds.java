package giveway.dsl.syntax;

import giveway.dsl.way.FlowSetting;
import giveway.dsl.way.JobsSetting;
import giveway.dsl.way.Setting;
import giveway.dsl.way.SimulationDecl;
import giveway.dsl.way.TourSetting;
import giveway.dsl.way.WayPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Says which kind of declaration a name in the text stands for. It needs no linking. */
public final class NameKinds {
  private NameKinds() {}

  /**
   * Takes the element that holds the name, and the type that the grammar gives it. That type is
   * exact, except in {@code brake Lifts.2}: there the name is a path's in a simulation of arrivals,
   * and a fleet's in any other.
   */
  public static EClass of(EObject owner, EClass inGrammar) {
    if (!inGrammar.equals(WayPackage.Literals.DECLARATION)) {
      return inGrammar;
    }
    SimulationDecl simulation = EcoreUtil2.getContainerOfType(owner, SimulationDecl.class);
    boolean ofArrivals =
        simulation != null
            && simulation.getSettings().stream().anyMatch(FlowSetting.class::isInstance)
            && simulation.getSettings().stream().noneMatch(NameKinds::isWork);
    return ofArrivals ? WayPackage.Literals.PATH_DECL : WayPackage.Literals.FLEET_DECL;
  }

  /** Whether a line of a simulation gives a fleet work. */
  public static boolean isWork(Setting line) {
    return line instanceof JobsSetting || line instanceof TourSetting;
  }
}
