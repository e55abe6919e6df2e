package giveway.dsl.ide.lsp;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Why a message cannot be acted on. A request gets it as its error. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ResponseErrorCode code;

  Refusal(ResponseErrorCode code, String reason) {
    super(reason);
    this.code = code;
  }

  /** The error that stands for any failure. */
  static Refusal of(Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return of(failure.getCause());
    }
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof CancellationException) {
      return new Refusal(ResponseErrorCode.RequestCancelled, "The request was cancelled.");
    }
    return new Refusal(ResponseErrorCode.InternalError, "A fault in Giveway: " + failure);
  }

  ResponseErrorCode code() {
    return code;
  }
}
