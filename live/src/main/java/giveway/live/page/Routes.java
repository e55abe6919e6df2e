package giveway.live.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import giveway.live.status.Overview;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Answers each request: with a file of the page, with the overview, or with a refusal. */
final class Routes implements HttpHandler {
  /**
   * A foreign site can point its own name at 127.0.0.1, and is then known only by that name in the
   * Host header. Any port will do, so that the page can be reached through a tunnel.
   */
  private static final Pattern OWN_HOST =
      Pattern.compile("(127\\.0\\.0\\.1|localhost)(:\\d{1,5})?", Pattern.CASE_INSENSITIVE);

  /** With no trusted types, the browser lets no script turn a string into markup. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; "
          + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
          + "require-trusted-types-for 'script'; trusted-types 'none'";

  private record Answer(int status, String type, String text) {
    static Answer refusal(int status, String reason) {
      return new Answer(status, "text/plain", reason + "\n");
    }
  }

  private final PageFiles files;
  private final Supplier<Overview> overview;

  Routes(PageFiles files, Supplier<Overview> overview) {
    this.files = files;
    this.overview = overview;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      send(answer(exchange), exchange);
    }
  }

  private Answer answer(HttpExchange exchange) {
    List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !OWN_HOST.matcher(hosts.get(0)).matches()) {
      return Answer.refusal(403, "This page answers only as 127.0.0.1 or localhost.");
    }
    if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
      return Answer.refusal(405, "This page is read-only.");
    }
    return switch (exchange.getRequestURI().getRawPath()) {
      case "/" -> new Answer(200, "text/html", files.html());
      case "/page.css" -> new Answer(200, "text/css", files.styles());
      case "/page.js" -> new Answer(200, "text/javascript", files.script());
      case "/overview.json" ->
          new Answer(200, "application/json", OverviewJson.of(overview.get(), files.edition()));
      default -> Answer.refusal(404, "There is no such page.");
    };
  }

  private static void send(Answer answer, HttpExchange exchange) throws IOException {
    byte[] body = answer.text().getBytes(UTF_8);
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", answer.type() + "; charset=utf-8");
    headers.set("Content-Security-Policy", POLICY);
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cache-Control", "no-store");
    headers.set("Allow", "GET, HEAD");
    if (exchange.getRequestMethod().equals("HEAD")) {
      headers.set("Content-Length", Integer.toString(body.length));
      exchange.sendResponseHeaders(answer.status(), -1);
    } else {
      exchange.sendResponseHeaders(answer.status(), body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
