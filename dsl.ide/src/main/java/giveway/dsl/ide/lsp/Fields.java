package giveway.dsl.ide.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * A part of a message from the client. Reading it as a type that it does not have is refused as
 * invalid params. What is never read may be anything.
 *
 * @param path where it is in the message, for the error's text
 */
record Fields(String path, JsonElement json) {
  /** The part at a path such as {@code textDocument.uri}, which may be absent. */
  Fields at(String names) {
    JsonElement part = json;
    for (String name : names.split("\\.", -1)) {
      part = part instanceof JsonObject object ? object.get(name) : null;
    }
    return new Fields(
        path.isEmpty() ? names : path + "." + names,
        Objects.requireNonNullElse(part, JsonNull.INSTANCE));
  }

  boolean isPresent() {
    return !json.isJsonNull();
  }

  boolean isTrue() {
    return json.equals(new JsonPrimitive(true));
  }

  boolean isString() {
    return json instanceof JsonPrimitive value && value.isString();
  }

  boolean isInteger() {
    return json instanceof JsonPrimitive value
        && value.isNumber()
        && value.getAsDouble() == (int) value.getAsDouble();
  }

  /** Whether it is an array with this element. */
  boolean holds(JsonPrimitive element) {
    return json.isJsonArray() && json.getAsJsonArray().contains(element);
  }

  Fields object() {
    require(json.isJsonObject(), "an object");
    return this;
  }

  List<Fields> list() {
    require(json.isJsonArray(), "an array");
    return IntStream.range(0, json.getAsJsonArray().size())
        .mapToObj(i -> new Fields(path + "[" + i + "]", json.getAsJsonArray().get(i)))
        .toList();
  }

  String string() {
    require(isString(), "a string");
    return json.getAsString();
  }

  String stringOr(String otherwise) {
    return isString() ? string() : otherwise;
  }

  boolean bool() {
    require(json instanceof JsonPrimitive value && value.isBoolean(), "true or false");
    return json.getAsBoolean();
  }

  int integer() {
    require(isInteger(), "an integer");
    return (int) json.getAsDouble();
  }

  Position position() {
    return new Position(at("line").unsigned(), at("character").unsigned());
  }

  Range range() {
    Position start = at("start").position();
    Position end = at("end").position();
    require(
        start.getLine() == end.getLine()
            ? start.getCharacter() <= end.getCharacter()
            : start.getLine() < end.getLine(),
        "a range that does not end before it starts");
    return new Range(start, end);
  }

  private int unsigned() {
    require(integer() >= 0, "zero or more");
    return integer();
  }

  void require(boolean holds, String expected) {
    if (!holds) {
      throw new Refusal(ResponseErrorCode.InvalidParams, path + " must be " + expected + ".");
    }
  }
}
