package giveway.cli;

import giveway.importers.Destination;
import giveway.importers.Imported;
import java.util.Optional;

/** Writes the files of an import, and overwrites nothing of the user's unless it is told to. */
record ImportOutput(Destination place, boolean force) {
  /** Fails if writing would lose something. */
  void check(boolean withLayout) {
    Optional<String> loss = place.loss(withLayout);
    if (loss.isPresent() && !force) {
      throw new UsageException(loss.get() + " Add --force to replace it.");
    }
  }

  /**
   * What an import has come to.
   *
   * @param scenario compiled with the new layout
   * @param kept whether its text was left alone, since the user has changed the imported simulation
   * @param written false if the user's text would have had errors, and so nothing was written
   */
  record Outcome(Source scenario, boolean kept, boolean written) {}

  Outcome write(Imported result) {
    Destination.Outcome next = place.outcomeOf(result);
    Source scenario = Source.of(place.file(), next.text(), next.files());
    if (next.users() && scenario.compilation().hasErrors() && !force) {
      return new Outcome(scenario, next.kept(), false);
    }
    result
        .layout()
        .ifPresent(used -> TextFiles.write(place.layout(), out -> out.append(used.text())));
    if (!next.users()) {
      TextFiles.write(place.file(), out -> out.append(next.text()));
    } else if (!next.kept()) {
      TextFiles.rewrite(place.file(), next.text());
    }
    return new Outcome(scenario, next.kept(), true);
  }
}
