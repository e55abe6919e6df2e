package giveway.check;

import giveway.Text;
import giveway.roadmap.Site;
import giveway.scenario.Admission;
import giveway.scenario.Jobs;
import giveway.scenario.Simulation;
import java.util.List;

/** Finds the lines about fleets that no run takes notice of. */
final class FleetEffectCheck {
  private FleetEffectCheck() {}

  static void run(Simulation simulation, Site site, Findings findings) {
    EffectCheck.noise(simulation, site.robotsAtHome(), findings);
    Admission settings = simulation.admission();
    if (settings.policy().isPresent()
        || settings.area().isPresent()
        || settings.anticipate().isPresent()
        || settings.lockAfter().isPresent()
        || !settings.phases().isEmpty()) {
      add(
          simulation,
          "controller",
          0,
          findings,
          "Of a controller's settings, fleets take only the 'latency'. They have no entry lines, and are served as they come.");
    }
    for (int i = 0; i < simulation.jobs().size(); i++) {
      Jobs jobs = simulation.jobs().get(i);
      if (jobs.rate().orElse(1) == 0 || jobs.duration().orElse(1) == 0) {
        add(
            simulation,
            "jobs",
            i,
            findings,
            "No job ever comes from this line: its rate or its time is zero.");
      }
    }
    simulation.duration().ifPresent(end -> afterTheEnd(simulation, end, findings));
  }

  private static void afterTheEnd(Simulation simulation, double end, Findings findings) {
    EffectCheck.afterTheEnd(simulation, end, findings);
    String late = " after " + simulation + " has ended, at " + Text.number(end) + " s.";
    for (int i = 0; i < simulation.jobs().size(); i++) {
      Jobs jobs = simulation.jobs().get(i);
      long missed =
          jobs.times().stream()
              .filter(time -> simulation.stepsTo(time) >= simulation.stepsTo(end))
              .count();
      if (missed > 0) {
        add(
            simulation,
            "jobs",
            i,
            findings,
            missed + " of these times " + (missed == 1 ? "comes" : "come") + late);
      } else if (jobs.from() >= end) {
        add(simulation, "jobs", i, findings, "These jobs begin" + late);
      }
    }
    for (int i = 0; i < simulation.closures().size(); i++) {
      if (simulation.closures().get(i).from() >= end) {
        add(simulation, "close", i, findings, "This closure begins" + late);
      }
    }
  }

  private static void add(
      Simulation simulation, String key, int index, Findings findings, String message) {
    findings.add(Code.NO_EFFECT, new Subject.Line(simulation, List.of(key), index), () -> message);
  }
}
