package giveway.importers.plant;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.ide.WayServices;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.importers.Note;
import giveway.importers.layout.SourceLayout;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlantImportTest {
  /** A one-way loop of 20 by 10 m, with a spur at each corner. */
  private static Sketch loop() {
    return new Sketch()
        .node("A", 0, 0)
        .node("B", 20, 0)
        .node("C", 20, 10)
        .node("D", 0, 10)
        .node("a", 0, -4)
        .node("b", 20, -4)
        .node("c", 20, 14)
        .node("d", 0, 14)
        .ways("A>B>C>D>A", "A-a", "B-b", "C-c", "D-d");
  }

  private static List<String> homes(ImportedPlant plant) {
    return plant.regions().scenario().fleets().stream()
        .flatMap(fleet -> fleet.homes().stream())
        .map(Waypoint::name)
        .toList();
  }

  @Test
  void aSoundPlantHasNoFaultsAndKeepsItsSpareParking() {
    ImportedPlant plant =
        loop().stations("A", "c").parking("a", "b", "d").vehicles("Amr", "b", "").imported();
    assertThat(plant.faults()).isEmpty();
    assertThat(plant.text())
        .contains(
            "let AmrsSize = 2\nfleet Amrs: Amr at b, a, d size AmrsSize\n",
            "link A and a id \"Aa\", \"aA\"\n");
    Sketch.run(plant, "1 h");
  }

  @Test
  void aParkingPlaceInTheWayIsNamedAndAnotherChosen() {
    ImportedPlant plant =
        loop().stations("A", "C").parking("a", "B").vehicles("Amr", "", "").imported();
    assertThat(Sketch.texts(plant.faults()))
        .containsExactly(
            "1 parking place in the way of other vehicles: not used (B, between a and AtC)");
    assertThat(homes(plant)).hasSize(2).contains("a").isSubsetOf("a", "b", "c", "d");
  }

  @Test
  void theOnlyParkingPlaceGoesIfItKeepsOthersFromTheSidings() {
    ImportedPlant plant =
        loop().stations("A", "C").parking("B").vehicles("Amr", "", "", "").imported();
    assertThat(plant.faults()).map(Note::kind).containsExactly("parking-in-the-way");
    assertThat(homes(plant)).hasSize(3).isSubsetOf("a", "b", "c", "d");
  }

  @Test
  void withOneVehicleNoParkingPlaceIsInAnothersWay() {
    ImportedPlant plant =
        loop().stations("A", "C").parking("a", "B").vehicles("Amr", "").imported();
    assertThat(plant.faults()).isEmpty();
    assertThat(plant.notes()).map(Note::kind).containsExactly("parking-not-spare");
  }

  @Test
  void aParkingPlaceIsNotBlamedForOneThatIsNotUsed() {
    // The bay first gives way to S, which it overlaps. Then S goes, since it lies in the loop.
    ImportedPlant plant =
        new Sketch()
            .node("A", 0, 0)
            .node("B", 20, 0)
            .node("C", 20, 10)
            .node("S", 10, 10)
            .node("bay", 10, 9.4)
            .node("b", 20, -4)
            .ways("A>B>C>S>A", "B-b", "B-bay")
            .stations("A", "C")
            .parking("S", "b", "bay")
            .vehicles("Amr", "", "")
            .imported();
    assertThat(Sketch.texts(plant.faults())).noneMatch(text -> text.contains("by S"));
    assertThat(homes(plant)).contains("b").doesNotContain("S");
  }

  @Test
  void coordinatesInTheWrongUnitAreQuestioned() {
    assertThat(new Sketch().node("A", 0, 0).node("B", 4000, 0).ways("A-B").imported().faults())
        .map(Note::kind)
        .containsExactly("units");
  }

  @Test
  void twoParkingPlacesOnOneSpotAreNamed() {
    ImportedPlant plant =
        loop()
            .node("e", 0.1, -4)
            .ways("A-e")
            .stations("B", "C")
            .parking("a", "e")
            .vehicles("Amr", "")
            .imported();
    assertThat(Sketch.texts(plant.faults()))
        .containsExactly(
            "1 parking place too near to another for two vehicles: not used (e, by a)");
  }

  @Test
  void aRingHoldsOneVehicleAndTheRestAreCounted() {
    ImportedPlant plant =
        new Sketch()
            .node("A", 0, 0)
            .node("B", 9, 0)
            .node("C", 9, 9)
            .node("D", 0, 9)
            .ways("A>B>C>D>A")
            .vehicles("Amr", "", "", "")
            .imported();
    assertThat(plant.robots()).isEqualTo(1);
    assertThat(Sketch.texts(plant.notes()))
        .containsExactly(
            "2 vehicles with no home to be found clear of the others' ways: left out (of Amrs)");
    Sketch.run(plant, "1 h");
  }

  @Test
  void eachFaultOfTheGraphIsNamedByItsId() {
    ImportedPlant plant =
        loop()
            .node("end", 30, 0)
            .node("start", -9, 0)
            .node("lone", 5, 5)
            .node("A", 7, 7)
            .node("X", 40, 10)
            .node("Y", 50, 10)
            .node("I", 0, 30)
            .node("J", 9, 30)
            .ways("B>end", "start>A", "C>X", "X-Y", "I-J", "D>D", "D>nowhere")
            .stations("a", "c", "end")
            .vehicles("Amr", "start")
            .imported();
    assertThat(Sketch.texts(plant.faults()))
        .containsExactlyInAnyOrder(
            "1 node with the id of an earlier one: left out (A, on line 1)",
            "1 edge from a node to itself: left out (DD, at D)",
            "1 reference to a node that does not exist: left out (nowhere, in edge Dnowhere)",
            "1 node with no edge (lone)",
            "1 dead end, with a way in and none out (end)",
            "1 node with a way out and none in (start)",
            "1 part that no edge joins to the rest of the level (at I)",
            "1 edge from one part of the layout to another, with no way back (CX)",
            "1 vehicle starting where no way leads out and back: given another home (V0, at start)");
    assertThat(Sketch.texts(plant.notes()))
        .containsExactly("1 station that no fleet can get to and back from: given no jobs (Atend)");
    Sketch.run(plant, "1 h");
  }

  @Test
  void floorsThatLieOverEachOtherDoNotConflict() {
    Sketch sketch = new Sketch();
    for (int level = 0; level < 2; level++) {
      sketch
          .node("H" + level, 0, 0, level)
          .node("A" + level, 5, 0, level)
          .node("B" + level, 15, 0, level)
          .ways("H%d-A%d-B%d".formatted(level, level, level))
          .stations("A" + level, "B" + level)
          .vehicles("Amr", "H" + level);
    }
    ImportedPlant plant = sketch.imported();
    assertThat(plant.faults()).isEmpty();
    assertThat(homes(plant)).containsExactly("H0", "H1");
    assertThat(Sketch.run(plant, "1 h").robots())
        .allSatisfy(robot -> assertThat(robot.waiting()).isLessThan(0.01 * robot.driving()));
  }

  @Test
  void anEdgeOfNoLengthKeepsBothItsNodes() {
    ImportedPlant plant =
        new Sketch()
            .node("A", 0, 0)
            .node("B", 5, 0)
            .node("B2", 5, 0)
            .node("C", 5, 5)
            .ways("A-B-B2-C")
            .imported();
    assertThat(plant.regions().scenario().layout().point("B2").place())
        .isEqualTo(new Point(5, 0.01));
    Sketch.run(plant, "1 h");
  }

  @Test
  void anyIdGivesANameAndIsKept() {
    List<String> ids =
        List.of(
            "007", "7", "to", "from", "rate", "m", "all", "size", "Süd 1", "Süd/1", "点", "\"q\\",
            "// x", "_", "wait", "id");
    Sketch sketch = new Sketch();
    for (int i = 0; i < ids.size(); i++) {
      sketch.node(ids.get(i), 4 * i, 0).edge(ids.get(i), "hub", null).edge("hub", ids.get(i), null);
      if (i % 2 == 0) {
        sketch.source.add(
            new SourceLayout.Stop(
                ids.get(i),
                ids.get(i),
                List.of(ids.get(i)),
                OptionalDouble.empty(),
                i > 0,
                Sketch.SOURCE));
      }
    }
    ImportedPlant plant =
        sketch.node("hub", 30, 40).vehicles("for", "from", "m").vehicles("2 t", "size").imported();
    assertThat(plant.regions().scenario().layout().points()).map(Points::idOf).containsAll(ids);
    assertThat(plant.robots()).isEqualTo(3);
    assertThat(WayServices.get().format(plant.text())).contains(plant.text());
  }

  static IntStream seeds() {
    return IntStream.range(0, 12 * Integer.getInteger("giveway.seeds", 1));
  }

  /**
   * Grids with gaps, one-way aisles and spurs, and with stations, parking and vehicles anywhere.
   */
  @ParameterizedTest
  @MethodSource("seeds")
  void anyPlantPassesTheCheckAndDoesItsJobs(int seed) {
    Random random = new Random(seed * 7919L);
    Sketch sketch = new Sketch();
    int size = 3 + random.nextInt(3);
    double pitch = List.of(1.0, 2.0, 5.0).get(random.nextInt(3));
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < size * size; i++) {
      ids.add("n" + i);
      sketch.node("n" + i, pitch * (i % size), pitch * Math.floorDiv(i, size));
      for (int before : new int[] {i % size == 0 ? -1 : i - 1, i - size}) {
        if (before >= 0 && (i == 1 || random.nextInt(5) > 0)) {
          sketch.ways(
              List.of("n%1$d-n%2$d", "n%1$d-n%2$d", "n%1$d>n%2$d", "n%2$d>n%1$d")
                  .get(i == 1 ? 0 : random.nextInt(4))
                  .formatted(before, i));
        }
      }
      if (random.nextInt(4) == 0) {
        ids.add("s" + i);
        sketch
            .node("s" + i, pitch * (i % size + 0.5), pitch * (Math.floorDiv(i, size) + 0.5))
            .ways("n" + i + "-s" + i);
      }
    }
    Supplier<String> any = () -> ids.get(random.nextInt(ids.size()));
    Stream.generate(any).limit(random.nextInt(5)).forEach(sketch::stations);
    Stream.generate(any).limit(random.nextInt(5)).forEach(sketch::parking);
    Stream.generate(any)
        .limit(random.nextInt(5))
        .forEach(
            home -> sketch.vehicles("T" + random.nextInt(2), random.nextBoolean() ? home : ""));
    if (random.nextBoolean()) {
      sketch.source.type("T0").addShape(Shape.rectangle(1.2, 0.7));
    }
    ImportedPlant plant = sketch.imported();
    assertThat(plant.robots()).as(plant.text()).isPositive();
    Sketch.run(plant, "30 min");
  }
}
