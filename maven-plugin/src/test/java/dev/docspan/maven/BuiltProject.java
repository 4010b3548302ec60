package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A project of `src/it` as maven-invoker-plugin has built it, or one that a test writes. */
final class BuiltProject {
  /** How a run of Maven ended. */
  record Run(int exitCode, String log) {
    @CanIgnoreReturnValue
    Run succeeded() {
      assertWithMessage("%s", log).that(exitCode).isEqualTo(0);
      return this;
    }

    List<String> lines(String text) {
      return log.lines().filter(line -> line.contains(text)).toList();
    }

    /** The part of a reactor's log that is about one module. */
    Run of(String module) {
      Matcher part =
          Pattern.compile("(?s)-< [\\w.]+:" + module + " >-.*?(?=-< |Reactor Summary)")
              .matcher(log);
      assertWithMessage("%s in %s", module, log).that(part.find()).isTrue();
      return new Run(exitCode, part.group());
    }
  }

  private static final Path TARGET = Path.of("target").toAbsolutePath();

  final Path home;
  private String mavenHome = System.getProperty("maven.home");

  BuiltProject(String name) {
    home = TARGET.resolve("it projects").resolve(name);
  }

  /** Makes the builds that follow use the Maven that an environment variable names. */
  void useMaven(String variable) {
    mavenHome = tool(variable);
  }

  Run firstRun() throws IOException {
    return new Run(0, text("build.log"));
  }

  Run maven(String arguments) throws IOException, InterruptedException {
    return maven(System.getProperty("java.home"), arguments);
  }

  Run maven(String javaHome, String arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(mavenHome, "bin", "mvn").toString(),
                "-B",
                "-ntp",
                "-Daether.remoteRepositoryFilter.prefixes=false",
                "-Dmaven.repo.local=" + TARGET.resolve("repository"),
                "-gs",
                settings().toString()));
    command.addAll(List.of(arguments.split(" ", -1)));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                javaHome,
                "MAVEN_OPTS",
                "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                "MAVEN_BASEDIR",
                home.toString()));
    builder.environment().remove("MAVEN_PROJECTBASEDIR");
    builder.environment().remove("MAVEN_HOME");
    Process process = builder.start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    Files.writeString(home.resolve("last.log"), log);
    return new Run(process.waitFor(), log.replaceAll("\\e\\[\\d*m", ""));
  }

  private static Path settings() throws IOException {
    return Files.writeString(
        TARGET.resolve("settings.xml"),
        Files.readString(Path.of("src/it/settings.xml"))
            .replace(
                "@localRepositoryUrl@",
                Path.of(System.getProperty("maven.repository")).toUri().toString()));
  }

  /**
   * The folder that an environment variable names. Without it the test is skipped, or fails under
   * CI.
   */
  static String tool(String variable) {
    assertWithMessage("CI needs %s", variable)
        .that(System.getenv(variable) != null || System.getenv("CI") == null)
        .isTrue();
    assumeTrue(System.getenv(variable) != null, "needs " + variable);
    return System.getenv(variable);
  }

  boolean has(String path) {
    return Files.exists(home.resolve(path));
  }

  String text(String path) throws IOException {
    return Files.readString(home.resolve(path), ISO_8859_1);
  }

  void write(String path, String text) throws IOException {
    Files.createDirectories(home.resolve(path).getParent());
    Files.writeString(home.resolve(path), text);
  }

  void edit(String path, String old, String now) throws IOException {
    assertThat(text(path)).contains(old);
    write(path, text(path).replace(old, now));
  }

  /** The text of each file below a folder. */
  Map<String, String> files(String folder) throws IOException {
    Map<String, String> all = new TreeMap<>();
    try (Stream<Path> files = Files.walk(home.resolve(folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.put(home.relativize(file).toString(), Files.readString(file, ISO_8859_1));
      }
    }
    return all;
  }

  void delete(String folder) throws IOException {
    for (String file : files(folder).keySet()) {
      Files.delete(home.resolve(file));
    }
  }

  /** The text of a jar's entry. */
  String text(String jar, String entry) throws IOException {
    assertThat(entries(jar)).contains(entry);
    try (ZipFile zip = new ZipFile(home.resolve(jar).toFile())) {
      return new String(zip.getInputStream(zip.getEntry(entry)).readAllBytes(), UTF_8);
    }
  }

  List<String> entries(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(home.resolve(jar).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
