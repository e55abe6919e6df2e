package giveway.importers.lif;

import com.google.gson.GsonBuilder;
import giveway.Require;
import giveway.importers.Note;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import giveway.scenario.Waypoint;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * A scenario's layout as a file of LIF 1.0, with a layout for each level. Ids are those that the
 * scenario gives, or else its names. Models, homes and waits go into descriptions.
 *
 * @param text the content of a JSON file
 * @param notes what the scenario has and the file has not
 */
public record LifExport(String text, List<Note> notes) {
  private static final Remark PATHS = Remark.note("paths", "path%s: left out");
  private static final Remark ROBOTS = Remark.note("robots", "named robot%s: left out");
  private static final Remark SIMULATIONS = Remark.note("simulations", "simulation%s: left out");

  /** Copies the notes. */
  public LifExport {
    notes = List.copyOf(notes);
  }

  /**
   * Writes the layout of a scenario, with the time of the export.
   *
   * @throws IllegalArgumentException if it has no points, or two points or models would share an id
   */
  public static LifExport of(Scenario scenario, Instant time) {
    Require.that(
        !scenario.layout().points().isEmpty(),
        "LIF holds points and links, and " + scenario + " has none.");
    requireDistinct(scenario.layout().points(), LifExport::idOf);
    requireDistinct(scenario.models(), LifExport::idOf);
    Remarks remarks = new Remarks();
    scenario.paths().forEach(path -> remarks.add(PATHS, path.name()));
    scenario.robots().forEach(robot -> remarks.add(ROBOTS, robot.name()));
    scenario.simulations().forEach(simulation -> remarks.add(SIMULATIONS, simulation.name()));
    Map<String, Object> meta = new LinkedHashMap<>();
    meta.put("projectIdentification", scenario.name());
    meta.put("creator", Descriptions.CREATOR);
    meta.put(
        "exportTimestamp",
        DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SS'Z'", Locale.ROOT)
            .format(time.atOffset(ZoneOffset.UTC)));
    meta.put("lifVersion", "1.0.0");
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("metaInformation", meta);
    file.put("layouts", new LifLayouts(scenario, remarks).all());
    return new LifExport(
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(file) + "\n",
        remarks.list(Remark.Weight.NOTE));
  }

  private static <T> void requireDistinct(List<T> things, Function<T, String> id) {
    Map<String, T> byId = new HashMap<>();
    for (T thing : things) {
      T other = byId.put(id.apply(thing), thing);
      Require.that(
          other == null,
          "%s and %s would both have the id \"%s\". Give one another id."
              .formatted(other, thing, id.apply(thing)));
    }
  }

  static String idOf(Model model) {
    return model.id().orElse(model.name());
  }

  static String idOf(Waypoint point) {
    return point.id().orElse(point.name());
  }
}
