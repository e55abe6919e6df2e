package giveway.report;

import giveway.Require;
import giveway.Text;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.simulation.Trajectory;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a trace in CSV, ours or another planner's. It needs the columns time, robot and position,
 * in any order and case; for a robot that stops to turn, it also reads any heading, in degrees. As
 * spreadsheets save them, fields may be quoted and set apart by semicolons or tabs, with decimal
 * commas; a title may stand above the header, and units below.
 */
public final class TraceReader {
  private static final List<String> COLUMNS = List.of("time", "robot", "position", "heading");
  private static final int HEADING = 3;
  private static final List<String> UNITS = List.of("s", "", "m", "deg");
  private static final int HEADER_WITHIN = 20;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern UNIT = Pattern.compile("[(\\[]?(\\p{L}+)[)\\]]?");

  private final Map<String, Robot> robots = new HashMap<>();
  private final Trajectory.Builder trajectory = Trajectory.builder();
  private @Nullable Header header;
  private boolean decimalCommas;
  private boolean unitsMayFollow = true;

  /** Where the columns are, how many there are in all, and what sets them apart. */
  private record Header(List<Integer> columns, int width, char separator) {
    static Optional<Header> in(String row) {
      String text = row.replace("\uFEFF", "").toLowerCase(Locale.ROOT);
      for (char separator : new char[] {',', ';', '\t'}) {
        List<String> names = CsvRows.fields(text, separator);
        List<Integer> found =
            IntStream.range(0, COLUMNS.size()).mapToObj(column -> find(names, column)).toList();
        if (!found.subList(0, HEADING).contains(-1)) {
          return Optional.of(new Header(found, names.size(), separator));
        }
      }
      return Optional.empty();
    }

    private static int find(List<String> names, int column) {
      return names.stream()
          .map(name -> name.replaceAll("\\s*[(\\[]" + UNITS.get(column) + "[)\\]]$", ""))
          .toList()
          .indexOf(COLUMNS.get(column));
    }

    /**
     * The time, the robot and the position, if the fields reach that far, and the heading or
     * nothing.
     */
    Optional<List<String>> pick(List<String> fields) {
      return columns.stream().limit(HEADING).allMatch(column -> column < fields.size())
          ? Optional.of(
              columns.stream()
                  .map(column -> column >= 0 && column < fields.size() ? fields.get(column) : "")
                  .toList())
          : Optional.empty();
    }
  }

  private TraceReader(Scenario scenario) {
    scenario.robots().forEach(robot -> robots.put(robot.name(), robot));
  }

  /**
   * Reads the positions of the scenario's robots.
   *
   * @throws IllegalArgumentException with the line and the cause, if the text is no such trace
   */
  public static Trajectory read(Reader csv, Scenario scenario) throws IOException {
    TraceReader reader = new TraceReader(scenario);
    CsvRows rows = new CsvRows(csv, reader::standsAlone);
    for (Optional<CsvRows.Row> next = rows.next(); next.isPresent(); next = rows.next()) {
      CsvRows.Row row = next.get();
      if (reader.header != null) {
        try {
          reader.add(reader.header, row.text());
        } catch (IllegalArgumentException wrong) {
          throw new IllegalArgumentException(
              "Line " + row.line() + ": " + wrong.getMessage(), wrong);
        }
      } else if (row.line() <= HEADER_WITHIN) {
        reader.header = Header.in(row.text()).orElse(null);
      } else {
        break;
      }
    }
    Require.that(
        reader.header != null,
        "There is no header with the columns time, robot and position, in seconds and metres.");
    return reader.trajectory.build();
  }

  /** Whether a line by itself is the header, or has a number where the time belongs. */
  private boolean standsAlone(String line) {
    if (header == null) {
      return Header.in(line).isPresent();
    }
    return header
        .pick(CsvRows.fields(line, header.separator()))
        .filter(values -> NUMBER.matcher(plain(values.get(0))).matches())
        .isPresent();
  }

  private void add(Header layout, String row) {
    List<String> fields = CsvRows.fields(row, layout.separator());
    if (fields.stream().allMatch(String::isEmpty)) {
      return;
    }
    Optional<List<String>> picked = layout.pick(fields);
    if (picked.isEmpty() || !fields.stream().skip(layout.width()).allMatch(String::isEmpty)) {
      throw new IllegalArgumentException(
          "It has "
              + Text.count(fields.size(), "field")
              + ", but the header has "
              + layout.width()
              + ".");
    }
    List<String> values = picked.get();
    boolean units = unitsMayFollow && areUnits(values);
    unitsMayFollow = false;
    if (units) {
      return;
    }
    Robot robot = robots.get(values.get(1));
    if (robot == null) {
      throw new IllegalArgumentException(
          "The scenario has no robot named '" + values.get(1) + "'.");
    }
    decimalCommas |= layout.separator() != ',';
    if (robot.track().stops().stretchesProgress() && !values.get(HEADING).isEmpty()) {
      trajectory.add(
          number(values, 0), robot, number(values, 2), Math.toRadians(number(values, HEADING)));
    } else {
      trajectory.add(number(values, 0), robot, number(values, 2));
    }
  }

  private boolean areUnits(List<String> values) {
    Matcher time = UNIT.matcher(values.get(0));
    Matcher position = UNIT.matcher(values.get(2));
    if (robots.containsKey(values.get(1)) || !time.matches() || !position.matches()) {
      return false;
    }
    Require.that(
        time.group(1).equals(UNITS.get(0)) && position.group(1).equals(UNITS.get(2)),
        "The units must be s and m, not " + time.group(1) + " and " + position.group(1) + ".");
    return true;
  }

  /** Between commas, a quoted "1,250" is a decimal only once an earlier number has shown so. */
  private double number(List<String> values, int column) {
    String text = values.get(column);
    if (!NUMBER.matcher(plain(text)).matches()) {
      throw new IllegalArgumentException(
          "The " + COLUMNS.get(column) + " '" + text + "' is not a number.");
    }
    if (!decimalCommas && text.contains(",")) {
      Require.that(
          !THOUSANDS.matcher(text).matches(),
          "The comma in the "
              + COLUMNS.get(column)
              + " '"
              + text
              + "' may mark decimals or thousands. Write it with a point, or without the comma.");
      decimalCommas = true;
    }
    return Double.parseDouble(plain(text));
  }

  private static String plain(String number) {
    return number.replace(',', '.').replace('\u2212', '-');
  }
}
