import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.report.RunReport;
import giveway.simulation.Simulator;
import scenarios.Crossroads;

/** Uses the class that is generated from crossroads.way each time it is saved. */
public class Study {
  public static void main(String[] args) {
    Regions regions = Regions.of(Crossroads.scenario());
    System.out.println(PriorityGraph.of(regions, Crossroads.prioritiesPlan()).verdict());
    System.out.print(RunReport.of(Simulator.of(regions, Crossroads.simulationNominal()).run()));
  }
}
