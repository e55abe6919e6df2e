package giveway.live.control;

import giveway.Text;
import giveway.live.vda.Fields;
import giveway.live.vda.MalformedException;
import giveway.roadmap.Site;
import giveway.scenario.Fleet;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Tour;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads requests for jobs, and holds each to what the site can do. */
final class JobRequests {
  private static final int LONGEST_ID = 200;
  private static final List<String> FIELDS = List.of("id", "from", "to", "fleet");

  /** What is asked for. */
  record Request(Fleet fleet, Station origin, Station destination) {}

  private final Scenario scenario;
  private final Site site;
  private final Set<Fleet> touring;

  JobRequests(Scenario scenario, Site site, Simulation simulation) {
    this.scenario = scenario;
    this.site = site;
    touring = simulation.tours().stream().map(Tour::fleet).collect(Collectors.toSet());
  }

  /** A number is taken as its digits. */
  static String idOf(Fields message) throws MalformedException {
    String id = message.isNumber("id") ? Long.toString(message.count("id")) : message.text("id");
    if (id.isBlank() || id.length() > LONGEST_ID || id.startsWith("#")) {
      throw new MalformedException(
          "needs an 'id' of 1 to 200 characters that does not begin with #");
    }
    return id;
  }

  Request read(Fields message) throws MalformedException {
    for (String name : message.names()) {
      if (!FIELDS.contains(name)) {
        throw new MalformedException(
            "has the field '%s'. A job has %s".formatted(name, Text.list(FIELDS, "and")));
      }
    }
    return resolve(message.text("fleet", ""), message.text("from"), message.text("to"));
  }

  /** With no fleet's name, the first fleet that can do it does. */
  Request resolve(String fleetName, String from, String to) throws MalformedException {
    Station origin = station(from);
    Station destination = station(to);
    if (origin.equals(destination)) {
      throw new MalformedException(
          "names " + origin + " twice. A job leads from one station to another");
    }
    List<Fleet> fleets =
        scenario.fleets().stream()
            .filter(each -> fleetName.isEmpty() || each.name().equals(fleetName))
            .toList();
    if (fleets.isEmpty()) {
      throw new MalformedException(
          "names the fleet '%s', and the scenario has only %s"
              .formatted(fleetName, Text.list(scenario.fleets(), "and")));
    }
    List<String> obstacles = new ArrayList<>();
    for (Fleet fleet : fleets) {
      Optional<String> obstacle = obstacle(fleet, origin).or(() -> obstacle(fleet, destination));
      if (obstacle.isEmpty()) {
        return new Request(fleet, origin, destination);
      }
      obstacles.add(obstacle.get());
    }
    throw new MalformedException("asks for what cannot be done: " + String.join("; ", obstacles));
  }

  /** By its name, or else by an id that no other has. */
  private Station station(String name) throws MalformedException {
    List<Station> found =
        scenario.stations().stream().filter(each -> each.name().equals(name)).toList();
    if (found.isEmpty()) {
      found =
          scenario.stations().stream().filter(each -> each.id().equals(Optional.of(name))).toList();
    }
    if (found.size() != 1) {
      throw new MalformedException(
          found.isEmpty()
              ? "names the station '" + name + "', which the scenario does not have"
              : "names both " + Text.list(found, "and") + " with '" + name + "'");
    }
    return found.get(0);
  }

  /** Any robot of the fleet may be given the job, so each must have a way, as `check` demands. */
  private Optional<String> obstacle(Fleet fleet, Station station) {
    if (touring.contains(fleet)) {
      return Optional.of(fleet + " is on a tour");
    }
    return site.homes().stream()
        .filter(home -> home.fleet().equals(fleet) && !site.serves(home, station.point()))
        .findFirst()
        .map(home -> home.robot() + " has no way to " + station + " and home again");
  }
}
