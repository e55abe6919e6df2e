package giveway.dsl.generator

import giveway.geometry.Point
import giveway.scenario.Layout
import giveway.scenario.Link
import giveway.scenario.Scenario
import giveway.scenario.Waypoint
import java.util.List

import static giveway.dsl.generator.BuilderCalls.call

import static extension giveway.dsl.generator.BuilderCalls.quoted
import static extension giveway.dsl.generator.JavaText.literal
import static extension giveway.dsl.generator.JavaText.number

/**
 * The members that build a layout and give its points. Java limits the code of a method and the
 * constants of a class, so the statements go into nested classes, as many as it takes.
 */
package class LayoutCode {
  /** A statement compiles to fewer bytes than it has characters, and a method holds 64 KB. */
  static val int CHARACTERS_PER_PART = 30000

  val Scenario scenario
  val extension JavaScope scope
  val List<StringBuilder> parts = newArrayList

  new(Scenario scenario, JavaScope scope) {
    this.scenario = scenario
    this.scope = scope
    scenario.layout.points.forEach[add(start, calls)]
    scenario.layout.links.forEach[add(start, calls)]
  }

  private def void add(String start, List<String> calls) {
    val String line = start + calls.join + ".build()"
    val String statement = if (line.length <= 80 && !line.contains("\n")) {
      "layout.add(" + line + ");\n"
    } else {
      val String lines = (#[start] + calls + #[".build()"]).join("\n")
      "layout.add(\n    " + lines.replace("\n", "\n        ") + ");\n"
    }
    if (parts.empty || parts.lastOrNull.length + statement.length > CHARACTERS_PER_PART) {
      parts += new StringBuilder
    }
    parts.lastOrNull.append(statement)
  }

  private def String start(Waypoint it) {
    type(Waypoint) + '''.named(«name.quoted», «place.x.number», «place.y.number»)'''
  }

  private def List<String> calls(Waypoint it) {
    val List<String> calls = newArrayList
    if (heading.present) calls += call("heading", angle(heading.asDouble))
    if (id.present) calls += call("id", id.get.literal)
    if (map.present) calls += call("map", map.get.literal)
    calls
  }

  private def String start(Link it) {
    val String method = if (isTwoWay) "twoWay" else "oneWay"
    type(Link) + '''.«method»(layout.point(«from.name.quoted»), layout.point(«to.name.quoted»))'''
  }

  private def List<String> calls(Link it) {
    val List<String> calls = newArrayList
    if (!controls.empty) calls += call("curve", controls.map[java])
    if (!corners.empty) calls += call("through", corners.map[java])
    if (limit.present) calls += call("limit", speed(limit.asDouble))
    if (level != 0) calls += call("level", Integer.toString(level))
    if (isBackward) calls += call("backward")
    if (!models.empty) calls += call("onlyFor", models.map[constant])
    if (!ids.empty) calls += call("id", ids.map[literal])
    calls
  }

  private def String java(Point it) '''new «type(Point)»(«x.number», «y.number»)'''

  /** It comes after the models, which links name, and before the paths. */
  def CharSequence field() '''
    «IF !parts.empty»
      private static final «type(Layout)» LAYOUT = buildLayout();

    «ENDIF»
  '''

  def CharSequence accessors() '''
    «IF !parts.empty»

      public static «type(Layout)» layout() {
        return LAYOUT;
      }
    «ENDIF»
    «FOR point : JavaScope.pointsWithAccessors(scenario)»

      public static «type(Waypoint)» «point.accessor»() {
        return LAYOUT.point(«point.name.quoted»);
      }
    «ENDFOR»
  '''

  def CharSequence helpers() '''
    «IF !parts.empty»

      private static «type(Layout)» buildLayout() {
        «type(Layout)».Builder layout = «type(Layout)».builder();
        «FOR part : 1 .. parts.size»
          «partName(part)».addTo(layout);
        «ENDFOR»
        return layout.build();
      }
      «FOR part : 1 .. parts.size»

        private static final class «partName(part)» {
          static void addTo(«type(Layout)».Builder layout) {
            «parts.get(part - 1)»
          }
        }
      «ENDFOR»
    «ENDIF»
  '''

  /** A nested class cannot have the name of the class round it. */
  private def String partName(int part) {
    val String name = "LayoutPart" + part
    if (name == className) name + "_" else name
  }
}
