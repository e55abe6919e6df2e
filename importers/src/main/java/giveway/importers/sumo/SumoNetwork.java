package giveway.importers.sumo;

import giveway.LimitException;
import giveway.Text;
import giveway.importers.ImportException;
import giveway.importers.Imported;
import giveway.importers.Note;
import giveway.importers.input.Xml;
import giveway.importers.text.Identifiers;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A SUMO network that has been read, and the scenarios that can be made of it. */
public final class SumoNetwork {
  private static final int MOST_PATHS = 400;

  /** A whole network with more movements than this is not small. */
  private static final int SMALL = 120;

  private final Configuration configuration;
  private final Network net;

  private SumoNetwork(Configuration configuration, Network net) {
    this.configuration = configuration;
    this.net = net;
  }

  /**
   * Reads a {@code .net.xml} file, or a {@code .sumocfg} and the network that it names. The content
   * tells which it is, and files may be gzipped. A configuration brings its routes, its additional
   * files, its begin and its end to every scenario.
   *
   * @throws ImportException if a file is damaged or missing, or is not a SUMO network
   */
  public static SumoNetwork read(Path file) throws IOException {
    Configuration configuration = ConfigurationReader.read(file);
    return new SumoNetwork(configuration, NetReader.read(configuration.net()));
  }

  /**
   * The same network, for the vehicles that depart from this time on SUMO's clock. The clock of its
   * scenarios starts there.
   *
   * @throws ImportException if the time is negative, or is years away
   */
  public SumoNetwork withBegin(Duration begin) {
    OptionalDouble time = seconds(begin);
    if (time.getAsDouble() > Xml.LARGEST) {
      throw new ImportException("The begin must be at most 100,000,000 s.");
    }
    return during(new Window(time, configuration.window().end()));
  }

  /**
   * The same network, for the vehicles that depart before this time on SUMO's clock.
   *
   * @throws ImportException if the time is negative
   */
  public SumoNetwork withEnd(Duration end) {
    return during(new Window(configuration.window().begin(), seconds(end)));
  }

  private SumoNetwork during(Window window) {
    return new SumoNetwork(configuration.during(window), net);
  }

  private static OptionalDouble seconds(Duration time) {
    if (time.isNegative()) {
      throw new ImportException("A time on SUMO's clock cannot be negative.");
    }
    return OptionalDouble.of(time.toSeconds() + time.toNanosPart() / 1e9);
  }

  /** The file that was read, and the network, routes and additional files that it names. */
  public List<Path> files() {
    return Stream.concat(
            Stream.of(configuration.file(), configuration.net()),
            configuration.demandFiles().stream())
        .distinct()
        .toList();
  }

  /** The junctions to choose from, the busiest first. */
  public List<Candidate> candidates() {
    return Site.candidates(net);
  }

  /** Whether it is small enough to be taken whole by {@link #scenario}. */
  public boolean isSmall() {
    return Site.whole(net)
        .filter(site -> Movements.all(site).size() <= SMALL || candidates().size() == 1)
        .isPresent();
  }

  /**
   * Makes a scenario of a part of the network and of the demand that crosses it.
   *
   * @param junctions the ids of junctions that belong together, as a {@link Candidate} has them;
   *     none for the whole of a {@linkplain #isSmall small} network
   * @param routes files with vehicles, trips, flows, routes, vehicle types or other additions,
   *     besides those of a configuration; with none at all, each movement gets a modest flow
   * @param name the scenario's name, which is changed as far as the language requires
   * @throws ImportException if the input is faulty or too large, or nothing can cross the junctions
   */
  public Imported scenario(List<String> junctions, List<Path> routes, String name)
      throws IOException {
    // Additional files set limits on the network's lanes, so it serves one import at a time.
    synchronized (net) {
      return scenario(junctions, configuration.adding(routes), name);
    }
  }

  private Imported scenario(List<String> junctions, Configuration input, String name)
      throws IOException {
    Site site = junctions.isEmpty() ? whole() : Site.of(net, junctions);
    Notes notes = new Notes();
    Demand demand = new Demand(site, new Router(net), input.window(), notes);
    DemandReader.read(net, input, demand, notes);
    List<Path> routes = input.demandFiles();
    List<Movement> usual = Movements.all(site);
    boolean madeUp = demand.groups().isEmpty();
    if (madeUp) {
      demand.addUsual(usual);
    }
    List<Movement> movements =
        Stream.concat(usual.stream(), demand.groups().stream().map(Demand.Group::movement))
            .distinct()
            .toList();
    if (movements.isEmpty()) {
      throw new ImportException(
          "No lane for motor vehicles leads through "
              + (junctions.isEmpty() ? "a junction of " + input.net() : Text.list(junctions, "or"))
              + ".");
    }
    if (movements.size() > MOST_PATHS) {
      throw new ImportException(
          "These junctions have "
              + movements.size()
              + " movements, and the limit is "
              + MOST_PATHS
              + ". Pick fewer.");
    }
    Omissions.count(site, movements, notes);
    notes.add(Notes.Kind.LATE_CLOCK, input.window().begin().isPresent() ? 0 : demand.origin() / 60);
    Layout layout;
    try {
      layout = new Layout(movements, demand, notes);
    } catch (LimitException tooLarge) {
      throw new ImportException(
          "These junctions and vehicle types are too much for one scenario. "
              + tooLarge.getMessage());
    }
    List<String> comments = new ArrayList<>(List.of(origin(junctions, routes, madeUp)));
    notes.list().forEach(note -> comments.add("- " + note.text() + "."));
    return new Imported(
        new JunctionText(layout, demand)
            .write(Identifiers.identifier(name, "Junction"), comments, madeUp),
        movements.size(),
        layout.models.types().size(),
        demand.arrivals.values().stream().mapToInt(List::size).sum(),
        demand.flows.size(),
        madeUp && !routes.isEmpty()
            ? Stream.concat(
                    notes.list().stream(),
                    Stream.of(
                        new Note(
                            "no-demand",
                            0,
                            "No vehicle of the routes crosses here: each movement gets a modest flow")))
                .toList()
            : notes.list(),
        Optional.empty());
  }

  /**
   * Whether it is a district, and not a few junctions on one level that came with no configuration.
   */
  public boolean isDistrict() {
    List<Network.Lane> lanes =
        net.roads.values().stream()
            .flatMap(road -> road.lanes.stream())
            .filter(lane -> Movements.CLASSES.stream().anyMatch(lane.allows))
            .toList();
    return !configuration.file().equals(configuration.net())
        || !isSmall()
        || !new Overpasses(lanes, List.of(), VehicleType.usual("", "passenger").width()).isEmpty();
  }

  /**
   * Makes a scenario of the whole network and its demand. The network becomes points and links, in
   * a file of its own.
   *
   * @param routes as for {@link #scenario}
   * @param name the scenario's name, which is changed as far as the language requires
   * @param layoutName the name of the file that the scenario uses
   * @throws ImportException if the input is faulty or too large, or nothing can drive the network
   */
  public Imported district(List<Path> routes, String name, String layoutName) throws IOException {
    synchronized (net) {
      return DistrictImport.of(net, configuration.adding(routes), name, layoutName);
    }
  }

  private Site whole() {
    return Site.whole(net)
        .orElseThrow(
            () ->
                new ImportException(
                    configuration.net()
                        + " is too large or too entangled to take whole. Name a junction."));
  }

  private String origin(List<String> junctions, List<Path> routes, boolean madeUp) {
    return "Imported from "
        + configuration.file().getFileName()
        + (junctions.isEmpty() ? "" : ", at " + Text.list(junctions, "and"))
        + (madeUp
            ? ""
            : ", with the demand of "
                + Text.list(routes.stream().map(Path::getFileName).toList(), "and"))
        + ".";
  }
}
