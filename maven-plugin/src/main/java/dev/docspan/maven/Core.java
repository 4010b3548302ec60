package dev.docspan.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/// Runs the commands of `docspan.jar`, with the JDK and the extensions that the compile had.
final class Core {
  /// What a command returned and printed.
  static final class Result {
    final int exitCode;
    final List<String> lines;

    Result(int exitCode, String output) {
      this.exitCode = exitCode;
      this.lines =
          Pattern.compile("\\R")
              .splitAsStream(output)
              .filter(line -> !line.isEmpty())
              .collect(Collectors.toList());
    }
  }

  private final Jdk jdk;
  private final List<String> extensions;

  /// `extensions` is the compile's processor path if that has any extension, and else empty.
  Core(Jdk jdk, List<String> extensions) {
    this.jdk = jdk;
    this.extensions = extensions;
  }

  /// The core's jar, which is a dependency of this plugin. None of its classes is loaded for this.
  static Path jar() throws IOException {
    String url =
        String.valueOf(Core.class.getClassLoader().getResource("dev/docspan/DocSpanPlugin.class"));
    if (!url.startsWith("jar:")) {
      throw new IOException("the DocSpan plugin cannot find its docspan.jar");
    }
    return Paths.get(URI.create(url.substring("jar:".length(), url.lastIndexOf("!/"))));
  }

  /// The core's version.
  static String version() throws IOException {
    try (JarFile jar = new JarFile(jar().toFile())) {
      return jar.getManifest().getMainAttributes().getValue("Implementation-Version");
    }
  }

  Result run(Path scratch, List<String> arguments) throws IOException {
    return jdk.isRunning() && extensions.isEmpty()
        ? runHere(arguments)
        : runForked(scratch, arguments);
  }

  /// Uses the classes that the compile has warmed up.
  private static Result runHere(List<String> arguments) throws IOException {
    StringWriter output = new StringWriter();
    try (PrintWriter console = new PrintWriter(output)) {
      ClassLoader own = Core.class.getClassLoader();
      ClassLoader resident =
          (ClassLoader)
              own.loadClass("dev.docspan.internal.resident.ResidentClasses")
                  .getMethod("loader")
                  .invoke(null);
      Object exitCode =
          (resident != null ? resident : own)
              .loadClass("dev.docspan.internal.cli.Commands")
              .getMethod("run", PrintWriter.class, PrintWriter.class, String[].class)
              .invoke(null, console, console, arguments.toArray(new String[0]));
      console.flush();
      return new Result((Integer) exitCode, output.toString());
    } catch (ReflectiveOperationException e) {
      throw new IOException("DocSpan could not run `" + arguments.get(0) + "`", e);
    }
  }

  private Result runForked(Path scratch, List<String> arguments) throws IOException {
    List<String> classPath = new ArrayList<>(extensions);
    classPath.add(0, jar().toString());
    List<String> all =
        new ArrayList<>(
            Arrays.asList(
                "-Dfile.encoding=UTF-8",
                "-cp",
                String.join(File.pathSeparator, classPath),
                "dev.docspan.Main"));
    all.addAll(arguments);
    // A class path may be longer than a command line.
    Path file =
        Files.write(
            Files.createDirectories(scratch).resolve("java-arguments"),
            all.stream()
                .map(word -> '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                .collect(Collectors.toList()),
            Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")));
    Path log = scratch.resolve("java-output");
    Process process =
        new ProcessBuilder(jdk.home.resolve("bin").resolve("java").toString(), "@" + file)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      return new Result(process.waitFor(), new String(Files.readAllBytes(log), UTF_8));
    } catch (InterruptedException e) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
      throw new IOException("DocSpan was interrupted", e);
    }
  }
}
