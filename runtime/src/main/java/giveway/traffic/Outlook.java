package giveway.traffic;

import giveway.control.AccelerationLaw;
import giveway.control.Driver;
import giveway.control.Forecast;
import giveway.region.Frontier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One robot's forecast, which is kept for as long as the robot keeps to it. */
final class Outlook {
  private final AccelerationLaw law;
  private final Clock clock;
  private @Nullable Forecast forecast;
  private long since;

  /** The robots of its lane that the forecast has it follow until its permission comes. */
  private List<Forecast.Lead> heldBehind = List.of();

  Outlook(AccelerationLaw law, Clock clock) {
    this.law = law;
    this.clock = clock;
  }

  /** Its future if it were admitted now, and held at the line for so many steps behind these. */
  Forecast ifAdmitted(Driver driver, double line, long held, List<Forecast.Lead> lane) {
    if (forecast == null || held > 0 || !forecast.holdsAfter(0, driver)) {
      forecast = new Forecast(driver, law, line, held, lane);
    }
    since = clock.step();
    heldBehind = lane;
    return forecast;
  }

  /** The admitted robot as the one to give way to, if it is held at the line for so many steps. */
  Forecast.Lead asLeader(Driver driver, double line, long held, Frontier frontier) {
    int age = (int) (clock.step() - since);
    if (forecast == null || !forecast.holdsAfter(age, driver)) {
      heldBehind =
          held <= 0 ? List.of() : heldBehind.stream().map(lead -> lead.after(age)).toList();
      forecast = new Forecast(driver, law, line, held, heldBehind);
      since = clock.step();
    }
    return new Forecast.Lead(frontier, forecast, (int) (clock.step() - since));
  }

  void forget() {
    forecast = null;
    heldBehind = List.of();
  }
}
