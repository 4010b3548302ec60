package dev.docspan.benchmark;

import com.sun.source.util.Plugin;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/// Runs the JDK's tools on a library, with and without DocSpan's jar.
record Jdk(Path jar, Library library) {

  Run javac(Path classes, String sources) throws IOException, InterruptedException {
    return javac(classes, sources, List.of());
  }

  Run docSpan(Path classes, String sources, String options)
      throws IOException, InterruptedException {
    return javac(classes, sources, plugin(options));
  }

  List<String> plugin(String options) {
    return List.of("-processorpath", jar.toString(), "-Xplugin:DocSpan " + options);
  }

  Run idle(Path classes, String sources) throws IOException, InterruptedException {
    return javac(classes, sources, idlePlugin());
  }

  /// Its service file is no resource, as javac would then look for the plugin while compiling it.
  List<String> idlePlugin() throws IOException {
    Path folder = library.emptyFolder("idle");
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Plugin.class.getName()), IdlePlugin.class.getName());
    return List.of(
        "-processorpath",
        folder + File.pathSeparator + System.getProperty("java.class.path"),
        "-Xplugin:" + IdlePlugin.NAME);
  }

  List<String> arguments(Path classes, String sources, List<String> more) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-Xmaxwarns", "100000", "-d", classes.toString(), sources));
    arguments.addAll(library.options(classes));
    arguments.addAll(more);
    return arguments;
  }

  /// The figures of [CountedCompile].
  long[] counts(Path site, List<String> plugin) throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-XX:ActiveProcessorCount=1",
                // The optimising compiler would take away some allocations, at a time of its own.
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                CountedCompile.class.getName(),
                site.toString()));
    arguments.addAll(arguments(library.emptyFolder("classes"), library.allSources(), plugin));
    if (Run.of(library.log(), "java", arguments).exitCode() != 0) {
      throw new IOException("the compile failed; see " + library.log());
    }
    return Files.readAllLines(library.log()).stream().mapToLong(Long::parseLong).toArray();
  }

  private Run javac(Path classes, String sources, List<String> plugin)
      throws IOException, InterruptedException {
    Run run = Run.of(library.log(), "javac", arguments(classes, sources, plugin));
    if (run.exitCode() != 0 || Files.readString(library.log()).contains("[docspan:internal]")) {
      throw new IOException("the compile failed; see " + library.log());
    }
    return run;
  }

  Run javadoc(Path docs) throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-quiet",
                "-Xdoclint:none",
                "--ignore-source-errors",
                "-linksource",
                "-use",
                "-d",
                docs.toString()));
    arguments.addAll(library.options(docs.resolve("none")));
    // Given the files, javadoc would also document the packages that the module does not export.
    arguments.addAll(
        library.isJavaBase() ? List.of("--module", "java.base") : List.of(library.allSources()));
    Run run = Run.of(library.log(), "javadoc", arguments);
    // It exits with 1 for the JDK's own tags and snippets, but writes every page.
    if (!Files.exists(docs.resolve("member-search-index.js"))) {
      throw new IOException("javadoc failed; see " + library.log());
    }
    return run;
  }

  /// Runs a command of DocSpan's, in a heap of at most this size.
  Run command(String heap, List<String> command) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of("-Xmx" + heap, "-jar", jar.toString()));
    arguments.addAll(command);
    Run run = Run.of(library.log(), "java", arguments);
    if (run.exitCode() != 0) {
      throw new IOException(command.get(0) + " failed; see " + library.log());
    }
    return run;
  }
}
