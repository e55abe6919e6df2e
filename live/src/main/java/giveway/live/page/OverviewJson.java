package giveway.live.page;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.status.Notice;
import giveway.live.status.Overview;
import giveway.live.status.Overview.JobView;
import giveway.live.status.Overview.RobotView;
import giveway.live.status.Overview.StrangerView;
import giveway.scenario.Link;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * Writes an overview for the page. Lengths are to a centimetre, headings to a thousandth of a
 * radian, and times to a tenth of a second. A line is x and y in turn. Bodies with no finite pose
 * are left out.
 */
final class OverviewJson {
  /** Vehicles may report any number, and browsers draw only those of single precision. */
  private static final double LARGEST = 1e10;

  private OverviewJson() {}

  static String of(Overview overview, String edition) {
    JsonObject json = new JsonObject();
    json.addProperty("edition", edition);
    json.addProperty("time", rounded(overview.time(), 1));
    json.addProperty("phase", overview.phase());
    json.addProperty("connected", overview.connected());
    json.add("robots", array(overview.robots(), OverviewJson::robot));
    json.add("strangers", array(overview.strangers(), OverviewJson::stranger));
    json.add("closed", array(overview.closed(), OverviewJson::link));
    json.addProperty("jobsCreated", overview.jobsCreated());
    json.addProperty("jobsDone", overview.jobsDone());
    json.add("jobs", array(overview.jobs(), OverviewJson::job));
    json.add("notices", array(overview.notices(), OverviewJson::notice));
    return json.toString();
  }

  private static JsonObject robot(RobotView robot) {
    JsonObject json = new JsonObject();
    json.addProperty("name", robot.name());
    json.addProperty("model", robot.model().name());
    json.addProperty("vehicle", robot.vehicle());
    json.addProperty("version", robot.version());
    json.addProperty("condition", robot.condition().id());
    json.addProperty("activity", robot.activity().id());
    json.add(
        "bodies",
        array(
            robot.bodies().stream().takeWhile(OverviewJson::isFinite).toList(),
            OverviewJson::pose));
    json.addProperty("level", robot.level());
    json.add("base", line(robot.base()));
    json.add("horizon", line(robot.horizon()));
    robot.waitsFor().ifPresent(name -> json.addProperty("waitsFor", name));
    robot.job().ifPresent(id -> json.addProperty("job", id));
    json.addProperty("loaded", robot.loaded());
    return json;
  }

  private static JsonObject stranger(StrangerView stranger) {
    JsonObject json = new JsonObject();
    json.addProperty("vehicle", stranger.vehicle());
    json.addProperty("x", rounded(stranger.centre().x(), 2));
    json.addProperty("y", rounded(stranger.centre().y(), 2));
    json.addProperty("radius", rounded(stranger.radius(), 2));
    return json;
  }

  private static JsonObject link(Link link) {
    JsonObject json = new JsonObject();
    json.addProperty("name", link.toString());
    json.addProperty("level", link.level());
    json.add("line", line(link.legs().get(0).sketch()));
    return json;
  }

  private static JsonObject job(JobView job) {
    JsonObject json = new JsonObject();
    json.addProperty("id", job.id());
    json.addProperty("from", job.from());
    json.addProperty("to", job.to());
    json.addProperty("status", job.status());
    job.robot().ifPresent(name -> json.addProperty("robot", name));
    json.addProperty("created", rounded(job.created(), 1));
    return json;
  }

  private static JsonObject notice(Notice notice) {
    JsonObject json = new JsonObject();
    json.addProperty("time", rounded(notice.time(), 1));
    json.addProperty("level", notice.level().id());
    json.addProperty("code", notice.code());
    json.addProperty("text", notice.text());
    return json;
  }

  private static JsonArray pose(Pose pose) {
    JsonArray json = new JsonArray();
    json.add(rounded(pose.x(), 2));
    json.add(rounded(pose.y(), 2));
    json.add(rounded(Pose.wrap(pose.heading()), 3));
    return json;
  }

  private static JsonArray line(List<Point> points) {
    JsonArray json = new JsonArray();
    for (Point point : points) {
      json.add(rounded(point.x(), 2));
      json.add(rounded(point.y(), 2));
    }
    return json;
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonElement> write) {
    JsonArray json = new JsonArray();
    items.forEach(item -> json.add(write.apply(item)));
    return json;
  }

  private static boolean isFinite(Pose pose) {
    return Double.isFinite(pose.x())
        && Double.isFinite(pose.y())
        && Double.isFinite(pose.heading());
  }

  /** A number with no trailing zeros and no exponent. */
  private static BigDecimal rounded(double value, int decimals) {
    double bounded = Math.max(-LARGEST, Math.min(LARGEST, value));
    BigDecimal number =
        BigDecimal.valueOf(Math.round(bounded * Math.pow(10, decimals)), decimals)
            .stripTrailingZeros();
    return number.scale() < 0 ? number.setScale(0) : number;
  }
}
