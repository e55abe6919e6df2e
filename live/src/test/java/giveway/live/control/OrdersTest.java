package giveway.live.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.route.Accuracy;
import giveway.live.route.Atlas;
import giveway.live.route.Hop;
import giveway.live.status.Notice;
import giveway.live.vda.Address;
import giveway.live.vda.Dialect;
import giveway.live.vda.Header;
import giveway.live.vda.InstantAction;
import giveway.live.vda.MalformedException;
import giveway.live.vda.Message;
import giveway.region.Regions;
import giveway.roadmap.Move;
import giveway.roadmap.Roadmap;
import giveway.roadmap.Site;
import giveway.roadmap.Trip;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** What orders hold, against the layout and against the standard's schemas. */
class OrdersTest {
  @TempDir Path folder;

  private static Stream<JsonObject> parts(JsonObject order, String list) {
    return order.getAsJsonArray(list).asList().stream().map(JsonElement::getAsJsonObject);
  }

  private static Point pointOf(JsonObject at) {
    return new Point(at.get("x").getAsDouble(), at.get("y").getAsDouble());
  }

  @Test
  void aVehicleThatIsAloneOnALongLinkNeverSlowsDown() {
    try (Floor floor =
        Floor.serving(Plants.ring("jobs Carriers from Press to Rack at 0 s"), folder)) {
      Floor.Body body = floor.bodies.get(0);
      floor.runUntil(30, () -> body.pose().x() > 2);
      double from = body.pose().x();
      floor.run(20);
      assertThat(body.pose().x() - from).isCloseTo(20 * 1.5, within(1e-6));
    }
  }

  @Test
  void vehiclesFollowClosely() {
    try (Floor floor =
        Floor.serving(
            Plants.of(
                Plants.NARROW_RING
                    + "simulation Work { jobs Carriers from Press to Rack at 0 s, 0 s }"),
            folder)) {
      Floor.Body leader = floor.bodies.get(0);
      Floor.Body follower = floor.bodies.get(1);
      floor.runUntil(30, () -> leader.pose().x() > 10);
      leader.lie = state -> state.add("errors", new JsonArray());
      leader.vehicle.setBrokenDown(true);
      floor.run(20);
      leader.vehicle.setBrokenDown(false);
      floor.runUntil(60, () -> leader.pose().x() > 30);
      assertThat(leader.pose().x() - follower.pose().x())
          .as("four standing places")
          .isBetween(1.0, 4 * 2.125);
      assertThat(follower.pose().y()).isZero();
    }
  }

  @Test
  void nodesAndEdgesHaveTheLayoutsIdsLimitsAndMaps() {
    String text =
        Plants.NARROW_RING
                .replace("point B (20, 0)", "point B (20, 0) id \"node-b\" map \"annex\"")
                .replace("link B to C", "link B to C limit 0.5 m/s id \"lane-7\"")
            + "simulation Work { jobs Carriers from Press to Rack at 0 s }";
    try (Floor floor = Floor.serving(Plants.of(text), folder)) {
      floor.finish(400);
      List<JsonObject> orders = floor.ordersOf(floor.bodies.get(0));
      Map<String, JsonElement> positions = new HashMap<>();
      orders.stream()
          .skip(1)
          .flatMap(order -> parts(order, "nodes"))
          .forEach(
              node ->
                  assertThat(
                          positions.merge(
                              node.get("nodeId").getAsString(),
                              node.get("nodePosition"),
                              (a, b) -> a))
                      .isEqualTo(node.get("nodePosition")));
      assertThat(
              parts(orders.get(0), "nodes").findFirst().orElseThrow().get("nodeId").getAsString())
          .isEqualTo("Bay1");
      assertThat(positions).containsKeys("A", "node-b", "C", "D", "Slot", "E", "F", "Bay1");
      positions.forEach(
          (id, at) ->
              assertThat(at.getAsJsonObject().get("mapId").getAsString())
                  .as(id)
                  .isEqualTo(id.startsWith("node-b") ? "annex" : "hall"));
      orders.stream()
          .flatMap(order -> parts(order, "edges"))
          .forEach(
              edge ->
                  assertThat(edge.get("maxSpeed").getAsDouble())
                      .isEqualTo(
                          edge.get("edgeId").getAsString().startsWith("lane-7:") ? 0.5 : 1.5));
      assertThat(floor.notices).allMatch(each -> each.level() == Notice.Level.NOTE, floor.log());
    }
  }

  /** Each hop against dense samples of the track that the coordinator counts on. */
  @Test
  void everyHopKeepsToItsMove() throws IOException {
    String axles =
        Plants.RING
            .replace("turning 90 deg/s", "wheelbase 0.8 m turning 90 deg/s above 50 deg")
            .replace("link A to B", "link A to B through (10, 2)");
    for (Regions regions :
        List.of(
            Plants.example("plant.way"), Plants.of(axles), Plants.random(0), Plants.random(1))) {
      Roadmap roadmap = Site.of(regions).roadmap();
      Atlas atlas = new Atlas(regions.scenario().layout(), roadmap);
      Map<String, Point> byId = new HashMap<>();
      for (Move move : roadmap.moves()) {
        Trip trip = roadmap.trip("any", move.from(), List.of(move));
        Accuracy accuracy = Accuracy.of(move.to().model());
        Point from = atlas.spot(move.from()).point();
        for (Hop hop : atlas.hops(move)) {
          Point to = hop.spot().point();
          var chord = new LineSegment(from.x(), from.y(), to.x(), to.y());
          for (int i = 0; i <= 20; i++) {
            Pose at =
                trip.robot()
                    .track()
                    .poseAt(
                        trip.progressAfter(0)
                            + hop.begins()
                            + (hop.ends() - hop.begins()) * i / 20);
            assertThat(chord.distance(new Coordinate(at.x(), at.y())))
                .as("%s", hop)
                .isLessThan(1.2 * accuracy.sag());
          }
          assertThat(hop.edge().length()).isBetween(1e-4, 1.5 * accuracy.spacing());
          assertThat(
                  byId.computeIfAbsent(move.to().model() + hop.spot().id(), unused -> to)
                      .distanceTo(to))
              .as("%s", hop)
              .isLessThan(move.to().model().wheelbase() / 4 + 2e-3);
          from = to;
        }
        assertThat(atlas.hops(move).stream().mapToDouble(hop -> hop.edge().length()).sum())
            .isCloseTo(move.length(), within(1e-9));
        assertThat(from).isEqualTo(atlas.spot(move.to()).point());
      }
    }
  }

  @Test
  void aTrajectoryLeadsFromNodeToNode() throws IOException {
    try (Floor floor = Floor.serving(Plants.example("plant.way"), folder)) {
      floor.run(200);
      int curves = 0;
      for (JsonObject order : floor.ordersOf(floor.body("Tugs.1"))) {
        List<Point> nodes =
            parts(order, "nodes")
                .map(node -> pointOf(node.getAsJsonObject("nodePosition")))
                .toList();
        List<JsonObject> edges = parts(order, "edges").toList();
        for (int i = 0; i < edges.size(); i++) {
          if (edges.get(i).has("trajectory")) {
            List<Point> controls =
                parts(edges.get(i).getAsJsonObject("trajectory"), "controlPoints")
                    .map(OrdersTest::pointOf)
                    .toList();
            assertThat(
                    controls.get(0).distanceTo(nodes.get(i))
                        + controls.get(3).distanceTo(nodes.get(i + 1)))
                .isLessThan(1e-4);
            curves++;
          }
        }
      }
      assertThat(curves).isGreaterThan(10);
    }
  }

  private static Schema schemaOf(Message message, Map<Path, Schema> known) {
    String version = Floor.json(message).get("version").getAsString();
    Path file =
        Path.of(
            System.getProperty("giveway.data"),
            "vda5050",
            version.startsWith("3") ? "3.0" : version,
            Address.subject(message.topic()) + ".schema");
    return known.computeIfAbsent(
        file,
        unused -> {
          try {
            return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(file), InputFormat.JSON);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  @Test
  void everyKindOfMessageValidatesAgainstTheSchemaOfItsVersion()
      throws IOException, MalformedException {
    assumeTrue(
        Files.isDirectory(Path.of(System.getProperty("giveway.data", ""), "vda5050")),
        "The schemas of VDA 5050 are not in giveway.data.");
    try (Floor floor = new Floor(Plants.example("plant.way"), folder, 1)) {
      floor.bodies.forEach(
          body ->
              body.restartAt(
                  new Pose(body.pose().x() + 0.1, body.pose().y(), body.pose().heading() + 0.2)));
      floor.startServer();
      for (String rack : List.of("RackA", "RackB", "RackC", "RackD")) {
        floor.ask(
            "{'id': 'X', 'from': 'X', 'to': 'Inbound'}".replace('\'', '"').replace("X", rack));
      }
      floor.run(170);
      List<Message> all =
          new ArrayList<>(
              floor.sent.stream().filter(each -> !each.topic().startsWith("giveway")).toList());
      IntStream.range(0, floor.reported.size() / 7)
          .forEach(i -> all.add(floor.reported.get(7 * i)));
      for (Floor.Body body : floor.bodies.subList(0, 3)) {
        Instant now = floor.wallClock();
        all.addAll(
            List.of(
                body.vehicle.online(now),
                body.vehicle.offline(now),
                body.vehicle.lastWill(now),
                body.vehicle.visualization(now)));
        String version = floor.view(body).version();
        for (InstantAction action : InstantAction.values()) {
          all.add(
              action.to(body.vehicle.address(), new Header(1, now, version, Dialect.of(version))));
        }
        assertThat(floor.ordersOf(body).toString())
            .contains("trajectory", "TANGENTIAL", ":approach", "theta", "\"version\":\"" + version);
      }
      Map<Path, Schema> schemas = new HashMap<>();
      for (Message message : all) {
        assertThat(schemaOf(message, schemas).validate(message.payload(), InputFormat.JSON))
            .as(message.payload())
            .isEmpty();
      }
      assertThat(schemas).hasSize(15);
      assertThat(
              schemaOf(all.get(0), schemas)
                  .validate(all.get(0).payload().replace("released", "other"), InputFormat.JSON))
          .isNotEmpty();
    }
  }
}
