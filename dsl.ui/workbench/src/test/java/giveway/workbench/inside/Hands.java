package giveway.workbench.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.stream.Stream;

/**
 * Presses real keys and buttons, through the X server. A case that needs them is skipped elsewhere.
 */
final class Hands {
  /** Milliseconds between two keys: that of a quick typist. */
  private static final int PACE = 70;

  private Hands() {}

  /** Types a text; a line break is the Enter key. */
  static void type(String text) {
    xdotool("type", "--delay", Integer.toString(PACE), "--", text.replace('\n', '\r'));
  }

  /** Takes a key or a chord as X names it, such as ctrl+o. */
  static void press(String keys) {
    xdotool("key", "--delay", Integer.toString(PACE), keys);
  }

  static void click(int x, int y) {
    xdotool("mousemove", Integer.toString(x), Integer.toString(y), "click", "1");
  }

  static void moveTo(int x, int y) {
    xdotool("mousemove", Integer.toString(x), Integer.toString(y));
  }

  /** Presses the main button where the pointer is, and keeps it down. */
  static void hold() {
    xdotool("mousedown", "1");
  }

  static void letGo() {
    xdotool("mouseup", "1");
  }

  /** Turns the wheel away from the user by so many notches. */
  static void roll(int notches) {
    xdotool("click", "--repeat", Integer.toString(notches), "--delay", "20", "4");
  }

  private static void xdotool(String... arguments) {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "needs xdotool");
    try {
      Process process =
          new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList())
              .inheritIO()
              .start();
      assertThat(process.waitFor()).as("the status of xdotool").isZero();
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
