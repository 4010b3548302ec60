package dev.docspan.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// The `serve` command, as a build plugin runs it.
public final class ServerProcess {
  private final List<String> java = new ArrayList<>();
  private final File project;
  private final List<String> buildCommand;

  /// @param jars those of the module `lookup`, of the core and of ASM
  /// @param buildCommand what starts the build tool as it has been started now
  public ServerProcess(Path jdk, Collection<File> jars, File project, List<String> buildCommand) {
    this.project = project;
    this.buildCommand = buildCommand;
    Collections.addAll(
        java,
        jdk.resolve("bin").resolve("java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-cp",
        joined(jars));
  }

  /// Names the jars that Maven is to load to describe the project.
  public void mavenExtension(Collection<File> jars) {
    java.add("-Ddocspan.mavenExtension=" + joined(jars));
  }

  private static String joined(Collection<File> jars) {
    return jars.stream().map(File::getPath).collect(Collectors.joining(File.pathSeparator));
  }

  /// Serves until this thread is interrupted or this JVM ends, and else returns the exit code.
  ///
  /// @param port null for the usual one
  /// @param log takes each line that the server prints
  public int run(@Nullable String port, boolean open, boolean offline, Consumer<String> log)
      throws IOException {
    List<String> command = new ArrayList<>(java);
    Collections.addAll(
        command, "dev.docspan.internal.lookup.Main", "serve", "--project=" + project);
    buildCommand.forEach(word -> command.add("--build-command=" + word));
    if (port != null) {
      command.add("--port=" + port);
    }
    if (open) {
      command.add("--open");
    }
    if (offline) {
      command.add("--offline");
    }
    // The server ends with its input, which stays open for as long as this JVM lives.
    Process process =
        new ProcessBuilder(command).directory(project).redirectErrorStream(true).start();
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))) {
      // A read could not be interrupted, and a build tool may log only for its own threads.
      while (process.isAlive() || lines.ready()) {
        if (lines.ready()) {
          log.accept(lines.readLine());
        } else {
          Thread.sleep(50);
        }
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return 0;
    } finally {
      process.destroy();
    }
  }
}
