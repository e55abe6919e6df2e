package giveway.importers.rmf;

import giveway.geometry.Point;
import giveway.importers.input.Value;
import giveway.importers.input.Xml;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The pixels of each level's floor plan, with y down. As in RMF's building map tools, measurements
 * give the reference level its scale, and fiducials of the same name lay each other level over it.
 */
final class ImageCoordinates implements Coordinates {
  private static final Remark NO_SCALE =
      Remark.fault(
          "no-scale",
          "level%s with no measurement to give the scale: a pixel is 1 m, as in the nav graphs that RMF makes");
  private static final Remark UNALIGNED =
      Remark.guess(
          "unaligned-levels",
          "level%s without two fiducials of the reference level: not aligned with it, and scaled by its own measurements if it has any");
  private static final Remark BAD_MEASUREMENT =
      Remark.fault(
          "measurements", "measurement%s without two distinct vertices and a distance: left out");
  private static final Remark NO_REFERENCE =
      Remark.fault(
          "reference-level",
          "reference level%s that the building does not have: the first is used");

  private static final double USUAL_SCALE = 1;

  /** Pixels that are closer than this give no scale and no bearing. */
  private static final double APART = 1e-6;

  private static final int MOST_FIDUCIALS = 1000;

  /** One fiducial on a level and on the reference level. */
  private record Match(Point own, Point reference) {}

  private final Map<String, AffineTransformation> toMetres = new HashMap<>();
  private final Remarks remarks;

  ImageCoordinates(Value root, List<Level> levels, Remarks remarks) {
    this.remarks = remarks;
    String name = root.optionalText("reference_level_name").orElse(levels.get(0).name());
    Level reference =
        levels.stream().filter(each -> each.name().equals(name)).findFirst().orElse(levels.get(0));
    if (!reference.name().equals(name)) {
      remarks.add(NO_REFERENCE, name);
    }
    OptionalDouble measured = measuredScale(reference);
    double scale = measured.orElse(USUAL_SCALE);
    for (Level level : levels) {
      Optional<AffineTransformation> aligned =
          level.equals(reference)
              ? Optional.of(new AffineTransformation())
              : alignment(level, reference);
      OptionalDouble own = aligned.isPresent() ? OptionalDouble.empty() : measuredScale(level);
      if (!level.list("lanes").isEmpty()) {
        if (aligned.isEmpty()) {
          remarks.add(UNALIGNED, level.name());
        }
        if (measured.isEmpty() && own.isEmpty()) {
          remarks.add(NO_SCALE, level.name());
        }
      }
      double used = own.orElse(scale);
      toMetres.put(level.name(), aligned.orElseGet(AffineTransformation::new).scale(used, -used));
    }
  }

  @Override
  public Point of(Level level, Value vertex) {
    Point pixel = Level.coordinates(vertex);
    Coordinate place = new Coordinate(pixel.x(), pixel.y());
    toMetres.getOrDefault(level.name(), new AffineTransformation()).transform(place, place);
    vertex
        .place()
        .require(
            Math.hypot(place.x, place.y) <= Xml.LARGEST,
            "The level's scale puts this vertex more than 100,000 km away.");
    return new Point(place.x, place.y);
  }

  /** The mean of the metres to a pixel that a level's measurements give. */
  private OptionalDouble measuredScale(Level level) {
    DoubleStream.Builder scales = DoubleStream.builder();
    for (Value measurement : level.list("measurements")) {
      Optional<Point> start = level.vertex(measurement.item(0)).map(Level::coordinates);
      Optional<Point> end = level.vertex(measurement.item(1)).map(Level::coordinates);
      double pixels = start.isPresent() && end.isPresent() ? start.get().distanceTo(end.get()) : 0;
      double metres =
          new Parameters(measurement, 2).find("distance").map(Value::number).orElse(0.0);
      if (pixels > APART && metres > 0) {
        scales.add(metres / pixels);
      } else {
        remarks.add(BAD_MEASUREMENT, level.name() + ", line " + measurement.place().line());
      }
    }
    return scales.build().average();
  }

  /**
   * Takes a level's pixels to those of the reference level. It turns and scales by the means over
   * all pairs of fiducials, and makes their centroids meet.
   */
  private static Optional<AffineTransformation> alignment(Level level, Level reference) {
    List<Match> matches = matches(level, reference);
    double sines = 0;
    double cosines = 0;
    double ratios = 0;
    int pairs = 0;
    for (int i = 0; i < matches.size(); i++) {
      Match first = matches.get(i);
      for (Match second : matches.subList(0, i)) {
        double own = first.own.distanceTo(second.own);
        double there = first.reference.distanceTo(second.reference);
        if (own > APART && there > APART) {
          double turn = bearing(first.reference, second.reference) - bearing(first.own, second.own);
          sines += Math.sin(turn);
          cosines += Math.cos(turn);
          ratios += own / there;
          pairs++;
        }
      }
    }
    if (pairs == 0) {
      return Optional.empty();
    }
    Point from = centroid(matches.stream().map(Match::own).toList());
    Point to = centroid(matches.stream().map(Match::reference).toList());
    return Optional.of(
        AffineTransformation.translationInstance(-from.x(), -from.y())
            .rotate(Math.atan2(sines, cosines))
            .scale(pairs / ratios, pairs / ratios)
            .translate(to.x(), to.y()));
  }

  private static List<Match> matches(Level level, Level reference) {
    Map<String, Point> there = fiducials(reference);
    List<Match> matches = new ArrayList<>();
    fiducials(level)
        .forEach(
            (name, own) -> {
              Point other = there.get(name);
              if (other != null) {
                matches.add(new Match(own, other));
              }
            });
    return matches;
  }

  private static Map<String, Point> fiducials(Level level) {
    Map<String, Point> byName = new LinkedHashMap<>();
    for (Value fiducial : level.list("fiducials")) {
      byName.put(
          fiducial.item(2).isNull() ? "" : fiducial.item(2).text(), Level.coordinates(fiducial));
      fiducial
          .place()
          .require(byName.size() <= MOST_FIDUCIALS, "A level may have 1,000 fiducials at most.");
    }
    return byName;
  }

  private static double bearing(Point from, Point to) {
    return Math.atan2(to.y() - from.y(), to.x() - from.x());
  }

  private static Point centroid(List<Point> points) {
    return new Point(
        points.stream().mapToDouble(Point::x).average().orElseThrow(),
        points.stream().mapToDouble(Point::y).average().orElseThrow());
  }
}
