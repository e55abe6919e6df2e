package giveway.importers.rmf;

import giveway.Internal;
import giveway.importers.input.Value;
import giveway.importers.layout.LevelNumbers;
import giveway.importers.layout.SourceLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a building of Open-RMF's traffic editor, or a nav graph that was made of one. */
@Internal
public final class RmfReader {
  private RmfReader() {}

  /** Reads a document that has {@code levels}, with the configurations of its fleet adapters. */
  public static SourceLayout read(Value root, List<Value> fleetFiles) {
    Value listed = root.get("levels");
    List<Level> levels = new ArrayList<>();
    listed
        .entries()
        .forEach(
            (name, content) -> {
              if (!content.isNull()) {
                levels.add(new Level(name, content));
              }
            });
    listed.place().require(!levels.isEmpty(), "There is no level.");
    int number = LevelNumbers.lowest(levels.size(), listed.place());
    boolean building = isBuilding(levels);
    SourceLayout layout =
        new SourceLayout(building ? "an Open-RMF building" : "an Open-RMF nav graph");
    Coordinates coordinates =
        building ? Coordinates.ofBuilding(root, levels, layout.remarks()) : Coordinates.METRES;
    Graphs graphs = new Graphs(building, coordinates, layout);
    levels.sort(Comparator.comparingDouble(Level::elevation));
    for (Level level : levels) {
      level.content().skip("elevation");
      layout.nameLevel(number, level.name());
      graphs.add(level, number++);
    }
    listed.place().require(!graphs.indices().isEmpty(), "No level has a lane for robots.");
    List<FleetFile> files = fleetFiles.stream().map(FleetFile::new).toList();
    Fleets fleets = new Fleets(graphs, graphNames(root), files, layout);
    graphs.addEdges(fleets::typesOn);
    Stops.add(graphs, fleets, layout);
    Omissions.count(root, levels, graphs, layout.remarks());
    files.forEach(file -> file.countLeftOut(layout.remarks()));
    return layout;
  }

  /** The third item of a vertex is its height in a building, and its parameters in a nav graph. */
  private static boolean isBuilding(List<Level> levels) {
    return levels.stream()
        .flatMap(level -> level.list("vertices").stream())
        .findFirst()
        .map(
            vertex ->
                vertex.items().size() > 2
                    && !vertex.item(2).isMap()
                    && Parameters.hasContent(vertex.item(2)))
        .orElse(true);
  }

  private static Map<Integer, String> graphNames(Value root) {
    Map<Integer, String> names = new HashMap<>();
    root.find("graphs")
        .filter(Value::isMap)
        .map(Value::entries)
        .orElse(Map.of())
        .forEach(
            (index, graph) -> {
              if (index.matches("\\d{1,9}") && graph.isMap()) {
                graph
                    .optionalText("name")
                    .ifPresent(name -> names.put(Integer.valueOf(index), name));
              }
            });
    root.skip("graphs");
    return names;
  }
}
