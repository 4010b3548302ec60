package dev.docspan.internal.lookup.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A running `serve`. */
public final class Served implements AutoCloseable {
  public final String url;
  private final Process process;
  private final HttpClient client = HttpClient.newHttpClient();

  /** Waits until the command has printed its address. */
  public Served(ProcessBuilder command) throws IOException {
    process = command.redirectErrorStream(true).start();
    BufferedReader lines = process.inputReader(UTF_8);
    StringBuilder seen = new StringBuilder();
    Matcher address = Pattern.compile("Serving the docs at (http://127.0.0.1:\\d+/)").matcher("");
    while (!address.reset(seen).find()) {
      String line = lines.readLine();
      assertWithMessage("%s", seen).that(line).isNotNull();
      seen.append(line).append('\n');
    }
    url = address.group(1);
  }

  public HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return client.send(
        HttpRequest.newBuilder(URI.create(url + path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  public String page(String path) throws IOException, InterruptedException {
    HttpResponse<String> response = get(path);
    assertWithMessage("%s: %s", path, response.body()).that(response.statusCode()).isEqualTo(200);
    return response.body();
  }

  /** Sends a request as it is written, and returns the status. */
  public int raw(String firstLine, String host) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), URI.create(url).getPort())) {
      socket
          .getOutputStream()
          .write(
              (firstLine + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readAllBytes(), UTF_8).split(" ", -1)[1]);
    }
  }

  /** Ends the command, and waits for what it has started to end by itself. */
  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    process.onExit().join();
    children.forEach(child -> child.onExit().orTimeout(60, TimeUnit.SECONDS).join());
  }
}
