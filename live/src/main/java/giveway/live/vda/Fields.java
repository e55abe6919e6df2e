package giveway.live.vda;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** Reads the fields of a JSON object, and says by its path which one is missing or wrong. */
public final class Fields {
  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  /** No coordinate of a layout is larger. */
  private static final double LARGEST = 1e8;

  /** Up to here a double holds every whole number. */
  private static final double MOST_COUNTED = 0x1p53;

  private final JsonObject object;
  private final String path;

  private Fields(JsonObject object, String path) {
    this.object = object;
    this.path = path;
  }

  public static Fields parse(String payload) throws MalformedException {
    try {
      if (STRICT.fromJson(payload, JsonElement.class) instanceof JsonObject object) {
        return new Fields(object, "");
      }
    } catch (JsonParseException e) {
      throw new MalformedException("is not JSON");
    }
    throw new MalformedException("is no JSON object");
  }

  public Set<String> names() {
    return object.keySet();
  }

  /** A field that is null counts as left out. */
  public boolean has(String name) {
    return object.has(name) && !object.get(name).isJsonNull();
  }

  public boolean isNumber(String name) {
    return !Double.isNaN(anyNumber(name));
  }

  private MalformedException wrong(String name, String kind) {
    return new MalformedException(
        has(name)
            ? "has something else than %s in '%s%s'".formatted(kind, path, name)
            : "has no '" + path + name + "'");
  }

  public String text(String name) throws MalformedException {
    if (object.get(name) instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw wrong(name, "a text");
  }

  public String text(String name, String otherwise) throws MalformedException {
    return has(name) ? text(name) : otherwise;
  }

  public boolean flag(String name) throws MalformedException {
    if (object.get(name) instanceof JsonPrimitive value && value.isBoolean()) {
      return value.getAsBoolean();
    }
    throw wrong(name, "true or false");
  }

  public double number(String name) throws MalformedException {
    if (Math.abs(anyNumber(name)) <= LARGEST) {
      return anyNumber(name);
    }
    throw wrong(name, "a number of a workable size");
  }

  public OptionalDouble optionalNumber(String name) throws MalformedException {
    return has(name) ? OptionalDouble.of(number(name)) : OptionalDouble.empty();
  }

  public long count(String name) throws MalformedException {
    double value = anyNumber(name);
    if (Math.abs(value) <= MOST_COUNTED && value == Math.rint(value)) {
      return (long) value;
    }
    throw wrong(name, "a whole number");
  }

  private double anyNumber(String name) {
    return object.get(name) instanceof JsonPrimitive value && value.isNumber()
        ? value.getAsDouble()
        : Double.NaN;
  }

  public Fields object(String name) throws MalformedException {
    if (object.get(name) instanceof JsonObject inner) {
      return new Fields(inner, path + name + ".");
    }
    throw wrong(name, "an object");
  }

  public List<Fields> objects(String name) throws MalformedException {
    if (!(object.get(name) instanceof JsonArray array)) {
      throw wrong(name, "a list");
    }
    List<Fields> items = new ArrayList<>(array.size());
    String inner = path + name + "[].";
    for (JsonElement item : array) {
      if (!(item instanceof JsonObject each)) {
        throw wrong(name, "a list of objects");
      }
      items.add(new Fields(each, inner));
    }
    return items;
  }
}
