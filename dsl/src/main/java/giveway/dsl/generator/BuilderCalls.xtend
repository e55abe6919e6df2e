package giveway.dsl.generator

import giveway.geometry.Path
import giveway.geometry.PathBuilder
import giveway.geometry.PathStep
import giveway.geometry.Point
import giveway.geometry.Shape
import giveway.scenario.ControlLaw
import giveway.scenario.Fallback
import giveway.scenario.Model
import giveway.scenario.Priorities
import giveway.scenario.Robot
import giveway.scenario.Scenario
import giveway.scenario.Simulation
import java.util.LinkedHashSet
import java.util.List
import java.util.Set

import static extension giveway.dsl.generator.JavaText.number

/** Says which builder calls make each element of a scenario. Defaults are left out. */
package class BuilderCalls {
  val extension JavaScope scope

  new(JavaScope scope) {
    this.scope = scope
  }

  /** Every element, each after those that it needs. */
  def List<Construction> elements(Scenario scenario) {
    val Set<Path> paths = new LinkedHashSet
    scenario.paths.forEach[addAfterOriginal(paths)]
    (scenario.models.map[of] + paths.map[of] + scenario.robots.map[of]
      + scenario.priorities.map[of] + scenario.simulations.map[of]).toList
  }

  private def void addAfterOriginal(Path path, Set<Path> paths) {
    val PathStep first = path.steps.head
    if (first instanceof PathStep.Rotated) {
      first.original.addAfterOriginal(paths)
    }
    paths += path
  }

  def List<String> contents(Scenario scenario) {
    (listing("models", scenario.models) + listing("paths", scenario.paths)
      + listing("robots", scenario.robots) + listing("priorities", scenario.priorities)
      + listing("simulations", scenario.simulations)).toList
  }

  private def List<String> listing(String method, List<?> elements) {
    if (elements.empty) #[] else #[call(method, elements.map[constant])]
  }

  private def Construction of(Model it) {
    val List<String> calls = newArrayList(
      call("shape", shape.java),
      call("speed", speed(speed)),
      call("acceleration", acceleration.number),
      call("braking", braking.number))
    if (wheelbase > 0) calls += call("wheelbase", wheelbase.number)
    if (clearance > 0) calls += call("clearance", clearance.number)
    built(Model, #[name.quoted], calls)
  }

  private def String java(Shape shape) {
    type(Shape) + switch shape {
      Shape.Rectangle: call("rectangle", shape.length.number, shape.width.number)
      Shape.Circle: call("circle", shape.diameter.number)
      Shape.Polygon: call("polygon", shape.corners.map[java])
    }
  }

  private def String java(Point it) '''new «type(Point)»(«x.number», «y.number»)'''

  private def Construction of(Path path) {
    val PathStep first = path.steps.head
    if (first instanceof PathStep.Rotated) {
      val List<String> arguments = newArrayList(path.name.quoted, angle(first.angle))
      if (first.about.x != 0 || first.about.y != 0) arguments += first.about.java
      val String copy = first.original.constant + call("rotated", arguments)
      return new Construction(path, Path, [type(PathBuilder)], copy, #[])
    }
    new Construction(path, Path, [type(PathBuilder)], type(Path) + call("named", path.name.quoted),
      (path.steps.map[java] + #[call("build")]).toList)
  }

  private def String java(PathStep step) {
    switch step {
      PathStep.From: call("from", step.point.x.number, step.point.y.number)
      PathStep.Heading: call("heading", angle(step.angle))
      PathStep.To: call("to", step.point.x.number, step.point.y.number)
      PathStep.Straight: call("straight", step.length.number)
      PathStep.Turn: call(if (step.left) "left" else "right", angle(step.angle), step.radius.number)
      PathStep.Curve: call("curve", step.points.map[java])
      PathStep.Limit: call("limit", speed(step.speed))
    }
  }

  private def Construction of(Robot it) {
    val List<String> calls = newArrayList
    if (start > 0) calls += call("at", start.number)
    if (startSpeed > 0) calls += call("speed", speed(startSpeed))
    if (parks) calls += call("parks")
    built(Robot, #[name.quoted, model.constant, path.constant], calls)
  }

  private def Construction of(Priorities it) {
    built(Priorities, #[name.quoted], rules.map[java])
  }

  private def String java(Priorities.Rule rule) {
    val List<String> robots = rule.robots.map[constant]
    switch rule {
      Priorities.Chain case rule.zone.present:
        call("chainInZone", (#[rule.zone.asInt.toString] + robots).toList)
      Priorities.Chain: call("chain", robots)
      Priorities.Order: call("order", robots)
      Priorities.Otherwise: call("otherwise", type(Fallback) + "." + rule.fallback.name)
    }
  }

  private def Construction of(Simulation it) {
    val Simulation usual = Simulation.named(name).build
    val List<String> calls = newArrayList
    if (priorities != usual.priorities) calls += call("priorities", priorities.constant)
    if (control != usual.control) calls += call("control", type(ControlLaw) + "." + control.name)
    if (step != usual.step) calls += call("step", step.number)
    if (seed != usual.seed) calls += call("seed", seed + "L")
    for (brake : brakes) {
      calls += if (brake.robot.present) {
        call("brake", brake.robot.get.constant, brake.from.number, brake.duration.number)
      } else {
        call("brakeAll", brake.from.number, brake.duration.number)
      }
    }
    if (randomBraking.present) {
      calls += call("randomBraking", randomBraking.get.chance.number, randomBraking.get.resume.number)
    }
    built(Simulation, #[name.quoted], calls)
  }

  private def Construction built(Object element, Class<?> kind, List<String> arguments, List<String> calls) {
    new Construction(element, kind, [type(kind) + ".Builder"], type(kind) + call("named", arguments),
      (calls + #[call("build")]).toList)
  }

  /** A call whose arguments do not fit on a line gets a line for each. */
  private static def String call(String method, String... arguments) {
    val String line = '''.«method»(«arguments.join(", ")»)'''
    if (line.length <= 88) line else "." + method + "(\n    " + arguments.join(",\n    ") + ")"
  }

  /** A name in a file holds only letters, digits and underscores. */
  static def String quoted(String name) '''"«name»"'''
}
