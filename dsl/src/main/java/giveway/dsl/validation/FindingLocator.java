package giveway.dsl.validation;

import giveway.check.Finding;
import giveway.check.Subject;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.translation.Translation;
import giveway.dsl.way.Declaration;
import giveway.dsl.way.FleetDecl;
import giveway.dsl.way.FlowSetting;
import giveway.dsl.way.JobsSetting;
import giveway.dsl.way.PathRef;
import giveway.dsl.way.PhaseSetting;
import giveway.dsl.way.PrioritiesDecl;
import giveway.dsl.way.RuleDef;
import giveway.dsl.way.Setting;
import giveway.dsl.way.StationRef;
import giveway.dsl.way.TourSetting;
import giveway.geometry.Path;
import giveway.priority.Mention;
import giveway.scenario.Priorities;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Finds the smallest text that a finding of the runtime is about. */
public record FindingLocator(Translation translation) {
  public Diagnostic locate(Finding finding) {
    return new Diagnostic(finding.code(), finding.message(), ranges(finding.subject()));
  }

  private List<Range> ranges(Subject subject) {
    if (subject instanceof Subject.Start start) {
      return List.of(setting(start.robot(), "at"), setting(start.other(), "at"));
    }
    if (subject instanceof Subject.StartSpeed speed) {
      return List.of(setting(speed.robot(), "speed"));
    }
    if (subject instanceof Subject.Parking parking) {
      return List.of(setting(parking.robot(), "parks"));
    }
    if (subject instanceof Subject.Approach approach) {
      return List.of(firstUse(approach.simulation(), approach.path(), FlowSetting.class));
    }
    if (subject instanceof Subject.Phase phase) {
      return List.of(firstUse(phase.simulation(), phase.path(), PhaseSetting.class));
    }
    if (subject instanceof Subject.Named named) {
      return List.of(Range.nameOf(translation.origin(named.robot()).orElseThrow()));
    }
    if (subject instanceof Subject.Line line) {
      return List.of(setting(line.simulation(), line.keys(), line.index()));
    }
    if (subject instanceof Subject.Step step) {
      return List.of(setting(step.simulation(), "step"));
    }
    if (subject instanceof Subject.Unserved unserved) {
      return List.of(station(unserved));
    }
    if (subject instanceof Subject.Home home) {
      FleetDecl fleet = (FleetDecl) translation.origin(home.fleet()).orElseThrow();
      return List.of(Range.of(fleet.getHomes().get(home.index())));
    }
    Subject.Edges edges = (Subject.Edges) subject;
    return translation
        .origin(edges.priorities())
        .map(block -> edges((PrioritiesDecl) block, edges.mentions()))
        .orElseGet(() -> List.of(withoutPriorities()));
  }

  /** Where the fleet's work first lists the station; failing that, where it is declared. */
  private Range station(Subject.Unserved unserved) {
    Declaration station = translation.origin(unserved.station()).orElseThrow();
    Declaration fleet = translation.origin(unserved.fleet()).orElseThrow();
    return translation.origin(unserved.simulation()).orElseThrow().eContents().stream()
        .filter(
            line ->
                (line instanceof JobsSetting jobs && jobs.getFleet().equals(fleet))
                    || (line instanceof TourSetting tour && tour.getFleet().equals(fleet)))
        .flatMap(line -> line.eContents().stream())
        .filter(each -> each instanceof StationRef name && name.getStation().equals(station))
        .findFirst()
        .map(Range::of)
        .orElseGet(() -> Range.nameOf(station));
  }

  /** Where a simulation first names a path in a setting of this kind. */
  private Range firstUse(Simulation simulation, Path used, Class<? extends Setting> kind) {
    Declaration path = translation.origin(used).orElseThrow();
    return EcoreUtil2.getAllContentsOfType(
            translation.origin(simulation).orElseThrow(), PathRef.class)
        .stream()
        .filter(each -> each.getPath().equals(path) && kind.isInstance(each.eContainer()))
        .findFirst()
        .map(Range::of)
        .orElseThrow();
  }

  /** The setting with this key; failing that, the name of its owner or of the scenario. */
  private Range setting(Object owner, String key) {
    return setting(owner, List.of(key), 0);
  }

  private Range setting(Object owner, List<String> keys, int index) {
    EObject declaration =
        translation.origin(owner).map(EObject.class::cast).orElse(translation.file());
    return declaration.eContents().stream()
        .filter(child -> child instanceof Setting setting && keys.contains(setting.getKey()))
        .skip(index)
        .findFirst()
        .map(Range::of)
        .orElse(Range.nameOf(declaration));
  }

  /** Edges that follow each other in one rule are underlined as one. */
  private static List<Range> edges(PrioritiesDecl block, List<Mention> mentions) {
    List<Range> ranges = new ArrayList<>();
    for (Mention mention : mentions) {
      Range range = range(block, mention);
      int last = ranges.size() - 1;
      if (last >= 0
          && range.start() < ranges.get(last).end()
          && ranges.get(last).start() < range.end()) {
        ranges.set(last, ranges.get(last).through(range));
      } else {
        ranges.add(range);
      }
    }
    return ranges.isEmpty() ? List.of(Range.nameOf(block)) : ranges;
  }

  /** The two robots of an edge and what lies between them; the whole rule, for a fallback. */
  public static Range range(PrioritiesDecl block, Mention mention) {
    RuleDef rule = block.getRules().get(mention.rule());
    List<EObject> robots = rule.eContents();
    return robots.isEmpty()
        ? Range.of(rule)
        : Range.of(robots.get(mention.leader())).through(Range.of(robots.get(mention.follower())));
  }

  /** The first simulation that names no priorities, or else the scenario. */
  private Range withoutPriorities() {
    return translation.scenario().orElseThrow().simulations().stream()
        .filter(
            simulation ->
                !simulation.hasController() && simulation.priorities().equals(Priorities.none()))
        .findFirst()
        .flatMap(translation::origin)
        .map(Range::nameOf)
        .orElse(Range.nameOf(translation.file()));
  }
}
