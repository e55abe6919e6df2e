package giveway.live.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import giveway.Text;
import giveway.geometry.Chassis;
import giveway.geometry.Convex;
import giveway.geometry.Footprint;
import giveway.roadmap.Move;
import giveway.roadmap.Site;
import giveway.scenario.Fleet;
import giveway.scenario.Jobs;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Waypoint;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Stands for all that a saved state depends on: the numbers of places, moves and nodes, the ground
 * that those cover, and the jobs that the simulation makes. Comments and the like do not change it.
 */
final class Fingerprint {
  private final MessageDigest digest;

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  static String of(Scenario scenario, Site site, Simulation simulation) {
    Fingerprint print = new Fingerprint();
    for (Fleet fleet : scenario.fleets()) {
      print.add(fleet.model());
    }
    for (Waypoint point : scenario.layout().points()) {
      print.add(
          point, point.id().orElse(""), point.map().orElse(""), point.heading().orElse(Double.NaN));
    }
    for (Link link : scenario.layout().links()) {
      print.add(
          link, link.level(), link.isBackward(), link.limit().orElse(0), link.controls().size());
      link.legs()
          .get(0)
          .sketch()
          .forEach(point -> print.add(Text.fixed(point.x(), 6), Text.fixed(point.y(), 6)));
    }
    for (Move move : site.roadmap().moves()) {
      print.add(move.from().index(), move.to().index(), Math.round(move.length() * 1e6));
    }
    site.homes().forEach(home -> print.add(home.robot(), home.place().index()));
    scenario.stations().forEach(station -> print.add(station, station.point()));
    print.add(simulation, simulation.seed(), simulation.step());
    simulation.tours().forEach(tour -> print.add(tour.fleet(), tour.stations()));
    for (Jobs jobs : simulation.jobs()) {
      print.add(
          jobs.fleet(),
          jobs.origins(),
          jobs.destinations(),
          jobs.rate().orElse(-1),
          jobs.times(),
          jobs.from());
    }
    return HexFormat.of().formatHex(print.digest.digest());
  }

  private void add(Model model) {
    Chassis chassis = model.chassis();
    add(
        model.speed(),
        chassis.wheelbase(),
        chassis.slightestTurn(),
        model.mostNoise().positionError());
    add(chassis.footprint());
    for (Chassis.Towed cart : chassis.carts()) {
      add(cart.footprint());
      add(cart.behind());
    }
  }

  private void add(Footprint footprint) {
    for (Convex part : footprint.parts()) {
      add(part.radius());
      for (int i = 0; i < part.corners(); i++) {
        add(part.x(i), part.y(i));
      }
    }
  }

  private void add(Object... values) {
    digest.update(Arrays.toString(values).getBytes(UTF_8));
  }
}
