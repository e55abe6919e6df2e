package giveway.importers.sumo;

import com.google.common.base.Splitter;
import giveway.importers.input.Xml;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a speedFactor: a number, {@code norm(mean,dev)} or {@code normc(mean,dev,min,max)}. */
final class SpeedFactors {
  private static final Pattern NORMAL = Pattern.compile("\\s*normc?\\s*\\((.*)\\)\\s*");
  private static final int SLICES = 1000;

  private SpeedFactors() {}

  /** The mean of the element's factor, to a thousandth. Robots do not differ as drivers do. */
  static OptionalDouble mean(Xml xml) {
    Optional<String> stated = xml.optional("speedFactor");
    if (stated.isEmpty()) {
      return OptionalDouble.empty();
    }
    Matcher normal = NORMAL.matcher(stated.get());
    List<Double> numbers =
        Splitter.on(',')
            .splitToStream(normal.matches() ? normal.group(1) : stated.get())
            .map(each -> xml.number(each, "speedFactor"))
            .toList();
    double mean = numbers.get(0);
    if (numbers.size() > 2) {
      double deviation = xml.amount("speedDev").orElse(Math.abs(numbers.get(1)));
      double most = numbers.size() > 3 ? numbers.get(3) : Double.POSITIVE_INFINITY;
      mean = cutMean(mean, deviation, numbers.get(2), most);
    }
    xml.require(mean >= 0.01 && mean <= 100, "The speedFactor must be from 0.01 to 100.");
    return OptionalDouble.of(Math.rint(mean * 1000) / 1000);
  }

  /** The mean of a normal distribution that is cut off at both ends, by the midpoint rule. */
  private static double cutMean(double mean, double deviation, double least, double most) {
    double from = Math.max(least, mean - 6 * deviation);
    double to = Math.min(most, mean + 6 * deviation);
    if (from >= to) {
      return Math.max(least, Math.min(most, mean));
    }
    double mass = 0;
    double moment = 0;
    for (int i = 0; i < SLICES; i++) {
      double at = from + (to - from) * (i + 0.5) / SLICES;
      double density = Math.exp(-Math.pow((at - mean) / deviation, 2) / 2);
      mass += density;
      moment += density * at;
    }
    return moment / mass;
  }
}
