package giveway.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import giveway.LimitException;
import giveway.region.Regions;
import giveway.scenario.Simulation;
import giveway.simulation.Simulator;
import giveway.testing.Scenes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps as a Java program makes them. */
class SweepTest {
  private static final Regions REGIONS =
      Scenes.regions(Scenes.robot("a", Scenes.CAR, Scenes.line(0, 0, 100, 0)));
  private static final List<Variant> VARIANTS = List.of(braking(0.01), braking(0.05));
  private static final Seeds SEEDS = new Seeds(3, 6);

  @TempDir Path folder;

  private static Variant braking(double chance) {
    Simulation simulation = Simulation.named("Braking").randomBraking(chance, 0.1).build();
    return new Variant(
        Simulator.of(REGIONS, simulation), List.of(Setting.of("chance", chance, "")));
  }

  @Test
  void eachRowIsTheRunOfItsVariantAndSeed() {
    SweepResult result = Sweep.of(VARIANTS, SEEDS).threads(3).run();
    assertThat(result.succeeded()).isTrue();
    assertThat(result.summaries()).map(Summary::variant).isEqualTo(VARIANTS);
    for (Summary summary : result.summaries()) {
      assertThat(summary.rows()).map(Row::seed).containsExactly(3L, 4L, 5L, 6L);
      for (Row row : summary.rows()) {
        double delay = summary.variant().simulator().withSeed(row.seed()).run().meanDelay();
        assertThat(row.get(Measure.MEAN_DELAY)).isCloseTo(delay, within(1e-6));
      }
      assertThat(summary.max(Measure.MEAN_DELAY)).isPositive();
    }
    assertThat(result.text()).startsWith("8 runs").contains("chance", "0.05", "No run failed");
    assertThat(result.html("Study")).contains("Study", "Mean delay against chance");
  }

  @Test
  void anInterruptedSweepGoesOnFromItsLog() throws IOException {
    Path whole = folder.resolve("whole.csv");
    String text = Sweep.of(VARIANTS, SEEDS).log(whole, "one").run().text();
    Path broken = folder.resolve("broken.csv");
    Sweep first =
        Sweep.of(VARIANTS, SEEDS)
            .log(broken, "one")
            .onProgress(done -> Thread.currentThread().interrupt());
    try {
      assertThatExceptionOfType(CancellationException.class).isThrownBy(first::run);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    List<Integer> progress = new ArrayList<>();
    Sweep second = Sweep.of(VARIANTS, SEEDS).log(broken, "one").onProgress(progress::add);
    assertThat(second.remaining()).isEqualTo(7);
    assertThat(second.run().text()).isEqualTo(text);
    assertThat(progress).containsExactly(2, 3, 4, 5, 6, 7, 8);
    assertThat(broken).hasSameBinaryContentAs(whole);
  }

  @Test
  void theLogOfAnotherScenarioIsRefusedAndLeftAlone() throws IOException {
    Path csv = folder.resolve("rows.csv");
    Sweep.of(VARIANTS, SEEDS).log(csv, "abc").run();
    String rows = Files.readString(csv);
    assertThat(rows).as("the SHA-256 of abc").endsWith(",sba7816bf8f0\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sweep.of(VARIANTS, SEEDS).log(csv, "abd"))
        .withMessageContaining("line 2 comes from another scenario");
    assertThat(csv).hasContent(rows);
    assertThatExceptionOfType(UncheckedIOException.class)
        .isThrownBy(Sweep.of(VARIANTS, SEEDS).log(folder, "abc")::run)
        .withMessageStartingWith("cannot write");
  }

  @Test
  void aRunThatALimitStopsHasNoRow() {
    Simulation endless = Simulation.named("Endless").brakeAll(0, 9e6).build();
    Variant variant = new Variant(Simulator.of(REGIONS, endless), List.of());
    SweepResult result = Sweep.of(List.of(variant), new Seeds(1, 2)).run();
    assertThat(result.succeeded()).isFalse();
    assertThat(result.summaries()).isEmpty();
    assertThat(result.stopped()).map(SweepResult.Stopped::seed).containsExactly(1L, 2L);
  }

  @Test
  void senselessArgumentsAreExplained() {
    Simulator simulator = VARIANTS.get(0).simulator();
    Variant comma = new Variant(simulator, List.of(Setting.of("a,b", 1, "m")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sweep.of(List.of(braking(0.01), braking(0.01)), SEEDS))
        .withMessageContaining("the same values");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sweep.of(List.of(braking(0.01), comma), SEEDS))
        .withMessageContaining("the same names");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sweep.of(List.of(comma), SEEDS).log(folder.resolve("a.csv"), ""))
        .withMessageContaining("'a,b'");
    assertThatIllegalArgumentException().isThrownBy(() -> new Seeds(2, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new Seeds(0, Long.MAX_VALUE));
    assertThatIllegalArgumentException().isThrownBy(() -> Setting.of("a", Double.NaN, ""));
    assertThatIllegalArgumentException().isThrownBy(() -> Sweep.of(VARIANTS, SEEDS).threads(0));
    assertThatExceptionOfType(LimitException.class)
        .isThrownBy(() -> Sweep.of(VARIANTS, new Seeds(1, 500_001)));
  }
}
