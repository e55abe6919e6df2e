package giveway.importers.sumo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** Small SUMO networks, written by hand in today's form and in older ones. */
final class Nets {
  private Nets() {}

  /**
   * A road from the west that goes on east or turns north, and one from the south that goes north.
   */
  static final String FORK = read("src/test/resources/fork.net.xml");

  /** Four arms of one lane each way at 13.89 m/s, which turn back at W, N, E and S. */
  static final String CROSS = read("src/test/resources/cross.net.xml");

  /** The same, with a limit of 5 m/s for trucks on every road. */
  static final String RESTRICTED =
      CROSS
          .replace("priority=\"-1\"", "type=\"t\"")
          .replace("</net>", "<type id='t'><restriction vClass='truck' speed='5'/></type></net>");

  /** A long road from the west passes under one from the south, and each has a junction far off. */
  static final String BRIDGE =
      """
      <net>
        <edge id="wm" from="w" to="m"><lane id="wm_0" speed="10" shape="-200,0 95,0"/></edge>
        <edge id="me" from="m" to="e"><lane id="me_0" speed="10" shape="105,0 250,0"/></edge>
        <edge id="sk" from="s" to="k"><lane id="sk_0" speed="10" shape="0,-200,6 0,-105,6"/></edge>
        <edge id="kn" from="k" to="n"><lane id="kn_0" speed="10" shape="0,-95,6 0,200,6"/></edge>
        <connection from="wm" to="me" fromLane="0" toLane="0"/>
        <connection from="sk" to="kn" fromLane="0" toLane="0"/>
      </net>
      """;

  /** A street from the west ends at C, where cars turn back or go round a short loop. */
  static final String LOOP =
      """
      <net>
        <edge id="in" from="W" to="C"><lane id="in_0" speed="10" shape="-100,-2 -5,-2"/></edge>
        <edge id="out" from="C" to="W"><lane id="out_0" speed="10" shape="-5,2 -100,2"/></edge>
        <edge id="away" from="C" to="E"><lane id="away_0" speed="10" shape="5,-2 50,-2"/></edge>
        <edge id="back" from="E" to="C"><lane id="back_0" speed="10" shape="50,2 5,2"/></edge>
        <connection from="in" to="out" fromLane="0" toLane="0" dir="t"/>
        <connection from="in" to="away" fromLane="0" toLane="0"/>
        <connection from="away" to="back" fromLane="0" toLane="0"/>
        <connection from="back" to="out" fromLane="0" toLane="0"/>
      </net>
      """;

  private static String read(String file) {
    try {
      return Files.readString(Path.of(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String withoutInternalLanes(String net) {
    return net.replaceAll("(?m)^.*(function=\"internal\"|from=\":).*\\n", "")
        .replaceAll(" via=\"[^\"]*\"", "");
  }

  /** As before version 0.13: successors, wrapped lanes, and shapes as text. */
  static String old(String net) {
    return net.replaceAll(
            "<connection from=\"([^\"]*)\" to=\"([^\"]*)\" fromLane=\"(\\d)\" toLane=\"(\\d)\"(.*)/>",
            "<succ lane=\"$1_$3\"><succlane lane=\"$2_$4\"$5/></succ>")
        .replaceAll(
            "(<lane .*?) speed=(.*?) shape=\"([^\"]*)\"/>",
            "<lanes>$1 maxspeed=$2>$3</lane></lanes>");
  }

  /** Mirrored, which makes it a network for left-hand traffic. */
  static String leftHand(String net) {
    return Pattern.compile("(?<=[\" ])(-?)(?=[\\d.]+,)")
        .matcher(net)
        .replaceAll(sign -> sign.group(1).isEmpty() ? "-" : "")
        .replace("<net ", "<net lefthand=\"true\" ");
  }

  /** So many junctions by so many, 100 m apart, with two-way streets of seeded speeds. */
  static String grid(int side) {
    SplittableRandom random = new SplittableRandom(side);
    int[][] steps = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    StringBuilder edges = new StringBuilder("<net>\n");
    StringBuilder links = new StringBuilder();
    for (int at = 0; at < side * side; at++) {
      for (int[] step : steps) {
        int x = at % side + step[0];
        int y = at / side + step[1];
        if (Math.min(x, y) < 0 || Math.max(x, y) >= side) {
          continue;
        }
        int to = y * side + x;
        edges.append(
            "<edge id='%1$s-%2$s' from='%1$s' to='%2$s'><lane id='%1$s-%2$s_0' speed='%3$s' shape='%4$s,%5$s %6$s,%7$s'/></edge>\n"
                .formatted(
                    at,
                    to,
                    random.nextDouble(8, 16),
                    at % side * 100,
                    at / side * 100,
                    x * 100,
                    y * 100));
        for (int[] next : steps) {
          if (Math.min(x + next[0], y + next[1]) >= 0
              && Math.max(x + next[0], y + next[1]) < side) {
            links.append(
                "<connection from='%s-%s' to='%s-%s' fromLane='0' toLane='0'/>\n"
                    .formatted(at, to, to, to + next[0] + side * next[1]));
          }
        }
      }
    }
    return edges.append(links).append("</net>").toString();
  }

  /** So many crossings in a row, each with a road of its own across. */
  static String avenue(int crossings) {
    StringBuilder net = new StringBuilder("<net>\n");
    String edge =
        "<edge id='%1$s' from='%2$s' to='%3$s'><lane id='%1$s_0' speed='10' shape='%4$s,%5$s %6$s,%7$s'/></edge>\n";
    String link = "<connection from='%s' to='%s' fromLane='0' toLane='0'/>\n";
    for (int i = 0; i <= crossings; i++) {
      int x = 100 * i;
      net.append(edge.formatted("a" + i, "j" + (i - 1), "j" + i, x - 95, 0, x - 5, 0));
      if (i < crossings) {
        net.append(edge.formatted("in" + i, "s" + i, "j" + i, x, -60, x, -5))
            .append(edge.formatted("out" + i, "j" + i, "n" + i, x, 5, x, 60))
            .append(link.formatted("a" + i, "a" + (i + 1)))
            .append(link.formatted("in" + i, "out" + i));
      }
    }
    return net + "</net>";
  }
}
