package giveway.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.check.Code;
import giveway.dsl.WayLanguage;
import giveway.dsl.diagnostics.Diagnostic;
import org.junit.jupiter.api.Test;

class WayIdeSetupTest {
  @Test
  void theEditorsLanguageIsTheCommandLinesLanguage() {
    WayLanguage language =
        new WayIdeSetup().createInjectorAndDoEMFRegistration().getInstance(WayLanguage.class);
    assertThat(language.compile("scenario S let v = 5 km/h + 1 m").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly(Code.UNIT);
  }
}
