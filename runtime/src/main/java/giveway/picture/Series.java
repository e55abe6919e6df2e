package giveway.picture;

import giveway.scenario.Robot;
import java.util.Arrays;

/**
 * One robot's samples, at frames that follow each other. All values are whole numbers: the
 * progress, the speed and the state; and under noise, how far the interval reaches behind and
 * ahead. The state adds one for braking, two for not admitted, and four times the number, from one,
 * of whom it waits for; in place of that number it may have {@link #AT_A_WAIT} or {@link #TURNING}.
 */
final class Series {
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

  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

  final Robot robot;
  final PlaybackTrack track;
  final int number;
  private final int fields;
  private int[] values = {};
  private int size;
  private long first;

  Series(Robot robot, PlaybackTrack track, int number, int fields) {
    this.robot = robot;
    this.track = track;
    this.number = number;
    this.fields = fields;
  }

  int size() {
    return size;
  }

  /** The frame of its first sample. */
  long first() {
    return first;
  }

  int get(int sample, int field) {
    return values[sample * fields + field];
  }

  void add(long frame, int... sample) {
    first = size == 0 ? frame : first;
    if ((size + 1) * fields > values.length) {
      values = Arrays.copyOf(values, (size + size / 2 + 16) * fields);
    }
    System.arraycopy(sample, 0, values, size++ * fields, fields);
  }

  /** Keeps the even frames, and numbers them anew. */
  void halve() {
    int kept = 0;
    for (int sample = (int) (first % 2); sample < size; sample += 2) {
      System.arraycopy(values, sample * fields, values, kept++ * fields, fields);
    }
    size = kept;
    first = (first + 1) / 2;
    values = Arrays.copyOf(values, size * fields);
  }

  /**
   * The samples before a frame as text, for playback.js. Each value is its change since the sample
   * before, and progress the change of that. A number is doubled, or doubled and inverted if it is
   * negative, and written five bits to a letter from the lowest; a sixth bit says that more follow.
   */
  String encode(long frames) {
    StringBuilder text = new StringBuilder();
    long pace = 0;
    for (int sample = 0; sample < size && first + sample < frames; sample++) {
      for (int field = 0; field < fields; field++) {
        long change = (long) get(sample, field) - (sample == 0 ? 0 : get(sample - 1, field));
        long number = field == PROGRESS ? change - pace : change;
        pace = field == PROGRESS ? change : pace;
        long bits = number < 0 ? ~(number << 1) : number << 1;
        for (; bits >= 32; bits >>= 5) {
          text.append(DIGITS.charAt((int) (32 | (bits & 31))));
        }
        text.append(DIGITS.charAt((int) bits));
      }
    }
    return text.toString();
  }
}
