package giveway.check;

import giveway.Internal;
import java.util.Locale;

/** The catalogue of diagnostics. A code never changes its meaning. */
public enum Code {
  /** The text breaks the grammar. */
  SYNTAX,
  /** Nothing of that kind has this name. */
  UNKNOWN_NAME,
  /** A name or a setting is given twice. */
  DUPLICATE,
  /** A setting that is needed is not there. */
  MISSING_SETTING,
  /** A value or a path is defined in terms of itself. */
  CIRCULAR_DEFINITION,
  /** A unit is missing, unknown or of the wrong dimension. */
  UNIT,
  /** A value makes no sense. */
  INVALID_VALUE,
  /** The scenario is past a limit. */
  LIMIT,
  /** Two footprints overlap at the start, or at their homes. */
  START_OVERLAP,
  /** A robot starts in the way of one that it should give way to. */
  START_VIOLATES_PRIORITY,
  /** Even full braking from the start may come too late. */
  NOT_BRAKE_SAFE,
  /** A zone has no order. */
  MISSING_PRIORITY,
  /** A zone has both orders. */
  CONTRADICTORY_PRIORITY,
  /** A priority names a zone that its robots do not have. */
  UNKNOWN_ZONE,
  /** The two robots of a priority can never collide. */
  NEEDLESS_PRIORITY,
  /** A loop of priorities must deadlock. */
  INFEASIBLE_CYCLE,
  /** A robot must wait for one that parks in its way, or that rests at its home there. */
  BLOCKED_BY_PARKED,
  /** Priorities are feasible, but may stall with this step or noise. */
  THIN_MARGIN,
  /** A lane has no room for its entry line. */
  SHORT_APPROACH,
  /** Robots must enter slower than they arrive, to stop at their entry line. */
  SLOW_ENTRY,
  /** Something is declared that no run takes notice of. */
  NO_EFFECT,
  /** A robot that brakes at random never drives on. */
  ENDLESS_STOP,
  /** A controller finds no order for named robots as they start. */
  NO_ORDER,
  /** The links give no way between two points, or none for a model. */
  NO_ROUTE,
  /** A file that is used is missing, or cannot be read. */
  UNREADABLE_FILE,
  /** A file uses itself, directly or through others. */
  CIRCULAR_USE,
  /** A path goes backward, and a model on it has no reverse speed. */
  CANNOT_REVERSE;

  /** The code as it is printed, such as {@code infeasible-cycle}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it is an error rather than a warning. */
  public boolean isError() {
    return switch (this) {
      case NEEDLESS_PRIORITY, THIN_MARGIN, SLOW_ENTRY, NO_EFFECT, ENDLESS_STOP -> false;
      default -> true;
    };
  }

  /** Whether it rules a run out. A run that is bound to get stuck is still safe to watch. */
  @Internal
  public boolean preventsRun() {
    return isError() && this != INFEASIBLE_CYCLE && this != BLOCKED_BY_PARKED;
  }
}
