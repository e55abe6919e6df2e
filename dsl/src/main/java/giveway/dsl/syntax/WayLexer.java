package giveway.dsl.syntax;

import giveway.dsl.parser.antlr.internal.InternalWayLexer;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;

/** The generated lexer, with {@link RatioUnits} and {@link Lookalikes} added. */
public final class WayLexer extends InternalWayLexer {
  private boolean afterNumber;

  @Override
  public void setCharStream(CharStream text) {
    super.setCharStream(new Lookalikes(text.substring(0, text.size() - 1)));
  }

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
