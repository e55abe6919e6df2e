package giveway.importers.sumo;

import giveway.importers.Note;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** All that the reading of a configuration hands over. */
final class Recording implements Departures {
  record Vehicle(VehicleType type, List<Network.Road> route, Start start, double time) {
    String edges() {
      return route.stream().map(road -> road.id).collect(Collectors.joining(" "));
    }
  }

  record Flow(Vehicle first, double rate, double to) {}

  final Network net;
  final List<Vehicle> vehicles = new ArrayList<>();
  final List<Flow> flows = new ArrayList<>();
  private final Notes notes = new Notes();

  Recording(Configuration configuration) throws IOException {
    net = NetReader.read(configuration.net());
    DemandReader.read(net, configuration, this, notes);
  }

  /** Writes a network, routes and a configuration with these further options, and reads them. */
  static Recording of(Path folder, String net, String routes, String options) throws IOException {
    Files.writeString(folder.resolve("a.net.xml"), net);
    Files.writeString(folder.resolve("a.rou.xml"), "<routes>" + routes + "</routes>");
    String text =
        "<configuration><n v='a.net.xml'/><r v='a.rou.xml'/>" + options + "</configuration>";
    return new Recording(
        ConfigurationReader.read(Files.writeString(folder.resolve("a.sumocfg"), text)));
  }

  @Override
  public void addVehicle(VehicleType type, List<Network.Road> route, Start start, double time) {
    vehicles.add(new Vehicle(type, route, start, time));
  }

  @Override
  public void addFlow(
      VehicleType type,
      List<Network.Road> route,
      Start start,
      double rate,
      double from,
      double to) {
    flows.add(new Flow(new Vehicle(type, route, start, from), rate, to));
  }

  <T> Map<T, Integer> count(Function<Vehicle, T> by) {
    return vehicles.stream().collect(Collectors.toMap(by, each -> 1, Integer::sum));
  }

  String notes() {
    return notes.list().stream().map(Note::text).collect(Collectors.joining("\n"));
  }
}
