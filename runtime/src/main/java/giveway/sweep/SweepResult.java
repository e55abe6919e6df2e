package giveway.sweep;

import giveway.Internal;
import java.util.List;

/**
 * A finished sweep.
 *
 * @param summaries one for each variant that has a row, in the order of the variants
 * @param stopped the runs that a limit stopped: by variant, and then by seed
 */
public record SweepResult(List<Summary> summaries, List<Stopped> stopped) {
  /** A run that a limit stopped. It has no row. */
  public record Stopped(Variant variant, long seed, String reason) {}

  /** Copies the lists. */
  public SweepResult {
    summaries = List.copyOf(summaries);
    stopped = List.copyOf(stopped);
  }

  /** Whether no run failed or was stopped. */
  public boolean succeeded() {
    return stopped.isEmpty()
        && summaries.stream().flatMap(each -> each.rows().stream()).noneMatch(Row::failed);
  }

  /** The table and the verdict that {@code giveway sweep} prints. */
  public String text() {
    return new SweepReport(summaries, stopped).text();
  }

  /** A page that works offline, with the text and with charts against each swept name. */
  public String html(String title) {
    return html(title, "");
  }

  /** The same page, with further lines after the text. */
  @Internal
  public String html(String title, String moreText) {
    return new SweepPage(title, text() + moreText, summaries).html();
  }
}
