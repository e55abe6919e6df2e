package giveway.geometry;

import java.util.ArrayList;
import java.util.List;

/** Collects, in order along a path, where it is driven backward and where robots stop or wait. */
final class Driving {
  final List<Path.Backward> backward = new ArrayList<>(0);
  final List<Path.Wait> waits = new ArrayList<>(0);

  /** Where robots stop although they need not turn or change direction. */
  final List<Double> stops = new ArrayList<>(0);

  /** A part that carries the last one on becomes part of it. */
  void addBackward(double from, double to) {
    int last = backward.size() - 1;
    if (last >= 0 && backward.get(last).to() >= from) {
      backward.set(last, new Path.Backward(backward.get(last).from(), to));
    } else if (to > from) {
      backward.add(new Path.Backward(from, to));
    }
  }

  Driving copy() {
    Driving copy = new Driving();
    copy.backward.addAll(backward);
    copy.waits.addAll(waits);
    copy.stops.addAll(stops);
    return copy;
  }

  /** Waits at one position add up. */
  void addWait(double position, double duration) {
    int last = waits.size() - 1;
    if (last >= 0 && waits.get(last).position() == position) {
      waits.set(last, new Path.Wait(position, waits.get(last).duration() + duration));
    } else if (duration > 0) {
      waits.add(new Path.Wait(position, duration));
    }
  }
}
