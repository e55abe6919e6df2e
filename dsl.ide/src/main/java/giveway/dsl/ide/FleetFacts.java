package giveway.dsl.ide;

import giveway.Text;
import giveway.dsl.translation.Translation;
import giveway.dsl.way.BreakdownSetting;
import giveway.dsl.way.StationDecl;
import giveway.scenario.Fleet;
import giveway.scenario.Jobs;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Tour;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** What a hover says of stations, fleets and their work. Each text follows the thing's name. */
final class FleetFacts {
  private static final Map<String, String> OF_KEYWORD =
      Map.of(
          "jobs",
          "Each job carries a load from one station to another, both drawn from their lists.\nA list that is left out stands for every station.",
          "always",
          "One job is always waiting, so the run shows the fleet's capacity.",
          "tour",
          "Each robot of the fleet calls at these stations, round and round. Each arrival is a job.",
          "close",
          "For this time no robot enters the links between the two points, from either end.",
          "size",
          "Only the first so many of the listed points get a robot.");

  private FleetFacts() {}

  /** Takes a keyword, and the element that it is part of. */
  static Optional<String> ofKeyword(String word, EObject element) {
    return word.equals("wait") && element instanceof StationDecl
        ? Optional.of("The time that a robot takes here to load, or to unload.")
        : Optional.ofNullable(OF_KEYWORD.get(word));
  }

  static String of(Station station) {
    return " is at %s. Loading or unloading takes %s."
            .formatted(
                station.point(),
                station.waitTime() == 0 ? "no time" : Text.number(station.waitTime()) + " s")
        + LayoutFacts.ofIds(station.id().stream().toList());
  }

  static String of(Fleet fleet) {
    int size = fleet.homes().size();
    int spare = fleet.listed().size() - size;
    return " has %s of model %s, at home at %s.%s"
        .formatted(
            Text.count(size, "robot"),
            fleet.model(),
            LayoutFacts.some(fleet.homes()),
            spare == 0 ? "" : "\nIts size leaves " + Text.count(spare, "listed point") + " empty.");
  }

  /** The whole text for the robot that a breakdown names; nothing if no fleet lists it. */
  static Optional<String> of(BreakdownSetting breakdown, Translation translation) {
    if (!(translation.meaning(breakdown.getGroup()).orElse("") instanceof Fleet fleet)
        || !breakdown.getNumber().matches("\\.[1-9]\\d{0,8}")) {
      return Optional.empty();
    }
    int index = Integer.parseInt(breakdown.getNumber().substring(1)) - 1;
    String robot = fleet + breakdown.getNumber();
    if (index >= fleet.listed().size()) {
      return Optional.empty();
    }
    return Optional.of(
        index < fleet.homes().size()
            ? robot + " has its home at " + fleet.homes().get(index) + "."
            : robot + " is beyond the fleet's size, so it takes no part.");
  }

  static String of(Simulation run) {
    StringBuilder text = new StringBuilder(" runs fleets ");
    text.append(
        run.duration().isPresent()
            ? "for " + Text.number(run.duration().getAsDouble()) + " s."
            : "until every job is done.");
    Map<Fleet, Long> sources =
        run.jobs().stream()
            .collect(Collectors.groupingBy(Jobs::fleet, LinkedHashMap::new, Collectors.counting()));
    sources.forEach(
        (fleet, count) ->
            text.append("\n%s has %s of jobs.".formatted(fleet, Text.count(count, "source"))));
    for (Tour tour : run.tours()) {
      text.append("\n%s tours %s.".formatted(tour.fleet(), LayoutFacts.some(tour.stations())));
    }
    return text.toString();
  }
}
