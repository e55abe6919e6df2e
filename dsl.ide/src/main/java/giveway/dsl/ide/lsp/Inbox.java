package giveway.dsl.ide.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Reads the client's messages: each is a header, an empty line, and JSON in UTF-8. */
final class Inbox {
  private static final int LONGEST_LINE = 1024;
  private static final int LONGEST_CONTENT = 64 << 20;

  /** It may follow other text, so that reading recovers after content of unknown length. */
  private static final Pattern LENGTH = Pattern.compile("(?i)content-length:\\s*(\\d{1,18})$");

  private static final Pattern CHARSET =
      Pattern.compile("(?i)^content-type:.*charset=\"?([^\\s;\"]+)");

  private final InputStream in;

  Inbox(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /**
   * Waits for the next message.
   *
   * @throws Refusal if it is malformed; the one after it can still be read
   * @throws IOException if the client has hung up
   */
  JsonElement next() throws IOException {
    long length = -1;
    String charset = "utf-8";
    String line = line();
    while (line.isEmpty()) {
      line = line();
    }
    for (; !line.isEmpty(); line = line()) {
      Matcher field = LENGTH.matcher(line);
      length = field.find() ? Long.parseLong(field.group(1)) : length;
      field = CHARSET.matcher(line);
      charset = field.find() ? field.group(1) : charset;
    }
    if (length < 0) {
      throw malformed("The header has no valid Content-Length.");
    }
    if (length > LONGEST_CONTENT) {
      discard(length);
      throw malformed("The message is longer than " + (LONGEST_CONTENT >> 20) + " MiB.");
    }
    byte[] content = read((int) length);
    if (!charset.matches("(?i)utf-?8")) {
      throw malformed("The charset must be utf-8, not " + charset + ".");
    }
    return parse(content);
  }

  /** Of a very long line, only the end is kept. */
  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      if (line.append((char) next).length() > 2 * LONGEST_LINE) {
        line.delete(0, LONGEST_LINE);
      }
    }
    return line.toString().strip();
  }

  private byte[] read(int length) throws IOException {
    byte[] content = in.readNBytes(length);
    if (content.length < length) {
      throw new EOFException();
    }
    return content;
  }

  /** Reads rather than skips, because a pipe cannot seek. */
  private void discard(long length) throws IOException {
    long left = length;
    while (left > 0) {
      left -= read((int) Math.min(left, 1 << 16)).length;
    }
  }

  private static JsonElement parse(byte[] content) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString();
      JsonReader reader = new JsonReader(new StringReader(text));
      reader.setStrictness(Strictness.STRICT);
      if (text.isBlank()) {
        throw malformed("The content is empty.");
      }
      JsonElement message = JsonParser.parseReader(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw malformed("The content goes on after its JSON value.");
      }
      return message;
    } catch (IOException | JsonParseException broken) {
      throw malformed("The content is not JSON in UTF-8.");
    }
  }

  private static Refusal malformed(String reason) {
    return new Refusal(ResponseErrorCode.ParseError, reason);
  }
}
