package giveway.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.validation.Compilation;
import giveway.scenario.Scenario;

/** Compiles fragments that follow a small standard scene. */
public final class Texts {
  public static final String SCENE =
      """
      scenario Test
      model Car { shape rectangle 4.5 m by 1.8 m speed 50 km/h acceleration 2.6 m/s^2 braking 4.5 m/s^2 }
      path North from (1.75, -40) to (1.75, 40)
      path West = North rotated 90 deg
      path South = North rotated 180 deg
      path East = North rotated 270 deg
      """;

  /** A scenario with every word for turning, reversing, waiting and towing. */
  public static final String MOTION =
      """
      scenario Motion
      model Lift {
        shape rectangle 2.4 m by 1.1 m
        shape polygon (1.2, -0.4) (2.3, -0.4) (2.3, 0.4) (1.2, 0.4)
        speed 1.5 m/s  acceleration 0.6 m/s^2  braking 1 m/s^2
        turning 45 deg/s
        reverse 0.5 m/s
        lateral 0.5 m/s^2
      }
      model Tug {
        shape circle diameter 1 m  speed 1 m/s  acceleration 1 m/s^2  braking 1 m/s^2
        turning 30°/s above 10 deg
        cart rectangle 2 m by 1 m behind 2.6 m
        cart circle diameter 1 m behind 5 m
      }
      point A (0, 30) point B (10, 30) point C (10, 40)
      link A and B backward limit 1 m/s
      link B to C
      path Pick from (0, 0) to (10, 0) wait 20 s
        to (4, 0) limit 0.4 m/s backward level 0 wait 1 s
        to (4, 8)
      path Round via A, B wait 2 s, C
      path Line from (0, -30) to (20, -30) left 90 deg radius 4 m
      robot a: Lift on Pick
      robot b: Lift on Round
      robot c: Tug on Line
      """;

  private Texts() {}

  public static Compilation compile(String text) {
    return WayLanguage.standalone().compile(text);
  }

  public static Scenario scenario(String text) {
    Compilation compilation = compile(text);
    assertThat(compilation.diagnostics()).isEmpty();
    return compilation.regions().orElseThrow().scenario();
  }

  /** Each diagnostic as: code, the text underlined, and the message. */
  public static String diagnostics(String text) {
    StringBuilder all = new StringBuilder();
    for (Diagnostic diagnostic : compile(text).diagnostics()) {
      all.append(diagnostic.code().id());
      diagnostic
          .ranges()
          .forEach(r -> all.append(" «").append(text, r.start(), r.end()).append("»"));
      all.append('\n').append(diagnostic.message()).append('\n');
    }
    return all.toString();
  }
}
