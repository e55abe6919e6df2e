package giveway.dsl.generator

import com.google.common.collect.Lists
import giveway.geometry.Path
import giveway.geometry.PathBuilder
import giveway.geometry.PathStep
import giveway.geometry.Point
import giveway.geometry.Shape
import giveway.scenario.Admission
import giveway.scenario.ControlLaw
import giveway.scenario.Fallback
import giveway.scenario.Flow
import giveway.scenario.Itinerary
import giveway.scenario.Jobs
import giveway.scenario.Model
import giveway.scenario.NoiseMode
import giveway.scenario.Policy
import giveway.scenario.Priorities
import giveway.scenario.Robot
import giveway.scenario.RouteBuilder
import giveway.scenario.Scenario
import giveway.scenario.Simulation
import giveway.scenario.Tour
import java.util.LinkedHashSet
import java.util.List
import java.util.Set

import static extension giveway.dsl.generator.JavaText.literal
import static extension giveway.dsl.generator.JavaText.number

/** Says which builder calls make each element of a scenario. Defaults are left out. */
package class BuilderCalls {
  /** A class can hold only so many numbers, so long lists of times are written as text. */
  static val int MOST_TIMES_AS_NUMBERS = 20
  static val int TIMES_PER_TEXT = 2000
  static val int POINTS_PER_CALL = 6

  val extension JavaScope scope
  val FleetCode fleetCode

  new(JavaScope scope, FleetCode fleetCode) {
    this.scope = scope
    this.fleetCode = fleetCode
  }

  /** Every element, each after those that it needs. */
  def List<Construction> elements(Scenario scenario) {
    val Set<Path> paths = new LinkedHashSet
    scenario.paths.forEach[addAfterOriginal(paths)]
    (scenario.models.map[of] + paths.map[of] + scenario.robots.map[of]
      + scenario.fleets.map[fleetCode.construction(it)]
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
    val List<String> layout = if (scenario.layout.points.empty) #[] else #[call("layout", "LAYOUT")]
    (listing("models", scenario.models) + layout + listing("paths", scenario.paths)
      + listing("robots", scenario.robots) + fleetCode.listing + listing("fleets", scenario.fleets)
      + listing("priorities", scenario.priorities)
      + listing("simulations", scenario.simulations)).toList
  }

  private def List<String> listing(String method, List<?> elements) {
    if (elements.empty) #[] else #[call(method, elements.map[constant])]
  }

  private def Construction of(Model it) {
    val List<String> calls = newArrayList(call("shape", shape.java))
    calls += shapes.tail.map[part|call("addShape", part.java)]
    calls += call("speed", speed(speed))
    calls += call("acceleration", acceleration.number)
    calls += call("braking", braking.number)
    if (turning.present) {
      val List<String> arguments = newArrayList(angle(turning.asDouble))
      if (slightBend != Model.SLIGHT_BEND) arguments += angle(slightBend)
      calls += call("turning", arguments)
    }
    if (reverse.present) calls += call("reverse", speed(reverse.asDouble))
    if (lateral.present) calls += call("lateral", lateral.asDouble.number)
    calls += carts.map[cart|call("cart", cart.shape.java, cart.behind.number)]
    if (wheelbase > 0) calls += call("wheelbase", wheelbase.number)
    if (clearance > 0) calls += call("clearance", clearance.number)
    if (noise.speed > 0 || noise.acceleration > 0) {
      calls += call("disturbance", noise.speed.number, noise.acceleration.number)
    }
    if (disturbanceVaries) calls += call("varyDisturbance")
    if (noise.positionError > 0 || noise.speedError > 0) {
      calls += call("sensing", noise.positionError.number, noise.speedError.number)
    }
    if (sensingVaries) calls += call("varySensing")
    if (id.present) calls += call("id", id.get.literal)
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
    if (first instanceof Itinerary) {
      val List<String> arguments = (#[path.name.quoted] + first.models.map[constant]).toList
      return new Construction(path, Path, [type(RouteBuilder)], "LAYOUT" + call("path", arguments),
        (first.stops + #[call("build")]).toList)
    }
    new Construction(path, Path, [type(PathBuilder)], type(Path) + call("named", path.name.quoted),
      (path.steps.map[java] + #[call("build")]).toList)
  }

  /** A wait applies to the point named last, so it ends a list of points. */
  private def List<String> stops(Itinerary way) {
    val List<String> calls = newArrayList
    val List<String> names = newArrayList
    for (index : 0 ..< way.points.size) {
      names += way.points.get(index).name.quoted
      val boolean waits = way.waits.containsKey(index)
      if (waits || names.size == POINTS_PER_CALL || index == way.points.size - 1) {
        calls += call("via", names)
        names.clear
      }
      if (waits) calls += call("waitFor", way.waits.get(index).doubleValue.number)
    }
    calls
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
      PathStep.Level: call("level", Integer.toString(step.level))
      PathStep.Backward: call("backward")
      PathStep.Wait: call("waitFor", step.duration.number)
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
      } else if (brake.name.present) {
        call("breakdown", brake.name.get.quoted, brake.from.number, brake.duration.number)
      } else {
        call("brakeAll", brake.from.number, brake.duration.number)
      }
    }
    if (randomBraking.present) {
      calls += call("randomBraking", randomBraking.get.chance.number, randomBraking.get.resume.number)
    }
    for (outage : outages) {
      val String method = switch outage {
        case !outage.speed: "positionSensingTimes"
        case !outage.position: "speedSensingTimes"
        default: "sensingTimes"
      }
      calls += call(method, outage.factor.number, outage.from.number, outage.duration.number)
    }
    if (noise != usual.noise) calls += call("noise", type(NoiseMode) + "." + noise.name)
    if (duration.present) calls += call("duration", duration.asDouble.number)
    calls += flows.map[nested("flow", type(Flow) + call("of", (#[model] + paths).map[constant]), calls(it))]
    calls += jobs.map[nested("jobs", type(Jobs) + call("of", fleet.constant), calls(it))]
    for (tour : tours) {
      val List<String> arguments = (#[tour.fleet.constant] + fleetCode.stations(tour.stations)).toList
      calls += call("tour", type(Tour) + call("of", arguments).replace("\n", "\n    "))
    }
    for (closure : closures) {
      val List<String> ends = fleetCode.points(#[closure.first, closure.second])
      calls += call("close", (ends + #[closure.from.number, closure.duration.number]).toList)
    }
    if (!calls(admission).empty || (hasController && hasNamedRobots)) {
      calls += nested("admission", type(Admission) + ".builder()", calls(admission))
    }
    built(Simulation, #[name.quoted], calls)
  }

  private def List<String> calls(Flow it) {
    val List<String> calls = newArrayList
    if (rate.present) calls += call("rate", rate(rate.asDouble))
    calls += callsAt(times)
    if (speed.present) calls += call("speed", speed(speed.asDouble))
    if (from > 0) calls += call("from", from.number)
    if (duration.present) calls += call("duration", duration.asDouble.number)
    calls
  }

  private def List<String> calls(Jobs it) {
    val List<String> calls = newArrayList
    if (!origins.empty) calls += call("origins", fleetCode.stations(origins))
    if (!destinations.empty) calls += call("destinations", fleetCode.stations(destinations))
    if (rate.present) calls += call("rate", rate(rate.asDouble))
    calls += callsAt(times)
    if (isAlways) calls += call("always")
    if (from > 0) calls += call("from", from.number)
    if (duration.present) calls += call("duration", duration.asDouble.number)
    calls
  }

  private static def List<String> callsAt(List<Double> times) {
    if (times.size > MOST_TIMES_AS_NUMBERS) {
      return Lists.partition(times, TIMES_PER_TEXT).map[call("at", 'times("' + map[number].join(" ") + '")')]
    }
    if (times.empty) #[] else #[call("at", times.map[number])]
  }

  private def List<String> calls(Admission it) {
    val List<String> calls = newArrayList
    if (policy.present) calls += call("policy", type(Policy) + "." + policy.get.name)
    if (area.present) calls += call("area", area.asDouble.number)
    if (anticipate.present) calls += call("anticipate", anticipate.asDouble.number)
    if (latency > 0) calls += call("latency", latency.number)
    if (lockAfter.present) {
      val double time = lockAfter.asDouble
      calls += if (Double.isFinite(time)) call("lockAfter", time.number) else call("lockNever")
    }
    if (backpressure.present) {
      calls += call("backpressure", backpressure.get.period.number, backpressure.get.threshold.number)
    }
    for (phase : phases) {
      val List<String> paths = phase.paths.map[constant]
      calls += if (signal) call("signalPhase", #[phase.duration.number] + paths) else call("phase", paths)
    }
    calls
  }

  /** A call whose argument is built in place. */
  private static def String nested(String method, String start, List<String> calls) {
    val List<String> all = (calls + #[call("build")]).toList
    val String line = call(method, start + all.join)
    if (!line.contains("\n")) return line
    "." + method + "(\n    " + (start + "\n" + all.join("\n")).replace("\n", "\n        ") + ")"
  }

  /** Whether some times are written as text, which the class must then be able to read. */
  static def boolean needsTimes(Scenario scenario) {
    scenario.simulations.exists[(flows.map[times] + jobs.map[times]).exists[size > MOST_TIMES_AS_NUMBERS]]
  }

  private def Construction built(Object element, Class<?> kind, List<String> arguments, List<String> calls) {
    new Construction(element, kind, [type(kind) + ".Builder"], type(kind) + call("named", arguments),
      (calls + #[call("build")]).toList)
  }

  /** A call whose arguments do not fit on a line gets a line for each. */
  static def String call(String method, String... arguments) {
    val String line = '''.«method»(«arguments.join(", ")»)'''
    if (line.length <= 88) line else "." + method + "(\n    " + arguments.join(",\n    ") + ")"
  }

  /** A name in a file holds only letters, digits and underscores. */
  static def String quoted(String name) '''"«name»"'''
}
