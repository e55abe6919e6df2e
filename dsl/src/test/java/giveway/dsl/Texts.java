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
