package giveway.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import giveway.live.mqtt.Broker;
import giveway.live.mqtt.Connection;
import giveway.live.vda.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Hears all on a broker, and holds the positions that vehicles of 1 by 0.7 m report to each other.
 */
final class Eavesdropper implements Connection.Listener, AutoCloseable {
  private static final Geometry BODY =
      new GeometryFactory().toGeometry(new Envelope(-0.5, 0.5, -0.35, 0.35));

  private final Connection connection;
  private final Map<String, Geometry> bodies = new HashMap<>();
  private final Set<String> crossed = new HashSet<>();
  private final List<String> overlaps = new ArrayList<>();
  private final List<String> answers = new ArrayList<>();
  private int positions;

  Eavesdropper(Broker broker) {
    connection =
        Connection.open(
            broker,
            List.of("+/+/+/+/state", "+/+/+/+/visualization", "giveway/+/answers"),
            Optional.empty(),
            this);
  }

  @Override
  public synchronized void received(Message message) {
    if (message.topic().contains("/junk/")) {
      return;
    }
    JsonObject json = JsonParser.parseString(message.payload()).getAsJsonObject();
    JsonObject at =
        json.getAsJsonObject(json.has("agvPosition") ? "agvPosition" : "mobileRobotPosition");
    if (json.has("status")) {
      answers.add(json.get("id").getAsString() + " " + json.get("status").getAsString());
    } else if (at != null) {
      see(
          json.get("serialNumber").getAsString(),
          at.get("x").getAsDouble(),
          at.get("y").getAsDouble(),
          at.get("theta").getAsDouble());
    }
  }

  private void see(String vehicle, double x, double y, double theta) {
    Geometry body = AffineTransformation.rotationInstance(theta).translate(x, y).transform(BODY);
    bodies.put(vehicle, body);
    positions++;
    if (Math.hypot(x, y) < 0.5) {
      crossed.add(vehicle);
    }
    bodies.forEach(
        (other, its) -> {
          if (!other.equals(vehicle) && its.intersects(body)) {
            overlaps.add(vehicle + " on " + other + " at " + body);
          }
        });
  }

  /** The positions from before an outage say nothing of those after it. */
  @Override
  public synchronized void lost() {
    bodies.clear();
  }

  synchronized int positions() {
    return positions;
  }

  /** The vehicles that have been at the origin. */
  synchronized Set<String> crossed() {
    return Set.copyOf(crossed);
  }

  synchronized List<String> overlaps() {
    return List.copyOf(overlaps);
  }

  /** Each as its id and status. */
  synchronized List<String> answers() {
    return List.copyOf(answers);
  }

  void publish(String topic, String payload) {
    assertThat(connection.publish(new Message(topic, payload, false, true)).join()).isTrue();
  }

  @Override
  public void close() {
    connection.close();
  }
}
