package giveway.picture;

import giveway.Text;

/** The words that pictures have for turns and waits. */
final class Captions {
  private Captions() {}

  /** The size of an angle, in whole degrees. */
  static String degrees(double angle) {
    return Math.round(Math.toDegrees(Math.abs(angle))) + "\u00B0";
  }

  /** Gives "turn 90° left". */
  static String turn(double angle) {
    return "turn " + degrees(angle) + (angle > 0 ? " left" : " right");
  }

  /** Gives "wait 20 s". */
  static String waitOf(double seconds) {
    return "wait " + Text.number(seconds) + " s";
  }
}
