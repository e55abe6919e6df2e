package giveway.importers.plant;

import giveway.importers.ImportException;
import giveway.importers.input.Documents;
import giveway.importers.input.Value;
import giveway.importers.input.Xml;
import giveway.importers.layout.SourceLayout;
import giveway.importers.lif.LifReader;
import giveway.importers.nav2.Nav2Reader;
import giveway.importers.opentcs.OpenTcsReader;
import giveway.importers.rmf.RmfReader;
import giveway.importers.text.Identifiers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A fleet manager's layout: an openTCS, LIF, Open-RMF or Nav2 file. */
public final class PlantFile {
  /** What a file is. */
  public enum Format {
    /** An openTCS plant model. */
    OPENTCS,
    /** VDMA's Layout Interchange Format. */
    LIF,
    /** An Open-RMF building or nav graph. */
    RMF,
    /** A route graph of Nav2. */
    NAV2
  }

  private final Path file;
  private final Format format;

  private PlantFile(Path file, Format format) {
    this.file = file;
    this.format = format;
  }

  /**
   * Tells a file's format by its content. XML that is no openTCS model gives nothing, since it may
   * be {@linkplain giveway.importers.sumo.SumoNetwork SUMO's}.
   *
   * @throws ImportException if the file is damaged, or is in none of these formats
   */
  public static Optional<PlantFile> of(Path file) throws IOException {
    return formatOf(file).map(format -> new PlantFile(file, format));
  }

  private static Optional<Format> formatOf(Path file) throws IOException {
    if (Xml.isStartOf(file)) {
      try (Xml root = new Xml(file)) {
        return Optional.of(Format.OPENTCS).filter(unused -> root.name().equals("model"));
      }
    }
    Value root = Documents.read(file);
    if (root.has("layouts") || root.has("origins") || root.has("metaInformation")) {
      return Optional.of(Format.LIF);
    }
    if (root.has("features")) {
      return Optional.of(Format.NAV2);
    }
    if (root.has("levels")) {
      return Optional.of(Format.RMF);
    }
    throw new ImportException(
        file
            + (root.has("rmf_fleet")
                ? " describes an Open-RMF fleet. Import the building or the nav graph, and give this as a fleet file."
                : " is in no format that the import knows: SUMO or openTCS (XML), LIF (JSON with 'layouts'), Nav2 (GeoJSON with 'features') or Open-RMF (YAML with 'levels')."));
  }

  /** What the content says it is. */
  public Format format() {
    return format;
  }

  /**
   * Makes a scenario of the layout, with a fleet and a simulation wherever a job fits on it. An
   * interrupt of the thread ends the work with a {@link
   * java.util.concurrent.CancellationException}.
   *
   * @param fleetFiles the configurations of Open-RMF fleets; none for the other formats
   * @param name the scenario's name, which is changed as far as the language requires
   * @throws ImportException if the input is faulty, or too large for a scenario
   */
  public ImportedPlant scenario(List<Path> fleetFiles, String name) throws IOException {
    if (format != Format.RMF && !fleetFiles.isEmpty()) {
      throw new ImportException(
          "Fleet files go with Open-RMF, and " + file + " is not in that format.");
    }
    return PlantImport.of(read(fleetFiles), file, Identifiers.identifier(name, "Plant"));
  }

  private SourceLayout read(List<Path> fleetFiles) throws IOException {
    List<Value> fleets = new ArrayList<>();
    for (Path fleet : fleetFiles) {
      fleets.add(Documents.read(fleet));
    }
    return switch (format) {
      case OPENTCS -> OpenTcsReader.read(file);
      case LIF -> LifReader.read(Documents.read(file));
      case RMF -> RmfReader.read(Documents.read(file), fleets);
      case NAV2 -> Nav2Reader.read(Documents.read(file));
    };
  }
}
