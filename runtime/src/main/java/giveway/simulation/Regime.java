package giveway.simulation;

/** Where a run's robots come from and who orders them: written priorities, or a controller. */
interface Regime {
  Scene scene();

  /** Whether the run has ended before the step with this number. */
  boolean isOver(long step);

  /** Lets robots arrive, and settles who gives way to whom. */
  void coordinate(long step);

  /** Gives each robot on the scene its command for this step. */
  void command(long step);

  /** Hears of a robot that has reached its mark, or the end of its path, in the step just taken. */
  void reached(Member member, double stepBegan);

  /** The result of a run that is over after so many steps. */
  RunResult result(RunResult.Counts counts, long steps);
}
