package giveway.scenario;

import giveway.Internal;
import java.util.Locale;

/** A rule for the zones that neither the start nor another rule decides. */
public enum Fallback {
  /** The robot that comes from the other's right goes first. */
  RIGHT_FIRST,
  /** The robot that comes from the other's left goes first. */
  LEFT_FIRST,
  /** The robot that starts nearer to the zone goes first. */
  NEAREST_FIRST;

  /** The word between "otherwise" and "first" in a {@code .way} file. */
  @Internal
  public String word() {
    return name().substring(0, name().indexOf('_')).toLowerCase(Locale.ROOT);
  }
}
