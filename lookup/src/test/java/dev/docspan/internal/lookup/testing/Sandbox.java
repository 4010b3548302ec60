package dev.docspan.internal.lookup.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.docspan.internal.cli.Lookup;
import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.cache.Progress;
import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.library.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A user's home with a Maven repository, settings and a cache of its own. It uses no network. */
public final class Sandbox {
  public static final Path ROOT = Path.of(System.getProperty("docspan.root")).normalize();
  public static final String GUAVA = "com.google.guava:guava:33.5.0-jre";
  public static final String LANG3 = "org.apache.commons:commons-lang3:3.18.0";

  /** How a command has ended. */
  public record Run(int exitCode, String out, String err) {
    /** Its output, if all went well. */
    public String text() {
      assertWithMessage("%s", this).that(exitCode).isEqualTo(0);
      return out;
    }

    /** Checks that it has failed with nothing but one line. */
    public void failedWith(int code, String words) {
      assertWithMessage("%s", this).that(exitCode).isEqualTo(code);
      assertThat(out).isEmpty();
      assertThat(err.lines().filter(line -> !line.startsWith("Running ")).toList()).hasSize(1);
      assertThat(err).contains(words);
    }
  }

  public final Path home;
  public final Repository repository;
  public final Map<String, String> environment = new HashMap<>();

  /** What the commands in this JVM have said on standard error. */
  public final List<String> said = new ArrayList<>();

  private final Program program;

  public Sandbox(Path home) throws IOException {
    this.home = home.toRealPath();
    this.repository = new Repository(this.home.resolve("remote"));
    settings("<mirrors>" + mirror(repository.folder.toUri().toString()) + "</mirrors>");
    // All tests share the cache, so that the JDK is read once. That is also how users have it.
    Path caches = Path.of("target", "cache").toAbsolutePath();
    environment.put("XDG_CACHE_HOME", caches.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("DOCSPAN_OPTS", "-Duser.home=" + this.home);
    environment.put(
        "MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.home=" + this.home);
    Progress progress =
        new Progress() {
          @Override
          public void say(String line) {
            said.add(line);
          }

          @Override
          public void show(String state) {}
        };
    program = Program.of(caches.resolve("docspan"), progress);
  }

  public static String mirror(String url) {
    return "<mirror><id>own</id><mirrorOf>*</mirrorOf><url>" + url + "</url></mirror>";
  }

  public void settings(String content) throws IOException {
    write(".m2/settings.xml", "<settings>" + content + "</settings>");
  }

  public Path write(String path, String text) throws IOException {
    Path file = home.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  public void edit(String path, String old, String now) throws IOException {
    String text = Files.readString(home.resolve(path));
    assertThat(text).contains(old);
    write(path, text.replace(old, now));
  }

  public Program program() {
    return program;
  }

  /** These libraries and the JDK, for questions in this JVM. */
  public Catalogue catalogue(String... libraries) throws IOException {
    String before = System.setProperty("user.home", home.toString());
    try {
      return Workspace.of(
              new Lookup(
                  Lookup.Command.DOC,
                  "",
                  List.of(libraries),
                  null,
                  null,
                  List.of(),
                  false,
                  false,
                  1,
                  0,
                  false),
              program)
          .current();
    } finally {
      System.setProperty("user.home", before);
    }
  }

  /** Sets up a process in a folder of the home. */
  public ProcessBuilder process(String folder, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.resolve(folder).toFile());
    builder.environment().keySet().removeIf(name -> name.matches("MAVEN_.*|NO_COLOR|COLUMNS|TERM"));
    builder.environment().putAll(environment);
    return builder;
  }

  public static List<String> docspan(String... arguments) {
    return Stream.concat(Stream.of(ROOT.resolve("bin/docspan").toString()), Stream.of(arguments))
        .toList();
  }

  /** Runs `bin/docspan` in the home. */
  public Run run(String... arguments) throws IOException, InterruptedException {
    return runIn("", docspan(arguments));
  }

  public Run runIn(String folder, List<String> command) throws IOException, InterruptedException {
    Path err = Files.createTempFile(home, "err", ".txt");
    Process process = process(folder, command).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  /** Skips the test if something that it needs is absent; under CI, fails it. */
  public static void require(boolean present, String what) {
    assertWithMessage("CI needs %s", what).that(present || System.getenv("CI") == null).isTrue();
    assumeTrue(present, "needs " + what);
  }

  public static void requireOnPath(String tool) {
    require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool))),
        tool + " on the PATH");
  }
}
