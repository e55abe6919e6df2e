package giveway.bench.campaign;

import giveway.report.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a range of {@link Trial}s on all cores, and keeps each scenario that breaks a promise. */
public final class Campaign {
  private Campaign() {}

  /** Takes a folder for faulty scenarios, the number of scenarios, and the first seed. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    long count = Long.parseLong(args[1]);
    long first = Long.parseLong(args[2]);
    Map<String, long[]> tallies = new TreeMap<>();
    AtomicLong next = new AtomicLong(first);
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            worker -> {
              for (long seed = next.getAndIncrement();
                  seed < first + count;
                  seed = next.getAndIncrement()) {
                note(Trial.of(seed), tallies, folder);
              }
            });
    Table table = new Table().row("family", "run", "had to finish", "braked inside", "faults");
    tallies.forEach(
        (family, tally) ->
            table.row(
                Stream.concat(Stream.of(family), Arrays.stream(tally).mapToObj(Long::toString))
                    .toArray(String[]::new)));
    System.out.print(table);
    System.exit(tallies.values().stream().allMatch(tally -> tally[3] == 0) ? 0 : 1);
  }

  private static synchronized void note(Trial trial, Map<String, long[]> tallies, Path folder) {
    long[] tally = tallies.computeIfAbsent(trial.family(), unused -> new long[4]);
    tally[0]++;
    tally[1] += trial.promised() ? 1 : 0;
    tally[2] += trial.brakedInside() ? 1 : 0;
    tally[3] += trial.fault().isPresent() ? 1 : 0;
    if (trial.fault().isPresent()) {
      Path file = folder.resolve(trial.family() + "-" + trial.seed() + ".way");
      System.out.println(file + ": " + trial.fault().orElseThrow());
      try {
        Files.writeString(file, trial.text());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
