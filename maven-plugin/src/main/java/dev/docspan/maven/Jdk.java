package dev.docspan.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/// The JDK that compiles a module.
final class Jdk {
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d+)");

  final Path home;

  Jdk(Path home) {
    this.home = home;
  }

  static Jdk running() {
    return new Jdk(Paths.get(System.getProperty("java.home")));
  }

  /// The JDK that has this `javac`, which is a path or a command on the `PATH`.
  static Jdk of(String javac) throws IOException {
    Stream<Path> onPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(String.valueOf(System.getenv("PATH")))
            .map(folder -> Paths.get(folder).resolve(javac));
    Path file =
        Stream.concat(Stream.of(Paths.get(javac)), onPath)
            .flatMap(path -> Stream.of(path, Paths.get(path + ".exe")))
            .filter(Files::isRegularFile)
            .findFirst()
            .orElseThrow(() -> new IOException("there is no compiler at " + javac));
    return new Jdk(file.toRealPath().resolve("../..").normalize());
  }

  boolean isRunning() throws IOException {
    return Files.isSameFile(home, running().home);
  }

  /// Its version, such as 8 or 21; 0 if it does not say.
  int version() throws IOException {
    if (isRunning()) {
      return Integer.parseInt(
          System.getProperty("java.specification.version").replaceFirst("^1\\.", ""));
    }
    Path release = home.resolve("release");
    Matcher found =
        VERSION.matcher(
            Files.exists(release) ? new String(Files.readAllBytes(release), UTF_8) : "");
    return found.find() ? Integer.parseInt(found.group(1)) : 0;
  }
}
