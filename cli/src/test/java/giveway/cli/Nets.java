package giveway.cli;

import java.util.regex.Pattern;

/** Small SUMO networks, written by hand in today's form and in older ones. */
final class Nets {
  private Nets() {}

  /**
   * A road from the west that goes on east or turns north, and one from the south that goes north.
   */
  static final String FORK =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <net version="1.9">
        <edge id=":C_0" function="internal"><lane id=":C_0_0" index="0" speed="12" length="99" shape="-7,-1.6 7,-1.6"/></edge>
        <edge id=":C_1" function="internal"><lane id=":C_1_0" index="0" speed="8" shape="-7,-1.6,3 -3,-1,3"/></edge>
        <edge id=":C_2" function="internal"><lane id=":C_2_0" index="0" speed="7" shape="-3,-1 1,3 1.6,7"/></edge>
        <edge id=":C_3" function="internal"><lane id=":C_3_0" index="0" speed="12" shape="1.6,-7 1.6,7"/></edge>
        <edge id=":C_c0" function="crossing"><lane id=":C_c0_0" index="0" allow="pedestrian" speed="1" shape="-5,-4 -5,4"/></edge>
        <edge id="far" from="F" to="W"><lane id="far_0" index="0" speed="10" shape="-300,-1.6 -100,-1.6"/></edge>
        <edge id="WC" from="W" to="C" name="Rue de l'\u00C9glise">
          <lane id="WC_0" index="0" allow="pedestrian" speed="2" shape="-100,-4 -7,-4"/>
          <lane id="WC_1" index="1" disallow="pedestrian" speed="12" shape="-100,-1.6 -50,-1.6 -50,-1.6 -7,-1.6"/>
        </edge>
        <edge id="SC" from="S" to="C"><lane id="SC_0" index="0" speed="12" shape="1.6,-12 1.6,-7"/></edge>
        <edge id="CE" from="C" to="E"><lane id="CE_0" index="0" speed="12" shape="7,-1.6 60,-1.6"/></edge>
        <edge id="CN" from="C" to="N"><lane id="CN_0" index="0" speed="12" shape="1.6,7 1.6,60"/></edge>
        <junction id="C" type="traffic_light" x="0" y="0"/>
        <connection from="far" to="WC" fromLane="0" toLane="1" dir="s"/>
        <connection from="WC" to="CE" fromLane="1" toLane="0" via=":C_0_0" tl="C" dir="s"/>
        <connection from="WC" to="CN" fromLane="1" toLane="0" via=":C_1_0" tl="C" dir="l"/>
        <connection from="SC" to="CN" fromLane="0" toLane="0" via=":C_3_0" tl="C" dir="s"/>
        <connection from=":C_0" to="CE" fromLane="0" toLane="0" dir="s"/>
        <connection from=":C_1" to="CN" fromLane="0" toLane="0" via=":C_2_0" dir="l"/>
        <connection from=":C_2" to="CN" fromLane="0" toLane="0" dir="l"/>
        <connection from=":C_3" to="CN" fromLane="0" toLane="0" dir="s"/>
      </net>
      """;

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
