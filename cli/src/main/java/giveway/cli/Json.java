package giveway.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import giveway.Text;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.geometry.Path;
import giveway.priority.Edge;
import giveway.priority.Verdict;
import giveway.region.Zone;
import giveway.scenario.Robot;
import giveway.simulation.Delays;
import giveway.simulation.FleetResult;
import giveway.simulation.Journey;
import giveway.simulation.JunctionResult;
import giveway.simulation.RunResult;
import giveway.simulation.Stall;
import giveway.simulation.TrafficResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The documents that {@code --json} prints. Their fields are API. */
final class Json {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();

  private Json() {}

  static void print(JsonObject document, PrintWriter out) {
    GSON.toJson(document, out);
    out.print('\n');
  }

  /** A document that so far holds the diagnostics of these files. */
  static JsonObject document(List<Source> sources) {
    JsonArray diagnostics = new JsonArray();
    sources.forEach(
        source -> source.diagnostics().forEach(each -> diagnostics.add(diagnostic(source, each))));
    JsonObject document = new JsonObject();
    document.add("diagnostics", diagnostics);
    return document;
  }

  static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> convert) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(convert.apply(item)));
    return array;
  }

  static BigDecimal number(double value) {
    return Text.rounded(value);
  }

  static @Nullable BigDecimal number(OptionalDouble value) {
    return value.isPresent() ? number(value.getAsDouble()) : null;
  }

  private static JsonObject diagnostic(Source source, Diagnostic diagnostic) {
    Range range = diagnostic.range();
    JsonObject json = new JsonObject();
    Lines lines = source.linesOf(range);
    json.addProperty("file", source.fileOf(range).toString());
    json.addProperty("line", lines.line(range.start()));
    json.addProperty("column", lines.column(range.start()));
    json.addProperty("endLine", lines.line(range.end()));
    json.addProperty("endColumn", lines.column(range.end()));
    json.addProperty("severity", diagnostic.severity());
    json.addProperty("code", diagnostic.code().id());
    json.addProperty("message", diagnostic.message());
    return json;
  }

  /** Adds the fields of a verdict. */
  static JsonObject verdict(Verdict verdict, JsonObject json) {
    json.addProperty("feasible", verdict.feasible());
    json.addProperty("cyclic", verdict.cyclic());
    json.addProperty("margin", number(verdict.margin()));
    json.add("cycle", GSON.toJsonTree(verdict.cycle().stream().map(Robot::name).toList()));
    JsonObject deadlock = new JsonObject();
    verdict.deadlock().forEach((robot, at) -> deadlock.addProperty(robot.name(), number(at)));
    json.add("deadlock", deadlock);
    return json;
  }

  /** The components of a record, under their own names. */
  static JsonElement record(Record value) {
    return GSON.toJsonTree(value);
  }

  static JsonObject edge(Edge edge) {
    JsonObject json = new JsonObject();
    json.addProperty("leader", edge.leader().name());
    json.addProperty("follower", edge.follower().name());
    json.addProperty("zone", edge.zone().number(edge.leader()));
    return json;
  }

  /** A writer for a document that is too long to hold. */
  static JsonWriter stream(PrintWriter out) throws IOException {
    return GSON.newJsonWriter(out);
  }

  static void write(JsonElement element, JsonWriter stream) {
    GSON.toJson(element, stream);
  }

  static JsonObject zone(Zone zone) {
    JsonObject json = new JsonObject();
    json.addProperty("first", zone.first().name());
    json.addProperty("second", zone.second().name());
    json.addProperty("zone", zone.number(zone.first()));
    json.addProperty("firstFrom", number(zone.from(zone.first())));
    json.addProperty("firstTo", number(zone.to(zone.first())));
    json.addProperty("secondFrom", number(zone.from(zone.second())));
    json.addProperty("secondTo", number(zone.to(zone.second())));
    json.addProperty("secondZone", zone.number(zone.second()));
    json.addProperty("implied", zone.impliedLeader().map(Robot::name).orElse(null));
    return json;
  }

  static JsonObject run(RunResult result) {
    JsonObject json = new JsonObject();
    json.addProperty("simulation", result.simulation().name());
    json.addProperty("seed", result.simulation().seed());
    json.addProperty("outcome", result.outcome().id());
    json.addProperty("time", number(result.time()));
    json.addProperty("updates", result.updates());
    json.addProperty("arrived", result.arrived());
    json.addProperty("exited", result.exited());
    json.addProperty("waiting", result.traffic().map(TrafficResult::waiting).orElse(0));
    json.addProperty("collisions", result.collisions());
    json.addProperty("priorityViolations", result.priorityViolations());
    json.addProperty("meanDelay", number(result.meanDelay()));
    json.addProperty("maxDelay", number(result.maxDelay()));
    json.addProperty("p95Delay", number(result.delays().percentile95()));
    json.addProperty("throughput", number(result.throughput()));
    json.add("robots", array(result.journeys(), Json::journey));
    json.add("stuck", array(result.stalls(), Json::stall));
    result.traffic().ifPresent(traffic -> addTraffic(traffic, json));
    if (result.fleet().isPresent()) {
      addFleet(result.fleet().get(), json);
    } else if (result.simulation().hasController()) {
      json.add("junctions", array(result.junctions(), Json::junction));
    }
    return json;
  }

  private static void addFleet(FleetResult fleet, JsonObject json) {
    json.addProperty("jobsCreated", fleet.jobsCreated());
    json.addProperty("jobsDone", fleet.jobsDone());
    json.addProperty("jobsPerHour", number(fleet.jobsPerHour()));
    json.addProperty("meanWait", number(fleet.meanWait()));
    json.addProperty("meanLead", number(fleet.meanLead()));
    json.addProperty("maxLead", number(fleet.maxLead()));
    json.add("fleet", array(fleet.robots(), Json::shift));
    json.add(
        "byFleet",
        array(
            List.copyOf(fleet.byFleet().entrySet()),
            each -> tally(each.getKey().name(), each.getValue())));
  }

  private static JsonObject tally(String fleet, FleetResult.Tally jobs) {
    JsonObject json = new JsonObject();
    json.addProperty("name", fleet);
    json.addProperty("jobsDone", jobs.jobsDone());
    json.addProperty("meanWait", number(jobs.meanWait()));
    json.addProperty("meanLead", number(jobs.meanLead()));
    json.addProperty("maxLead", number(jobs.maxLead()));
    return json;
  }

  private static JsonObject shift(FleetResult.Shift shift) {
    JsonObject json = new JsonObject();
    json.addProperty("name", shift.name());
    json.addProperty("jobs", shift.jobs());
    json.addProperty("distance", number(shift.distance()));
    json.addProperty("driving", number(shift.driving()));
    json.addProperty("waiting", number(shift.waiting()));
    json.addProperty("working", number(shift.working()));
    json.addProperty("idle", number(shift.idle()));
    return json;
  }

  private static JsonObject junction(JunctionResult junction) {
    JsonObject json = new JsonObject();
    json.addProperty("name", junction.name());
    json.addProperty("x", number(junction.centre().x()));
    json.addProperty("y", number(junction.centre().y()));
    addDelays(junction.delays(), json);
    json.addProperty("meanQueue", number(junction.meanQueue()));
    json.addProperty("maxQueue", junction.maxQueue());
    return json;
  }

  private static void addTraffic(TrafficResult traffic, JsonObject json) {
    json.addProperty("brakedInside", traffic.brakedInside());
    json.addProperty("meanQueue", number(traffic.meanQueue()));
    json.addProperty("maxQueue", traffic.maxQueue());
    json.add(
        "paths",
        array(traffic.byPath().entrySet(), each -> path(each.getKey(), each.getValue(), traffic)));
    json.add("queue", array(traffic.queue(), Json::sample));
  }

  private static JsonObject path(Path path, Delays delays, TrafficResult traffic) {
    JsonObject json = new JsonObject();
    json.addProperty("name", path.name());
    json.addProperty("entryLine", number(traffic.entryLine(path)));
    addDelays(delays, json);
    return json;
  }

  private static void addDelays(Delays delays, JsonObject json) {
    json.addProperty("arrived", delays.arrived());
    json.addProperty("exited", delays.exited());
    json.addProperty("meanDelay", number(delays.mean()));
    json.addProperty("p95Delay", number(delays.percentile95()));
    json.addProperty("maxDelay", number(delays.max()));
  }

  private static JsonObject sample(TrafficResult.QueueSample sample) {
    JsonObject json = new JsonObject();
    json.addProperty("time", number(sample.time()));
    json.addProperty("queue", sample.queue());
    return json;
  }

  private static JsonObject stall(Stall stall) {
    JsonObject json = new JsonObject();
    json.addProperty("name", stall.robot().name());
    json.addProperty("position", number(stall.position()));
    json.addProperty("cause", stall.cause().id());
    json.addProperty("waitsFor", stall.waitsFor().map(Robot::name).orElse(null));
    return json;
  }

  private static JsonObject journey(Journey journey) {
    JsonObject json = new JsonObject();
    json.addProperty("name", journey.robot().name());
    json.addProperty("exitTime", number(journey.exitTime()));
    json.addProperty("position", number(journey.position()));
    json.addProperty("delay", number(journey.delay()));
    json.addProperty("waitsFor", journey.waitsFor().map(Robot::name).orElse(null));
    return json;
  }
}
