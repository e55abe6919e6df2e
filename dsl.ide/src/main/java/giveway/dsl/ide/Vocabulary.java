package giveway.dsl.ide;

import giveway.dsl.units.Dimension;
import giveway.scenario.ControlLaw;
import giveway.scenario.Fallback;
import giveway.scenario.NoiseMode;
import giveway.scenario.Policy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What completion offers that the grammar does not tell. */
final class Vocabulary {
  /** By keyword, a whole declaration that begins with it. */
  static final Map<String, String> SNIPPETS =
      Map.ofEntries(
          Map.entry("let", "let ${name} = 3.5 m"),
          Map.entry(
              "model",
              """
              model ${Car} {
                shape rectangle 4.5 m by 1.8 m
                speed 50 km/h
                acceleration 2.6 m/s^2
                braking 4.5 m/s^2
              }"""),
          Map.entry("path", "path ${North} from (0, -40) to (0, 40)"),
          Map.entry("point", "point ${A} (0, 0)"),
          Map.entry("link", "link ${A} to ${B}"),
          Map.entry("use", "use \"${layout}.way\""),
          Map.entry("robot", "robot ${name}: ${Car} on ${North} at 0 m"),
          Map.entry("priorities", "priorities ${Plan} {\n  otherwise right first\n}"),
          Map.entry("simulation", "simulation ${Nominal} {\n  priorities ${Plan}\n}"),
          Map.entry("station", "station ${Dock} at ${A} wait 20 s"),
          Map.entry("fleet", "fleet ${Cars}: ${Car} at ${A}"));

  /** By keyword, a whole setting of a model or a simulation that begins with it. */
  static final Map<String, String> SETTINGS =
      Map.of(
          "turning",
          "turning 45 deg/s",
          "cart",
          "cart rectangle 2 m by 1 m behind 2.6 m",
          "jobs",
          "jobs ${Lifts} from ${Dock} to ${Rack} rate 40 per h",
          "tour",
          "tour ${Tugs} via ${Dock}, ${Rack}",
          "close",
          "close ${A} to ${B} from 1 h for 20 min");

  /** By keyword, the words that may follow it, where the grammar takes any name. */
  static final Map<String, List<String>> WORDS =
      Map.of(
          "control",
          Stream.of(ControlLaw.values()).map(ControlLaw::id).toList(),
          "noise",
          Stream.of(NoiseMode.values()).map(NoiseMode::id).toList(),
          "policy",
          Stream.of(Policy.values()).map(Policy::id).toList(),
          "otherwise",
          Stream.of(Fallback.values()).map(Fallback::word).toList());

  private Vocabulary() {}

  /** The units for a number after this keyword, in this kind of declaration. */
  static List<String> units(String declaration, String keyword) {
    boolean inSimulation = declaration.equals("simulation");
    return switch (keyword) {
      case "speed", "limit", "reverse" -> Dimension.SPEED.units();
      case "acceleration", "braking" -> inSimulation ? List.of() : Dimension.ACCELERATION.units();
      case "heading", "left", "right", "rotated", "above" -> Dimension.ANGLE.units();
      case "seed", "resume", "zone", "threshold", "times", "level", "size", "brake" -> List.of();
      case "turning" -> Dimension.TURNING_RATE.units();
      case "lateral" -> Dimension.ACCELERATION.units();
      case "wait" -> Dimension.TIME.units();
      case "rate" -> Dimension.RATE.units();
      case "area", "anticipate" -> Dimension.LENGTH.units();
      case "let" -> Dimension.allUnits();
      default -> inSimulation ? Dimension.TIME.units() : Dimension.LENGTH.units();
    };
  }
}
