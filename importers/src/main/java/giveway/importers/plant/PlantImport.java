package giveway.importers.plant;

import giveway.dsl.WayLanguage;
import giveway.dsl.validation.Compilation;
import giveway.importers.ImportException;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.importers.layout.SourceLayout;
import giveway.region.Regions;
import giveway.scenario.Layout;
import giveway.scenario.Model;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The steps from a {@link SourceLayout} to a scenario that passes the check. */
final class PlantImport {
  private PlantImport() {}

  static ImportedPlant of(SourceLayout source, Path file, String name) {
    Remarks remarks = source.remarks();
    try {
      Points points = new Points(source);
      if (points.all().isEmpty()) {
        throw new ImportException(
            file + " is " + source.description() + " with no point to drive to.");
      }
      Models models = new Models(source, points);
      Layout layout = Links.layoutOf(source, points, models);
      Stations stations = new Stations(source, points);
      Map<Model, Driveways> driveways = new LinkedHashMap<>();
      models.all().forEach(model -> driveways.put(model, new Driveways(layout, model)));
      LayoutFaults.find(layout, driveways.values(), remarks);
      List<Crew> crews = Crews.of(source, points, models, stations, driveways);
      new Homes(layout, points.parking(), stations, crews, remarks).choose();
      crews = Crews.withRobots(crews, stations, remarks);
      Workload.measure(layout, stations.all(), crews);
      String text =
          new PlantText(source, layout, models.all(), stations, crews)
              .write(name, String.valueOf(file.getFileName()));
      return new ImportedPlant(
          text,
          compile(text, file),
          remarks.list(Remark.Weight.FAULT),
          remarks.list(Remark.Weight.GUESS),
          remarks.list(Remark.Weight.NOTE));
    } catch (IllegalArgumentException unfit) {
      throw new ImportException(file + " does not make a scenario. " + unfit.getMessage());
    }
  }

  private static Regions compile(String text, Path file) {
    Compilation compilation = WayLanguage.standalone().compile(text);
    compilation.diagnostics().stream()
        .filter(diagnostic -> diagnostic.code().isError())
        .findFirst()
        .ifPresent(
            error -> {
              throw new ImportException(file + " does not make a scenario. " + error.message());
            });
    return compilation.regions().orElseThrow();
  }
}
