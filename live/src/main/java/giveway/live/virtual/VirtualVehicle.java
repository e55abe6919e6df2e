package giveway.live.virtual;

import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.vda.Address;
import giveway.live.vda.Dialect;
import giveway.live.vda.Fields;
import giveway.live.vda.InstantAction;
import giveway.live.vda.MalformedException;
import giveway.live.vda.Message;
import giveway.live.vda.Order;
import giveway.scenario.Model;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * A vehicle that follows orders by the rules of the standard, with the inertia of its model. It
 * takes messages and time, and gives messages. For one thread.
 */
public final class VirtualVehicle {
  /** The longest step of its motion, in seconds. */
  private static final double STEP = 0.05;

  /** The seconds between two states while nothing happens. */
  private static final double HEARTBEAT = 1;

  private static final List<Dialect> DIALECTS = List.of(Dialect.values());

  private final Address address;
  private final Dialect dialect;
  private final Model model;
  private final StateWriter writer;
  private final Drive drive;
  private String map;

  private String orderId = "";
  private long orderUpdateId;
  private String lastNodeId = "";
  private long lastNodeSequenceId;
  private boolean paused;
  private boolean brokenDown;
  private boolean cancelling;

  /** Whether its order has been cancelled, and so takes no update. */
  private boolean cancelled;

  private Optional<String> rejection = Optional.empty();
  private boolean hasNews = true;
  private double sinceState;

  /** The vehicles of a fleet take the three versions in turn, by their numbers. */
  public VirtualVehicle(
      int number,
      String serialNumber,
      Model model,
      Pose pose,
      String map,
      Optional<String> interfaceName) {
    dialect = DIALECTS.get(number % DIALECTS.size());
    String prefix =
        interfaceName.orElse(dialect.pick("uagv", "vda5050")) + dialect.pick("/v2", "/v3");
    address = new Address(prefix, "virtual", serialNumber);
    this.model = model;
    this.map = map;
    writer = new StateWriter(address, dialect);
    drive = new Drive(model, pose);
  }

  public Address address() {
    return address;
  }

  /** The topics that it listens to. */
  public List<String> topics() {
    return List.of(address.topic("order"), address.topic("instantActions"));
  }

  /** Its true pose. */
  public Pose pose() {
    return drive.pose();
  }

  public Message online(Instant time) {
    return writer.connection("ONLINE", time);
  }

  public Message offline(Instant time) {
    return writer.connection("OFFLINE", time);
  }

  /** What the broker is to say if it loses the vehicle. */
  public Message lastWill(Instant time) {
    return writer.connection(dialect.pick("CONNECTIONBROKEN", "CONNECTION_BROKEN"), time);
  }

  public Message visualization(Instant time) {
    return writer.visualization(drive, map, time);
  }

  public void receive(Message message) {
    hasNews = true;
    try {
      Fields fields = Fields.parse(message.payload());
      if (Address.subject(message.topic()).equals("order")) {
        take(OrderReader.read(fields, dialect, model));
      } else {
        for (Fields action : fields.objects("actions")) {
          perform(action.text("actionType"));
        }
      }
    } catch (MalformedException wrong) {
      rejection = Optional.of("a message " + wrong.reason());
    }
  }

  private void perform(String action) {
    if (action.equals(InstantAction.START_PAUSE.type())
        || action.equals(InstantAction.STOP_PAUSE.type())) {
      paused = action.equals(InstantAction.START_PAUSE.type());
    } else if (action.equals(InstantAction.CANCEL_ORDER.type())) {
      cancelling = !drive.ahead().isEmpty();
    }
  }

  private void take(Order order) throws MalformedException {
    Order.Node first = order.nodes().get(0);
    if (order.id().equals(orderId)) {
      if (order.updateId() == orderUpdateId) {
        return;
      }
      if (order.updateId() < orderUpdateId
          || cancelling
          || cancelled
          || !endsItsBase(first.id(), order.firstSequenceId())) {
        throw new MalformedException(
            "is an update that is out of date, or does not go on from the base");
      }
    } else {
      Point here = pose().point();
      if (!drive.ahead().isEmpty()
          || order.firstSequenceId() != 0
          || here.distanceTo(first.point()) > first.deviation()) {
        throw new MalformedException("is a new order that does not begin at a vehicle with none");
      }
      cancelled = false;
      reach(first, 0);
    }
    orderId = order.id();
    orderUpdateId = order.updateId();
    rejection = Optional.empty();
    drive.append(order);
  }

  private boolean endsItsBase(String nodeId, long sequenceId) {
    return drive.ahead().stream()
        .filter(Stretch::released)
        .reduce((earlier, later) -> later)
        .map(end -> end.node().id().equals(nodeId) && end.sequenceId() == sequenceId)
        .orElse(lastNodeId.equals(nodeId) && lastNodeSequenceId == sequenceId);
  }

  private void reach(Order.Node node, long sequenceId) {
    lastNodeId = node.id();
    lastNodeSequenceId = sequenceId;
    map = node.map().orElse(map);
    hasNews = true;
  }

  /** While it is broken down it brakes, and reports a fatal error. */
  public void setBrokenDown(boolean broken) {
    hasNews |= broken != brokenDown;
    brokenDown = broken;
  }

  /** Drives for so many seconds, up to a time. Returns its state if one is due. */
  public Optional<Message> advance(double seconds, Instant time) {
    boolean moved = drive.moves();
    int steps = (int) Math.ceil(seconds / STEP - 1e-9);
    for (int i = 0; i < steps; i++) {
      drive.advance(
          seconds / steps,
          paused || brokenDown || cancelling,
          done -> reach(done.node(), done.sequenceId()));
    }
    if (cancelling && !drive.moves()) {
      drive.clear();
      cancelling = false;
      cancelled = hasNews = true;
    }
    sinceState += seconds;
    if (!hasNews && moved == drive.moves() && sinceState < HEARTBEAT) {
      return Optional.empty();
    }
    hasNews = false;
    sinceState = 0;
    StateWriter.Status status =
        new StateWriter.Status(
            orderId, orderUpdateId, lastNodeId, lastNodeSequenceId, paused, brokenDown, rejection);
    return Optional.of(writer.state(status, drive, map, time));
  }

  public boolean moves() {
    return drive.moves();
  }
}
