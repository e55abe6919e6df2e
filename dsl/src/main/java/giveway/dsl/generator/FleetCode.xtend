package giveway.dsl.generator

import com.google.common.collect.Lists
import giveway.scenario.Fleet
import giveway.scenario.Scenario
import giveway.scenario.Station
import giveway.scenario.Waypoint
import java.util.LinkedHashMap
import java.util.List
import java.util.Map
import java.util.stream.Stream

import static giveway.dsl.generator.BuilderCalls.call

import static extension giveway.dsl.generator.BuilderCalls.quoted
import static extension giveway.dsl.generator.JavaText.literal
import static extension giveway.dsl.generator.JavaText.number

/**
 * The code for stations and fleets. A site may have thousands of stations and homes, which is more
 * than one method holds, so nested classes build the stations, and long lists are written as text.
 */
package class FleetCode {
  static val int STATIONS_PER_PART = 1000
  static val int MOST_NAMES_AS_CALLS = 8
  static val int NAMES_PER_TEXT = 10

  val Scenario scenario
  val extension JavaScope scope
  val List<List<Station>> parts
  var boolean pointsAsText
  var boolean stationsAsText

  new(Scenario scenario, JavaScope scope) {
    this.scenario = scenario
    this.scope = scope
    parts = Lists.partition(scenario.stations, STATIONS_PER_PART)
  }

  def Construction construction(Fleet fleet) {
    val List<String> arguments = (#[fleet.name.quoted, fleet.model.constant] + points(fleet.listed)).toList
    val boolean whole = fleet.homes.size == fleet.listed.size
    val List<String> calls = if (whole) #[] else #[call("withSize", Integer.toString(fleet.homes.size))]
    new Construction(fleet, Fleet, [type(Fleet)], type(Fleet) + call("of", arguments), calls)
  }

  /** The arguments that stand for these points. */
  def List<String> points(List<Waypoint> points) {
    if (points.size <= MOST_NAMES_AS_CALLS) {
      return points.map[if (hasAccessor) accessor + "()" else "LAYOUT" + call("point", name.quoted)]
    }
    pointsAsText = true
    asText("points", points.map[name])
  }

  /** The arguments that stand for these stations. */
  def List<String> stations(List<Station> stations) {
    if (stations.size <= MOST_NAMES_AS_CALLS && stations.forall[hasAccessor]) {
      return stations.map[accessor + "()"]
    }
    stationsAsText = true
    asText("stations", stations.map[name])
  }

  private static def List<String> asText(String reader, List<String> names) {
    val List<String> texts = Lists.partition(names, NAMES_PER_TEXT).map[join(" ").quoted]
    #[call(reader, texts).substring(1).replace("\n", "\n    ")]
  }

  /** The call that adds every station to the scenario, if there are any. */
  def List<String> listing() {
    if (parts.empty) #[] else #[call("stations", "STATIONS.values().toArray(" + type(Station) + "[]::new)")]
  }

  private def String table() '''«type(Map)»<«type(String)», «type(Station)»>'''

  /** It comes after the layout, and before the simulations. */
  def CharSequence field() '''
    «IF !parts.empty»
      private static final «table» STATIONS = buildStations();

    «ENDIF»
  '''

  def CharSequence accessors() '''
    «FOR station : JavaScope.stationsWithAccessors(scenario)»

      public static «type(Station)» «station.accessor»() {
        return STATIONS.get(«station.name.quoted»);
      }
    «ENDFOR»
  '''

  /** They come last, when it is known which lists were written as text. */
  def CharSequence helpers() '''
    «IF pointsAsText»
      «reader(Waypoint, "points", "LAYOUT::point")»
    «ENDIF»
    «IF stationsAsText»
      «reader(Station, "stations", "STATIONS::get")»
    «ENDIF»
    «IF !parts.empty»

      private static «table» buildStations() {
        «table» stations = new «type(LinkedHashMap)»<>();
        «FOR part : 1 .. parts.size»
          for («type(Station)» station : «partName(part)».ALL) {
            stations.put(station.name(), station);
          }
        «ENDFOR»
        return stations;
      }
      «FOR part : 1 .. parts.size»

        private static final class «partName(part)» {
          static final «type(Station)»[] ALL = {
            «FOR station : parts.get(part - 1)»
              «station.java»,
            «ENDFOR»
          };
        }
      «ENDFOR»
    «ENDIF»
  '''

  private def CharSequence reader(Class<?> kind, String name, String lookup) '''

    private static «type(kind)»[] «name»(«type(String)»... names) {
      return «type(Stream)».of(«type(String)».join(" ", names).split(" "))
          .map(«lookup»)
          .toArray(«type(kind)»[]::new);
    }
  '''

  private def String java(Station station) {
    val List<String> arguments = newArrayList(station.name.quoted, "LAYOUT" + call("point", station.point.name.quoted))
    if (station.waitTime > 0) arguments += station.waitTime.number
    type(Station) + call("at", arguments) + station.id.map[call("withId", literal)].orElse("")
  }

  /** A nested class cannot have the name of the class round it. */
  private def String partName(int part) {
    val String name = "StationsPart" + part
    if (name == className) name + "_" else name
  }
}
