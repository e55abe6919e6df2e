package giveway.importers.plant;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.importers.ImportException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages a sample of each format. It must import, or be refused with its name and a cause. */
class PlantFuzzTest {
  private static final int CASES = 60 * Integer.getInteger("giveway.seeds", 1);
  private static final Pattern TOKEN =
      Pattern.compile("-?\\d+(\\.\\d+)?|[A-Za-z_][\\w.-]*|[\\[\\]{}<>\",:]");
  private static final List<String> ODD =
      List.of(
          "0", "-1", "0.0001", "1", "2", "99999", "1e9", "1e-300", "NaN", "null", "true", "", " ",
          "[]", "{}", "*a", "é", "007");

  @TempDir private Path folder;

  static List<Path> samples() throws IOException {
    try (Stream<Path> own = Files.list(Path.of("src/test/resources/plants"));
        Stream<Path> examples = Files.list(Path.of("../examples/plants"))) {
      return Stream.concat(own, examples).sorted().toList();
    }
  }

  private static boolean isFleet(Path file) throws IOException {
    return Files.readString(file).contains("rmf_fleet:");
  }

  @ParameterizedTest
  @MethodSource("samples")
  void nothingButAClearErrorComesOfIt(Path sample) throws IOException {
    String original = Files.readString(sample);
    Path changed = folder.resolve("changed");
    Path building =
        samples().stream()
            .filter(file -> file.toString().endsWith(".building.yaml"))
            .findFirst()
            .orElseThrow();
    boolean fleet = isFleet(sample);
    int imported = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed * 7919L);
      String text = original;
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        text = mutate(text, random);
      }
      Files.writeString(changed, text);
      try {
        Optional<PlantFile> plant = PlantFile.of(fleet ? building : changed);
        if (plant.isPresent()) {
          plant.get().scenario(fleet ? List.of(changed) : List.of(), "Fuzz");
          imported++;
        }
      } catch (ImportException refused) {
        assertThat(refused.getMessage())
            .as("seed %d", seed)
            .containsAnyOf(changed.toString(), building.toString())
            .doesNotContain("Exception", "java.");
      } catch (RuntimeException crash) {
        throw new AssertionError("Seed " + seed + " gives:\n" + text, crash);
      }
    }
    assertThat(imported).as("cases that get as far as a scenario").isGreaterThan(CASES / 10);
  }

  private static String mutate(String text, Random random) {
    int kind = random.nextInt(10);
    if (kind < 2) {
      List<String> lines = new ArrayList<>(text.lines().toList());
      int at = random.nextInt(lines.size());
      if (kind == 0) {
        lines.set(at, "");
      } else {
        lines.add(at, lines.get(at));
      }
      return String.join("\n", lines);
    }
    List<MatchResult> tokens =
        TOKEN
            .matcher(text)
            .results()
            .filter(token -> kind >= 6 || token.group().matches("-?\\d.*"))
            .toList();
    MatchResult victim = tokens.get(random.nextInt(tokens.size()));
    String other =
        random.nextBoolean()
            ? ODD.get(random.nextInt(ODD.size()))
            : tokens.get(random.nextInt(tokens.size())).group();
    return text.substring(0, victim.start()) + other + text.substring(victim.end());
  }
}
