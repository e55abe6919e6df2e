package giveway.dsl;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Tells how people saved a text file. */
public final class Encodings {
  private Encodings() {}

  /**
   * UTF-16 if there is a byte-order mark or every other byte is zero, else UTF-8 if that is valid,
   * else Windows-1252.
   *
   * @param whole whether these are all the bytes of the file, and not only its first
   */
  public static Charset of(byte[] bytes, boolean whole) {
    if (bytes.length >= 2) {
      int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
      if (mark == 0xFEFF || startsWide(bytes, 0)) {
        return UTF_16BE;
      }
      if (mark == 0xFFFE || startsWide(bytes, 1)) {
        return UTF_16LE;
      }
    }
    CharBuffer scratch = CharBuffer.allocate(bytes.length);
    boolean invalid = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), scratch, whole).isError();
    return invalid ? Charset.forName("windows-1252") : UTF_8;
  }

  private static boolean startsWide(byte[] bytes, int zero) {
    return bytes.length >= 4
        && bytes[zero] == 0
        && bytes[zero + 2] == 0
        && bytes[1 - zero] != 0
        && bytes[3 - zero] != 0;
  }

  /** The text of a whole file, without its byte-order mark. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, of(bytes, true));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
