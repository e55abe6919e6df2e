package giveway.dsl.syntax;

import giveway.dsl.parser.antlr.internal.InternalWayLexer;
import org.antlr.runtime.RecognitionException;

/** The generated lexer, with {@link RatioUnits} added. */
public final class WayLexer extends InternalWayLexer {
  private boolean afterNumber;

  @Override
  public void mTokens() throws RecognitionException {
    if (afterNumber && RatioUnits.consume(input)) {
      state.type = RULE_RATIO_UNIT;
    } else {
      super.mTokens();
    }
    afterNumber = state.type == RULE_NUMBER || (afterNumber && state.type == RULE_WS);
  }
}
