package giveway.dsl.ide.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Gives each test a server of its own, and checks that no stack trace reaches standard error. */
@Timeout(300)
abstract class ProtocolCase {
  static final String GRIDLOCK =
      """
      /* Four cars
         in gridlock. */
      scenario Gridlock
      model Car {
        shape rectangle 4.5 m by 1.8 m
        speed 50 km/h
        acceleration 2.6 m/s^2
        braking 4.5 m/s^2
      }
      path North from (1.75, -40) to (1.75, 40)
      path West = North rotated 90 deg
      path South = North rotated 180 deg
      path East = North rotated 270 deg
      robot n: Car on North
      robot w: Car on West
      robot s: Car on South
      robot e: Car on East
      priorities RightFirst { w > n > e > s > w }
      """;

  final Editor editor = new Editor();
  private final PrintStream standardError = System.err;
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

  @BeforeEach
  void captureErrors() {
    System.setErr(new PrintStream(errors, true, UTF_8));
  }

  @AfterEach
  void stop() throws IOException {
    try {
      editor.hangUp();
      assertThat(editor.status()).isIn(0, 1);
    } finally {
      System.setErr(standardError);
    }
    assertThat(errors.toString(UTF_8)).doesNotContain("\tat ");
  }

  /** Initializes with these text document capabilities, and opens the gridlock. */
  void openGridlock(String capabilities) throws IOException {
    editor.initialize("'textDocument': {" + capabilities + "}");
    editor.open(GRIDLOCK);
  }
}
