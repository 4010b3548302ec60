package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Path;

/// A build tool's JVM that compiles one project again and again.
interface WarmBuild extends AutoCloseable {
  /// Starts a build tool on a project whose sources are in `../src`.
  interface Starter {
    WarmBuild start(Path project, boolean withDocSpan) throws IOException, InterruptedException;
  }

  /// The name of the folder in the project that has all that a build makes.
  String output();

  /// The site, within [#output()].
  String site();

  /// Compiles the whole module, and returns the seconds that it took.
  double compile() throws IOException, InterruptedException;

  /// The process id of the JVM.
  long pid() throws IOException;

  @Override
  void close();
}
