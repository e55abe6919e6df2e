package giveway.bench.sumo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Runs programs, and counts the processor time of each whole process. */
final class Shell {
  private static final Pattern CHILDREN =
      Pattern.compile("(\\d+)m([\\d.]+)s (\\d+)m([\\d.]+)s\\s*$");

  record Ran(String output, double cpuSeconds) {
    /** The number after the first match of a pattern. */
    double number(String before) {
      Matcher found = Pattern.compile(before + "([\\d.]+)").matcher(output);
      if (!found.find()) {
        throw new IllegalStateException("There is no '" + before + "' in:\n" + output);
      }
      return Double.parseDouble(found.group(1));
    }
  }

  private Shell() {}

  /** Takes words, and paths or strings of several. */
  static Ran run(Object... parts) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", "\"$@\" && times", "sh"));
    for (Object part : parts) {
      command.addAll(
          part instanceof String words ? List.of(words.split(" ", -1)) : List.of(part.toString()));
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    Matcher times = CHILDREN.matcher(output.substring(Math.max(0, output.length() - 200)));
    if (process.waitFor() != 0 || !times.find()) {
      throw new IOException(command + " failed:\n" + output);
    }
    IntToDoubleFunction field = i -> Double.parseDouble(times.group(i)) * (i % 2 == 1 ? 60 : 1);
    return new Ran(output, IntStream.rangeClosed(1, 4).mapToDouble(field).sum());
  }
}
