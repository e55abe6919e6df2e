package giveway.report;

import giveway.Text;
import giveway.simulation.JunctionResult;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The lines that a run through several junctions adds to its report. */
final class JunctionReport {
  private static final int MOST_ROWS = 30;

  private JunctionReport() {}

  /** Of many junctions, it lists those at which the most time is lost. */
  static String of(List<JunctionResult> junctions) {
    if (junctions.size() < 2) {
      return "";
    }
    Set<JunctionResult> worst =
        junctions.stream()
            .sorted(
                Comparator.comparingDouble(each -> -each.delays().mean() * each.delays().arrived()))
            .limit(MOST_ROWS)
            .collect(Collectors.toSet());
    Table table =
        new Table().row("junction", "at", "through", "mean delay", "max", "mean queue", "max");
    for (JunctionResult each : junctions) {
      if (worst.contains(each)) {
        table.row(
            each.name(),
            "(%s, %s)"
                .formatted(Text.fixed(each.centre().x(), 1), Text.fixed(each.centre().y(), 1)),
            Integer.toString(each.delays().exited()),
            Text.seconds(each.delays().mean()),
            Text.seconds(each.delays().max()),
            Text.fixed(each.meanQueue(), 1),
            Integer.toString(each.maxQueue()));
      }
    }
    return table
        + (junctions.size() > MOST_ROWS
            ? "  Those are the %s junctions of %s at which the most time is lost; --json has all.\n"
                .formatted(MOST_ROWS, junctions.size())
            : "");
  }
}
