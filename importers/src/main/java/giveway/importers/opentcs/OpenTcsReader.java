package giveway.importers.opentcs;

import giveway.Internal;
import giveway.importers.input.Xml;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.importers.layout.SourceLayout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads an openTCS plant model, from version 0.0.2 of its schema to version 7. */
@Internal
public final class OpenTcsReader {
  private static final Remark VERSION =
      Remark.guess(
          "version", "version%s of the schema that the import does not know: read like the others");
  private static final Remark BLOCKS =
      Remark.note("blocks", "block%s: left out, since the robots' shapes decide what conflicts");
  private static final Remark ENVELOPES =
      Remark.note(
          "envelopes",
          "vehicle envelope%s: left out, so robots keep only their bounding boxes apart");
  private static final Remark OPERATIONS =
      Remark.note(
          "peripheral-operations",
          "peripheral operation%s on a path: left out, so nobody waits for it");
  private static final Remark COSTS =
      Remark.note(
          "routing-costs",
          "path%s with a routing cost: left out, since robots take the quickest way");
  private static final Remark PROPERTIES =
      Remark.note("properties", "property value%s for drivers and strategies: left out");

  private static final Pattern KNOWN_VERSION = Pattern.compile("0\\.0\\.[2-5]|[67]\\.\\d+\\.\\d+");

  private OpenTcsReader() {}

  /** Reads a file whose root element is {@code model}. */
  public static SourceLayout read(Path file) throws IOException {
    Element model;
    try (Xml xml = new Xml(file)) {
      xml.require(
          xml.name().equals("model"),
          "An openTCS plant model begins with <model>, and this with <" + xml.name() + ">.");
      model = new Element(xml);
    }
    SourceLayout layout = new SourceLayout("an openTCS plant model");
    Remarks remarks = layout.remarks();
    model
        .optional("version")
        .filter(version -> !KNOWN_VERSION.matcher(version.strip()).matches())
        .ifPresent(version -> remarks.add(VERSION, version));
    Drawing drawing = new Drawing(model);
    Points points = new Points(model, drawing, layout);
    model.all("path").forEach(new Paths(drawing, points, layout)::add);
    Locations locations = new Locations(model, layout);
    model.all("location").forEach(locations::add);
    locations.finish();
    Vehicles vehicles = new Vehicles(layout);
    model.all("vehicle").forEach(vehicles::add);
    model.all("point").forEach(vehicles::checkRoomAt);
    OddValues.report(model, remarks);
    countLeftOut(model, remarks);
    return layout;
  }

  private static void countLeftOut(Element model, Remarks remarks) {
    model.all("block").forEach(block -> remarks.add(BLOCKS, block.name()));
    for (Element point : model.all("point")) {
      countEnvelopes(point, remarks);
    }
    for (Element path : model.all("path")) {
      countEnvelopes(path, remarks);
      path.all("peripheralOperation").forEach(unused -> remarks.addOneOf(OPERATIONS, path.name()));
      if (path.optional("routingCost").filter(cost -> !cost.strip().equals("1")).isPresent()) {
        remarks.add(COSTS, path.name());
      }
      // A path's length is only its cost to the router, and need not be that of its line.
      path.skip("id", "length", "peripheralOperation");
    }
    model.skip("name", "block", "group", "tcs:modelFileLastModified");
    model.forEachUnread(name -> remarks.addOneOf(PROPERTIES, name), remarks::addUnread);
  }

  private static void countEnvelopes(Element owner, Remarks remarks) {
    owner.all("vehicleEnvelope").forEach(unused -> remarks.addOneOf(ENVELOPES, owner.name()));
    owner.skip("vehicleEnvelope");
  }
}
