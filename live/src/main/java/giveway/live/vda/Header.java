package giveway.live.vda;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;

/**
 * What every message begins with.
 *
 * @param id counts the messages of one sender on one topic
 */
public record Header(long id, Instant timestamp, String version, Dialect dialect) {
  private static final DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  /** That of a message on a vehicle's topic, which it must agree with. */
  public static Header of(Fields message, Address sender) throws MalformedException {
    String named = message.text("manufacturer") + "/" + message.text("serialNumber");
    if (!named.equals(sender.vehicle())) {
      throw new MalformedException("names another vehicle than its topic does, " + named);
    }
    String version = message.text("version");
    return new Header(
        message.count("headerId"), timestampOf(message), version, Dialect.of(version));
  }

  static Instant timestampOf(Fields message) throws MalformedException {
    String text = message.text("timestamp");
    try {
      // Some vehicles leave out the zone, which the standard fixes as UTC.
      boolean zoned = text.endsWith("Z") || text.indexOf('+') > 0 || text.lastIndexOf('-') > 10;
      OffsetDateTime time = OffsetDateTime.parse(zoned ? text : text + "Z");
      if (Math.abs(time.getYear()) > 9999) {
        throw new MalformedException("has a 'timestamp' whose year has over four digits");
      }
      return time.toInstant();
    } catch (DateTimeParseException e) {
      throw new MalformedException("has a 'timestamp' that is no time of ISO 8601");
    }
  }

  /** A message to or from a vehicle that so far holds this header. */
  public JsonObject begin(Address vehicle) {
    JsonObject json = new JsonObject();
    json.addProperty("headerId", id);
    json.addProperty("timestamp", TIMESTAMP.format(timestamp));
    json.addProperty("version", version);
    json.addProperty("manufacturer", vehicle.manufacturer());
    json.addProperty("serialNumber", vehicle.serialNumber());
    return json;
  }
}
