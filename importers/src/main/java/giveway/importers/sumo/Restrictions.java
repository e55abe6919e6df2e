package giveway.importers.sumo;

import giveway.importers.input.Xml;
import java.util.HashMap;
import java.util.Map;

/**
 * The speed limits that a type of edge sets for some classes of vehicle, in place of its lanes'.
 */
record Restrictions(String edgeType, Map<String, Double> speeds) {
  /** Reads a type to its end. */
  static Restrictions read(Xml xml) {
    Restrictions restrictions = new Restrictions(xml.get("id"), new HashMap<>());
    xml.children(
        () -> {
          if (xml.name().equals("restriction")) {
            restrictions.speeds.put(
                VehicleType.modernClass(xml.get("vClass")),
                Math.max(Network.SLOWEST, xml.amountOf(xml.get("speed"), "speed")));
          }
        });
    return restrictions;
  }
}
