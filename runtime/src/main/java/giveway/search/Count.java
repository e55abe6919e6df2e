package giveway.search;

import java.math.BigInteger;

/** How many feasible priority graphs a scenario has. */
public final class Count {
  private final BigInteger feasible;
  private final BigInteger acyclic;
  private final boolean partial;

  Count(BigInteger feasible, BigInteger acyclic, boolean partial) {
    this.feasible = feasible;
    this.acyclic = acyclic;
    this.partial = partial;
  }

  /** How many graphs are feasible, cyclic ones included. */
  public BigInteger feasible() {
    return feasible;
  }

  /** How many of the feasible graphs have no cycle. */
  public BigInteger acyclic() {
    return acyclic;
  }

  /** Whether the search stopped at a limit, so that the true counts may be larger. */
  public boolean partial() {
    return partial;
  }
}
