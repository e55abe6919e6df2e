package giveway.picture;

import giveway.Text;
import giveway.geometry.Point;
import giveway.region.Regions;
import giveway.scenario.Waypoint;
import giveway.simulation.FleetResult.Waiting;
import giveway.simulation.RunResult;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Where the robots of fleets wait: a disc for each place, and a table of the worst. */
final class WaitingMap {
  private static final int MOST_DRAWN = 1000;
  private static final int MOST_LISTED = 10;

  /** In pixels, the radius for the longest wait, and the least that is drawn. */
  private static final double LARGEST = 16;

  private static final double SMALLEST = 1.5;

  private final Regions regions;
  private final RunResult result;
  private final List<Waiting> worstFirst;
  private final double total;

  WaitingMap(Regions regions, RunResult result) {
    this.regions = regions;
    this.result = result;
    worstFirst = result.fleet().orElseThrow().waiting();
    total = worstFirst.stream().mapToDouble(Waiting::time).sum();
  }

  /** Writes the map beside its table, for losses.js to bring to life. */
  void write(Markup out) {
    if (worstFirst.isEmpty()) {
      out.text("p", "No robot waits for another, or for a link to open.");
      return;
    }
    double zoom =
        SiteMap.whole(regions).maxExtent()
            / (40 * Ground.ofFleets(regions.scenario(), Set.of()).reach);
    out.open(
        "div",
        "class",
        "losses",
        "tabindex",
        0,
        "role",
        "group",
        "aria-label",
        "Where robots wait",
        "data-zoom",
        Math.max(2, zoom));
    out.open("figure", "class", "map").raw(draw().svg()).close();
    out.open("div", "class", "panel");
    out.text(
        "p",
        "Robots wait %s in all, for each other or for a link to open. Pick a place to see it from close by."
            .formatted(Captions.duration(total)));
    out.open("table", "class", "worst").open("tr");
    List.of("place", "nearest point", "share", "time").forEach(head -> out.text("th", head));
    out.close();
    for (Waiting each : worstFirst.stream().limit(MOST_LISTED).toList()) {
      Point place = each.place();
      out.open("tr").open("td");
      out.text("button", name(place), "type", "button", "data-x", place.x(), "data-y", place.y());
      out.close()
          .text("td", Type.shorten(nearest(place).name()))
          .text("td", Text.percent(each.time(), total))
          .text("td", Captions.duration(each.time()))
          .close();
    }
    out.close().raw(Page.resource("zoom.html")).close().close();
  }

  private static String name(Point place) {
    return "(" + Text.number(place.x()) + ", " + Text.number(place.y()) + ")";
  }

  private Waypoint nearest(Point place) {
    return regions.scenario().layout().points().stream()
        .min(Comparator.comparingDouble(point -> point.place().distanceTo(place)))
        .orElseThrow();
  }

  Picture draw() {
    String title =
        "Where robots wait: "
            + result.simulation()
            + (worstFirst.size() > MOST_DRAWN
                ? " (the worst %s places of %s)".formatted(MOST_DRAWN, worstFirst.size())
                : "");
    SiteMap site = new SiteMap(title, regions, Set.of());
    double most = worstFirst.stream().mapToDouble(Waiting::time).max().orElse(0);
    Markup pins = site.map.pins;
    for (Waiting each : worstFirst.stream().limit(MOST_DRAWN).toList()) {
      Labels.pin(pins, site.pixel(each.place()), "waited");
      pins.text("title", Captions.duration(each.time()) + " at " + name(each.place()));
      disc(pins, 0, Math.max(SMALLEST, LARGEST * Math.sqrt(each.time() / most))).close();
    }
    disc(
        site.plot.sheet.key(
            "time waited on a square metre, by area; at most " + Captions.duration(most)),
        12,
        6);
    return site.finish();
  }

  private static Markup disc(Markup out, double x, double radius) {
    return out.leaf(
        "circle",
        "cx",
        x,
        "r",
        radius,
        "fill",
        Ink.VERMILION,
        "fill-opacity",
        0.4,
        "stroke",
        Ink.VERMILION);
  }
}
