package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/// A Gradle daemon for one project. Gradle's incremental compile is off, so that each build
/// compiles the whole module, as Maven's does.
final class GradleDaemon implements WarmBuild {
  private static final String SETTINGS =
      """
      pluginManagement { repositories { mavenLocal() } }
      rootProject.name = 'library'
      """;
  private static final String BUILD =
      """
      plugins { id 'java-library'; %s }
      sourceSets.main.java.srcDirs = ['../src']
      compileJava.options.encoding = 'UTF-8'
      compileJava.options.incremental = false
      file('pid').text = ProcessHandle.current().pid()
      """;

  private final Path project;

  GradleDaemon(Path project, boolean withDocSpan, String version) throws IOException {
    this.project = project;
    Files.writeString(project.resolve("settings.gradle"), SETTINGS);
    Files.writeString(
        project.resolve("build.gradle"),
        BUILD.formatted(withDocSpan ? "id 'dev.docspan' version '" + version + "'" : ""));
  }

  @Override
  public String output() {
    return "build";
  }

  @Override
  public String site() {
    return "docs/docspan";
  }

  @Override
  public double compile() throws IOException, InterruptedException {
    Path log = project.resolve("last-run.log");
    long start = System.nanoTime();
    // A user home of its own gives the project a daemon of its own.
    int exitCode =
        new ProcessBuilder("gradle", "--gradle-user-home=home", "--offline", "compileJava")
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    String printed = Files.readString(log);
    if (exitCode != 0
        || printed.contains("compileJava UP-TO-DATE")
        || printed.contains("[docspan:internal]")) {
      throw new IOException("Gradle did not compile as it should; see " + log);
    }
    return seconds;
  }

  @Override
  public long pid() throws IOException {
    return Long.parseLong(Files.readString(project.resolve("pid")));
  }

  @Override
  public void close() {
    try {
      ProcessHandle.of(pid()).ifPresent(ProcessHandle::destroy);
    } catch (IOException neverStarted) {
      // There is no daemon to stop.
    }
  }
}
