package giveway.dsl.syntax;

import giveway.dsl.parser.antlr.internal.InternalWayLexer;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;

/** The generated lexer, with {@link RatioUnits} and {@link Lookalikes} added. */
public final class WayLexer extends InternalWayLexer {
  private static final String TURNING = "turning";

  private RatioUnits units = new RatioUnits();
  private boolean afterNumber;
  private boolean afterTurning;

  @Override
  public void setCharStream(CharStream text) {
    units = new RatioUnits();
    super.setCharStream(new Lookalikes(text.substring(0, text.size() - 1)));
  }

  @Override
  public void mTokens() throws RecognitionException {
    int start = input.index();
    if (afterNumber && units.consume(input, afterTurning)) {
      state.type = RULE_RATIO_UNIT;
    } else {
      super.mTokens();
    }
    afterNumber = state.type == RULE_NUMBER || (afterNumber && state.type == RULE_WS);
    if (state.type != RULE_NUMBER && state.type != RULE_WS) {
      afterTurning =
          input.index() - start == TURNING.length()
              && input.substring(start, input.index() - 1).equals(TURNING);
    }
  }
}
