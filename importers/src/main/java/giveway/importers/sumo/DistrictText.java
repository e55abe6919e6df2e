package giveway.importers.sumo;

import static giveway.importers.text.WayWriter.hundredths;

import giveway.Text;
import giveway.importers.text.WayWriter;
import java.util.List;

/** Writes a district: its layout as one file, and its traffic as a simulation for another. */
final class DistrictText {
  private DistrictText() {}

  /** The comments head the file. */
  static String layout(District district, List<String> comments) {
    WayWriter out = new WayWriter();
    comments.forEach(out::comment);
    district.models.types().keySet().forEach(out::model);
    out.line("");
    district.streets.points.forEach(out::point);
    out.line("");
    district.streets.links.forEach(out::link);
    out.line("");
    district.paths.forEach((name, way) -> out.path(name, district.streets.via(way)));
    return out.toString();
  }

  /** Time zero is the origin, on SUMO's clock. */
  static String simulation(District district, double origin) {
    WayWriter out = new WayWriter();
    if (origin > 0) {
      out.comment("Time 0 is " + Text.number(origin) + " s on SUMO's clock.");
    }
    out.line("simulation Traffic {");
    for (District.Traffic each : district.traffic) {
      String speed =
          Double.isFinite(each.speed()) ? " speed " + Text.number(each.speed()) + " m/s" : "";
      for (DistrictDemand.Stream stream : each.streams()) {
        out.flow(
            each.model().name(),
            List.of(each.path()),
            "rate %s%s from %s s for %s s"
                .formatted(
                    WayWriter.rate(stream.rate()),
                    speed,
                    hundredths(stream.from() - origin),
                    hundredths(stream.to() - stream.from())));
      }
      if (!each.times().isEmpty()) {
        out.arrivals(
            each.model().name(),
            each.path(),
            each.times().stream().map(time -> time - origin).toList(),
            speed);
      }
    }
    out.line("}");
    return out.toString();
  }
}
