package giveway.picture;

import java.util.Arrays;

/** Samples of so many whole numbers each, at frames that follow each other. */
class SampleRows {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

  final int fields;
  private int[] values = {};
  private int size;
  private long first;

  SampleRows(int fields) {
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
   * Writes a number for the player. It is doubled, or doubled and inverted if it is negative, and
   * written five bits to a letter from the lowest; a sixth bit says that more follow.
   */
  static void write(StringBuilder text, long number) {
    long bits = number < 0 ? ~(number << 1) : number << 1;
    for (; bits >= 32; bits >>= 5) {
      text.append(DIGITS.charAt((int) (32 | (bits & 31))));
    }
    text.append(DIGITS.charAt((int) bits));
  }
}
