package giveway.picture;

import static giveway.picture.Json.array;
import static giveway.picture.Json.quoted;

import giveway.Internal;
import giveway.fleet.Activity;
import giveway.region.Regions;
import giveway.scenario.Fleet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** A site as reports draw it, with no robots, for a page that draws its own over it. */
@Internal
public final class SiteBackdrop {
  /**
   * A map with the links, stations and homes.
   *
   * @param level present if the site has a plan for each floor; else this plan has all levels
   */
  public record Plan(OptionalInt level, Picture picture) {}

  private final Regions regions;
  private final Envelope whole;

  public SiteBackdrop(Regions regions) {
    this.regions = regions;
    whole = SiteMap.whole(regions);
  }

  /** The style sheet of reports. */
  public static String styles() {
    return Page.resource("page.css");
  }

  /** The script that zooms and moves a plan. It defines JunctionView and svgElement. */
  public static String script() {
    return Page.resource("map.js");
  }

  /** The buttons that JunctionView has actions for, as HTML. */
  public static String zoomControls() {
    return Page.resource("zoom.html");
  }

  /** One plan, or one for each floor from the highest. */
  public List<Plan> plans() {
    String title = regions.scenario().name();
    List<PlacedRobot> robots = SiteMap.robots(regions);
    FloorPlans floors = new FloorPlans(regions);
    if (!floors.areNeeded()) {
      SiteMap map = new SiteMap(title, regions.scenario(), Set.of(), whole);
      return List.of(new Plan(OptionalInt.empty(), withHomes(map, robots)));
    }
    return floors.levels().stream()
        .map(
            level ->
                new Plan(
                    OptionalInt.of(level),
                    withHomes(
                        floors.map(title, level, Set.of(), whole), floors.atHomeOn(level, robots))))
        .toList();
  }

  private static Picture withHomes(SiteMap map, List<PlacedRobot> robots) {
    map.drawHomes(robots);
    return map.finish();
  }

  /**
   * JSON that can stand inside a script element: the site's {@code extent} as least x and y and
   * greatest x and y, the id, word and colour of all {@code activities}, and the name and shapes of
   * the fleets' {@code models}.
   */
  public String json() {
    return "{\"extent\":%s,\"activities\":%s,\"models\":%s}"
        .formatted(
            Json.row(whole.getMinX(), whole.getMinY(), whole.getMaxX(), whole.getMaxY()),
            array(Stream.of(Activity.values()).map(SiteBackdrop::ink)),
            array(
                regions.scenario().fleets().stream()
                    .map(Fleet::model)
                    .distinct()
                    .map(
                        model ->
                            array(
                                Stream.of(
                                    quoted(model.name()),
                                    BodyJson.of(model, /* withNose= */ true))))));
  }

  private static String ink(Activity activity) {
    ActivityInk ink = ActivityInk.of(activity);
    return array(Stream.of(activity.id(), ink.word, ink.colour).map(Json::quoted));
  }
}
