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

  /** A two-way aisle with three stations on one side, and four places to park on the other. */
  public static final String PLANT =
      """
      scenario Plant
      model Lift { shape rectangle 1 m by 0.7 m  speed 1 m/s  acceleration 1 m/s^2  braking 1 m/s^2  turning 90 deg/s }
      point A (0, 0) point B (10, 0) point C (20, 0) point D (30, 0)
      point SA (0, 5) point SB (10, 5) point SC (20, 5)
      point P1 (0, -5) point P2 (10, -5) point P3 (20, -5) point P4 (30, -5)
      link A and B link B and C link C and D
      link A and SA link B and SB link C and SC
      link A and P1 link B and P2 link C and P3 link D and P4
      station Dock at SA wait 20 s
      station RackA at SB
      station RackB at SC
      fleet Lifts: Lift at P1, P2, P3 size 2
      fleet Tugs: Lift at P4
      """;

  /** That plant, with every line that a simulation has for fleets. */
  public static final String SHIFT =
      PLANT
          + """
          path Aisle via A, D
          simulation Shift {
            duration 8 h
            jobs Lifts from Dock to RackA, RackB rate 40 per h
            jobs Lifts from RackA to Dock at 0 s, 30 s
            jobs Lifts rate 10 per h from 5 s for 1 h
            jobs Lifts always
            tour Tugs via Dock, RackA, RackB
            brake Lifts.2 from 10 min for 5 min
            close A to B from 1 h for 20 min
            close C and B from 2 h for 1 min
          }
          simulation Traffic {
            arrivals Lift on Aisle at 0 s
            brake Aisle.1 from 1 s for 2 s
          }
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
