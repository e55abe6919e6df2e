package giveway.simulation;

import static giveway.testing.Scenes.CAR;
import static giveway.testing.Scenes.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.report.TraceReader;
import giveway.report.TraceWriter;
import giveway.scenario.ControlLaw;
import giveway.scenario.Priorities;
import giveway.scenario.Simulation;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InducedTest {
  private static final Regions CROSSING =
      Scenes.regions(
          Scenes.robot("a", CAR, line(-40, 0, 40, 0)), Scenes.robot("b", CAR, line(0, -40, 0, 40)));

  private static Induced infer(Regions regions, String csv) throws IOException {
    return Induced.by(regions, TraceReader.read(new StringReader(csv), regions.scenario()));
  }

  static IntStream seeds() {
    // In the last one a zone lies beyond a robot's last row.
    return IntStream.concat(RandomScenes.seeds(45), IntStream.of(268));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theGraphInducedByARunIsTheGraphAssigned(int seed) throws IOException {
    RandomScenes random = new RandomScenes(seed);
    Regions regions = random.passableRing(4);
    Priorities priorities = random.priorities(regions);
    Simulation simulation =
        Simulation.named("S")
            .priorities(priorities)
            .control(List.of(ControlLaw.values()).get(seed % 3))
            .randomBraking(0.02, 0.2)
            .build();
    StringBuilder csv = new StringBuilder();
    RunResult run = Simulator.of(regions, simulation).run(new TraceWriter(csv));
    Induced induced = infer(regions, csv.toString());
    List<Edge> assigned = PriorityGraph.of(regions, priorities).edges();
    assertThat(induced.collisions()).isEmpty();
    assertThat(assigned).containsAll(induced.graph().edges());
    if (run.succeeded()) {
      assertThat(induced.graph().edges()).isEqualTo(assigned);
    }
  }

  @Test
  void aCollisionBetweenTwoSamplesIsFound() throws IOException {
    Induced induced = infer(CROSSING, "time,robot,position\n0,a,0\n8,a,80\n0,b,0\n8,b,80\n");
    assertThat(induced.collisions()).hasSize(1);
    assertThat(induced.collisions().get(0).time()).isCloseTo(3.685, within(0.06));
    assertThat(induced.graph().edges()).isEmpty();
  }

  @Test
  void aSpreadsheetsFileReadsTheSame() throws IOException {
    String csv =
        "My plan\r\n\r\nRobot;Position (m);Time\r\n\"a\";0;1,5\r\na;80;9,5\r\n;;\r\nb;80;8\r\nb;0;0\r\n";
    assertThat(infer(CROSSING, csv).graph().edges())
        .extracting(Edge::toString)
        .containsExactly("b > a");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,robot,position\ns,,m\n0,b,0\n8,b,80\n1.5,a,0\n9.5,a,80",
        "time;robot;position\n[s];-;[m]\n0;b;0\n8;b;80\n1,5;a;0\n9,5;a;80",
        "\"Time\n(s)\",Robot,\"Position\r\n(m)\"\n0,b,0\n8,b,80\n1.5,a,0\n9.5,a,80",
        "note,time,robot,position\n\"go,\n\nnow\",0,b,0\n,8,b,80\n,1.5,a,0\n,9.5,a,80",
        "time,robot,position,note\n0,b,0,\"go\nnow\"\n8,b,80\n1.5,a,0\n9.5,a,80",
        "A 5\" gap\ntime,robot,position,note\n0,b,0,\"\n8,b,80,\"\n1.5,a,0,5\"\n9.5,a,80",
        "time,robot,position\n0,b,0\n8,b,80\n\"1,5\",a,0\n\"9,500\",a,80"
      })
  void unitsLineBreaksAndStrayQuotesLoseNoRow(String csv) throws IOException {
    Trajectory read = TraceReader.read(new StringReader(csv), CROSSING.scenario());
    assertThat(read.courses())
        .extracting(course -> course.robot().name(), course -> course.times().boxed().toList())
        .containsExactlyInAnyOrder(tuple("b", List.of(0.0, 8.0)), tuple("a", List.of(1.5, 9.5)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,c,1 | Line 2: The scenario has no robot named 'c'.",
        "0,a,x | Line 2: The position 'x' is not a number.",
        "ms,,ft | Line 2: The units must be s and m, not ms and ft.",
        "\"0/\",a,0/1,c,1 | Line 4: The scenario has no robot named 'c'.",
        "0,a,\"1,250\" | Line 2: The comma in the position '1,250' may mark decimals or thousands."
            + " Write it with a point, or without the comma.",
        "0,5,a,1 | Line 2: It has 4 fields, but the header has 3.",
        "0,a,5/1,a,4 | a goes backward at 1 s: 5 m, and then 4 m.",
        "0,a,5/0,a,6 | a is in two places at 0 s: 5 m, and then 6 m."
      })
  void aBadTraceSaysWhereAndWhy(String rows, String message) {
    assertThatThrownBy(() -> infer(CROSSING, "time,robot,position\n" + rows.replace('/', '\n')))
        .hasMessage(message);
  }
}
