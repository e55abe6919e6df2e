package giveway.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Its options alone. {@link Serving} does the work, so that no other command loads the server. */
@Command(
    name = "serve",
    description = "Drive a fleet of real or virtual vehicles over VDA 5050.",
    sortOptions = false,
    footer = "%nIt is for virtual commissioning and test floors, and no certified safety system.")
final class ServeCommand extends FileCommand {
  @Option(
      names = "--simulation",
      paramLabel = "NAME",
      description = "Take the jobs from this simulation, or from none.")
  @Nullable String simulation;

  @Option(names = "--stay", description = "Wait for more jobs when all are done.")
  boolean stay;

  @Option(names = "--virtual", description = "Add a simulated vehicle for each robot.")
  boolean virtual;

  @Option(
      names = "--pace",
      paramLabel = "N",
      description = "Run virtual vehicles N times faster than real time.")
  @Nullable Double pace;

  @Option(
      names = "--broker",
      paramLabel = "URL",
      description = "mqtt://HOST:PORT or mqtts://HOST:PORT. By default it starts its own.")
  @Nullable String broker;

  @Option(
      names = "--credentials",
      paramLabel = "FILE",
      description =
          "Read GIVEWAY_MQTT_USER and GIVEWAY_MQTT_PASSWORD here, not from the environment.")
  @Nullable Path credentials;

  @Option(
      names = "--ca-file",
      paramLabel = "PEM",
      description = "Trust these certificates, not Java's.")
  @Nullable Path caFile;

  @Option(
      names = "--interface",
      paramLabel = "NAME",
      description = "Serve only vehicles whose topics begin so, as with uagv.")
  @Nullable String interfaceName;

  @Option(
      names = "--broker-port",
      paramLabel = "N",
      description = "The port of its own broker: 1883, or any if that is taken.")
  @Nullable Integer brokerPort;

  @Option(
      names = "--page-port",
      paramLabel = "N",
      description = "The port of the page: 8050, or any if that is taken.")
  @Nullable Integer pagePort;

  @Option(
      names = "--state",
      paramLabel = "DB",
      description = "Keep the run in this file, not beside the scenario.")
  @Nullable Path state;

  @Option(names = "--fresh", description = "Forget an unfinished run, with its jobs.")
  boolean fresh;

  @Option(
      names = "--withdraw",
      paramLabel = "ROBOT",
      split = ",",
      description = "Free the ground of a robot whose vehicle is off the floor, and end.")
  List<String> withdrawn = List.of();

  @Option(
      names = "--silence",
      paramLabel = "TIME",
      converter = Seconds.class,
      description = "Work round a vehicle that is not heard for so long: 10s.")
  @Nullable Duration silence;

  @Option(
      names = "--tolerance",
      paramLabel = "METRES",
      description = "How far a vehicle may be from its home or its way: 0.25.")
  @Nullable Double tolerance;

  @Option(names = "--trace", paramLabel = "CSV", description = "Write what the vehicles report.")
  @Nullable Path trace;

  @Mixin JsonOption json = new JsonOption();

  @Override
  int call(Source source) {
    return new Serving(this, source).call();
  }
}
