package giveway.control;

import giveway.Internal;

/**
 * How far a robot may go, whatever the others do.
 *
 * @param line the progress that it must be able to stop at
 * @param place the last standing place up to there. Others may count on its getting that far, so
 *     under noise it docks if it must stop before it is sure to have
 */
@Internal
public record Authority(double line, double place) {
  /** The same on a track on which progress is so much more. */
  public Authority shifted(double shift) {
    return new Authority(line + shift, place + shift);
  }
}
