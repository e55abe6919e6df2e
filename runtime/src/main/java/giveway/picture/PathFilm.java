package giveway.picture;

import giveway.network.Network;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.Observer;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The film of robots that each drive one path: named robots, or traffic. */
final class PathFilm implements Film {
  /** What all the runs of one page may keep together, in values and then in letters. */
  private static final long VALUES = 6_000_000;

  private static final long LETTERS = 14_000_000;
  private static final int MOST_PAIRS = 24;

  private final Regions regions;
  private final Recording recording;
  private final RunResult result;
  private final Ground ground;
  private final Optional<StreetLosses> losses;
  private final int shares;

  PathFilm(Regions regions, Simulator simulator, int shares, Optional<Observer> also) {
    this.regions = regions;
    this.shares = shares;
    Optional<Network> network = simulator.network();
    ground =
        network
            .map(each -> Ground.of(regions.scenario().layout(), each))
            .orElseGet(() -> Ground.of(regions));
    Optional<StreetLosses> streets =
        network
            .filter(Network::isCut)
            .map(each -> new StreetLosses(simulator.simulation(), each.robots()));
    losses = streets;
    Recording recorder =
        new Recording(
            simulator.robots(),
            simulator.simulation().step(),
            simulator.hasNoise(),
            VALUES / shares);
    recording = recorder;
    result =
        simulator.run(
            new Camera(
                seen -> {
                  recorder.observe(seen);
                  if (streets.isPresent()) {
                    streets.get().observe(seen);
                  }
                },
                also));
  }

  @Override
  public RunResult result() {
    return result;
  }

  /** Adds the player; for a district, under the map of where time is lost. */
  @Override
  public void play(Page page) {
    if (leadsWithLosses()) {
      mapLosses(page);
    }
    Playback playback = new Playback(recording, result);
    playback.write(page.body, ground, LETTERS / shares);
    if (playback.hasRealMotion()) {
      page.addScript("motion.js");
    }
  }

  private boolean leadsWithLosses() {
    return ground.isDistrict && result.junctions().size() > 1;
  }

  private void mapLosses(Page page) {
    new DelayMap(result)
        .write(page.body, ground, losses.map(StreetLosses::pieces).orElse(List.of()));
  }

  @Override
  public void illustrate(Page page) {
    Simulation simulation = result.simulation();
    if (simulation.hasController()) {
      page.pictures(Charts.of(result, recording));
      if (result.junctions().size() <= 1) {
        page.pictures(List.of(Pictures.junction(regions, simulation)));
      } else if (!leadsWithLosses()) {
        mapLosses(page);
      }
      return;
    }
    PriorityGraph graph = PriorityGraph.of(regions, simulation.priorities());
    page.pictures(List.of(Pictures.junction(graph), Pictures.priorityGraph(graph)))
        .pictures(Charts.of(result, recording));
    List<List<Robot>> pairs =
        Stream.concat(
                graph.verdict().loops().stream().flatMap(loop -> loop.edges().stream()),
                graph.edges().stream().sorted(Comparator.comparing(edge -> !edge.zone().isOpen())))
            .map(edge -> List.of(edge.zone().first(), edge.zone().second()))
            .distinct()
            .toList();
    int most = Math.max(1, Math.min(MOST_PAIRS, 4 * MOST_PAIRS / shares));
    Map<String, Picture> spaces = new LinkedHashMap<>();
    for (List<Robot> pair : pairs.subList(0, Math.min(most, pairs.size()))) {
      spaces.put(
          pair.get(0) + " and " + pair.get(1),
          new CoordinationSpace(graph, pair.get(0), pair.get(1)).draw(Optional.of(recording)));
    }
    if (!spaces.isEmpty()) {
      page.choice(
          pairs.size() > most
              ? "Coordination space, for "
                  + most
                  + " of the "
                  + pairs.size()
                  + " pairs that conflict:"
              : "Coordination space of",
          spaces);
    }
  }
}
