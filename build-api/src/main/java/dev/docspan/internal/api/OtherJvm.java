package dev.docspan.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/// A JVM of another JDK than the build tool's, which runs one [Call] after the other. So the
/// commands of a build share its loaded classes, and the models that it has read.
///
/// A call and its report are one line of Base64 each, since a class path can be too long for a
/// command line, and a title can be outside the locale's charset.
public final class OtherJvm {
  private static final String REPORT = "docspan report ";
  // No line that was read can be this.
  private static final String END = "\n";
  private static final int IDLE_SECONDS = 60;

  private static final Deque<OtherJvm> IDLE = new ConcurrentLinkedDeque<>();

  private final List<Object> key;
  private final Process process;
  private final BlockingQueue<String> printed;
  private final StringBuilder log = new StringBuilder();

  private OtherJvm(List<Object> key, ProcessBuilder builder) throws IOException {
    this.key = key;
    this.process = builder.start();
    this.printed = linesOf(process.getInputStream());
  }

  /// Answers calls until its input ends. It also ends when it has had none for a while, as a build
  /// tool that lives on may have failed to say that the build is over.
  public static void main(String[] arguments) throws IOException, InterruptedException {
    BlockingQueue<String> calls = linesOf(System.in);
    for (String line = calls.take();
        line != null && !line.equals(END);
        line = calls.poll(IDLE_SECONDS, TimeUnit.SECONDS)) {
      byte[] report = ((Call) Core.fromBytes(Base64.getDecoder().decode(line))).run();
      System.out.print("\n" + REPORT + Base64.getEncoder().encodeToString(report) + "\n");
      System.out.flush();
    }
    System.exit(0);
  }

  /// Returns the bytes of the call's [Report].
  ///
  /// @param folder the working folder, for a JVM that serves this call alone; null for this JVM's
  static byte[] run(Path jdk, @Nullable Path folder, Call call) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                jdk.resolve("bin").resolve("java").toString(),
                "-cp",
                call.coreJar().getPath(),
                OtherJvm.class.getName())
            .directory(folder == null ? null : folder.toFile())
            .redirectErrorStream(true);
    List<Object> key = Arrays.asList(builder.command(), folder);
    for (OtherJvm jvm : new ArrayList<>(IDLE)) {
      // It may have ended just now.
      byte[] report = jvm.key.equals(key) && IDLE.remove(jvm) ? jvm.ask(call, true) : null;
      if (report != null) {
        return report;
      }
    }
    OtherJvm jvm = new OtherJvm(key, builder);
    byte[] report = jvm.ask(call, folder == null);
    if (report == null) {
      throw new IOException(call.failure() + ":\n" + jvm.log);
    }
    return report;
  }

  static void endAll() {
    for (OtherJvm jvm = IDLE.poll(); jvm != null; jvm = IDLE.poll()) {
      jvm.process.destroy();
    }
  }

  /// Null if the JVM has ended without an answer.
  private byte @Nullable [] ask(Call call, boolean toKeep) throws IOException {
    byte[] report = null;
    try {
      send(Base64.getEncoder().encodeToString(Core.toBytes(call)) + "\n");
      while (report == null) {
        String line = printed.take();
        if (line.equals(END)) {
          break;
        } else if (line.startsWith(REPORT)) {
          report = Base64.getDecoder().decode(line.substring(REPORT.length()));
        } else {
          log.append(line).append('\n');
        }
      }
      return report;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("DocSpan was interrupted", e);
    } finally {
      if (report != null && toKeep) {
        IDLE.push(this);
      } else {
        process.destroy();
      }
    }
  }

  private void send(String line) {
    try {
      process.getOutputStream().write(line.getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      // It has ended, and what it printed says why.
    }
  }

  /// The lines of a stream, and then [#END]. Unlike a read, waiting for one can be interrupted.
  private static BlockingQueue<String> linesOf(InputStream stream) {
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    Thread reader =
        new Thread(
            () -> {
              try (BufferedReader in = new BufferedReader(new InputStreamReader(stream, UTF_8))) {
                in.lines().forEach(lines::add);
              } catch (IOException | UncheckedIOException e) {
                // The other side has gone.
              } finally {
                lines.add(END);
              }
            },
            "docspan-lines");
    reader.setDaemon(true);
    reader.start();
    return lines;
  }
}
