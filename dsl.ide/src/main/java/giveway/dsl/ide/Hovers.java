package giveway.dsl.ide;

import giveway.Text;
import giveway.check.Phrases;
import giveway.control.Motion;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.translation.Translation;
import giveway.dsl.units.Dimension;
import giveway.dsl.units.Quantity;
import giveway.dsl.validation.Compilation;
import giveway.dsl.way.BreakdownSetting;
import giveway.dsl.way.ChainDef;
import giveway.dsl.way.Declaration;
import giveway.dsl.way.LinkDef;
import giveway.dsl.way.PointRef;
import giveway.dsl.way.PrioritiesDecl;
import giveway.dsl.way.RuleDef;
import giveway.dsl.way.UseDef;
import giveway.geometry.Path;
import giveway.network.Junction;
import giveway.network.Network;
import giveway.priority.Edge;
import giveway.priority.Verdict;
import giveway.scenario.Fleet;
import giveway.scenario.Itinerary;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Answers the question that a user has about the thing under the pointer. */
record Hovers(Compilation compilation, Translation translation) {
  static Optional<Explanation> at(Compilation compilation, Names names, int offset) {
    return compilation
        .translation()
        .flatMap(each -> new Hovers(compilation, each).at(names, offset));
  }

  private Optional<Explanation> at(Names names, int offset) {
    ILeafNode leaf =
        NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(translation.file()), offset);
    if (leaf == null) {
      return Optional.empty();
    }
    EObject element = NodeModelUtils.findActualSemanticObjectFor(leaf);
    Optional<Names.Use> name = names.at(offset).filter(use -> offset < use.range().end());
    List<String> lines = new ArrayList<>();
    if (name.isPresent()) {
      translation.declarations().stream()
          .filter(
              each ->
                  each.eClass().equals(name.get().kind())
                      && each.getName().equals(name.get().name()))
          .findFirst()
          .flatMap(this::describe)
          .ifPresent(lines::add);
    } else if (element instanceof Declaration declaration && !leaf.isHidden()) {
      describe(declaration).ifPresent(lines::add);
    } else if (element instanceof LinkDef link && !leaf.isHidden()) {
      translation.meaning(link).map(found -> LayoutFacts.of((Link) found)).ifPresent(lines::add);
    } else if (element instanceof BreakdownSetting breakdown && !leaf.isHidden()) {
      FleetFacts.of(breakdown, translation).ifPresent(lines::add);
    } else if (element instanceof UseDef use && !leaf.isHidden()) {
      lines.add(LayoutFacts.of(use, compilation, translation));
    }
    Optional<String> keyword =
        name.isEmpty() && leaf.getGrammarElement() instanceof Keyword
            ? FleetFacts.ofKeyword(leaf.getText(), element)
                .or(() -> MotionFacts.ofKeyword(leaf.getText()))
            : Optional.empty();
    keyword.ifPresent(lines::add);
    if (keyword.isEmpty() && !leaf.isHidden() && (name.isEmpty() || element instanceof PointRef)) {
      new CornerFacts(translation).at(element).ifPresent(lines::add);
    }
    RuleDef rule = EcoreUtil2.getContainerOfType(element, RuleDef.class);
    if (rule != null && Range.of(rule).touches(offset)) {
      lines.addAll(edges(rule, offset));
    }
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(new Explanation(Range.of(leaf), String.join("\n", lines)));
  }

  private Optional<String> describe(Declaration declaration) {
    Optional<String> facts =
        translation.meaning(declaration).map(meaning -> declaration.getName() + describe(meaning));
    Optional<String> home =
        SourceFile.of(declaration).map(file -> "Declared in " + file.name() + ".");
    return Stream.of(Comments.of(declaration), facts, home)
        .flatMap(Optional::stream)
        .reduce((comment, rest) -> comment + "\n\n" + rest);
  }

  private String describe(Object meaning) {
    if (meaning instanceof Quantity quantity) {
      return " = " + quantity;
    }
    if (meaning instanceof Waypoint point) {
      return LayoutFacts.of(point, translation.scenario().map(Scenario::layout));
    }
    if (meaning instanceof Path path) {
      return " is "
          + Text.metres(path.length())
          + " long."
          + Itinerary.of(path).map(LayoutFacts::of).orElse("")
          + path.limits().stream()
              .map(
                  each ->
                      "\nLimit of %s from %s to %s."
                          .formatted(
                              speed(each.speed()),
                              Text.metres(each.from()),
                              Text.metres(each.to())))
              .collect(Collectors.joining())
          + path.levels().stream().map(Hovers::level).collect(Collectors.joining())
          + MotionFacts.of(path);
    }
    if (meaning instanceof Model model) {
      return " has a "
          + brakingDistance(model, model.speed(), "top")
          + "."
          + MotionFacts.of(model)
          + LayoutFacts.ofIds(model.id().stream().toList());
    }
    if (meaning instanceof Robot robot) {
      return " starts at %s of the %s of %s.\nIt has a %s%s."
          .formatted(
              Text.metres(robot.start()),
              Text.metres(robot.path().length()),
              robot.path(),
              brakingDistance(robot.model(), robot.model().speed(), "top"),
              robot.startSpeed() == 0
                  ? ""
                  : ",\nand a " + brakingDistance(robot.model(), robot.startSpeed(), "start"));
    }
    if (meaning instanceof Station station) {
      return FleetFacts.of(station);
    }
    if (meaning instanceof Fleet fleet) {
      return FleetFacts.of(fleet);
    }
    if (meaning instanceof Simulation run && run.hasFleets()) {
      return FleetFacts.of(run);
    }
    if (meaning instanceof Simulation run && run.hasTraffic()) {
      return traffic(run);
    }
    if (meaning instanceof Simulation run && run.hasController()) {
      return " runs the named robots under a controller and the %s law, in steps of %s s."
          .formatted(run.control().id(), Text.number(run.step()));
    }
    if (meaning instanceof Simulation run) {
      return " runs %s under the %s law, in steps of %s s."
          .formatted(run.priorities(), run.control().id(), Text.number(run.step()));
    }
    Verdict verdict = compilation.verdicts().get((Priorities) meaning);
    return verdict == null
        ? " cannot be judged until the errors are mended."
        : ": " + verdict + ".";
  }

  private String traffic(Simulation run) {
    return " has "
        + Text.count(run.flows().size(), "flow")
        + "."
        + compilation.regions().map(regions -> lanes(Network.of(regions, run))).orElse("");
  }

  private static String lanes(Network network) {
    long junctions = network.junctions().stream().filter(Junction::hasConflicts).count();
    if (junctions > 1) {
      return "\nIts traffic is coordinated at %s junctions, with %s."
          .formatted(junctions, Text.count(network.approaches().size(), "entry line"));
    }
    return network.approaches().stream()
        .map(
            lane ->
                lane.lane().entersOnAdmission()
                    ? "\nThe lane of %s starts in another's way, so its robots are admitted off the scene."
                        .formatted(lane.route().path())
                    : "\nThe lane of %s has its entry line at %s, and its first conflict at %s."
                        .formatted(
                            lane.route().path(),
                            position(lane, lane.entry()),
                            position(lane, lane.conflict())))
        .collect(Collectors.joining());
  }

  /** A lane counts in progress, which grows in a turn on the spot too. */
  private static String position(Network.Approach lane, double inLane) {
    return Text.metres(lane.route().track().positionAt(lane.onPath(inLane)));
  }

  private static String brakingDistance(Model model, double speed, String which) {
    double distance = Motion.braking(0, speed, model.braking()).stopPoint();
    return "braking distance of %s from its %s speed of %s"
        .formatted(Text.metres(distance), which, speed(speed));
  }

  private static String level(Path.Level part) {
    return "\nOn level %s from %s to %s."
        .formatted(part.level(), Text.metres(part.from()), Text.metres(part.to()));
  }

  private static String speed(double speed) {
    return new Quantity(speed, Dimension.SPEED).toString();
  }

  /** The zones of the rule's edges at this offset; on a keyword, those of the whole rule. */
  private List<String> edges(RuleDef rule, int offset) {
    if (compilation.regions().isEmpty()) {
      return List.of();
    }
    Block block = Block.of((PrioritiesDecl) rule.eContainer(), compilation);
    List<Block.Link> all = block.links().stream().filter(link -> link.rule().equals(rule)).toList();
    List<Block.Link> here = all.stream().filter(link -> block.range(link).touches(offset)).toList();
    List<String> lines = new ArrayList<>();
    for (Block.Link link : here.isEmpty() ? all : here) {
      if (link.edges().isEmpty() && rule instanceof ChainDef) {
        lines.add(block.text(link) + ": they have no such zone.");
      }
      link.edges()
          .forEach(edge -> lines.add(Phrases.statement(edge, block.regions()) + ": " + zone(edge)));
    }
    return lines.size() <= 12
        ? lines
        : Stream.concat(lines.stream().limit(12), Stream.of("...")).toList();
  }

  private static String zone(Edge edge) {
    return "they conflict with " + Phrases.extent(edge.zone()) + ".";
  }
}
