package giveway.dsl.translation;

import giveway.Require;
import giveway.Text;
import giveway.check.Code;
import giveway.dsl.WayLanguage;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.files.TextSource;
import giveway.dsl.syntax.Lookalikes;
import giveway.dsl.syntax.TimeLists;
import giveway.dsl.units.Dimension;
import giveway.dsl.units.Quantity;
import giveway.dsl.way.Expression;
import giveway.dsl.way.LetDecl;
import giveway.dsl.way.Literal;
import giveway.dsl.way.Signed;
import giveway.dsl.way.WayFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/**
 * A value from outside the file for one of its {@code let}s.
 *
 * @param text the value as it would be written in the file
 * @param unit the unit that it is written in, or else its SI unit; empty for a plain number
 * @param replaces the text that it takes the place of
 */
public record Assignment(String name, String text, Quantity quantity, String unit, Range replaces) {
  /**
   * Reads {@code name=v1,v2}. A plain number takes the unit of the last value, or else the unit
   * that the file gives the name.
   *
   * @throws IllegalArgumentException with the cause, if the file has no such name or a value does
   *     not suit it
   */
  public static List<Assignment> parse(String option, Translation file, WayLanguage language) {
    int sign = option.indexOf('=');
    Require.that(sign > 0, "Write the name of a 'let', '=' and values, as in lane=3m,3.5m.");
    LetDecl let = find(option.substring(0, sign).strip(), file);
    Dimension dimension = ((Quantity) file.meaning(let).orElseThrow()).dimension();
    List<String> values = List.of(option.substring(sign + 1).split(",", -1));
    Optional<String> unit =
        unitOf(expression(values.get(values.size() - 1), language))
            .or(() -> unitOf(let.getValue()));
    List<Assignment> assignments = new ArrayList<>();
    for (String value : values) {
      Expression given = expression(value, language);
      if (unit.isPresent()
          && unsigned(given) instanceof Literal number
          && number.getUnit() == null) {
        given = expression(value + " " + unit.get(), language);
      }
      String text = NodeModelUtils.getTokenText(NodeModelUtils.getNode(given));
      Quantity quantity = quantity(given, text);
      Require.that(
          quantity.dimension().equals(dimension),
          "'%s' is %s, but %s is %s."
              .formatted(text, quantity.dimension(), let.getName(), dimension));
      Require.that(
          assignments.stream().noneMatch(other -> other.quantity.value() == quantity.value()),
          "'" + text + "' is given twice.");
      assignments.add(
          new Assignment(
              let.getName(),
              text,
              quantity,
              unitOf(given).orElse(dimension.siUnit().strip()),
              Range.of(let.getValue())));
    }
    return assignments;
  }

  private static LetDecl find(String name, Translation file) {
    List<LetDecl> lets = EcoreUtil2.typeSelect(file.declarations(), LetDecl.class);
    List<String> names = lets.stream().map(LetDecl::getName).toList();
    Require.that(
        names.contains(name),
        "There is no 'let' named %s. The file has %s."
            .formatted(name, names.isEmpty() ? "none" : Text.list(names, "and")));
    return lets.get(names.indexOf(name));
  }

  private static Expression expression(String value, WayLanguage language) {
    return language
        .tryParse("scenario Setting let value = " + value)
        .map(XtextResource::getParseResult)
        .filter(result -> !result.hasSyntaxErrors())
        .map(result -> ((WayFile) result.getRootASTElement()).getDeclarations())
        .filter(declarations -> declarations.get(0).eContainer().eContents().size() == 1)
        .map(declarations -> ((LetDecl) declarations.get(0)).getValue())
        .orElseThrow(() -> notAValue(value));
  }

  private static IllegalArgumentException notAValue(String text) {
    return new IllegalArgumentException(
        "'" + text.strip() + "' is not a value such as 3.5 m or 0.01.");
  }

  private static Quantity quantity(Expression value, String text) {
    Translation alone =
        new Translation(List.of((WayFile) value.eContainer().eContainer()), TimeLists.NONE);
    if (alone.diagnostics().isEmpty()) {
      return (Quantity) alone.meaning((LetDecl) value.eContainer()).orElseThrow();
    }
    Diagnostic first = alone.diagnostics().get(0);
    throw first.code() == Code.UNKNOWN_NAME
        ? notAValue(text)
        : new IllegalArgumentException(first.message().replace('\n', ' '));
  }

  private static Expression unsigned(Expression value) {
    return value instanceof Signed signed ? signed.getOperand() : value;
  }

  private static Optional<String> unitOf(Expression value) {
    return unsigned(value) instanceof Literal literal
        ? Optional.ofNullable(literal.getUnit()).map(Lookalikes::plain)
        : Optional.empty();
  }

  /** The file's text with these values, which are for different names, in place of its own. */
  public static String apply(List<Assignment> assignments, String source) {
    return apply(assignments, Optional.empty(), source);
  }

  /** The used files as they were read, with these values in place of their own. */
  public static TextSource apply(List<Assignment> assignments, Collection<SourceFile> used) {
    return path -> {
      for (SourceFile file : used) {
        if (file.path().equals(path)) {
          return apply(assignments, Optional.of(file), file.text());
        }
      }
      return TextSource.DISK.read(path);
    };
  }

  private static String apply(
      List<Assignment> assignments, Optional<SourceFile> file, String source) {
    StringBuilder text = new StringBuilder(source);
    assignments.stream()
        .filter(each -> each.replaces.file().equals(file))
        .sorted(Comparator.comparingInt(each -> -each.replaces.start()))
        .forEach(each -> text.replace(each.replaces.start(), each.replaces.end(), each.text));
    return text.toString();
  }

  @Override
  public String toString() {
    return name + "=" + text;
  }
}
