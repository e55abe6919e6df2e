package giveway.bench.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The short form of {@code bench/promises}. */
class PromisesTest {
  @Test
  void whatCheckPassesGetsThroughInTimeAndNothingOverlaps() {
    List<Trial> trials =
        LongStream.rangeClosed(1, 900L * Integer.getInteger("giveway.seeds", 1))
            .parallel()
            .mapToObj(Trial::of)
            .toList();
    assertThat(trials).filteredOn(trial -> trial.fault().isPresent()).isEmpty();
    assertThat(trials).filteredOn(Trial::promised).hasSizeGreaterThan(trials.size() * 3 / 4);
  }

  @Test
  void theRefereeSeesAnOverlapBetweenTwoStepsAndAllowsATouch() {
    Model box =
        Model.named("Box")
            .shape(Shape.rectangle(1, 1))
            .speed(10)
            .acceleration(1)
            .braking(1)
            .build();
    Robot passing =
        Robot.named("passing", box, Path.named("A").from(-5, 0).to(9, 0).build()).build();
    Robot standing =
        Robot.named("standing", box, Path.named("B").from(0, -5).to(0, 5).build()).build();
    DoubleConsumer pass =
        position -> {
          Referee referee = new Referee(Simulation.named("S").step(1).build());
          for (int time = 0; time < 2; time++) {
            referee.observe(time, passing, 10 * time, 10);
            referee.observe(time, standing, position, 0);
          }
          referee.judgeStep();
        };
    pass.accept(4);
    assertThatThrownBy(() -> pass.accept(4.001)).hasMessageContaining("standing overlaps passing");
  }
}
