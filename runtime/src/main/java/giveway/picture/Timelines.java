package giveway.picture;

import giveway.Text;
import giveway.simulation.RunResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A row for each robot, in which each column of time is shared out among the activities. */
record Timelines(ActivityLog log, RunResult result) {
  private static final int ROBOTS_PER_PICTURE = 50;

  /** The steps of height in a row. */
  private static final int LEVELS = 16;

  /** The share of a row's height that its bar fills. */
  private static final double BAR = 0.8;

  /** By the names of the robots that each shows. */
  Map<String, Picture> draw() {
    List<String> all = log.robots();
    Map<String, Picture> pictures = new LinkedHashMap<>();
    for (int from = 0; from < all.size(); from += ROBOTS_PER_PICTURE) {
      List<String> robots = all.subList(from, Math.min(all.size(), from + ROBOTS_PER_PICTURE));
      pictures.put(robots.get(0) + " to " + robots.get(robots.size() - 1), draw(robots));
    }
    return pictures;
  }

  private Picture draw(List<String> robots) {
    List<String> rows = new ArrayList<>(robots);
    Collections.reverse(rows);
    boolean hours = result.time() > 3 * 3600;
    boolean minutes = result.time() > 600;
    double unit = hours ? 3600 : minutes ? 60 : 1;
    Plot plot =
        Plot.wide(
            "Timelines: each column shares out " + Text.number(log.span()) + " s",
            new Axis(
                "time (" + (hours ? "h" : minutes ? "min" : "s") + ")", 0, result.time() / unit),
            Axis.of("robot", rows),
            Math.max(60, (rows.size() > 12 ? 20.0 : 30.0) * rows.size()));
    for (int row = 0; row < rows.size(); row++) {
      double foot = plot.y(row - BAR / 2);
      plot.area
          .open(
              "g",
              "class",
              "timeline",
              "shape-rendering",
              "crispEdges",
              "transform",
              "%s scale(%s %s)"
                  .formatted(
                      Sheet.move(0, foot),
                      Text.number(plot.x(log.span() / unit)),
                      Text.number((plot.y(row + BAR / 2) - foot) / LEVELS)))
          .text("title", rows.get(row));
      bars(plot.area, rows.get(row));
      plot.area.close();
    }
    for (ActivityInk each : ActivityInk.values()) {
      plot.sheet.keyArea(each.word, each.inTimelines(), each.inTimelines());
    }
    return plot.finish();
  }

  /** Each activity is drawn from the foot of the row, over those that lie above it in the stack. */
  private void bars(Markup out, String robot) {
    ActivityInk[] stack = ActivityInk.values();
    for (int i = stack.length - 1; i >= 0; i--) {
      if (i > 0 && isAbsent(robot, stack[i], stack[i - 1])) {
        continue;
      }
      StringBuilder outline = new StringBuilder("M0 0");
      long before = 0;
      for (int column = 0; column < log.columns(); column++) {
        long height = Math.round(LEVELS * log.shareUpTo(robot, column, stack[i]));
        if (height != before) {
          outline.append('H').append(column).append('V').append(height);
          before = height;
        }
      }
      outline.append('H').append(log.columns()).append("V0Z");
      out.leaf("path", "d", outline, "fill", stack[i].inTimelines());
    }
  }

  private boolean isAbsent(String robot, ActivityInk activity, ActivityInk below) {
    return IntStream.range(0, log.columns())
        .allMatch(
            column ->
                log.shareUpTo(robot, column, activity) == log.shareUpTo(robot, column, below));
  }
}
