package giveway.picture;

import giveway.Text;

/** The words that pictures have for turns, waits and times. */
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

  /** In seconds, minutes or hours, whichever is short. */
  static String duration(double seconds) {
    if (seconds < 120) {
      return Text.fixed(seconds, 1) + " s";
    }
    return seconds < 7200
        ? Text.fixed(seconds / 60, 1) + " min"
        : Text.fixed(seconds / 3600, 1) + " h";
  }

  /** Gives "wait 20 s". */
  static String waitOf(double seconds) {
    return "wait " + Text.number(seconds) + " s";
  }
}
