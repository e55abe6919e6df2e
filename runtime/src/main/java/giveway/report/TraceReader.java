package giveway.report;

import giveway.Require;
import giveway.Text;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.simulation.Trajectory;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads a trace in CSV, ours or another planner's. It needs the columns time, robot and position,
 * in any order and case. As spreadsheets save them, fields may be quoted and set apart by
 * semicolons or tabs, with decimal commas, and a title may stand above the header.
 */
public final class TraceReader {
  private static final List<String> COLUMNS = List.of("time", "robot", "position");
  private static final List<String> UNITS = List.of("s", "", "m");
  private static final int HEADER_WITHIN = 20;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final Map<String, Robot> robots = new HashMap<>();
  private final Trajectory.Builder trajectory = Trajectory.builder();
  private int[] columns = {};
  private int width;
  private char separator;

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
    BufferedReader lines = new BufferedReader(csv);
    int number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      if (reader.columns.length > 0) {
        reader.row(line, number);
      } else if (number <= HEADER_WITHIN) {
        reader.tryHeader(line.replace("\uFEFF", ""));
      } else {
        break;
      }
    }
    Require.that(
        reader.columns.length > 0,
        "There is no header with the columns time, robot and position, in seconds and metres.");
    return reader.trajectory.build();
  }

  private void tryHeader(String line) {
    for (char candidate : new char[] {',', ';', '\t'}) {
      List<String> names = fields(line.toLowerCase(Locale.ROOT), candidate);
      int[] found = new int[COLUMNS.size()];
      Arrays.setAll(
          found,
          i ->
              names.stream()
                  .map(name -> name.replaceAll("\\s*[(\\[]" + UNITS.get(i) + "[)\\]]$", ""))
                  .toList()
                  .indexOf(COLUMNS.get(i)));
      if (Arrays.stream(found).allMatch(column -> column >= 0)) {
        columns = found;
        width = names.size();
        separator = candidate;
        return;
      }
    }
  }

  private void row(String line, int number) {
    List<String> fields = fields(line, separator);
    if (fields.stream().allMatch(String::isEmpty)) {
      return;
    }
    try {
      boolean fits =
          Arrays.stream(columns).allMatch(column -> column < fields.size())
              && fields.stream().skip(width).allMatch(String::isEmpty);
      if (!fits) {
        throw new IllegalArgumentException(
            "It has " + Text.count(fields.size(), "field") + ", but the header has " + width + ".");
      }
      Robot robot = robots.get(fields.get(columns[1]));
      if (robot == null) {
        throw new IllegalArgumentException(
            "The scenario has no robot named '" + fields.get(columns[1]) + "'.");
      }
      trajectory.add(number(fields, 0), robot, number(fields, 2));
    } catch (IllegalArgumentException wrong) {
      throw new IllegalArgumentException("Line " + number + ": " + wrong.getMessage(), wrong);
    }
  }

  private double number(List<String> fields, int column) {
    String text = fields.get(columns[column]);
    String plain = (separator == ',' ? text : text.replace(',', '.')).replace('\u2212', '-');
    if (!NUMBER.matcher(plain).matches()) {
      throw new IllegalArgumentException(
          "The " + COLUMNS.get(column) + " '" + text + "' is not a number.");
    }
    return Double.parseDouble(plain);
  }

  private static List<String> fields(String line, char separator) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
        fields.add(field.toString().replace('\u00A0', ' ').strip());
        field.setLength(0);
      } else if (line.charAt(i) != '"') {
        field.append(line.charAt(i));
      } else {
        quoted = !quoted;
        if (quoted && i > 0 && line.charAt(i - 1) == '"') {
          field.append('"');
        }
      }
    }
    return fields;
  }
}
