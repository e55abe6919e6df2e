package giveway.importers;

import giveway.dsl.WayLanguage;
import giveway.dsl.validation.Compilation;
import giveway.region.Regions;
import java.util.List;

/**
 * A scenario that was made of another tool's files.
 *
 * @param text the formatted content of a {@code .way} file
 * @param paths how many paths it has
 * @param models how many models it has
 * @param vehicles how many vehicles arrive at given times
 * @param flows how many streams arrive at random
 * @param notes what was left out or changed
 */
public record Imported(
    String text, int paths, int models, int vehicles, int flows, List<Note> notes) {
  /** Copies the notes. */
  public Imported {
    notes = List.copyOf(notes);
  }

  /**
   * Compiles the text to the scenario and its regions, which are ready to simulate.
   *
   * @throws ImportException with the first error that {@code giveway check} would report, if any
   */
  public Regions compile() {
    Compilation compilation = WayLanguage.standalone().compile(text);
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
