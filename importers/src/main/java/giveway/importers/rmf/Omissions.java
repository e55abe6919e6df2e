package giveway.importers.rmf;

import giveway.importers.input.Value;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import java.util.List;
import java.util.Set;

/** Counts what a building or a nav graph has and a layout has not. */
final class Omissions {
  private static final Remark LIFTS =
      Remark.note("lifts", "lift%s: left out, so no robot changes its level");
  private static final Remark DOORS = Remark.note("doors", "door%s: left out, so always open");
  private static final Remark MUTEXES =
      Remark.note(
          "mutex-groups",
          "mutex group%s: left out, since the robots' shapes decide what conflicts");
  private static final Remark HUMAN_LANES =
      Remark.note("human-lanes", "lane%s for people: left out");
  private static final Remark DOCKING =
      Remark.note("docking", "docking action%s: left out, so a dock is driven to like any point");
  private static final Remark PASSTHROUGH =
      Remark.note(
          "passthrough-points",
          "passthrough point%s, where RMF lets no robot wait: robots may wait there");
  private static final Remark WALLS =
      Remark.note("walls", "wall%s: left out, since robots keep to their lanes");

  private Omissions() {}

  static void count(Value root, List<Level> levels, Graphs graphs, Remarks remarks) {
    names(root, "lifts").forEach(name -> remarks.add(LIFTS, name));
    names(root, "doors").forEach(name -> remarks.add(DOORS, name));
    levels.forEach(level -> count(level, remarks));
    for (Waypoint waypoint : graphs.waypoints()) {
      Parameters marks = waypoint.parameters();
      marks.text("lift", "lift_cabin").ifPresent(name -> remarks.add(LIFTS, name));
      marks.text("mutex").ifPresent(name -> remarks.add(MUTEXES, name));
      marks.text("dock_name").ifPresent(name -> remarks.add(DOCKING, name));
      if (marks.flag("is_passthrough_point")) {
        remarks.add(PASSTHROUGH, waypoint.id());
      }
      marks.skip("is_holding_point", "human_goal_set_name", "lift_cabin", "merge_radius");
    }
    root.skip(
        "name",
        "building_name",
        "lifts",
        "doors",
        "crowd_sim",
        "parameters",
        "crs_name",
        "offset",
        "reference_level_name");
    root.forEachUnread(remarks::addUnread);
  }

  private static void count(Level level, Remarks remarks) {
    for (Value door : level.list("doors")) {
      remarks.addOneOf(
          DOORS, new Parameters(door, 2).text("name").orElse("line " + door.place().line()));
    }
    for (Value lane : level.list("lanes")) {
      Parameters marks = new Parameters(lane, 2);
      marks.text("door_name").ifPresent(name -> remarks.add(DOORS, name));
      marks.text("demo_mock_lift_name").ifPresent(name -> remarks.add(LIFTS, name));
      marks.text("mutex").ifPresent(name -> remarks.add(MUTEXES, name));
      marks.text("dock_name").ifPresent(name -> remarks.add(DOCKING, name));
      marks.skip("demo_mock_floor_name", "undock_name", "is_bidirectional");
    }
    remarks.add(HUMAN_LANES, level.list("human_lanes").size());
    remarks.add(WALLS, level.list("walls").size());
    level
        .content()
        .skip(
            "doors",
            "human_lanes",
            "walls",
            "floors",
            "holes",
            "models",
            "drawing",
            "layers",
            "features",
            "constraints",
            "measurements",
            "fiducials",
            "flattened_x_offset",
            "flattened_y_offset",
            "x_meters",
            "y_meters");
  }

  private static Set<String> names(Value root, String key) {
    return root.find(key)
        .filter(Parameters::hasContent)
        .map(each -> each.entries().keySet())
        .orElse(Set.of());
  }
}
