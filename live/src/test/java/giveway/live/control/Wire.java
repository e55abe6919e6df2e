package giveway.live.control;

import giveway.live.vda.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** A network that drops, delays and repeats messages at random, and so puts them out of order. */
final class Wire {
  private record Flight(double arrives, long number, Message message) {}

  private final SplittableRandom random;
  private final PriorityQueue<Flight> flights =
      new PriorityQueue<>(
          Comparator.comparingDouble(Flight::arrives).thenComparingLong(Flight::number));
  private long sent;

  /** The chance of each of the three faults. */
  double faults;

  /** Messages that it swallows, whatever the chance. */
  Predicate<Message> swallows = message -> false;

  Wire(long seed) {
    random = new SplittableRandom(seed);
  }

  void send(Message message, double now) {
    if (swallows.test(message) || random.nextDouble() < faults) {
      return;
    }
    flights.add(
        new Flight(
            now + (random.nextDouble() < faults ? random.nextDouble(3) : 0), sent++, message));
    if (random.nextDouble() < faults) {
      flights.add(new Flight(now + Math.pow(random.nextDouble(), 4) * 20, sent++, message));
    }
  }

  List<Message> arrivedBy(double now) {
    List<Message> arrived = new ArrayList<>();
    while (!flights.isEmpty() && flights.element().arrives <= now) {
      arrived.add(flights.remove().message);
    }
    return arrived;
  }

  void clear() {
    flights.clear();
  }
}
