package giveway.importers.lif;

import giveway.Text;
import giveway.dsl.WayLanguage;
import giveway.dsl.validation.Compilation;
import giveway.importers.input.Value;
import giveway.importers.text.ModelText;
import giveway.scenario.Fleet;
import giveway.scenario.Model;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a scenario has and LIF has no field for. An export puts it into the descriptions, which a
 * fleet manager only shows, and an import reads it back from there.
 */
final class Descriptions {
  static final String CREATOR = "Giveway";

  private static final String VEHICLES = "The vehicle types, for Giveway:\n";
  private static final Pattern HOME =
      Pattern.compile("Home (\\d{1,4}) of the fleet (\\S+), of the type (.+)");
  private static final String SPARE = "A spare home";
  private static final Pattern WAIT = Pattern.compile("Loading takes (\\d{1,9}(\\.\\d+)?) s");
  private static final String NO_LOADS = ". No job leads here";
  private static final Pattern LEVEL = Pattern.compile("On level (-?[12]?\\d|-?3[01])");

  /** The home of a fleet's robot, counted from 1. */
  record Home(int number, String fleet, String type) {}

  private Descriptions() {}

  static String ofVehicles(List<Model> models) {
    return VEHICLES + models.stream().map(ModelText::of).collect(Collectors.joining("\n"));
  }

  static List<Model> vehiclesIn(Value description) {
    if (!description.text().startsWith(VEHICLES)) {
      return List.of();
    }
    Compilation compiled =
        WayLanguage.standalone()
            .compile("scenario Vehicles\n" + description.text().substring(VEHICLES.length()));
    if (compiled.hasErrors()) {
      throw description.fail(
          "The vehicle types in this description are damaged. "
              + compiled.diagnostics().get(0).message());
    }
    return compiled.regions().orElseThrow().scenario().models();
  }

  static String ofHome(Fleet fleet, int index) {
    return index >= fleet.homes().size()
        ? SPARE
        : "Home %d of the fleet %s, of the type %s"
            .formatted(index + 1, fleet, LifExport.idOf(fleet.model()));
  }

  static Optional<Home> homeIn(String description) {
    return match(HOME, description)
        .map(found -> new Home(Integer.parseInt(found.group(1)), found.group(2), found.group(3)));
  }

  static boolean isSpareHome(String description) {
    return description.equals(SPARE);
  }

  static String ofStation(double waitTime, boolean takesLoads) {
    return "Loading takes " + Text.number(waitTime) + " s" + (takesLoads ? "" : NO_LOADS);
  }

  static OptionalDouble waitIn(String description) {
    return match(WAIT, description).stream()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .findFirst();
  }

  static boolean takesLoads(String description) {
    return !description.endsWith(NO_LOADS);
  }

  static String ofLevel(int level) {
    return "On level " + level;
  }

  static OptionalInt levelIn(String description) {
    return match(LEVEL, description).stream()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .findFirst();
  }

  /** The id of an edge whose link has none. */
  static String edgeId(String from, String to) {
    return from + " to " + to;
  }

  /** An id that must differ from the same one before. */
  static String numbered(String id, int number) {
    return id + " [" + number + "]";
  }

  static String unnumbered(String id) {
    return id.replaceFirst(" \\[\\d+\\]$", "");
  }

  private static Optional<Matcher> match(Pattern pattern, String text) {
    return Optional.of(pattern.matcher(text)).filter(Matcher::lookingAt);
  }
}
