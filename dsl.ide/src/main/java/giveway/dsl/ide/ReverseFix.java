package giveway.dsl.ide;

import giveway.Text;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.translation.Translation;
import giveway.dsl.way.ModelDecl;
import giveway.scenario.Model;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Mends {@code cannot-reverse}: gives the model a speed backward, in whichever file declares it.
 */
record ReverseFix(String textInHand, Translation translation) {
  Optional<Fix> of(Diagnostic diagnostic) {
    List<ModelDecl> models = EcoreUtil2.typeSelect(translation.declarations(), ModelDecl.class);
    // The model's name is the first range, or the second if the error is shown on a use.
    return diagnostic.ranges().stream()
        .map(range -> range.in(textOf(range)))
        .flatMap(name -> models.stream().filter(model -> model.getName().equals(name)))
        .findFirst()
        .flatMap(
            written ->
                translation.meaning(written).map(model -> fix(diagnostic, written, (Model) model)));
  }

  /** The fix for a model that is known. */
  Fix fix(Diagnostic diagnostic, ModelDecl written, Model model) {
    String setting = "reverse " + speedFor(model) + " m/s";
    String where = SourceFile.of(written).map(file -> " in " + file.name()).orElse("");
    return new Fix(
        "Add '%s' to %s%s".formatted(setting, model, where),
        diagnostic,
        List.of(append(setting, written)));
  }

  /** The speed is rounded down where it would otherwise pass the top speed. */
  private static String speedFor(Model model) {
    String usual = Text.number(model.usualReverse());
    double rounded = Double.parseDouble(usual);
    return rounded > 0 && rounded <= model.speed()
        ? usual
        : BigDecimal.valueOf(model.speed())
            .round(new MathContext(2, RoundingMode.DOWN))
            .toPlainString();
  }

  /** The setting gets a line of its own if the closing brace has one. */
  private Edit append(String setting, ModelDecl model) {
    Range whole = Range.of(model);
    String text = textOf(whole);
    Lines lines = new Lines(text);
    int brace = whole.end() - 1;
    int lastLine = lines.start(lines.line(brace));
    if (text.substring(lastLine, brace).isBlank()) {
      String line = text.substring(lastLine, brace) + "  " + setting + lines.ending();
      return new Edit(new Range(lastLine, lastLine, whole.file()), line);
    }
    int end = Range.of(model.getSettings().get(model.getSettings().size() - 1)).end();
    return new Edit(new Range(end, end, whole.file()), "  " + setting);
  }

  private String textOf(Range range) {
    return range.file().map(SourceFile::text).orElse(textInHand);
  }
}
