package giveway.dsl.syntax;

import giveway.check.Code;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Records where the parser gave up and what it wanted there, for {@link SyntaxErrors}. */
public final class ParserStops extends SyntaxErrorMessageProvider {
  /**
   * Where the parser gave up.
   *
   * @param offset that of the token, or the largest int for the end of the text
   * @param expected the one keyword or sign that would have done, in quotes; else empty
   */
  record Stop(int offset, String expected) {
    static Stop of(INode errorNode) {
      String[] data = errorNode.getSyntaxErrorMessage().getIssueData();
      // An escape that does not exist is found after the parser, and has other data.
      return data == null || data.length != 2
          ? new Stop(data == null ? errorNode.getTotalOffset() : errorNode.getOffset(), "")
          : new Stop(Integer.parseInt(data[0]), data[1]);
    }
  }

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    RecognitionException cause = context.getRecognitionException();
    if (cause == null || !(cause.token instanceof CommonToken token)) {
      return super.getSyntaxErrorMessage(context);
    }
    String expected =
        cause instanceof MismatchedTokenException mismatch && mismatch.expecting >= 0
            ? context.getTokenNames()[mismatch.expecting]
            : "";
    int offset = token.getType() == Token.EOF ? Integer.MAX_VALUE : token.getStartIndex();
    return new SyntaxErrorMessage(
        context.getDefaultMessage(),
        Code.SYNTAX.id(),
        new String[] {Integer.toString(offset), expected.startsWith("'") ? expected : ""});
  }
}
