package giveway.dsl.translation;

import giveway.Require;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.way.ChainDef;
import giveway.dsl.way.FallbackDef;
import giveway.dsl.way.PrioritiesDecl;
import giveway.dsl.way.RobotDecl;
import giveway.dsl.way.RobotRef;
import giveway.dsl.way.RuleDef;
import giveway.dsl.way.WayPackage;
import giveway.scenario.Fallback;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import java.util.List;

/** Translates priorities blocks, one rule for each line, so that a finding leads back to it. */
record PrioritiesTranslator(Definitions<RobotDecl, Robot> robots, Problems problems) {
  Priorities translate(PrioritiesDecl declaration) {
    Priorities.Builder priorities = Priorities.named(declaration.getName());
    Problems.each(declaration.getRules(), rule -> add(rule, priorities));
    return priorities.build();
  }

  private Priorities.Builder add(RuleDef rule, Priorities.Builder priorities) {
    if (rule instanceof FallbackDef otherwise) {
      Range word = Range.of(otherwise, WayPackage.Literals.FALLBACK_DEF__RULE);
      Fallback fallback =
          problems.choose(
              "rule", List.of(Fallback.values()), Fallback::word, otherwise.getRule(), word);
      return problems.at(rule, () -> priorities.otherwise(fallback));
    }
    Robot[] listed =
        Problems.each(
                rule.eContents().stream().map(RobotRef.class::cast).toList(),
                name -> robots.get(name.getRobot(), name, WayPackage.Literals.ROBOT_REF__ROBOT))
            .toArray(Robot[]::new);
    if (!(rule instanceof ChainDef chain)) {
      return priorities.order(listed);
    }
    if (chain.getZone() == null) {
      return priorities.chain(listed);
    }
    double zone = Double.parseDouble(chain.getZone());
    return problems.at(
        Range.of(chain, WayPackage.Literals.CHAIN_DEF__ZONE),
        () -> {
          Require.that(zone == Math.rint(zone), "A zone's number is a whole number.");
          return priorities.chainInZone((int) zone, listed);
        });
  }
}
