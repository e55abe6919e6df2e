package giveway.importers.sumo;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes seeded demand in many forms, for a network in which every road leads to every other. Each
 * element has a type of its own, by which its vehicles are known.
 */
final class RandomDemand {
  private final List<Network.Road> roads;
  private final SplittableRandom random;
  private final StringBuilder additions = new StringBuilder();
  private final StringBuilder routes = new StringBuilder();

  RandomDemand(Network net, long seed, int elements) {
    roads = List.copyOf(net.roads.values());
    random = new SplittableRandom(seed);
    for (int i = 0; i < elements; i++) {
      element("e" + i, 5 * i);
    }
  }

  String additions() {
    return "<additional>\n" + additions + "</additional>";
  }

  String routes() {
    return "<routes>\n" + routes + "</routes>";
  }

  private void element(String id, int time) {
    boolean isFlow = random.nextInt(3) == 0;
    additions.append(
        "<vType id='%s' speedDev='0' %s %s/>\n"
            .formatted(
                id,
                any("", "", "vClass='bus'", "vClass='truck'", "vClass='bicycle'", "maxSpeed='9'"),
                isFlow ? any("", "", "scale='2'", "scale='0.5'", "scale='0'") : ""));
    String when = any("%d".formatted(time), "0:%d:%d".formatted(time / 60, time % 60));
    boolean isRouted = random.nextInt(4) > 0;
    String name = isFlow ? "flow" : isRouted ? "trip" : "vehicle";
    routes.append(
        "<%s id='%s' type='%s' %s %s</%s>\n"
            .formatted(
                name,
                id,
                id,
                isFlow ? "begin='" + when + "' " + rate(time) : "depart='" + when + "'",
                isRouted ? trip(id) : route(id),
                name));
  }

  private String rate(int begin) {
    String end = "end='" + (begin + random.nextInt(20, 300)) + "' ";
    String number = "number='" + random.nextInt(1, 5) + "' ";
    String period = "period='" + random.nextInt(30, 120) + "' ";
    String perHour = "vehsPerHour='" + random.nextInt(20, 130) + "' ";
    return any(end + number, end + period, end + perHour, number + period, number, perHour);
  }

  /** The attributes and the children of an element that needs a router. */
  private String trip(String id) {
    Network.Road from = road();
    Network.Road to = other(from);
    Network.Road between = other(from, to);
    String ends = "from='%s' to='%s'".formatted(from.id, to.id);
    additions.append(
        """
        <taz id='%1$sa' edges='%2$s %3$s'/><taz id='%1$sb'><tazSink id='%4$s' weight='1'/></taz>
        <busStop id='%1$s' lane='%3$s_0'/>
        """
            .formatted(id, from.id, between.id, to.id));
    return any(
        ends + ">",
        ends + " via='" + between.id + "'>",
        ends + " viaJunctions='" + between.to + "'>",
        ends + "><stop edge='" + between.id + "' duration='1'/>",
        ends + "><stop busStop='" + id + "' duration='1'/>",
        "fromJunction='%s' toJunction='%s'>".formatted(from.from, from.to),
        "fromJunction='%s' to='%s'>".formatted(from.from, to.id),
        "fromTaz='%sa' toTaz='%sb'>".formatted(id, id));
  }

  /** The attributes and the children of an element that has its route. */
  private String route(String id) {
    List<Network.Road> walk = new ArrayList<>(List.of(road()));
    while (walk.size() < 5) {
      List<Network.Link> links = walk.get(walk.size() - 1).links().toList();
      walk.add(links.get(random.nextInt(links.size())).to().road);
    }
    String edges = walk.stream().map(road -> road.id).collect(Collectors.joining(" "));
    additions.append(
        "<route id='%1$s' edges='%2$s'/><routeDistribution id='%1$sd' routes='%1$s'/>\n"
            .formatted(id, edges));
    return any("route='" + id + "'>", "route='" + id + "d'>", "><route edges='" + edges + "'/>");
  }

  private Network.Road road() {
    return roads.get(random.nextInt(roads.size()));
  }

  private Network.Road other(Network.Road... taken) {
    return Stream.generate(this::road)
        .filter(road -> !List.of(taken).contains(road))
        .findFirst()
        .orElseThrow();
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
