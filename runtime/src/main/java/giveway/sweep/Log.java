package giveway.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import giveway.Require;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * The CSV form of a sweep's rows. Names and numbers hold no commas, so nothing is quoted. Only a
 * log with runs of fleets has the columns of jobs, which its other runs leave empty.
 */
final class Log {
  private final List<String> names;
  private final boolean fleets;
  private final String fingerprint;

  /**
   * Each row ends with a fingerprint of the identity, which stands for the scenario, so that rows
   * of another are never taken for its own.
   */
  Log(List<String> names, String identity, boolean fleets) {
    this.names = names;
    this.fleets = fleets;
    fingerprint = fingerprint(identity);
  }

  private String columns(boolean withJobs) {
    List<String> last =
        Stream.of(
                List.of("outcome"),
                Measure.kept(withJobs).stream().map(Measure::id).toList(),
                List.of("scenario"))
            .flatMap(List::stream)
            .toList();
    List<String> columns = new ArrayList<>(List.of("simulation", "seed"));
    for (String name : names) {
      columns.add(columns.contains(name) || last.contains(name) ? "let " + name : name);
    }
    columns.addAll(last);
    return String.join(",", columns);
  }

  private static String fingerprint(String identity) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(identity.getBytes(UTF_8));
      return "s" + HexFormat.of().formatHex(digest).substring(0, 11);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java platform has SHA-256.", impossible);
    }
  }

  /** Fails for a name that would need quoting. */
  static void requirePlain(String name) {
    Require.that(
        name.chars().noneMatch(letter -> ",\"\r\n".indexOf(letter) >= 0),
        "A log cannot hold the name '" + name + "', which has a comma, a quote or a line break.");
  }

  String header() {
    return columns(fleets) + "\n";
  }

  String line(Row row) {
    List<String> fields =
        new ArrayList<>(List.of(row.key().simulation(), Long.toString(row.key().seed())));
    fields.addAll(row.key().values());
    fields.add(row.outcome());
    for (Measure each : Measure.kept(fleets)) {
      fields.add(row.measures().contains(each) ? row.exactly(each).toPlainString() : "");
    }
    fields.add(fingerprint);
    return String.join(",", fields) + "\n";
  }

  /**
   * The rows of a log, or of several joined end to end, each with the columns of jobs or without. A
   * last row that was cut short is left out.
   *
   * @throws IllegalArgumentException if the text is anything else
   */
  List<Row> read(Reader text) throws IOException {
    BufferedReader lines = new BufferedReader(text);
    List<Row> rows = new ArrayList<>();
    String line = lines.readLine();
    String plain = columns(/* withJobs= */ false);
    String ofFleets = columns(/* withJobs= */ true);
    List<String> headers = List.of(plain, ofFleets);
    String header = line == null ? plain : line.replace("\uFEFF", "");
    Require.that(headers.contains(header), "it is not the log of a sweep with these --set names");
    line = lines.readLine();
    for (int number = 2; line != null; number++) {
      String next = lines.readLine();
      List<String> fields = List.of(line.split(",", -1));
      header = headers.contains(line) ? line : header;
      int width = names.size() + Measure.kept(header.equals(ofFleets)).size() + 4;
      boolean whole =
          fields.size() == width && fields.get(width - 1).length() == fingerprint.length();
      if (!line.isBlank() && !line.equals(header) && (whole || next != null)) {
        Require.that(whole, "line " + number + " is not a row of a sweep");
        Require.that(
            fields.get(width - 1).equals(fingerprint),
            "line "
                + number
                + " comes from another scenario, another version of it, or other options");
        rows.add(row(fields, number));
      }
      line = next;
    }
    return rows;
  }

  private Row row(List<String> fields, int number) {
    int settings = names.size();
    List<String> numbers = fields.subList(3 + settings, fields.size() - 1);
    int common = Measure.kept(/* fleets= */ false).size();
    boolean hasJobs = !numbers.stream().skip(common).allMatch(String::isEmpty);
    try {
      return new Row(
          new Row.Key(
              fields.get(0), fields.subList(2, 2 + settings), Long.parseLong(fields.get(1))),
          fields.get(2 + settings),
          numbers.stream().limit(Measure.kept(hasJobs).size()).map(BigDecimal::new).toList());
    } catch (NumberFormatException damaged) {
      throw new IllegalArgumentException("line " + number + " has a damaged number", damaged);
    }
  }
}
