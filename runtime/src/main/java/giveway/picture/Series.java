package giveway.picture;

import giveway.scenario.Robot;

/**
 * One robot's samples, at frames that follow each other. All values are whole numbers: the
 * progress, the speed and the state; and under noise, how far the interval reaches behind and
 * ahead. The state adds one for braking, two for not admitted, and four times the number, from one,
 * of whom it waits for; in place of that number it may have {@link #AT_A_WAIT} or {@link #TURNING}.
 */
final class Series extends SampleRows {
  /** Along its {@link PlaybackTrack}, in the recording's unit of length. */
  static final int PROGRESS = 0;

  /** In that unit per second. */
  static final int SPEED = 1;

  /** How many values a sample has without noise. */
  static final int EXACT = 3;

  /** It stands for a wait of its path. */
  static final int AT_A_WAIT = -1;

  /** It turns on the spot. */
  static final int TURNING = -2;

  final Robot robot;
  final PlaybackTrack track;
  final int number;

  Series(Robot robot, PlaybackTrack track, int number, int fields) {
    super(fields);
    this.robot = robot;
    this.track = track;
    this.number = number;
  }

  /**
   * The samples before a frame as text, for playback.js. Each value is its change since the sample
   * before, and progress the change of that.
   */
  String encode(long frames) {
    StringBuilder text = new StringBuilder();
    long pace = 0;
    for (int sample = 0; sample < size() && first() + sample < frames; sample++) {
      for (int field = 0; field < fields; field++) {
        long change = (long) get(sample, field) - (sample == 0 ? 0 : get(sample - 1, field));
        long number = field == PROGRESS ? change - pace : change;
        pace = field == PROGRESS ? change : pace;
        write(text, number);
      }
    }
    return text.toString();
  }
}
