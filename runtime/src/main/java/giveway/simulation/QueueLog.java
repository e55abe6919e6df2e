package giveway.simulation;

import java.util.ArrayList;
import java.util.List;

/** The queue over time, at a spacing that doubles as needed, so that the log stays small. */
final class QueueLog {
  private static final int MOST = 400;

  private final List<TrafficResult.QueueSample> samples = new ArrayList<>();
  private long spacing = 1;
  private long steps;
  private long sum;
  private int max;

  void add(double time, int queue) {
    if (steps % spacing == 0) {
      samples.add(new TrafficResult.QueueSample(time, queue));
    }
    if (samples.size() > MOST) {
      for (int i = 0; 2 * i < samples.size(); i++) {
        samples.set(i, samples.get(2 * i));
      }
      samples.subList((samples.size() + 1) / 2, samples.size()).clear();
      spacing *= 2;
    }
    steps++;
    sum += queue;
    max = Math.max(max, queue);
  }

  List<TrafficResult.QueueSample> samples() {
    return List.copyOf(samples);
  }

  double mean() {
    return steps == 0 ? 0 : (double) sum / steps;
  }

  int max() {
    return max;
  }
}
