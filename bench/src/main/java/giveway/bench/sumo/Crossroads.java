package giveway.bench.sumo;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** The two junctions of the comparison. Their arms are 200 m long, with a limit of 50 km/h. */
enum Crossroads {
  /** One lane each way; 20 % turn left and 20 % right. */
  TURN4(1, "traffic_light static,traffic_light actuated,allway_stop static"),
  /** Two lanes each way, straight only. An all-way stop jams here at 400 an hour. */
  STRAIGHT8(2, "traffic_light static,traffic_light actuated");

  private static final String ARMS = "NESW";

  private final int lanes;
  private final String controls;

  Crossroads(int lanes, String controls) {
    this.lanes = lanes;
    this.controls = controls;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Makes a network for each of SUMO's controls, the fixed signal first. */
  List<Path> networks(Path folder) throws IOException, InterruptedException {
    StringBuilder edges = new StringBuilder("<edges>\n");
    StringBuilder connections = new StringBuilder("<connections>\n");
    for (int arm = 0; arm < 4; arm++) {
      String rest = "numLanes='" + lanes + "' speed='13.89' priority='" + (1 + arm % 2) + "'/>\n";
      edges.append("<edge id='XC' from='X' to='C' ".replace('X', arm(arm)) + rest);
      edges.append("<edge id='CX' from='C' to='X' ".replace('X', arm(arm)) + rest);
      for (int lane = 0; this == STRAIGHT8 && lane < lanes; lane++) {
        connections.append(
            "<connection from='%sC' to='C%s' fromLane='%s' toLane='%s'/>\n"
                .formatted(arm(arm), arm(arm + 2), lane, lane));
      }
    }
    List<Path> networks = new ArrayList<>();
    for (String control : controls.split(",", -1)) {
      String[] words = control.split(" ", -1);
      String nodes =
          "<nodes><node id='C' x='0' y='0' type='%s' tlType='%s'/>".formatted(words[0], words[1])
              + "<node id='N' x='0' y='200'/><node id='E' x='200' y='0'/><node id='S' x='0' y='-200'/><node id='W' x='-200' y='0'/></nodes>";
      Path net =
          folder.resolve(
              id() + "-" + (words[0].equals("allway_stop") ? "stop" : words[1]) + ".net.xml");
      Shell.run(
          "netconvert -X never --no-turnarounds --offset.disable-normalization -o",
          net,
          "-n",
          Files.writeString(folder.resolve("nodes.xml"), nodes),
          "-e",
          Files.writeString(folder.resolve("edges.xml"), edges + "</edges>"),
          "-x",
          Files.writeString(folder.resolve("connections.xml"), connections + "</connections>"));
      networks.add(net);
    }
    return networks;
  }

  private static char arm(int number) {
    return ARMS.charAt(number % 4);
  }

  /** Writes the vehicles, and returns their times. In each second and lane one comes by chance. */
  List<Integer> arrivals(Path file, int perHour, int seconds, boolean longVehicles)
      throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<Integer> times = new ArrayList<>();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.append(
              "<routes>\n<vType id='car' "
                  + (longVehicles ? "length='12' width='2.5'" : "length='5' width='1.8'"))
          .append(
              " accel='2.6' decel='4.5' sigma='0' speedDev='0' lcSpeedGain='0' lcKeepRight='0'/>\n");
      for (int time = 0; time < seconds; time++) {
        for (int lane = 0; lane < 4 * lanes; lane++) {
          if (random.nextInt(3600) < perHour) {
            int turn = this == TURN4 ? List.of(1, 2, 2, 2, 3).get(random.nextInt(5)) : 2;
            out.append(
                "<vehicle id='%s' type='car' depart='%s' departLane='%s' departSpeed='max'><route edges='%sC C%s'/></vehicle>\n"
                    .formatted(times.size(), time, lane / 4, arm(lane), arm(lane + turn)));
            times.add(time);
          }
        }
      }
      out.append("</routes>\n");
    }
    return times;
  }
}
