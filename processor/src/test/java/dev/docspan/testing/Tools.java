package dev.docspan.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the JDK's tools as processes of their own. */
public final class Tools {
  public static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

  /** For short runs, in which the optimising compiler and the default collector only cost time. */
  public static final List<String> QUICK_JVM =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  /** A process's exit code, and all that it printed. */
  public record Result(int exitCode, String output) {}

  private Tools() {}

  public static Result run(Path jdk, Path folder, String tool, String... arguments)
      throws IOException, InterruptedException {
    Process process = start(jdk, folder, tool, arguments);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), output);
  }

  /** Runs a command of the packaged jar. */
  public static Result docSpan(Path folder, String... command)
      throws IOException, InterruptedException {
    return run(
        THIS_JDK,
        folder,
        "java",
        Lists.asList("-jar", Project.JAR, command).toArray(String[]::new));
  }

  public static Process start(Path jdk, Path folder, String tool, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(jdk.resolve("bin").resolve(tool).toString()));
    QUICK_JVM.forEach(flag -> command.add(tool.equals("java") ? flag : "-J" + flag));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
  }

  public static void requireOnPath(String tool) {
    require(
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getenv("PATH"))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool))),
        tool + " on the PATH");
  }

  /** Skips the test if something it needs is absent; under CI, fails it. */
  public static void require(boolean present, String what) {
    assertWithMessage("CI needs %s", what).that(present || System.getenv("CI") == null).isTrue();
    assumeTrue(present, "needs " + what);
  }
}
