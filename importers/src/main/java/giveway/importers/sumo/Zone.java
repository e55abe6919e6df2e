package giveway.importers.sumo;

import giveway.importers.input.Place;
import giveway.importers.input.Xml;
import java.util.ArrayList;
import java.util.List;

/**
 * A traffic zone, or taz: the ids of the edges on which trips from it may begin, and of those on
 * which trips to it may end. SUMO's routers take the fastest pair, whatever their weights.
 */
record Zone(List<String> sources, List<String> sinks, Place place) {
  /** Reads a taz to its end. */
  static Zone read(Xml xml) {
    List<String> both = Xml.words(xml.optional("edges").orElse(""));
    Zone zone = new Zone(new ArrayList<>(both), new ArrayList<>(both), xml.place());
    xml.children(
        () -> {
          switch (xml.name()) {
            case "tazSource" -> zone.sources.add(xml.get("id"));
            case "tazSink" -> zone.sinks.add(xml.get("id"));
            default -> {}
          }
        });
    return zone;
  }
}
