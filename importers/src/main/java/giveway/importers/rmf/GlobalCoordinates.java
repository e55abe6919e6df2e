package giveway.importers.rmf;

import giveway.Text;
import giveway.geometry.Point;
import giveway.importers.input.Value;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import java.util.List;
import java.util.Optional;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/**
 * Places on the earth, put on a transverse Mercator plane whose origin is the building's first
 * vertex. RMF uses the plane that {@code generate_crs} names, which takes the EPSG database.
 */
final class GlobalCoordinates implements Coordinates {
  private static final Remark OWN_PLANE =
      Remark.note(
          "projection",
          "origin%s of the import's own: coordinates differ from RMF's by a shift, a slight turn and the scale error of its map grid");

  /** Half the width of the web Mercator map, in metres and in RMF's units. */
  private static final double HALF_MAP_METRES = Math.PI * 6_378_137;

  private static final double HALF_MAP = 128;

  /** The degrees of longitude from the origin, past which the plane distorts too much. */
  private static final double WIDEST = 3;

  private final CRSFactory systems = new CRSFactory();
  private final Optional<Projection> webMercator;
  private final ProjCoordinate origin;
  private final Projection plane;

  /** Vertices are longitudes and latitudes, unless they are on a web Mercator map of 256 units. */
  GlobalCoordinates(boolean onWebMap, List<Level> levels, Remarks remarks) {
    webMercator =
        onWebMap ? Optional.of(projection("+proj=merc +a=6378137 +b=6378137")) : Optional.empty();
    origin =
        levels.stream()
            .flatMap(level -> level.list("vertices").stream())
            .findFirst()
            .map(this::degrees)
            .orElseGet(() -> new ProjCoordinate(0, 0));
    String longitude = Text.fixed(origin.x, 9);
    String latitude = Text.fixed(origin.y, 9);
    plane = projection("+proj=tmerc +ellps=WGS84 +k=1 +lon_0=" + longitude + " +lat_0=" + latitude);
    remarks.add(OWN_PLANE, "latitude " + latitude + ", longitude " + longitude);
  }

  private Projection projection(String parameters) {
    return systems.createFromParameters("", parameters + " +units=m").getProjection();
  }

  @Override
  public Point of(Level level, Value vertex) {
    ProjCoordinate degrees = degrees(vertex);
    vertex
        .place()
        .require(
            Math.abs(Math.IEEEremainder(degrees.x - origin.x, 360)) <= WIDEST,
            "This vertex is more than 3 degrees of longitude from the first. Is the coordinate system right?");
    ProjCoordinate metres = plane.project(degrees, new ProjCoordinate());
    return new Point(metres.x, metres.y);
  }

  private ProjCoordinate degrees(Value vertex) {
    Point given = Level.coordinates(vertex);
    if (webMercator.isEmpty()) {
      vertex
          .place()
          .require(
              Math.abs(given.x()) <= 180 && Math.abs(given.y()) < 90,
              "A vertex in wgs84 must begin with a longitude and a latitude, in degrees.");
      return new ProjCoordinate(given.x(), given.y());
    }
    // The map's y runs down from its top. Tools that negate y on loading may save it negated.
    double east = given.x() / HALF_MAP - 1;
    double north = 1 - Math.abs(given.y()) / HALF_MAP;
    vertex
        .place()
        .require(
            Math.abs(east) <= 1 && Math.abs(north) <= 1,
            "A vertex in web_mercator must have coordinates from 0 to 256.");
    return webMercator
        .get()
        .inverseProject(
            new ProjCoordinate(east * HALF_MAP_METRES, north * HALF_MAP_METRES),
            new ProjCoordinate());
  }
}
