package giveway.simulation;

import giveway.Internal;
import giveway.fleet.Activity;
import java.util.EnumMap;
import java.util.Map;

/** How one robot of a fleet has spent its steps. */
@Internal
public final class Timesheet {
  /** All that a timesheet holds, with the steps by activity. */
  public record Totals(int jobs, long held, Map<Activity, Long> steps) {}

  /** By activity, in steps, before the present one began. */
  private final Map<Activity, Long> spent = new EnumMap<>(Activity.class);

  private Activity activity = Activity.IDLE;

  /** For how many steps it has been at that. */
  private long streak;

  private int jobs;

  /** The steps for which it has stood since it last finished a job or rested. */
  private long held;

  Timesheet() {}

  public Activity activity() {
    return activity;
  }

  /** Counts so many steps of an activity. */
  public void spend(Activity now, long steps) {
    if (now != activity) {
      spent.merge(activity, streak, Long::sum);
      activity = now;
      streak = 0;
    }
    streak += steps;
    boolean stands = now == Activity.WAITING || now == Activity.BROKEN_DOWN;
    held = now == Activity.IDLE ? 0 : stands ? held + steps : held;
  }

  long held() {
    return held;
  }

  void finishJob() {
    held = 0;
    jobs++;
  }

  private long spent(Activity on) {
    return spent.getOrDefault(on, 0L) + (on == activity ? streak : 0);
  }

  public Totals totals() {
    Map<Activity, Long> steps = new EnumMap<>(spent);
    steps.put(activity, spent(activity));
    return new Totals(jobs, held, steps);
  }

  /** Goes on from the totals of another timesheet. This one has counted nothing yet. */
  public void resume(Totals totals) {
    jobs = totals.jobs;
    held = totals.held;
    spent.putAll(totals.steps);
  }

  FleetResult.Shift shift(String robot, double distance, double step) {
    return new FleetResult.Shift(
        robot,
        jobs,
        distance,
        step * spent(Activity.DRIVING),
        step * (spent(Activity.WAITING) + spent(Activity.BROKEN_DOWN)),
        step * spent(Activity.WORKING),
        step * spent(Activity.IDLE));
  }
}
