package giveway.live.virtual;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import giveway.live.vda.Address;
import giveway.live.vda.Dialect;
import giveway.live.vda.Header;
import giveway.live.vda.Message;
import giveway.live.vda.OrderWriter;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Writes the messages of a virtual vehicle, in its version. */
final class StateWriter {
  /**
   * What a state holds beyond the vehicle's motion.
   *
   * @param rejection why it refused the last order, if it did
   */
  record Status(
      String orderId,
      long orderUpdateId,
      String lastNodeId,
      long lastNodeSequenceId,
      boolean paused,
      boolean brokenDown,
      Optional<String> rejection) {}

  private final Address address;

  private final Dialect dialect;
  private final Map<String, Long> counts = new HashMap<>();

  StateWriter(Address address, Dialect dialect) {
    this.address = address;

    this.dialect = dialect;
  }

  private JsonObject begin(String subject, Instant time) {
    return new Header(counts.merge(subject, 1L, Long::sum) - 1, time, dialect.version(), dialect)
        .begin(address);
  }

  Message connection(String state, Instant time) {
    JsonObject json = begin("connection", time);
    json.addProperty("connectionState", state);
    return new Message(address.topic("connection"), json.toString(), true, true);
  }

  Message visualization(Drive drive, String map, Instant time) {
    JsonObject json = begin("visualization", time);
    if (dialect == Dialect.V3_0) {
      json.addProperty("referenceStateHeaderId", Math.max(0, counts.getOrDefault("state", 0L) - 1));
    }
    addMotion(drive, map, json);
    return Message.plain(address.topic("visualization"), json.toString());
  }

  private void addMotion(Drive drive, String map, JsonObject json) {
    JsonObject position = new JsonObject();
    position.addProperty("x", OrderWriter.rounded(drive.pose().x()));
    position.addProperty("y", OrderWriter.rounded(drive.pose().y()));
    position.addProperty("theta", OrderWriter.angle(drive.pose().heading()));
    position.addProperty("mapId", map);
    position.addProperty(dialect.localizedField(), true);
    json.add(dialect.positionField(), position);
    JsonObject velocity = new JsonObject();
    velocity.addProperty("vx", OrderWriter.rounded(drive.velocity()));
    json.add("velocity", velocity);
  }

  Message state(Status status, Drive drive, String map, Instant time) {
    JsonObject json = begin("state", time);
    json.addProperty("orderId", status.orderId);
    json.addProperty("orderUpdateId", status.orderUpdateId);
    json.addProperty("lastNodeId", status.lastNodeId);
    json.addProperty("lastNodeSequenceId", status.lastNodeSequenceId);
    json.addProperty("driving", drive.moves());
    json.addProperty("paused", status.paused);
    json.addProperty("operatingMode", "AUTOMATIC");
    addMotion(drive, map, json);
    JsonArray nodes = new JsonArray();
    JsonArray edges = new JsonArray();
    for (Stretch each : drive.ahead()) {
      nodes.add(pending("nodeId", each.node().id(), each.sequenceId(), each.released()));
      edges.add(pending("edgeId", each.edge().id(), each.sequenceId() - 1, each.released()));
    }
    json.add("nodeStates", nodes);
    json.add("edgeStates", edges);
    json.add("errors", errors(status));
    addConstants(json);
    return Message.plain(address.topic("state"), json.toString());
  }

  private static JsonObject pending(String idField, String id, long sequenceId, boolean released) {
    JsonObject json = new JsonObject();
    json.addProperty(idField, id);
    json.addProperty("sequenceId", sequenceId);
    json.addProperty("released", released);
    return json;
  }

  private static JsonArray errors(Status status) {
    JsonArray errors = new JsonArray();
    if (status.brokenDown) {
      errors.add(error("breakdown", "FATAL", "as the simulation has it"));
    }
    status.rejection.ifPresent(reason -> errors.add(error("orderError", "WARNING", reason)));
    return errors;
  }

  private static JsonObject error(String type, String level, String description) {
    JsonObject json = new JsonObject();
    json.addProperty("errorType", type);
    json.addProperty("errorLevel", level);
    json.addProperty("errorDescription", description);
    return json;
  }

  /** What the standard demands, and the vehicle does not model. */
  private void addConstants(JsonObject json) {
    json.add("actionStates", new JsonArray());
    if (dialect == Dialect.V3_0) {
      json.add("instantActionStates", new JsonArray());
    }
    JsonObject power = new JsonObject();
    power.addProperty(dialect.pick("batteryCharge", "stateOfCharge"), 100);
    power.addProperty("charging", false);
    json.add(dialect.pick("batteryState", "powerSupply"), power);
    JsonObject safety = new JsonObject();
    safety.addProperty(dialect.pick("eStop", "activeEmergencyStop"), "NONE");
    safety.addProperty("fieldViolation", false);
    json.add("safetyState", safety);
  }
}
