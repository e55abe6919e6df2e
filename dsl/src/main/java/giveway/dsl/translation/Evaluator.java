package giveway.dsl.translation;

import giveway.Text;
import giveway.check.Code;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.syntax.Lookalikes;
import giveway.dsl.units.Dimension;
import giveway.dsl.units.Quantity;
import giveway.dsl.units.Unit;
import giveway.dsl.way.Declaration;
import giveway.dsl.way.Expression;
import giveway.dsl.way.Group;
import giveway.dsl.way.LetDecl;
import giveway.dsl.way.LetRef;
import giveway.dsl.way.Literal;
import giveway.dsl.way.Operation;
import giveway.dsl.way.PointDef;
import giveway.dsl.way.Signed;
import giveway.dsl.way.WayPackage;
import giveway.geometry.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Works out expressions in SI units, and checks their dimensions. */
final class Evaluator {
  private final Problems problems;
  private final Definitions<LetDecl, Quantity> lets;
  private final Map<EObject, Object> results = new HashMap<>();

  Evaluator(List<Declaration> declarations, Problems problems) {
    this.problems = problems;
    lets =
        new Definitions<>(
            "value", declarations, LetDecl.class, let -> evaluate(let.getValue(), false), problems);
  }

  Definitions<LetDecl, Quantity> lets() {
    return lets;
  }

  /** The point of each pair of coordinates so far, and the quantity of each other value. */
  Map<EObject, Object> results() {
    return results;
  }

  /** The value of an expression that must have this dimension. */
  double value(Expression expression, Dimension expected) {
    Quantity quantity = evaluate(expression, false);
    if (!quantity.dimension().equals(expected)) {
      throw mismatch(expression, quantity.dimension(), expected);
    }
    results.put(expression, quantity);
    return quantity.value();
  }

  /** Hands such a value to the runtime, whose objections are reported at the expression. */
  <T> T give(Expression expression, Dimension expected, DoubleFunction<T> receiver) {
    double value = value(expression, expected);
    return problems.at(expression, () -> receiver.apply(value));
  }

  Point point(PointDef point) {
    List<Double> both = Problems.each(List.of(point.getX(), point.getY()), this::coordinate);
    Point place = problems.at(point, () -> new Point(both.get(0), both.get(1)));
    results.put(point, place);
    return place;
  }

  private double coordinate(Expression expression) {
    Quantity quantity = evaluate(expression, true);
    if (!isCoordinate(quantity)) {
      throw mismatch(expression, quantity.dimension(), Dimension.LENGTH);
    }
    return quantity.value();
  }

  private static boolean isCoordinate(Quantity quantity) {
    return quantity.dimension().equals(Dimension.LENGTH)
        || quantity.dimension().equals(Dimension.NUMBER);
  }

  /** In a point, a plain number may be added to a length: it counts as metres. */
  private Quantity evaluate(Expression expression, boolean inPoint) {
    if (expression instanceof Literal literal) {
      return finite(literal, literal(literal));
    }
    if (expression instanceof LetRef reference) {
      rejectBrokenUnit(reference);
      rejectMissingValue(reference);
      return lets.get(reference.getLet(), reference, WayPackage.Literals.LET_REF__LET);
    }
    if (expression instanceof Signed signed) {
      Quantity operand = evaluate(signed.getOperand(), inPoint);
      return !signed.getSign().equals("+")
          ? new Quantity(0 - operand.value(), operand.dimension())
          : operand;
    }
    if (expression instanceof Group group) {
      return evaluate(group.getInner(), inPoint);
    }
    return finite(expression, operation((Operation) expression, inPoint));
  }

  private Quantity literal(Literal literal) {
    double number = Double.parseDouble(Lookalikes.plain(literal.getNumber()));
    if (literal.getUnit() == null) {
      return new Quantity(number, Dimension.NUMBER);
    }
    Range range = Range.of(literal, WayPackage.Literals.LITERAL__UNIT);
    return Unit.named(Lookalikes.plain(literal.getUnit()))
        .orElseThrow(() -> unknownUnit(literal.getUnit(), range))
        .of(number);
  }

  /** {@code 50 km/hr} and {@code 5 m / s} parse as a division by a name that does not exist. */
  private void rejectBrokenUnit(LetRef divisor) {
    if (divisor.getLet().eIsProxy()
        && divisor.eContainer() instanceof Operation division
        && division.getOperator().equals("/")
        && division.getLeft() instanceof Literal left
        && left.getUnit() != null) {
      String name = left.getUnit() + "/" + source(divisor);
      Range unit = Range.of(left, WayPackage.Literals.LITERAL__UNIT).through(Range.of(divisor));
      if (Unit.named(name).isPresent()) {
        throw problems.fail(
            Code.UNIT, unit, "Write the unit without spaces: '" + name + "'.", name);
      }
      if (source(divisor).matches("(?i)s\\d?|h|hr|hours?|secs?|seconds?")) {
        throw unknownUnit(name, unit);
      }
    }
  }

  /** Names that people expect to be there already. */
  private void rejectMissingValue(LetRef name) {
    if (!name.getLet().eIsProxy()) {
      return;
    }
    String text = source(name);
    if (text.matches("(?i)pi|\u03C0")) {
      throw problems.fail(
          Code.UNKNOWN_NAME,
          Range.of(name),
          "There is no constant " + text + ". For half a turn, write '180 deg'.");
    }
    if (text.matches("s|min|h")
        && name.eContainer() instanceof Operation division
        && division.getOperator().equals("/")
        && division.getLeft() instanceof Literal count
        && count.getUnit() == null) {
      String rate = count.getNumber() + " per " + text;
      throw problems.fail(Code.UNIT, Range.of(division), "A rate is written '" + rate + "'.", rate);
    }
  }

  private Problems.Abandoned unknownUnit(String name, Range range) {
    Optional<String> meant = Unit.meant(name);
    if (meant.isPresent()) {
      return problems.fail(
          Code.UNIT,
          range,
          "'%s' is not a unit. Write '%s'.".formatted(name, meant.get()),
          meant.get());
    }
    List<String> units = Dimension.allUnits();
    return problems.fail(
        Code.UNIT,
        range,
        "'%s' is not a unit.\nThe units are %s.".formatted(name, Text.list(units, "and")));
  }

  private Quantity operation(Operation operation, boolean inPoint) {
    Quantity left = evaluate(operation.getLeft(), inPoint);
    Quantity right = evaluate(operation.getRight(), inPoint);
    return switch (operation.getOperator()) {
      case "*" ->
          new Quantity(left.value() * right.value(), left.dimension().times(right.dimension()));
      case "/" -> {
        if (right.value() == 0) {
          throw problems.fail(
              Code.INVALID_VALUE, Range.of(operation.getRight()), "This divides by zero.");
        }
        yield new Quantity(left.value() / right.value(), left.dimension().over(right.dimension()));
      }
      case "+" ->
          new Quantity(left.value() + right.value(), common(operation, left, right, inPoint));
      default ->
          new Quantity(left.value() - right.value(), common(operation, left, right, inPoint));
    };
  }

  private Dimension common(Operation sum, Quantity left, Quantity right, boolean inPoint) {
    if (left.dimension().equals(right.dimension())) {
      return left.dimension();
    }
    if (inPoint && isCoordinate(left) && isCoordinate(right)) {
      return Dimension.LENGTH;
    }
    throw left.dimension().equals(Dimension.NUMBER)
        ? mismatch(sum.getLeft(), left.dimension(), right.dimension())
        : mismatch(sum.getRight(), right.dimension(), left.dimension());
  }

  private Quantity finite(Expression expression, Quantity quantity) {
    if (!Double.isFinite(quantity.value())) {
      throw problems.fail(Code.LIMIT, Range.of(expression), "This number is too large.");
    }
    return quantity;
  }

  private Problems.Abandoned mismatch(Expression expression, Dimension found, Dimension expected) {
    String text = source(expression);
    List<String> units = expected.units();
    Expression unsigned = expression instanceof Signed signed ? signed.getOperand() : expression;
    if (found.equals(Dimension.NUMBER) && unsigned instanceof Literal && !units.isEmpty()) {
      List<String> fixes =
          units.stream()
              .limit(expected.equals(Dimension.SPEED) ? 2 : 1)
              .map(unit -> text + " " + unit)
              .toList();
      return problems.fail(
          Code.UNIT,
          Range.of(expression),
          "%s needs a unit: it is %s. Write '%s'."
              .formatted(text, expected, String.join("' or '", fixes)),
          fixes.toArray(String[]::new));
    }
    String message =
        "'%s' is %s, but %s is needed here%s."
            .formatted(
                text, found, expected, units.isEmpty() ? "" : ", in " + Text.list(units, "or"));
    if (expected.equals(Dimension.TURNING_RATE) && expression instanceof Literal literal) {
      String rate = found.equals(Dimension.ANGLE) ? text + "/s" : literal.getNumber() + " deg/s";
      return problems.fail(
          Code.UNIT, Range.of(expression), message + " Write '" + rate + "'.", rate);
    }
    return problems.fail(Code.UNIT, Range.of(expression), message);
  }

  private static String source(EObject element) {
    return NodeModelUtils.getTokenText(NodeModelUtils.getNode(element));
  }
}
