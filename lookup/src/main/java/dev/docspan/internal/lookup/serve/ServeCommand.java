package dev.docspan.internal.lookup.serve;

import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpServer;
import dev.docspan.internal.cli.Lookup;
import dev.docspan.internal.lookup.cache.Cache;
import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.cache.Progress;
import dev.docspan.internal.lookup.library.Workspace;
import dev.docspan.internal.lookup.terminal.Terminal;
import java.io.IOException;
import java.io.OutputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;

/// The `serve` command.
public final class ServeCommand {
  /// The port if none is given and it is free, so that a reader's tabs outlive a restart.
  private static final int USUAL_PORT = 7070;

  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(50);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);

  private ServeCommand() {}

  /// Serves until the JVM is stopped.
  public static void run(Workspace workspace, Lookup lookup, Program program, Terminal terminal)
      throws IOException, InterruptedException {
    if (!lookup.buildCommand().isEmpty()) {
      endWithInput();
    }
    workspace.current();
    Cache.Scratch scratch = program.cache().scratch();
    Runtime.getRuntime().addShutdownHook(new Thread(scratch::close));
    LiveSite site = new LiveSite(workspace, program, scratch.folder());
    HttpServer server = listen(lookup.port());
    server.createContext("/", new Requests(site, program.progress()));
    server.setExecutor(Executors.newCachedThreadPool());
    server.start();
    String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    terminal.printLine("Serving the docs at " + url);
    if (lookup.open()) {
      openBrowser(url, program.progress());
    }
    // A file system's own notices come seconds late on macOS, and not at all over a network.
    while (true) {
      long start = System.nanoTime();
      site.refresh();
      long pause = Duration.ofNanos(System.nanoTime() - start).multipliedBy(10).toMillis();
      Thread.sleep(
          pause > 10 * LONGEST_PAUSE.toMillis()
              ? 0
              : Math.max(SHORTEST_PAUSE.toMillis(), Math.min(pause, LONGEST_PAUSE.toMillis())));
    }
  }

  /// A build plugin keeps the input open, so the server ends with it even if it is killed.
  private static void endWithInput() {
    Thread watcher =
        new Thread(
            () -> {
              try {
                System.in.transferTo(OutputStream.nullOutputStream());
              } catch (IOException closed) {
                // That is an end too.
              }
              System.exit(0);
            });
    watcher.setDaemon(true);
    watcher.start();
  }

  @SuppressWarnings("AddressSelection") // It is an address, and no name.
  private static HttpServer listen(int port) throws IOException {
    // Otherwise each answer waits 40 ms for the acknowledgement of its headers.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      return HttpServer.create(
          new InetSocketAddress(
              InetAddress.getByName("127.0.0.1"), port == Lookup.NO_PORT ? USUAL_PORT : port),
          0);
    } catch (BindException e) {
      if (port == Lookup.NO_PORT) {
        return listen(0);
      }
      throw new IOException(
          "cannot listen on port "
              + port
              + " ("
              + e.getMessage()
              + "); `--port 0` picks a free one",
          e);
    }
  }

  private static void openBrowser(String url, Progress progress) {
    String system = System.getProperty("os.name");
    String chosen = requireNonNullElse(System.getenv("BROWSER"), "");
    List<String> command =
        !chosen.isEmpty()
            ? List.of(chosen, url)
            : system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", url)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", url);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      progress.say(
          "warning: cannot start "
              + command.get(0)
              + "; open the address yourself, or set BROWSER");
    }
  }
}
