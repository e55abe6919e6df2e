package giveway.importers.sumo;

import giveway.importers.ImportException;
import giveway.importers.input.Xml;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a .sumocfg. Its sections mean nothing: an option may stand in any, or in none. */
final class ConfigurationReader {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");

  /** Options for output, for the window, and for the drivers and signals that robots replace. */
  private static final Pattern WITHOUT_BEARING =
      Pattern.compile(
          """
          .*-output(\\..*)?|.*-dump(\\..*)?|output-prefix|output\\..*|summary|tripinfo|vehroutes.*
          |personroutes|netstate.*|ndump|save-.*|write-.*|precision.*|human-readable-time|H|verbose|v
          |print-options|xml-validation.*|X|.*-warnings|W|log|l|log-file|log\\..*|.*-log(\\..*)?|t
          |language|gui-.*|g|quit-on-end|Q|start|S|delay|d|breakpoints|B|window-.*|game.*|demo
          |tracker-interval|disable-textures|registry-viewport|osg-view|edgedata-files
          |step-length|step-method\\..*|extrapolate-departpos|threads|thread-rngs|junction-taz
          |lateral-resolution|ignore-(route-errors|junction-blocker|accidents)|collision\\..*
          |intermodal-collision\\..*|time-to-.*|max-num-teleports|waiting-time-memory|scale-suffix
          |startup-wait-threshold|(sloppy|eager|emergency)-insert|lanechange\\..*|tls\\..*
          |default\\.(action-step-length|carfollowmodel|speeddev|emergencydecel)|carfollow\\.model
          |emergencydecel\\..*|pedestrian\\..*|persontrip\\..*|person-device\\..*|railsignal.*|railway\\..*
          |routing-algorithm|astar\\..*|routing-threads|phemlight-.*|emissions\\..*
          |device\\.(emissions|btreceiver|btsender|battery|ssm|fcd|tripinfo|vehroute|driverstate)\\..*
          |device\\.rerouting\\.(adaptation-.*|threads|synchronize|output|pre-period)
          """,
          Pattern.COMMENTS);

  private final Xml xml;
  private final Path file;
  private final List<Path> nets = new ArrayList<>();
  private final List<Path> additions = new ArrayList<>();
  private final List<Path> routes = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private OptionalDouble begin = OptionalDouble.empty();
  private OptionalDouble end = OptionalDouble.empty();
  private double scale = Configuration.Options.USUAL.scale();
  private long seed = Configuration.Options.USUAL.seed();
  private double minorPenalty = Configuration.Options.USUAL.minorPenalty();
  private double departOffset;
  private boolean prefersZones;
  private boolean needsOrder = true;
  private Optional<String> departLane = Optional.empty();
  private Optional<String> departSpeed = Optional.empty();

  private ConfigurationReader(Xml xml, Path file) {
    this.xml = xml;
    this.file = file;
  }

  /** A file that is no configuration is taken for a network. */
  static Configuration read(Path file) throws IOException {
    try (Xml xml = new Xml(file)) {
      if (!Formats.isConfiguration(xml)) {
        return Configuration.of(file);
      }
      ConfigurationReader reader = new ConfigurationReader(xml, file);
      xml.children(reader::element);
      return reader.configuration();
    }
  }

  private Configuration configuration() {
    if (nets.isEmpty()) {
      throw new ImportException(
          file + " names no net-file. If it is for netconvert, import the network that it writes.");
    }
    return new Configuration(
        file,
        nets.get(0),
        List.copyOf(additions),
        List.copyOf(routes),
        new Window(begin, end),
        new Configuration.Options(
            scale,
            seed,
            departOffset,
            minorPenalty,
            prefersZones,
            needsOrder,
            departLane,
            departSpeed,
            List.copyOf(leftOut)));
  }

  private void element() {
    String name = xml.name();
    Optional<String> stated = xml.optional("value", "v");
    if (stated.isEmpty() && !xml.attributes().isEmpty()) {
      leftOut.add(name);
    }
    String value = withVariables(stated.orElseGet(() -> xml.children(this::element))).strip();
    if (!value.isEmpty()) {
      option(name, value);
    }
  }

  /** SUMO puts the environment's variables in. */
  private static String withVariables(String value) {
    return VARIABLE
        .matcher(value)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    Optional.ofNullable(System.getenv(found.group(1))).orElse(found.group())));
  }

  private void option(String name, String value) {
    switch (name) {
      case "net-file", "net", "n" -> {
        nets.addAll(FileNames.list(value, xml.place()));
        xml.require(nets.size() == 1, "A configuration needs exactly one net-file.");
      }
      case "route-files", "routes", "r" -> routes.addAll(FileNames.list(value, xml.place()));
      case "additional-files", "additional", "a" ->
          additions.addAll(FileNames.list(value, xml.place()));
      case "begin", "b" -> begin = OptionalDouble.of(xml.time(value, "begin"));
      case "end", "e" ->
          end =
              value.startsWith("-") && Xml.isNumber(value)
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(xml.lastTime(value, "end"));
      case "scale" -> scale = xml.amountOf(value, name);
      case "seed", "srand" -> {
        xml.require(
            value.matches("[-+]?\\d{1,18}"), "The seed '" + value + "' is not a whole number.");
        seed = Long.parseLong(value);
      }
      case "random-depart-offset" -> departOffset = xml.time(value, name);
      case "weights.minor-penalty" -> minorPenalty = xml.amountOf(value, name);
      case "device.rerouting.with-taz", "device.routing.with-taz", "with-taz" ->
          prefersZones = Xml.isTrue(value);
      case "route-steps", "s" -> needsOrder = !value.matches("-.*|[0.]+");
      case "default.departlane" -> departLane = Optional.of(value);
      case "default.departspeed" -> departSpeed = Optional.of(value);
      default -> {
        if (!WITHOUT_BEARING.matcher(name).matches() && !isOff(name, value)) {
          leftOut.add(name);
        }
      }
    }
  }

  /** Whether the value is the one with which SUMO switches such an option off. */
  private static boolean isOff(String name, String value) {
    return value.toLowerCase(Locale.ROOT).matches("false|no|off|-1(\\.0*)?")
        || (value.matches("0(\\.0*)?") && !name.startsWith("max-"));
  }
}
