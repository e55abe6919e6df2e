package giveway.traffic;

/**
 * Decides whom to let in, and when. A robot that is admitted gives way to all that were admitted
 * before it, and only if everybody can still finish, so no decision can cause a collision or a
 * deadlock.
 */
@FunctionalInterface
public interface Controller {
  /** Called in every step, and again in the same step if an admission uncovers another request. */
  void decide(Desk desk);
}
