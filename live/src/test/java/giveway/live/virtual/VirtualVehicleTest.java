package giveway.live.virtual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.geometry.Shape;
import giveway.live.vda.Dialect;
import giveway.live.vda.Header;
import giveway.live.vda.InstantAction;
import giveway.live.vda.Order;
import giveway.live.vda.OrderWriter;
import giveway.scenario.Model;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The virtual vehicle against the formulas of its motion, and the standard's rules for orders. */
class VirtualVehicleTest {
  private static final Model MODEL =
      Model.named("M")
          .shape(Shape.rectangle(1, 0.5))
          .speed(2)
          .acceleration(1)
          .braking(0.5)
          .turning(Math.PI / 4)
          .build();

  private final VirtualVehicle vehicle =
      new VirtualVehicle(1, "v", MODEL, new Pose(0, 0, 0), "hall", Optional.empty());
  private String state = "";

  private void order(String id, int update, int first, int released, Point... points) {
    List<Order.Node> nodes =
        Stream.of(points)
            .map(
                at ->
                    new Order.Node(
                        at.toString(), at, OptionalDouble.empty(), Optional.of("hall"), 0.1))
            .toList();
    List<Order.Edge> edges =
        Collections.nCopies(points.length - 1, new Order.Edge("e", 1, 5, false, List.of()));
    vehicle.receive(
        OrderWriter.write(
            new Order(id, update, first, nodes, edges, released), vehicle.address(), header()));
  }

  private static Header header() {
    return new Header(0, Instant.EPOCH, "2.1.0", Dialect.V2_1);
  }

  /** Returns the seconds until it stands. */
  private double drive(double mostSeconds) {
    double time = 0;
    do {
      vehicle.advance(0.01, Instant.EPOCH).ifPresent(message -> state = message.payload());
      time += 0.01;
    } while ((vehicle.moves() || state.contains("\"released\":true")) && time < mostSeconds);
    return time;
  }

  @Test
  void takesTheTimeThatItsLimitsGiveAndStopsAtTheEndOfItsBase() {
    order(
        "a",
        0,
        0,
        4,
        new Point(0, 0),
        new Point(7, 0),
        new Point(20, 0),
        new Point(20, 10),
        new Point(20, 30));
    double lostInAStop = 2 / 2.0 + 2 / (2 * 0.5);
    assertThat(drive(100)).isCloseTo(30 / 2.0 + 2 * lostInAStop + 2, within(0.1));
    assertThat(vehicle.pose().y()).isEqualTo(10);
  }

  @Test
  void needsItsBrakingDistanceToPause() {
    order("a", 0, 0, 2, new Point(0, 0), new Point(50, 0));
    drive(5);
    double before = vehicle.pose().x();
    vehicle.receive(InstantAction.START_PAUSE.to(vehicle.address(), header()));
    drive(20);
    assertThat(vehicle.pose().x() - before).isCloseTo(2 * 2 / (2 * 0.5), within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"a, 1, 4, 2", "a, 1, 0, 0", "a, 1, 4, 1", "b, 0, 0, 1"})
  void refusesAnOrderThatDoesNotGoOnFromItsBase(String id, int update, int sequenceId, double x) {
    order("a", 0, 0, 2, new Point(0, 0), new Point(1, 0), new Point(2, 0));
    drive(100);
    order(id, update, sequenceId, 2, new Point(x, 0), new Point(9, 0));
    drive(100);
    assertThat(state).contains("orderError");
    assertThat(vehicle.pose().x()).isEqualTo(1);
  }
}
