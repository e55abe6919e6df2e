package giveway.dsl.ide.map;

import giveway.Text;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Edit;
import giveway.dsl.syntax.Lookalikes;
import giveway.dsl.units.Unit;
import giveway.dsl.way.Expression;
import giveway.dsl.way.Literal;
import giveway.dsl.way.Signed;
import giveway.dsl.way.WayPackage;
import giveway.geometry.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Writes new lengths over old ones, and touches as few characters as it can. */
final class Numbers {
  private Numbers() {}

  static String plain(double metres) {
    return Text.rounded(metres).stripTrailingZeros().toPlainString();
  }

  static String pair(Point place) {
    return "(" + plain(place.x()) + ", " + plain(place.y()) + ")";
  }

  /**
   * The change that gives an expression a new value in metres; none if it has that value.
   *
   * @param unit what follows a number that replaces a whole expression
   */
  static Change rewrite(Expression written, double old, double metres, String unit) {
    if (old == metres) {
      return Change.NONE;
    }
    Expression unsigned = written instanceof Signed signed ? signed.getOperand() : written;
    if (!(unsigned instanceof Literal literal)) {
      String quoted = NodeModelUtils.getTokenText(NodeModelUtils.getNode(written));
      Edit edit = new Edit(Range.of(written), plain(metres) + unit);
      return new Change(List.of(), List.of(new Change.Overwrite(quoted, edit)));
    }
    List<Edit> edits = new ArrayList<>();
    String sign = metres < 0 ? "-" : "";
    if (written instanceof Signed signed) {
      boolean wasNegative = !signed.getSign().equals("+");
      if (wasNegative != (metres < 0)) {
        edits.add(new Edit(Range.of(signed, WayPackage.Literals.SIGNED__SIGN), sign));
      }
      sign = "";
    }
    String number = sign + digits(Math.abs(metres), literal);
    if (!number.equals(literal.getNumber())) {
      edits.add(new Edit(Range.of(literal, WayPackage.Literals.LITERAL__NUMBER), number));
    }
    return Change.of(edits);
  }

  /** In the literal's unit. If its decimals are padded with zeros, so are these. */
  private static String digits(double metres, Literal literal) {
    double unit =
        literal.getUnit() == null
            ? 1
            : Unit.named(Lookalikes.plain(literal.getUnit())).orElseThrow().of(1).value();
    BigDecimal value =
        Text.rounded(metres)
            .divide(BigDecimal.valueOf(unit), MathContext.DECIMAL128)
            .stripTrailingZeros();
    String old = literal.getNumber();
    int padded = old.matches("\\d*\\.\\d*0") ? old.length() - old.indexOf('.') - 1 : 0;
    return value.setScale(Math.max(padded, value.scale())).toPlainString();
  }
}
