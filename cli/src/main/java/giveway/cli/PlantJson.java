package giveway.cli;

import com.google.gson.JsonObject;
import giveway.importers.plant.ImportedPlant;
import giveway.importers.plant.PlantFile;
import giveway.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What {@code import --json} prints for a plant. */
final class PlantJson {
  private PlantJson() {}

  static JsonObject of(PlantFile input, ImportedPlant plant, Path output) {
    Scenario scenario = plant.regions().scenario();
    JsonObject document = Json.document(List.of());
    document.addProperty("file", output.toString());
    document.addProperty("format", input.format().name().toLowerCase(Locale.ROOT));
    document.addProperty("points", scenario.layout().points().size());
    document.addProperty("links", scenario.layout().links().size());
    document.addProperty("models", scenario.models().size());
    document.addProperty("stations", scenario.stations().size());
    document.addProperty("robots", plant.robots());
    document.add("faults", Json.array(plant.faults(), Json::record));
    document.add("guesses", Json.array(plant.guesses(), Json::record));
    document.add("notes", Json.array(plant.notes(), Json::record));
    return document;
  }
}
