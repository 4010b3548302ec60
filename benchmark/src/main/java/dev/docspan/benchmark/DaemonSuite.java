package dev.docspan.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/// 200 compiles in this JVM, as a build's daemon does them. Every fourth has an error.
record DaemonSuite(Path jar, Library library) implements Suite {
  private static final int COMPILES = 200;
  private static final int FILES = 60;

  @Override
  public void round(Results results) throws IOException {
    Path sources = library.emptyFolder("src");
    Generated.files(sources, "daemon", FILES);
    for (int compile = 1; compile <= COMPILES; compile++) {
      boolean broken = compile % 4 == 0;
      Files.writeString(
          sources.resolve("Zed.java"),
          "/// A [String].\nclass Zed { int n = " + (broken ? "missing" : compile) + "; }");
      Path site = compile % 2 == 1 ? library.emptyFolder("site") : library.folder().resolve("site");
      OutputStream nowhere = OutputStream.nullOutputStream();
      int exitCode =
          ToolProvider.getSystemJavaCompiler()
              .run(
                  null,
                  nowhere,
                  nowhere,
                  "-proc:none",
                  "-processorpath",
                  jar.toString(),
                  "-Xplugin:DocSpan out=" + site,
                  "-d",
                  library.emptyFolder("classes").toString(),
                  library.allSources());
      if ((exitCode != 0) != broken || !Files.exists(site.resolve("index.html"))) {
        throw new IOException(
            "compile " + compile + " ended with " + exitCode + ", or without a site");
      }
      if (compile % 50 == 0) {
        System.gc();
        Suite.figure(
            "after " + compile + " compiles: live heap, MiB",
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1048576.0);
        Suite.figure(
            "after " + compile + " compiles: threads",
            ManagementFactory.getThreadMXBean().getThreadCount());
      }
    }
  }

  @Override
  public void print(Results results) {}
}
