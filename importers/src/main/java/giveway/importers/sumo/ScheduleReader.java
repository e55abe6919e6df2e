package giveway.importers.sumo;

import giveway.importers.input.Xml;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads when a vehicle or a flow departs, and keeps what falls within the window. */
final class ScheduleReader {
  /** A flow with no end runs for a day, as in SUMO. */
  private static final double DAY = 86_400;

  /** An end that is further off than this is a way to say that there is none. */
  private static final double ENDLESS = 100 * DAY;

  /** A flow of more vehicles than this becomes a random one with the same rate. */
  private static final int MOST_LISTED = 50_000;

  private static final Pattern POISSON = Pattern.compile("\\s*exp\\((.*)\\)\\s*");
  private static final Schedule NEVER = new Schedule.Even(0, 0, 0);

  private final Window window;
  private final SplittableRandom random;
  private final Notes notes;

  ScheduleReader(Window window, SplittableRandom random, Notes notes) {
    this.window = window;
    this.random = random;
    this.notes = notes;
  }

  /** The time of a vehicle or a trip; nothing if it waits for a trigger. */
  OptionalDouble depart(Xml xml) {
    String depart = xml.get("depart");
    return switch (depart) {
      case "triggered", "containerTriggered", "split" -> OptionalDouble.empty();
      case "now", "begin" -> OptionalDouble.of(window.from());
      default -> OptionalDouble.of(xml.time(depart, "depart"));
    };
  }

  /** Old files repeat a vehicle in place of a flow. */
  Schedule single(Xml xml, double time) {
    double count = 1 + Math.floor(Math.min(MOST_LISTED, xml.amount("repno").orElse(0)));
    return even(time, count > 1 ? xml.time("period").orElse(0) : 0, count, xml);
  }

  /** The time of a flow or an interval, with that of the interval around it as the default. */
  static Window span(Xml xml, Window around) {
    OptionalDouble begin = xml.time("begin");
    Optional<String> end = xml.optional("end");
    return new Window(
        begin.isPresent() ? begin : around.begin(),
        end.isPresent() ? OptionalDouble.of(xml.lastTime(end.get(), "end")) : around.end());
  }

  /** A scale multiplies both the rate and the number of a flow. */
  Schedule flow(Xml xml, Window span, double scale) {
    double begin = span.begin().orElse(window.from());
    xml.require(span.from() <= span.to(), "This flow ends before it begins.");
    OptionalDouble number = xml.amount("number", "no");
    double most = Math.floor(number.orElse(Double.POSITIVE_INFINITY));
    Matcher poisson = POISSON.matcher(xml.optional("period").orElse(""));
    OptionalDouble chance =
        poisson.matches()
            ? OptionalDouble.of(xml.amountOf(poisson.group(1), "rate"))
            : xml.amount("probability");
    OptionalDouble period = chance.isPresent() ? OptionalDouble.empty() : period(xml);
    xml.require(
        number.isPresent() || chance.isPresent() || period.isPresent(),
        "This flow has no number, vehsPerHour, period or probability.");
    if (scale == 0 || most == 0 || chance.orElse(1) == 0 || Double.isInfinite(period.orElse(0))) {
      return NEVER;
    }
    if (chance.isEmpty() && period.isEmpty()) {
      double end = span.end().orElse(window.end().orElse(begin + DAY));
      xml.require(end <= Xml.LARGEST, "The end is too far off to spread a number of vehicles.");
      return scaled(begin, Math.max(0, end - begin) / most, most, Math.max(begin, end), scale, xml);
    }
    double end = end(begin, span, number.isPresent());
    if (chance.isPresent()) {
      return random(
          begin,
          end,
          chance.getAsDouble() * scale,
          !poisson.matches(),
          Math.ceil(most * scale - 1e-9));
    }
    // SUMO counts in whole milliseconds, which can make room for one more vehicle.
    double gap = Math.max(1, Math.rint(period.getAsDouble() * 1000)) / 1000;
    return scaled(begin, gap, Math.min(most, fitting(begin, gap, end)), end, scale, xml);
  }

  /**
   * SUMO first skips the vehicles before the window, unscaled. It then goes on at the scaled rate
   * until it has the scaled number, or is past the flow's end.
   */
  private Schedule scaled(
      double begin, double period, double count, double end, double scale, Xml xml) {
    double early = Math.min(count, fitting(begin, period, window.from()));
    double first = begin + early * period;
    double left = early == count ? 0 : Math.ceil(count * scale - 1e-9) - early;
    notes.add(Notes.Kind.OUTSIDE, early * scale);
    return even(
        first,
        period / scale,
        Math.max(0, Math.min(left, fitting(first, period / scale, end + 1e-3))),
        xml);
  }

  private static OptionalDouble period(Xml xml) {
    OptionalDouble period = xml.time("period");
    xml.require(period.orElse(1) > 0, "The period of a flow must be above zero.");
    return period.isPresent()
        ? period
        : xml.amount("vehsPerHour", "perHour").stream().map(rate -> 3600 / rate).findFirst();
  }

  /** The end of a flow that has a rate. */
  private double end(double begin, Window span, boolean hasNumber) {
    double end = span.end().orElse(window.to());
    double first = Math.max(begin, window.from());
    if (Math.min(end, window.to()) - first <= ENDLESS) {
      return end - first <= ENDLESS ? end : window.to();
    }
    if (hasNumber) {
      return Xml.LARGEST;
    }
    notes.add(Notes.Kind.ENDLESS, 1);
    return first + DAY;
  }

  /** How many departures, a period apart, come before a time. */
  private static double fitting(double begin, double period, double end) {
    if (end <= begin) {
      return 0;
    }
    return period == 0 ? Double.POSITIVE_INFINITY : Math.ceil((end - begin) / period - 1e-9);
  }

  private Schedule even(double begin, double period, double count, Xml xml) {
    double early = Math.min(count, fitting(begin, period, window.from()));
    double kept = Math.max(0, Math.min(count, fitting(begin, period, window.to())) - early);
    double first = begin + early * period;
    notes.add(Notes.Kind.OUTSIDE, count - kept);
    if (kept > MOST_LISTED && period > 0) {
      notes.add(Notes.Kind.UNLISTED, 1);
      return new Schedule.AtRandom(1 / period, first, first + kept * period);
    }
    xml.require(kept <= Demand.MOST_ARRIVALS, Demand.TOO_MANY);
    return new Schedule.Even(first, period, (int) kept);
  }

  /** Before the window SUMO throws no dice for a probability, but a Poisson process does run. */
  private Schedule random(double begin, double end, double rate, boolean bySecond, double most) {
    double from = Math.max(begin, window.from());
    double to = Math.max(from, Math.min(end, window.to()));
    double early = rate * Math.max(0, Math.min(from, end) - begin);
    double left = bySecond ? most : Math.max(0, most - Math.rint(early));
    notes.add(
        Notes.Kind.OUTSIDE,
        Math.min(most, rate * (end - begin)) - Math.min(left, rate * (to - from)));
    if (to == from) {
      return NEVER;
    }
    if (left <= MOST_LISTED) {
      return new Schedule.Drawn(
          from, to, rate, bySecond && rate <= 1, (int) left, random.nextLong());
    }
    notes.add(Notes.Kind.UNLISTED, Double.isFinite(left) ? 1 : 0);
    return new Schedule.AtRandom(rate, from, Math.min(to, from + left / rate));
  }
}
