package giveway.live.status;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Passes on what the server has to say, and sums up what would come too often to read. */
public final class Notices {
  /** The seconds in which notices of one kind are counted. */
  private static final double WINDOW = 30;

  private static final int MOST_WARNINGS = 5;
  private static final int MOST_NOTES = 30;
  private static final int MOST_KEPT = 50;
  private static final int LONGEST = 400;

  /** Control characters could drive a terminal, and others could turn a line round. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  /** The notices of one kind since a time. */
  private static final class Burst {
    final Notice.Level level;
    final double since;
    int count;

    Burst(Notice.Level level, double since) {
      this.level = level;
      this.since = since;
    }

    int unsaid() {
      return count - (level == Notice.Level.NOTE ? MOST_NOTES : MOST_WARNINGS);
    }
  }

  private final Consumer<Notice> listener;
  private final Map<String, Burst> bursts = new LinkedHashMap<>();
  private final Map<String, Long> counts = new TreeMap<>();
  private final Deque<Notice> latest = new ArrayDeque<>();
  private double now;
  private double time;

  public Notices(Consumer<Notice> listener) {
    this.listener = listener;
  }

  /** Takes the seconds since the server started, and the time on its clock. */
  public void advance(double seconds, double onTheClock) {
    now = seconds;
    time = onTheClock;
    sumUp(now - WINDOW);
  }

  /** Says how many have been left unsaid. */
  public void flush() {
    sumUp(now);
  }

  private void sumUp(double until) {
    for (Iterator<Map.Entry<String, Burst>> all = bursts.entrySet().iterator(); all.hasNext(); ) {
      Map.Entry<String, Burst> each = all.next();
      Burst burst = each.getValue();
      if (burst.since <= until) {
        if (burst.unsaid() > 0) {
          say(
              burst.level,
              each.getKey(),
              "There "
                  + (burst.unsaid() == 1 ? "was 1" : "were " + burst.unsaid())
                  + " more of this kind.");
        }
        all.remove();
      }
    }
  }

  public void note(String code, String text) {
    limit(Notice.Level.NOTE, code, text);
  }

  public void warn(String code, String text) {
    limit(Notice.Level.WARNING, code, text);
  }

  /** Every alarm is said. */
  public void alarm(String code, String text) {
    counts.merge(code, 1L, Long::sum);
    say(Notice.Level.ALARM, code, text);
  }

  private void limit(Notice.Level level, String code, String text) {
    counts.merge(code, 1L, Long::sum);
    Burst burst = bursts.computeIfAbsent(code, unused -> new Burst(level, now));
    burst.count++;
    if (burst.unsaid() <= 0) {
      say(level, code, text);
    }
  }

  private void say(Notice.Level level, String code, String text) {
    String shown = text.length() <= LONGEST ? text : text.substring(0, LONGEST) + "...";
    Notice notice = new Notice(time, level, code, UNPRINTABLE.matcher(shown).replaceAll("?"));
    latest.add(notice);
    if (latest.size() > MOST_KEPT) {
      latest.remove();
    }
    listener.accept(notice);
  }

  /** From the oldest. */
  public List<Notice> latest() {
    return List.copyOf(latest);
  }

  /** By code: how many there have been, said or not. */
  public Map<String, Long> counts() {
    return new TreeMap<>(counts);
  }
}
