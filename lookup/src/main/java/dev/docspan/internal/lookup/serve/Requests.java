package dev.docspan.internal.lookup.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.docspan.internal.lookup.answer.Answers;
import dev.docspan.internal.lookup.cache.Progress;
import dev.docspan.internal.page.template.Assets;
import dev.docspan.internal.urls.Urls;
import java.io.IOException;
import java.net.URI;
import java.net.URLConnection;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/// Answers the browser. Every answer is made from the models, so no request can name a file on
/// disk.
final class Requests implements HttpHandler {
  private static final String SCRIPT = ".docspan/live.js";
  private static final String STYLE = ".docspan/live.css";
  private static final String STATE = ".docspan/state";
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);
  private static final String TEXT = "text/plain; charset=utf-8";
  private static final Map<String, String> TYPES =
      Map.of(
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "json", "application/json",
          "svg", "image/svg+xml",
          "md", TEXT,
          "txt", TEXT,
          "element-list", TEXT);

  private final LiveSite site;
  private final Progress progress;

  Requests(LiveSite site, Progress progress) {
    this.site = site;
    this.progress = progress;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      exchange.getResponseHeaders().set("Cache-Control", "no-store");
      exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
      // The data files are scripts, which another site's page could otherwise load.
      exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
      if (!isLocal(exchange.getRequestHeaders().get("Host"))) {
        send(exchange, 403, "This server answers only to localhost and 127.0.0.1.");
      } else if (!exchange.getRequestMethod().matches("GET|HEAD")) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        send(exchange, 405, "This site can only be read.");
      } else {
        answer(
            exchange,
            requireNonNullElse(exchange.getRequestURI().getPath(), "").replaceFirst("^/", ""));
      }
    }
  }

  /// Another site can make its own name lead to this address, but cannot change the header. A
  /// tunnel may change the port.
  private static boolean isLocal(@Nullable List<String> hosts) {
    return hosts != null
        && hosts.size() == 1
        && hosts.get(0).matches("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");
  }

  private void answer(HttpExchange exchange, String path) throws IOException {
    if (path.equals(STATE)) {
      send(exchange, 200, TEXT, stateAfter(exchange.getRequestURI().getQuery()).getBytes(UTF_8));
      return;
    } else if (path.equals(SCRIPT) || path.equals(STYLE)) {
      send(
          exchange,
          200,
          typeOf(path),
          Assets.resource(path.equals(SCRIPT) ? "js/live.js" : "live.css"));
      return;
    }
    LiveSite.File file;
    try {
      file = site.get(path.isEmpty() ? Urls.OVERVIEW : path);
    } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
      progress.say("error: " + Answers.messageFor(e));
      send(exchange, 500, Answers.messageFor(e));
      return;
    }
    String moved = file == null ? site.moved(path) : null;
    if (moved != null) {
      exchange
          .getResponseHeaders()
          .set("Location", "/" + URI.create(Urls.encodePath(moved)).toASCIIString());
      send(exchange, 302, "This page is in its module's folder.");
    } else if (file == null) {
      send(exchange, 404, "The site has no such page.");
    } else if (file.isPage()) {
      send(exchange, 200, "text/html; charset=utf-8", withScript(file));
    } else {
      // An image from a jar's `doc-files` may have script of its own.
      exchange.getResponseHeaders().set("Content-Security-Policy", "sandbox");
      send(exchange, 200, typeOf(path), file.content().array());
    }
  }

  private static byte[] withScript(LiveSite.File page) {
    String html = UTF_8.decode(page.content()).toString();
    int end = Math.max(0, html.indexOf("</head>"));
    return (html.substring(0, end)
            + "<link rel=\"stylesheet\" href=\"/"
            + STYLE
            + "\">"
            + "<script src=\"/"
            + SCRIPT
            + "\" data-version=\""
            + page.version()
            + "\" defer></script>"
            + html.substring(end))
        .getBytes(UTF_8);
  }

  /// The site's state, as soon as its version is another than `seen`.
  private String stateAfter(@Nullable String seen) {
    long end = System.nanoTime() + LONGEST_WAIT.toNanos();
    while (site.state().startsWith(seen + "\n") && System.nanoTime() < end) {
      LockSupport.parkNanos(Duration.ofMillis(15).toNanos());
    }
    return site.state();
  }

  private static String typeOf(String path) {
    return TYPES.getOrDefault(
        path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT),
        requireNonNullElse(
            URLConnection.guessContentTypeFromName(path), "application/octet-stream"));
  }

  private static void send(HttpExchange exchange, int status, String text) throws IOException {
    send(exchange, status, TEXT, (text + "\n").getBytes(UTF_8));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, empty ? -1 : body.length);
    if (!empty) {
      exchange.getResponseBody().write(body);
    }
  }
}
