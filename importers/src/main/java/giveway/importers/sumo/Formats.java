package giveway.importers.sumo;

import giveway.importers.input.Xml;
import java.nio.file.Path;

/** Says what an XML file is, when it is not what was asked for. */
final class Formats {
  private Formats() {}

  static boolean isConfiguration(Xml root) {
    return root.name().matches(".*[cC]onfiguration|input");
  }

  /** Whether the root is one of the usual ones for routes and additions. */
  static boolean isDemand(Xml root) {
    return root.name()
        .matches(
            "routes|additionals?|add|flows|flowdefs|trips|tripdefs|route-alternatives|tazs|vTypes");
  }

  /** Whether the root is that of another format, whose elements could be mistaken for demand. */
  static boolean isNoDemand(Xml root) {
    return isConfiguration(root)
        || root.name().matches("net|OpenDRIVE|osm|nodes|edges|connections");
  }

  /** Takes the file at its root element. */
  static String describe(Xml xml, Path file) {
    String net = file.getFileName().toString().replaceFirst("\\..*", "") + ".net.xml";
    String convert =
        " Convert it first:\n  netconvert %s "
            + file.toString().replace("%", "%%")
            + " -o "
            + net.replace("%", "%%")
            + " --no-turnarounds";
    return switch (xml.name()) {
      case "OpenDRIVE" -> "It is an OpenDRIVE map." + convert.formatted("--opendrive-files");
      case "osm" -> "It is an OpenStreetMap file." + convert.formatted("--osm-files");
      case "net" -> "It is a SUMO network, which goes before the options.";
      case "routes", "additional", "additionals", "flows", "trips" ->
          "It holds SUMO routes or additions. Give it with --routes, after a .net.xml file.";
      case "nodes", "edges", "connections" ->
          "It is one of netconvert's plain inputs. Run netconvert, and import the .net.xml file that it writes.";
      case "configuration", "sumoConfiguration" ->
          "It is a SUMO configuration. Import it in place of the network.";
      default -> "It is XML with the root element '" + xml.name() + "'.";
    };
  }
}
