package giveway.dsl.generator

import com.google.common.collect.Lists
import giveway.report.RunReport
import giveway.scenario.Model
import giveway.scenario.Scenario
import java.util.List
import java.util.stream.Stream

import static extension giveway.dsl.generator.BuilderCalls.quoted

/** The Java class of a scenario. */
class ScenarioClass {
  /** More calls than this move into methods, since Java limits the size of an initialiser. */
  static val int MOST_CALLS_IN_PLACE = 20
  static val int CALLS_PER_METHOD = 200

  val Scenario scenario
  val extension JavaScope scope

  private new(Scenario scenario) {
    this.scenario = scenario
    scope = new JavaScope(scenario)
  }

  /** An empty package name stands for the default package. */
  static def JavaFile of(Scenario scenario, String packageName) {
    new ScenarioClass(scenario).file(packageName)
  }

  private def JavaFile file(String packageName) {
    // The body comes first: writing it collects the imports.
    val String body = body().toString
    val String text = '''
      «JavaFile.HEADER» from scenario «scenario.name». Edit the .way file, not this one.
      «IF !packageName.empty»
        package «packageName»;
      «ENDIF»

      «FOR name : staticImports AFTER "\n"»
        import static «name»;
      «ENDFOR»
      «FOR name : imports»
        import «name»;
      «ENDFOR»

      «body»
    '''
    val String folder = if (packageName.empty) "" else packageName.replace(".", "/") + "/"
    new JavaFile(folder + className + ".java", JavaText.ascii(text).replaceAll(" *\r?\n", "\n"))
  }

  private def CharSequence body() {
    val FleetCode fleets = new FleetCode(scenario, scope)
    val BuilderCalls calls = new BuilderCalls(scope, fleets)
    val List<Construction> elements = calls.elements(scenario)
    val LayoutCode layout = new LayoutCode(scenario, scope)
    '''
      /** Scenario «scenario.name», in metres, seconds and radians. */
      public final class «className» {
        «FOR element : elements.filter[type == Model]»
          «element.field»

        «ENDFOR»
        «layout.field»
        «fleets.field»
        «FOR element : elements.filter[type != Model]»
          «element.field»

        «ENDFOR»
        private «className»() {}

        /** The whole scenario: pass it to {@code Regions.of} to check and simulate it. */
        public static «type(Scenario)» scenario() {
          return «type(Scenario)».named(«scenario.name.quoted»)
              «calls.contents(scenario).join("\n")»
              .build();
        }
        «FOR it : elements»

          public static «type(type)» «element.accessor»() {
            return «element.constant»;
          }
        «ENDFOR»
        «layout.accessors»
        «fleets.accessors»

        /** Prints what {@code giveway run} prints. */
        public static void main(«type(String)»[] args) {
          int status = «type(RunReport)».runAndPrint(scenario());
          if (status != 0) {
            «type(System)».exit(status);
          }
        }
        «IF BuilderCalls.needsTimes(scenario)»

          private static double[] times(«type(String)» text) {
            return «type(Stream)».of(text.split(" ")).mapToDouble(«type(Double)»::parseDouble).toArray();
          }
        «ENDIF»
        «FOR element : elements.filter[isLong]»
          «element.helpers»
        «ENDFOR»
        «layout.helpers»
        «fleets.helpers»
      }
    '''
  }

  private def boolean isLong(Construction it) {
    calls.size > MOST_CALLS_IN_PLACE
  }

  private def CharSequence field(Construction it) {
    val String head = '''private static final «type(type)» «element.constant» ='''
    val String value = if (isLong) helped else start + calls.join
    if (head.length + value.length < 97) {
      '''«head» «value»;'''
    } else if (isLong || calls.empty || (value.length < 94 && !value.contains("\n"))) {
      '''
        «head»
            «value»;
      '''
    } else {
      '''
        «head»
            «start»
                «calls.join("\n")»;
      '''
    }
  }

  /** All calls but the last, which builds. */
  private def List<List<String>> parts(Construction it) {
    Lists.partition(calls.subList(0, calls.size - 1), CALLS_PER_METHOD)
  }

  private def String helper(Construction it, int part) {
    "with_" + element.accessor + "_" + part
  }

  private def String helped(Construction construction) {
    (1 .. construction.parts.size).fold(construction.start) [ String inner, Integer part |
      construction.helper(part) + "(" + inner + ")"
    ] + construction.calls.lastOrNull
  }

  private def CharSequence helpers(Construction it) '''
    «FOR part : 1 .. parts.size»

      private static «builder.get» «helper(part)»(«builder.get» builder) {
        return builder
            «parts.get(part - 1).join("\n")»;
      }
    «ENDFOR»
  '''
}
