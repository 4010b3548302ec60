package dev.docspan.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;

/// Runs javac, and prints what does not depend on the machine's speed: the bytes allocated, the
/// classes loaded, and the files below the site's folder that were read and written, with the bytes
/// written. It needs a JVM that sees one core, so that all work is on its thread.
///
/// The arguments are the site's folder, and those of javac.
public final class CountedCompile {
  private CountedCompile() {}

  /// Runs the compile.
  public static void main(String[] args) throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Path events = Files.createTempFile("docspan", ".jfr");
    try (Recording recording = new Recording()) {
      for (String kind : List.of("jdk.FileRead", "jdk.FileWrite")) {
        recording.enable(kind).withThreshold(Duration.ZERO).withoutStackTrace();
      }
      recording.start();
      long allocated = -threads.getCurrentThreadAllocatedBytes();
      long classes = -ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
      PrintWriter quiet = new PrintWriter(Writer.nullWriter());
      String[] arguments = Arrays.copyOfRange(args, 1, args.length);
      if (ToolProvider.findFirst("javac").orElseThrow().run(quiet, quiet, arguments) != 0) {
        throw new IOException("the compile failed");
      }
      allocated += threads.getCurrentThreadAllocatedBytes();
      classes += ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
      recording.dump(events);
      List<RecordedEvent> inSite =
          RecordingFile.readAllEvents(events).stream()
              .filter(event -> String.valueOf(event.getString("path")).startsWith(args[0]))
              .toList();
      System.out.println(allocated);
      System.out.println(classes);
      System.out.println(files(inSite, "bytesRead"));
      System.out.println(files(inSite, "bytesWritten"));
      System.out.println(
          inSite.stream()
              .filter(event -> event.hasField("bytesWritten"))
              .mapToLong(event -> event.getLong("bytesWritten"))
              .sum());
    } finally {
      Files.delete(events);
    }
  }

  private static long files(List<RecordedEvent> events, String field) {
    return events.stream()
        .filter(event -> event.hasField(field))
        .map(event -> event.getString("path"))
        .distinct()
        .count();
  }
}
