package dev.docspan.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/// `doc`, `mcp` and `serve` beside javap, on one class of Guava, and a save beside javadoc.
record LookupSuite(Jdk jdk) implements Suite {
  private static final String GUAVA = "com.google.guava:guava:33.5.0-jre";
  private static final String CLASS = "com.google.common.collect.ImmutableList";
  private static final String JAVAP = "javap";
  private static final String EMPTY = "doc, with an empty cache";
  private static final String FIRST = "doc, first of its library";
  private static final String AGAIN = "doc again";
  private static final String CALL = "an MCP call, warm";
  private static final String PAGE = "a served page, warm";
  private static final String SAVE = "a save to its page";
  private static final String JAVADOC = "javadoc";

  /// How many times something is done in a running server, before and while it is measured.
  private static final int TURNS = 9;

  private interface Step {
    void run(int turn) throws IOException, InterruptedException;
  }

  @Override
  public void round(Results results) throws IOException, InterruptedException {
    Library library = jdk.library();
    // This downloads the jars if need be.
    doc("--library", GUAVA, CLASS);
    library.emptyFolder("cache");
    results.add(EMPTY, doc("--library", GUAVA, CLASS), 0);
    library.emptyFolder("cache");
    doc("java.util.AbstractList");
    doc("java.util.RandomAccess");
    doc("java.io.Serializable");
    results.add(FIRST, doc("--library", GUAVA, CLASS), 0);
    String jar = library.folder().resolve("guava/guava-33.5.0-jre.jar").toString();
    for (int turn = 0; turn < 3; turn++) {
      results.add(JAVAP, Run.of(library.log(), "javap", List.of("-cp", jar, CLASS)), 0);
      results.add(AGAIN, doc("--library", GUAVA, CLASS), 0);
    }
    mcp(results);
    serveLibrary(results);
    serveProject(results);
    results.add(JAVADOC, jdk.javadoc(library.emptyFolder("javadoc")), 0);
  }

  private ProcessBuilder docspan(String command, String... arguments) {
    Path launcher = jdk.jar().resolve("../../../bin/docspan").normalize();
    ProcessBuilder program =
        new ProcessBuilder(
            Stream.concat(Stream.of(launcher.toString(), command), Stream.of(arguments)).toList());
    program.environment().put("JAVA_HOME", System.getProperty("java.home"));
    program.environment().put("XDG_CACHE_HOME", jdk.library().folder().resolve("cache").toString());
    // No project lies around this folder, so only what is named is known.
    return program
        .directory(jdk.library().folder().getRoot().toFile())
        .redirectError(jdk.library().log().toFile());
  }

  private Run doc(String... arguments) throws IOException, InterruptedException {
    Run run = Run.of(jdk.library().log(), docspan("doc", arguments), Duration.ofMinutes(10));
    check(run.exitCode() == 0);
    return run;
  }

  private void check(boolean succeeded) throws IOException {
    if (!succeeded) {
      throw new IOException("the command failed; see " + jdk.library().log());
    }
  }

  private static void measure(Results results, String name, Step step)
      throws IOException, InterruptedException {
    for (int turn = 0; turn < 2 * TURNS; turn++) {
      long start = System.nanoTime();
      step.run(turn);
      if (turn >= TURNS) {
        results.add(name, Run.lasting((System.nanoTime() - start) / 1e9), 0);
      }
    }
  }

  private void mcp(Results results) throws IOException, InterruptedException {
    Process server = docspan("mcp", "--library", GUAVA).start();
    try (PrintWriter in = new PrintWriter(server.getOutputStream(), true, UTF_8)) {
      BufferedReader out = server.inputReader(UTF_8);
      in.println(
          """
          {"jsonrpc":"2.0","id":0,"method":"initialize","params":{"protocolVersion":"2025-06-18",\
          "capabilities":{},"clientInfo":{"name":"benchmark","version":"1"}}}
          {"jsonrpc":"2.0","method":"notifications/initialized"}""");
      check(out.readLine() != null);
      measure(
          results,
          CALL,
          turn -> {
            in.printf(
                "{\"jsonrpc\":\"2.0\",\"id\":%d,\"method\":\"tools/call\",\"params\":{\"name\":\"doc\",\"arguments\":{\"name\":\"%s\"}}}%n",
                turn + 1, CLASS);
            check(String.valueOf(out.readLine()).contains("copyOf"));
          });
    }
    server.waitFor();
  }

  private void serveLibrary(Results results) throws IOException, InterruptedException {
    Process server = docspan("serve", "--port", "0", "--library", GUAVA).start();
    try {
      String page = addressOf(server) + CLASS.replace('.', '/') + ".html";
      HttpClient client = HttpClient.newHttpClient();
      measure(results, PAGE, turn -> check(get(client, page).contains("copyOf")));
    } finally {
      server.destroy();
    }
  }

  private void serveProject(Results results) throws IOException, InterruptedException {
    Path project = jdk.library().folder();
    Files.writeString(
        project.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>benchmark</groupId><artifactId>lang3</artifactId><version>1</version>
          <build><sourceDirectory>src</sourceDirectory></build>
        </project>
        """);
    // The largest file, whose page takes longest.
    Path file = project.resolve("src/org/apache/commons/lang3/StringUtils.java");
    String text = Files.readString(file);
    Process server = docspan("serve", "--port", "0", "--project", project.toString()).start();
    try {
      String page = addressOf(server) + "org/apache/commons/lang3/StringUtils.html";
      HttpClient client = HttpClient.newHttpClient();
      get(client, page);
      measure(
          results,
          SAVE,
          turn -> {
            String mark = "Edit number " + turn + " of the comment.";
            Files.writeString(file, text.replaceFirst("Operations on ", mark + " $0"));
            check(get(client, page).contains(mark));
          });
    } finally {
      Files.writeString(file, text);
      server.destroy();
    }
  }

  private String addressOf(Process server) throws IOException {
    String line = String.valueOf(server.inputReader(UTF_8).readLine());
    check(line.contains("http://"));
    return line.substring(line.indexOf("http://"));
  }

  private static String get(HttpClient client, String url)
      throws IOException, InterruptedException {
    return client
        .send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString())
        .body();
  }

  @Override
  public void print(Results results) {
    for (String name : List.of(EMPTY, FIRST, AGAIN, CALL, PAGE)) {
      Suite.figure(name + ", over javap", results.seconds(name) / results.seconds(JAVAP));
    }
    Suite.figure(SAVE + ", over javadoc", results.seconds(SAVE) / results.seconds(JAVADOC));
  }
}
