package giveway.bench.sumo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prints a line for each tool and case. Its arguments are a folder, and the hours of the timed run.
 */
public final class Comparison {
  private static final int HOUR = 3600;
  static final String SUMO =
      "sumo -X never --xml-validation.net never --xml-validation.routes never --step-length 0.1"
          + " --collision.check-junctions --collision.action warn --no-step-log --duration-log.statistics";
  private static final Pattern TRIP =
      Pattern.compile(
          "<tripinfo id=\"(\\d+)\" depart=\"([\\d.]+)\".* departDelay=\"([\\d.]+)\" arrival=\"(-?)[^>]* timeLoss=\"([\\d.]+)\"");
  private static final Pattern CRASH = Pattern.compile("collider=\"(\\d+)\" victim=\"(\\d+)\"");

  private final Path folder;
  private final Path routes;

  private Comparison(Path folder) {
    this.folder = folder;
    routes = folder.resolve("arrivals.rou.xml");
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Comparison both = new Comparison(Files.createDirectories(Path.of(args[0])));
    both.speed(Integer.parseInt(args[1]));
    for (int perHour : List.of(400, 600, 900)) {
      both.delays(Crossroads.TURN4, perHour, false);
    }
    both.delays(Crossroads.STRAIGHT8, 900, false);
    both.delays(Crossroads.STRAIGHT8, 1200, false);
    both.delays(Crossroads.TURN4, 400, true);
  }

  private void delays(Crossroads junction, int perHour, boolean longVehicles)
      throws IOException, InterruptedException {
    List<Integer> times = junction.arrivals(routes, perHour, HOUR, longVehicles);
    System.out.println(
        junction.id()
            + " at "
            + perHour
            + (longVehicles ? ", 12 m vehicles" : "")
            + ": "
            + times.size()
            + " offered");
    List<Path> networks = junction.networks(folder);
    for (Path net : networks) {
      sumo(net, times);
    }
    Shell.Ran run = giveway(networks.get(0), HOUR);
    print(
        "Giveway",
        run.number("\"meanDelay\": "),
        (long) run.number("\"exited\": "),
        (long) run.number("\"collisions\": "));
  }

  /** A vehicle that never got in has waited since it was offered. */
  private void sumo(Path net, List<Integer> times) throws IOException, InterruptedException {
    Path trips = folder.resolve("trips.xml");
    Path crashes = folder.resolve("collisions.xml");
    Shell.run(
        SUMO,
        "--end " + HOUR,
        "-n",
        net,
        "-r",
        routes,
        "--tripinfo-output.write-unfinished --tripinfo-output",
        trips,
        "--collision-output",
        crashes);
    double[] delays = times.stream().mapToDouble(time -> HOUR - time).toArray();
    long through = 0;
    for (Matcher trip = TRIP.matcher(Files.readString(trips)); trip.find(); ) {
      delays[Integer.parseInt(trip.group(1))] =
          Double.parseDouble(trip.group(3)) + Double.parseDouble(trip.group(5));
      through += trip.group(4).isEmpty() ? 1 : 0;
    }
    long pairs =
        CRASH
            .matcher(Files.readString(crashes))
            .results()
            .map(each -> Set.of(each.group(1), each.group(2)))
            .distinct()
            .count();
    print(
        "SUMO, " + net.getFileName().toString().replaceAll(".*-|\\..*", ""),
        Arrays.stream(delays).average().orElse(0),
        through,
        pairs);
  }

  private static void print(String tool, double delay, long through, long collisions) {
    System.out.printf(
        Locale.ROOT,
        "  %-15s delay %6.1f s, %5d through, %3d colliding pairs%n",
        tool,
        delay,
        through,
        collisions);
  }

  private Shell.Ran giveway(Path net, int seconds) throws IOException, InterruptedException {
    Path scenario = folder.resolve("junction.way");
    Shell.run("./giveway import --force", net, "--routes", routes, "-o", scenario);
    Files.writeString(
        scenario,
        Files.readString(scenario)
            .replace("simulation Traffic {", "simulation Traffic { duration " + seconds + " s"));
    return Shell.run("./giveway run --json", scenario);
  }

  /**
   * Neither tool writes anything but its summary. SUMO has the fixed signal, its quickest control.
   */
  private void speed(int hours) throws IOException, InterruptedException {
    Crossroads.STRAIGHT8.arrivals(routes, 900, hours * HOUR, false);
    Path net = Crossroads.STRAIGHT8.networks(folder).get(0);
    Shell.Ran before = giveway(net, hours * HOUR);
    Shell.Ran sumo = Shell.run(SUMO, "--end " + hours * HOUR, "-n", net, "-r", routes);
    Shell.Ran after = giveway(net, hours * HOUR);
    double theirs =
        sumo.number("UPS: ") * sumo.number("Performance: *\\R *Duration: ") / sumo.cpuSeconds();
    System.out.printf(
        Locale.ROOT,
        "straight8 at 900 for %d h, in updates per CPU second of the whole process%n  SUMO     %,10.0f in %.1f s%n",
        hours,
        theirs,
        sumo.cpuSeconds());
    for (Shell.Ran run : List.of(before, after)) {
      double ours = run.number("\"updates\": ") / run.cpuSeconds();
      System.out.printf(
          Locale.ROOT,
          "  Giveway  %,10.0f in %.1f s: %.1f times SUMO%n",
          ours,
          run.cpuSeconds(),
          ours / theirs);
    }
  }
}
