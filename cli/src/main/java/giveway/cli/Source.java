package giveway.cli;

import giveway.dsl.WayLanguage;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.validation.Compilation;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A scenario file that has been read and compiled. */
record Source(Path file, Lines lines, Compilation compilation) {
  static Source load(Path file) {
    String text = TextFiles.read(file);
    return new Source(file, new Lines(text), WayLanguage.standalone().compile(text));
  }

  List<Diagnostic> diagnostics() {
    return compilation.diagnostics();
  }

  /** Gives file:line:column. */
  String place(Diagnostic diagnostic) {
    int offset = diagnostic.range().start();
    return file + ":" + lines.line(offset) + ":" + lines.column(offset);
  }

  /** The same source with more diagnostics. */
  Source with(List<Diagnostic> more) {
    return new Source(
        file,
        lines,
        new Compilation(
            Stream.concat(diagnostics().stream(), more.stream()).distinct().toList(),
            compilation.translation(),
            compilation.regions(),
            compilation.verdicts()));
  }
}
