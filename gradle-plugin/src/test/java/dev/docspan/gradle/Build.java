package dev.docspan.gradle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gradle.testkit.runner.BuildResult;
import org.gradle.testkit.runner.GradleRunner;

/// A user's build in a temporary folder. It runs with the configuration cache and a build cache of
/// its own, fails on a deprecation, and shares one daemon with the other tests.
final class Build {
  static final String SITE = "build/docs/docspan/";
  static final String VERSION = System.getProperty("docspan.version");
  static final String PLUGINS =
      "plugins { id 'java-library'; id 'maven-publish'; id 'dev.docspan' version '%s' }\n"
          .formatted(VERSION);

  final Path folder;
  private final Map<String, String> environment = new HashMap<>(System.getenv());
  private String installation = System.getProperty("docspan.gradle", "");

  /// The build cache is beside `folder`, so that another checkout can share it.
  Build(Path folder) throws IOException {
    this.folder = folder;
    write(
        "settings.gradle",
        """
        pluginManagement { repositories { maven { url = '%s' }; mavenCentral() } }
        rootProject.name = 'shapes'
        buildCache { local { directory = '../cache' } }
        """
            .formatted(System.getProperty("docspan.repository")));
    write(
        "gradle.properties",
        """
        org.gradle.caching=true
        org.gradle.configuration-cache=true
        org.gradle.parallel=true
        org.gradle.warning.mode=fail
        org.gradle.jvmargs=-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
        org.gradle.java.installations.auto-detect=false
        org.gradle.java.installations.fromEnv=JDK11_HOME,JDK25_HOME
        """);
  }

  static void requireJdk(int version) {
    homeOf("JDK" + version + "_HOME", "javac");
  }

  /// Runs this build on the oldest Gradle that the plugin supports.
  Build onGradle8() throws IOException {
    Path program = homeOf("GRADLE8_HOME", "gradle").resolve("bin/gradle").toRealPath();
    installation = program.getParent().getParent().toString();
    return this;
  }

  /// Runs this build on another Java. Gradle takes `JAVA_HOME` for a toolchain, so that changes
  /// too.
  Build onJava(Path home) throws IOException {
    environment.put("JAVA_HOME", home.toString());
    return append("gradle.properties", "org.gradle.java.home=" + home);
  }

  Build withVariable(String name, String value) {
    environment.put(name, value);
    return this;
  }

  /// Skips the test if a tool is absent, except on a build server.
  private static Path homeOf(String variable, String program) {
    String home = System.getenv(variable);
    boolean present = home != null && Files.exists(Path.of(home, "bin"));
    String need = variable + " must name a folder that has bin/" + program;
    assertWithMessage(need).that(present || System.getenv("CI") == null).isTrue();
    assumeTrue(present, need);
    return Path.of(home);
  }

  /// Copies in a folder of `src/test/projects`.
  Build with(String project) throws IOException {
    Path from = Path.of("src/test/projects", project);
    for (Map.Entry<String, String> file : texts(from).entrySet()) {
      write(file.getKey(), file.getValue());
    }
    return this;
  }

  Build write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
    return this;
  }

  Build append(String path, String text) throws IOException {
    return write(path, read(path) + "\n" + text + "\n");
  }

  Build replace(String path, String old, String text) throws IOException {
    assertThat(read(path)).contains(old);
    return write(path, read(path).replace(old, text));
  }

  void delete(String path) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve(path))) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  String read(String path) throws IOException {
    return Files.readString(folder.resolve(path));
  }

  /// The names of the files below a folder.
  List<String> files(String path) throws IOException {
    return List.copyOf(texts(folder.resolve(path)).keySet());
  }

  /// The files below a folder, with one character for each byte, and without a site's store.
  Map<String, String> contents(String path) throws IOException {
    return texts(folder.resolve(path));
  }

  private static Map<String, String> texts(Path root) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '/');
        if (!name.startsWith(".docspan/")) {
          texts.put(name, Files.readString(file, ISO_8859_1));
        }
      }
    }
    return texts;
  }

  List<String> entries(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(folder.resolve(jar).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  String entry(String jar, String name) throws IOException {
    try (ZipFile zip = new ZipFile(folder.resolve(jar).toFile())) {
      assertWithMessage("%s in %s", name, jar).that(zip.getEntry(name)).isNotNull();
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
  }

  BuildResult run(String... arguments) {
    return runner(arguments).build();
  }

  BuildResult fail(String... arguments) {
    return runner(arguments).buildAndFail();
  }

  /// Starts a build that is to fail later, and passes on what it prints meanwhile.
  CompletableFuture<BuildResult> start(Writer output, String... arguments) {
    environment.put("XDG_CACHE_HOME", folder.resolveSibling("user-cache").toString());
    return CompletableFuture.supplyAsync(runner(arguments).forwardStdOutput(output)::buildAndFail);
  }

  static int count(BuildResult result, String text) {
    return result.getOutput().split(Pattern.quote(text), -1).length - 1;
  }

  private GradleRunner runner(String... arguments) {
    GradleRunner runner =
        GradleRunner.create()
            .withTestKitDir(new File(System.getProperty("docspan.testKit")))
            .withProjectDir(folder.toFile())
            .withEnvironment(environment)
            .withArguments(arguments);
    return installation.isEmpty() ? runner : runner.withGradleInstallation(new File(installation));
  }
}
