package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// 200 builds with DocSpan's plugin in one JVM of a build tool. Every other one is clean.
record LastingSuite(Library library, WarmBuild.Starter tool) implements Suite {
  private static final int COMPILES = 200;
  private static final int FILES = 60;
  private static final Pattern LIVE_BYTES = Pattern.compile("(?m)^Total +\\d+ +(\\d+)");

  @Override
  public void round(Results results) throws IOException, InterruptedException {
    Generated.files(library.emptyFolder("src"), "daemon", FILES);
    Library project = new Library(library.emptyFolder("project"));
    try (WarmBuild build = tool.start(project.folder(), true);
        Edit edit = new Edit(library.ordinaryFile())) {
      for (int compile = 1; compile <= COMPILES; compile++) {
        if (compile % 2 == 1) {
          project.emptyFolder(build.output());
        }
        edit.next();
        build.compile();
        if (compile % 50 == 0) {
          print("after " + compile + " builds: ", build);
        }
      }
    }
  }

  private void print(String when, WarmBuild build) throws IOException, InterruptedException {
    Matcher live = LIVE_BYTES.matcher(ask(build, "GC.class_histogram"));
    if (!live.find()) {
      throw new IOException("jcmd did not tell the size of the heap; see " + library.log());
    }
    Suite.figure(when + "live heap, MiB", Long.parseLong(live.group(1)) / 1048576.0);
    List<String> threads =
        ask(build, "Thread.print").lines().filter(line -> line.startsWith("\"")).toList();
    Suite.figure(when + "threads", threads.size());
    Suite.figure(
        when + "DocSpan's threads",
        (double) threads.stream().filter(line -> line.startsWith("\"docspan")).count());
  }

  private String ask(WarmBuild build, String command) throws IOException, InterruptedException {
    Run.of(library.log(), "jcmd", List.of(Long.toString(build.pid()), command));
    return Files.readString(library.log());
  }

  @Override
  public void print(Results results) {}
}
