package giveway.importers.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The demand of whole districts. */
class LargeDemandTest {
  @TempDir Path folder;

  /** The counts are those of SUMO 1.15. */
  @ParameterizedTest
  @CsvSource({
    "networks/cologne3/cologne3.sumocfg, , 2856",
    "networks/cologne8/cologne8.sumocfg, , 2046",
    "networks/ingolstadt7/ingolstadt7.sumocfg, , 3031",
    "bologna-acosta/run.sumocfg, , 8779",
    "networks/blocks/blocks.net.xml, blocks_500.rou.xml, 4007"
  })
  void realDistrictsHaveAsManyVehiclesAsInSumo(String name, String routes, int vehicles)
      throws IOException {
    Path file = Path.of(System.getProperty("giveway.data"), name);
    assumeTrue(Files.exists(file), "needs the real districts: see -Dgiveway.data");
    Recording recording =
        new Recording(
            ConfigurationReader.read(file)
                .adding(routes == null ? List.of() : List.of(file.resolveSibling(routes))));
    assertThat(recording.vehicles).hasSize(vehicles).noneMatch(each -> each.route().isEmpty());
    assertThat(recording.notes()).doesNotContain("does not read", "option", "listed after");
  }

  /** So many trips that the router takes to landmarks. */
  @Test
  void tripsAcrossALargeGridAreWithinAThousandthOfJGraphTsFastest() throws IOException {
    int side = 30;
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder trips = new StringBuilder();
    for (int i = 0; i < 1500; i++) {
      int from = side * random.nextInt(side) + random.nextInt(side - 1);
      trips.append(
          "<trip depart='0' from='%s-%s' toJunction='%s'/>\n"
              .formatted(from, from + 1, random.nextInt(side * side)));
    }
    Recording recording = Recording.of(folder, Nets.grid(side), trips.toString(), "");
    Graph<String, DefaultWeightedEdge> junctions =
        new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    recording
        .net
        .roads
        .values()
        .forEach(
            road -> Graphs.addEdgeWithVertices(junctions, road.from, road.to, road.travelTime()));
    assertThat(recording.vehicles).hasSize(1500);
    for (Recording.Vehicle vehicle : recording.vehicles.subList(1200, 1500)) {
      List<Network.Road> route = vehicle.route();
      double least =
          new DijkstraShortestPath<>(junctions)
              .getPathWeight(route.get(0).to, route.get(route.size() - 1).to);
      assertThat(route.stream().skip(1).mapToDouble(Network.Road::travelTime).sum())
          .isBetween(least - 1e-6, 1.001 * least + 1e-3);
    }
  }
}
