package giveway.importers.sumo;

import giveway.Text;
import giveway.importers.ImportException;
import giveway.importers.Imported;
import giveway.importers.LayoutFile;
import giveway.importers.text.Identifiers;
import giveway.importers.text.Stamp;
import giveway.importers.text.WayWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Makes a scenario, and the layout that it uses, of a whole network and its demand. */
final class DistrictImport {
  private DistrictImport() {}

  static Imported of(Network net, Configuration input, String name, String layoutName)
      throws IOException {
    Notes notes = new Notes();
    DistrictDemand demand = new DistrictDemand(notes);
    DemandReader.read(net, input, demand, notes);
    boolean madeUp = demand.isEmpty();
    if (madeUp && notes.hasAny(Notes.Kind.OUTSIDE, Notes.Kind.NO_ROUTE)) {
      throw new ImportException(
          notes.list().stream()
              .map(note -> "\n  " + note.text())
              .collect(
                  Collectors.joining(
                      "",
                      "No vehicle is left to import. Look at the begin, the end and the routes.",
                      "")));
    }
    if (madeUp) {
      UsualTrips.add(net, new TripRouter(net, input.options().minorPenalty()), demand);
    }
    List<DistrictDemand.Group> groups = demand.onLanes();
    District district = new District(net, groups, notes);
    Omissions.count(net, district.streets, notes);
    int flows = district.traffic.stream().mapToInt(each -> each.streams().size()).sum();
    notes.add(Notes.Kind.MADE_UP, madeUp ? flows : 0);
    double origin =
        madeUp
            ? 0
            : input
                .window()
                .origin(groups.stream().mapToDouble(DistrictDemand.Group::first).min().orElse(0));
    notes.add(Notes.Kind.LATE_CLOCK, input.window().begin().isPresent() ? 0 : origin / 60);

    List<String> comments = new ArrayList<>(List.of(origin(input)));
    notes.list().forEach(note -> comments.add("- " + note.text() + "."));
    String layout =
        Stamp.on(
            DistrictText.layout(district, comments),
            "A new import replaces this file, unless you have changed it.");
    WayWriter scenario = new WayWriter();
    scenario.line("scenario " + Identifiers.identifier(name, "District"));
    scenario.line("use " + WayWriter.quoted(layoutName) + "\n");
    return new Imported(
        scenario
            + Stamp.on(
                (madeUp ? "// No demand was given, so this is a guess.\n" : "")
                    + DistrictText.simulation(district, origin),
                "A new import replaces this simulation, unless you have changed it."),
        district.paths.size(),
        district.models.types().size(),
        district.traffic.stream().mapToInt(each -> each.times().size()).sum(),
        flows,
        notes.list(),
        Optional.of(
            new LayoutFile(
                layoutName,
                layout,
                district.streets.points.size(),
                district.streets.links.size())));
  }

  private static String origin(Configuration input) {
    List<Path> files = input.demandFiles().stream().map(Path::getFileName).toList();
    return "It comes from "
        + input.file().getFileName()
        + (files.isEmpty() ? "" : ", with the demand of " + Text.list(files, "and"))
        + ".";
  }
}
