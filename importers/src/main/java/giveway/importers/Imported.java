package giveway.importers;

import giveway.dsl.WayLanguage;
import giveway.dsl.files.FileContext;
import giveway.dsl.validation.Compilation;
import giveway.importers.text.Renewal;
import giveway.region.Regions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A scenario that was made of another tool's files.
 *
 * @param text the formatted content of a {@code .way} file
 * @param paths how many paths it has
 * @param models how many models it has
 * @param vehicles how many vehicles arrive at given times
 * @param flows how many streams arrive at random
 * @param notes what was left out or changed
 * @param layout the file that the text uses, if a whole site was imported
 */
public record Imported(
    String text,
    int paths,
    int models,
    int vehicles,
    int flows,
    List<Note> notes,
    Optional<LayoutFile> layout) {
  /** Copies the notes. */
  public Imported {
    notes = List.copyOf(notes);
  }

  /**
   * For a site that has been imported before: the scenario as the user has it now, with the new
   * demand in place of the old. Nothing comes of it if they have changed the imported simulation.
   */
  public Optional<String> renewing(String earlier) {
    return Renewal.of(earlier, text);
  }

  /**
   * Compiles the text to the scenario and its regions, which are ready to simulate.
   *
   * @throws ImportException with the first error that {@code giveway check} would report, if any
   */
  public Regions compile() {
    FileContext files =
        layout
            .map(used -> FileContext.of(Path.of("scenario"), name -> used.text()))
            .orElse(FileContext.NONE);
    Compilation compilation = WayLanguage.standalone().compile(text, files);
    compilation.diagnostics().stream()
        .filter(diagnostic -> diagnostic.code().isError())
        .findFirst()
        .ifPresent(
            error -> {
              throw new ImportException(error.message());
            });
    return compilation.regions().orElseThrow();
  }
}
