package giveway.importers.sumo;

import giveway.LimitException;
import giveway.Text;
import giveway.importers.ImportException;
import giveway.importers.Imported;
import giveway.importers.Note;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A SUMO network that has been read, and the scenarios that can be made of it. */
public final class SumoNetwork {
  private static final int MOST_PATHS = 400;

  /** A whole network with more movements than this is not small. */
  private static final int SMALL = 120;

  private final Path file;
  private final Network net;

  private SumoNetwork(Path file, Network net) {
    this.file = file;
    this.net = net;
  }

  /**
   * Reads a {@code .net.xml} file, gzipped or not.
   *
   * @throws ImportException if the file is damaged, or is not a SUMO network
   */
  public static SumoNetwork read(Path file) throws IOException {
    return new SumoNetwork(file, NetReader.read(file));
  }

  /** The junctions to choose from, the busiest first. */
  public List<Candidate> candidates() {
    return Site.candidates(net);
  }

  /** Whether it is small enough to be taken whole. */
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
   * @param routes files with vehicles, trips, flows, routes or vehicle types; with none, each
   *     movement gets a modest flow
   * @param name the scenario's name, which is changed as far as the language requires
   * @throws ImportException if the input is faulty or too large, or nothing can cross the junctions
   */
  public Imported scenario(List<String> junctions, List<Path> routes, String name)
      throws IOException {
    Site site = junctions.isEmpty() ? whole() : Site.of(net, junctions);
    Notes notes = new Notes();
    Router router = new Router(net);
    Demand demand = new Demand(site, router, notes);
    DemandReader reader = new DemandReader(net, router, demand, notes);
    for (Path each : routes) {
      reader.define(each);
    }
    for (Path each : routes) {
      reader.read(each);
    }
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
              + (junctions.isEmpty() ? "a junction of " + file : Text.list(junctions, "or"))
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
    notes.add(Notes.Kind.LATE_CLOCK, demand.origin() / 60);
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
        new WayText(layout, demand).write(Names.identifier(name, "Junction"), comments, madeUp),
        movements.size(),
        (int) layout.models.values().stream().distinct().count(),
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
            : notes.list());
  }

  private Site whole() {
    return Site.whole(net)
        .orElseThrow(
            () ->
                new ImportException(
                    file + " is too large or too entangled to take whole. Name a junction."));
  }

  private String origin(List<String> junctions, List<Path> routes, boolean madeUp) {
    return "Imported from "
        + file.getFileName()
        + (junctions.isEmpty() ? "" : ", at " + Text.list(junctions, "and"))
        + (madeUp
            ? ""
            : ", with the demand of "
                + Text.list(routes.stream().map(Path::getFileName).toList(), "and"))
        + ".";
  }
}
