package giveway.cli;

import giveway.live.ServerOptions;
import giveway.live.control.Settings;
import giveway.live.mqtt.Broker;
import giveway.live.mqtt.BrokerAddress;
import giveway.live.mqtt.Credentials;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Checks the options of {@code serve}, and makes those of its server. */
final class ServeOptions {
  private static final double FASTEST = 50;

  private final ServeCommand given;

  ServeOptions(ServeCommand given) {
    this.given = given;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new UsageException(otherwise);
    }
  }

  /** For a scenario's file, whose fleets have robots of these names. */
  ServerOptions of(Path file, List<String> robots) {
    Path state = given.state == null ? besides(file) : given.state;
    Outputs.check(given.trace, state);
    double pace = Objects.requireNonNullElse(given.pace, 1.0);
    require(
        given.pace == null || given.virtual,
        "--pace is for --virtual: real vehicles keep real time.");
    require(pace >= 0.1 && pace <= FASTEST, "--pace takes a number from 0.1 to 50.");
    require(
        given.interfaceName == null || given.interfaceName.matches("[^/+#$\\p{Cc}]{1,100}"),
        "--interface takes the first level of a topic, such as uagv.");
    return new ServerOptions(
        broker(),
        port(given.brokerPort, "--broker-port"),
        port(given.pagePort, "--page-port"),
        Optional.ofNullable(given.interfaceName),
        state,
        given.fresh,
        Optional.ofNullable(given.trace),
        settings(robots, pace));
  }

  /**
   * Virtual vehicles have a file of their own, so that a trial cannot spoil what real ones rely on.
   */
  private Path besides(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.way$", "");
    return file.resolveSibling(name + (given.virtual ? ".virtual.db" : ".serve.db"));
  }

  private Settings settings(List<String> robots, double pace) {
    double silence =
        given.silence == null ? Settings.SILENCE : (double) given.silence.toMillis() / 1000;
    double tolerance = Objects.requireNonNullElse(given.tolerance, Settings.TOLERANCE);
    require(silence >= 1, "--silence takes 1 s or more.");
    require(tolerance >= 0.05 && tolerance <= 10, "--tolerance takes metres, from 0.05 to 10.");
    require(given.withdrawn.isEmpty() || !given.fresh, "--fresh leaves no run to withdraw from.");
    for (String name : given.withdrawn) {
      require(
          robots.contains(name),
          "--withdraw takes the name of a robot, such as %s. There is no %s."
              .formatted(robots.get(0), name));
    }
    return new Settings(silence, tolerance, given.stay, given.virtual, pace);
  }

  private static OptionalInt port(@Nullable Integer port, String option) {
    require(
        port == null || (port >= 0 && port <= 65535),
        option + " takes a port up to 65535, or 0 for any.");
    return port == null ? OptionalInt.empty() : OptionalInt.of(port);
  }

  private Optional<Broker> broker() {
    if (given.broker == null) {
      require(
          given.credentials == null && given.caFile == null,
          "--credentials and --ca-file are for a --broker.");
      return Optional.empty();
    }
    BrokerAddress address = BrokerAddress.parse(given.broker);
    require(
        given.brokerPort == null,
        "--broker-port is for the embedded broker. Put the port in --broker.");
    require(given.caFile == null || address.secure(), "--ca-file is for a broker at mqtts://.");
    Optional<Credentials> credentials =
        given.credentials == null
            ? Credentials.of(System.getenv())
            : Optional.of(Credentials.parse(given.credentials, TextFiles.read(given.credentials)));
    try {
      return Optional.of(
          new Broker(
              address,
              credentials,
              given.caFile == null
                  ? Optional.empty()
                  : Optional.of(Broker.trusting(given.caFile))));
    } catch (IOException e) {
      throw new UsageException("cannot read " + given.caFile, e);
    }
  }
}
