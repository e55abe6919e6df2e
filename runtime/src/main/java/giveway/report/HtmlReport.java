package giveway.report;

import giveway.picture.Film;
import giveway.picture.Page;
import giveway.region.Regions;
import giveway.simulation.Observer;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.util.Optional;

/**
 * Runs as one HTML file that works offline: playback, pictures and charts. It stays under 20 MB.
 */
public final class HtmlReport {
  private final Regions regions;
  private final int runs;
  private final Page page;

  /** Begins a report on so many runs of a scenario, which share its size. */
  public HtmlReport(Regions regions, int runs) {
    this.regions = regions;
    this.runs = Math.max(1, runs);
    page = new Page(regions.scenario() + " \u2013 Giveway").heading(1, regions.scenario().name());
  }

  /** Runs a simulator of this scenario, and adds the run. */
  public RunResult add(Simulator simulator) {
    return add(simulator, Optional.empty());
  }

  /** The same, showing the run to an observer too. */
  public RunResult add(Simulator simulator, Observer observer) {
    return add(simulator, Optional.of(observer));
  }

  private RunResult add(Simulator simulator, Optional<Observer> observer) {
    Film film = Film.of(regions, simulator, runs, observer);
    page.heading(2, simulator.simulation() + ", seed " + simulator.simulation().seed());
    film.play(page);
    page.output(RunReport.of(film.result()));
    film.illustrate(page);
    return film.result();
  }

  /** The whole file, to be saved in UTF-8. */
  public String html() {
    return page.html(false);
  }
}
