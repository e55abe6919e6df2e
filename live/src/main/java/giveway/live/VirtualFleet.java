package giveway.live;

import giveway.live.mqtt.Broker;
import giveway.live.mqtt.Connection;
import giveway.live.vda.Message;
import giveway.live.vda.Position;
import giveway.live.virtual.VirtualVehicle;
import giveway.roadmap.Site;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.Surprises;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;

/**
 * A virtual vehicle for each robot, each with its own connection to the broker. Of the server they
 * know only its clock, by which they break down as the simulation says.
 */
final class VirtualFleet implements AutoCloseable {
  private static final long TICK_NANOS = 10_000_000;

  /** The vehicles that move send so many positions a second between them, and five each at most. */
  private static final double SIGHTINGS = 100;

  /** A vehicle and its line to the broker. */
  private static final class Member implements Connection.Listener {
    final VirtualVehicle vehicle;
    final Surprises surprises;
    final Queue<Message> received = new ConcurrentLinkedQueue<>();
    volatile boolean hasConnected;
    double sinceSeen;

    Member(VirtualVehicle vehicle, Surprises surprises) {
      this.vehicle = vehicle;
      this.surprises = surprises;
    }

    @Override
    public void received(Message message) {
      received.add(message);
    }

    @Override
    public void connected() {
      hasConnected = true;
    }
  }

  private final Simulation simulation;
  private final DoubleSupplier clock;
  private final double pace;
  private final Map<Member, Connection> members = new LinkedHashMap<>();
  private final Thread thread = new Thread(this::run, "virtual vehicles");
  private volatile boolean closed;

  /** The first step of the simulation whose breakdowns have not been decided. */
  private long step;

  /** Takes the server's clock. */
  VirtualFleet(Simulation simulation, DoubleSupplier clock, double pace) {
    this.simulation = simulation;
    this.clock = clock;
    this.pace = pace;
    step = simulation.stepsTo(clock.getAsDouble());
  }

  /** Connects a vehicle for each robot of a site, from these positions, and sets them going. */
  void start(Site site, List<Position> positions, Broker broker, Optional<String> interfaceName) {
    List<Robot> robots = site.robotsAtHome();
    for (int i = 0; i < robots.size(); i++) {
      Robot robot = robots.get(i);
      Position at = positions.get(i);
      VirtualVehicle vehicle =
          new VirtualVehicle(i, robot.name(), robot.model(), at.pose(), at.map(), interfaceName);
      Member member = new Member(vehicle, new Surprises(simulation, robot));
      members.put(
          member,
          Connection.open(
              broker, vehicle.topics(), Optional.of(vehicle.lastWill(Instant.now())), member));
    }
    thread.setDaemon(true);
    thread.start();
  }

  private void run() {
    long before = System.nanoTime();
    while (!closed) {
      LockSupport.parkNanos(TICK_NANOS / Math.min(5, Math.max(1, (long) pace)));
      long now = System.nanoTime();
      for (; (double) step * simulation.step() < clock.getAsDouble(); step++) {
        members
            .keySet()
            .forEach(member -> member.surprises.advanceTo((double) step * simulation.step()));
      }
      double seconds = (double) (now - before) / 1e9;
      members.forEach((member, connection) -> drive(member, connection, seconds));
      before = now;
    }
  }

  private void drive(Member member, Connection connection, double seconds) {
    VirtualVehicle vehicle = member.vehicle;
    if (member.hasConnected) {
      member.hasConnected = false;
      connection.send(vehicle.online(Instant.now()));
    }
    for (Message message = member.received.poll();
        message != null;
        message = member.received.poll()) {
      vehicle.receive(message);
    }
    vehicle.setBrokenDown(member.surprises.brakes());
    Optional<Message> state = vehicle.advance(seconds * pace, Instant.now());
    state.ifPresent(connection::send);
    member.sinceSeen = state.isPresent() ? 0 : member.sinceSeen + seconds;
    if (vehicle.moves() && member.sinceSeen >= Math.max(0.2, members.size() / SIGHTINGS)) {
      member.sinceSeen = 0;
      connection.send(vehicle.visualization(Instant.now()));
    }
  }

  /** Each signs off, and takes its retained message off the broker. */
  @Override
  public void close() {
    closed = true;
    try {
      thread.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    List<CompletableFuture<Boolean>> farewells = new ArrayList<>();
    members.forEach(
        (member, connection) -> {
          Message offline = member.vehicle.offline(Instant.now());
          connection.send(offline);
          farewells.add(
              connection
                  .publish(new Message(offline.topic(), "", true, true))
                  .completeOnTimeout(false, 1, TimeUnit.SECONDS));
        });
    farewells.forEach(CompletableFuture::join);
    members.values().forEach(Connection::close);
  }
}
