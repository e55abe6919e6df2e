package giveway.check;

import giveway.Internal;
import java.util.Locale;

/** The catalogue of diagnostics. A code never changes its meaning. */
public enum Code {
  SYNTAX,
  UNKNOWN_NAME,
  DUPLICATE,
  MISSING_SETTING,
  CIRCULAR_DEFINITION,
  UNIT,
  INVALID_VALUE,
  LIMIT,
  START_OVERLAP,
  START_VIOLATES_PRIORITY,
  NOT_BRAKE_SAFE,
  MISSING_PRIORITY,
  CONTRADICTORY_PRIORITY,
  UNKNOWN_ZONE,
  NEEDLESS_PRIORITY,
  INFEASIBLE_CYCLE,
  BLOCKED_BY_PARKED,
  THIN_MARGIN,
  SHORT_APPROACH,
  SLOW_ENTRY;

  /** The code as it is printed, such as {@code infeasible-cycle}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it is an error rather than a warning. */
  public boolean isError() {
    return this != NEEDLESS_PRIORITY && this != THIN_MARGIN && this != SLOW_ENTRY;
  }

  /** Whether it rules a run out. A run that is bound to get stuck is still safe to watch. */
  @Internal
  public boolean preventsRun() {
    return isError() && this != INFEASIBLE_CYCLE && this != BLOCKED_BY_PARKED;
  }
}
