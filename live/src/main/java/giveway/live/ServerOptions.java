package giveway.live;

import giveway.live.control.Settings;
import giveway.live.mqtt.Broker;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How a server is set up.
 *
 * @param broker empty for an embedded one
 * @param brokerPort that of an embedded one; empty for the usual, or any if that is taken
 * @param pagePort the same for the page
 * @param interfaceName the first level of the vehicles' topics; empty for any
 * @param state the store's file
 * @param fresh whether to forget what the store holds
 */
public record ServerOptions(
    Optional<Broker> broker,
    OptionalInt brokerPort,
    OptionalInt pagePort,
    Optional<String> interfaceName,
    Path state,
    boolean fresh,
    Optional<Path> trace,
    Settings settings) {}
