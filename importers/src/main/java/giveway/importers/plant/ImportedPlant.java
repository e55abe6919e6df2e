package giveway.importers.plant;

import giveway.Text;
import giveway.importers.Note;
import giveway.region.Regions;
import giveway.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;

/**
 * A scenario that was made of a fleet manager's layout. It passes {@code giveway check}.
 *
 * @param text the formatted content of a {@code .way} file
 * @param regions that text, compiled and ready to simulate
 * @param faults what is wrong with the layout itself, by the file's own ids
 * @param guesses what the file does not say, and the import has chosen
 * @param notes what was left out or changed
 */
public record ImportedPlant(
    String text, Regions regions, List<Note> faults, List<Note> guesses, List<Note> notes) {
  /** Copies the lists. */
  public ImportedPlant {
    faults = List.copyOf(faults);
    guesses = List.copyOf(guesses);
    notes = List.copyOf(notes);
  }

  /** How many robots its fleets have. */
  public int robots() {
    return regions.scenario().fleets().stream().mapToInt(fleet -> fleet.homes().size()).sum();
  }

  /** A line with its counts, and then the faults, guesses and notes under their headings. */
  public String summary() {
    Scenario scenario = regions.scenario();
    List<String> lines = new ArrayList<>();
    lines.add(
        String.join(
            ", ",
            Text.count(scenario.layout().points().size(), "point"),
            Text.count(scenario.layout().links().size(), "link"),
            Text.count(scenario.models().size(), "model"),
            Text.count(scenario.stations().size(), "station"),
            Text.count(robots(), "robot")));
    PlantText.headed(faults, guesses, notes)
        .forEach(
            (heading, list) -> {
              lines.add(heading);
              list.forEach(note -> lines.add("  " + note.text()));
            });
    return String.join("\n", lines) + "\n";
  }
}
