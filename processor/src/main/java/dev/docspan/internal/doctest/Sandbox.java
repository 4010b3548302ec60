package dev.docspan.internal.doctest;

import dev.docspan.internal.example.Program;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/// The JVM that examples run in. It is kept from one to the next, and replaced when one spoils it.
final class Sandbox implements AutoCloseable {
  // How long after the limit a worker may take to say that it was passed.
  private static final Duration GRACE = Duration.ofSeconds(10);
  private static final int MAX_LINE = Worker.MAX_OUTPUT * 16;

  private final LibraryPath library;
  // Tells the worker's answers from what native code or a child process writes to the same stream.
  private final String mark = UUID.randomUUID().toString();
  private @Nullable Process process;
  private BlockingQueue<Ending> endings = new LinkedBlockingQueue<>();

  Sandbox(LibraryPath library) {
    this.library = library;
  }

  Ending run(Program.Entry entry, Map<String, byte[]> classes, Duration limit) throws IOException {
    Process worker = process != null && process.isAlive() ? process : start();
    Ending ending = null;
    try {
      DataOutputStream request = new DataOutputStream(worker.getOutputStream());
      request.writeLong(limit.toMillis());
      Ending.writeText(request, entry.className());
      Ending.writeText(request, entry.method());
      request.writeInt(classes.size());
      for (Map.Entry<String, byte[]> compiled : classes.entrySet()) {
        Ending.writeText(request, compiled.getKey());
        request.writeInt(compiled.getValue().length);
        request.write(compiled.getValue());
      }
      request.flush();
      ending = endings.poll(limit.plus(GRACE).toMillis(), TimeUnit.MILLISECONDS);
      return ending != null ? ending : Ending.of(Ending.Kind.TIMED_OUT, "");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the run was interrupted", e);
    } finally {
      if (ending == null || !ending.reusable()) {
        close();
      }
    }
  }

  private Process start() throws IOException {
    Process worker =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-ea",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:-OmitStackTraceInFastThrow",
                "-cp",
                ownClasses().toString(),
                Worker.class.getName())
            .redirectErrorStream(true)
            .start();
    process = worker;
    BlockingQueue<Ending> answers = new LinkedBlockingQueue<>();
    endings = answers;
    Thread reader = new Thread(() -> listen(worker, answers), "docspan-examples");
    reader.setDaemon(true);
    reader.start();
    // Not as arguments, which a long class path would overflow.
    DataOutputStream setUp = new DataOutputStream(worker.getOutputStream());
    Ending.writeText(setUp, mark);
    for (Collection<?> values :
        List.of(library.classPath(), library.modulePath(), library.modules())) {
      setUp.writeInt(values.size());
      for (Object value : values) {
        Ending.writeText(setUp, value.toString());
      }
    }
    return worker;
  }

  private static Path ownClasses() throws IOException {
    try {
      return Path.of(Worker.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("DocSpan cannot find its own jar", e);
    }
  }

  private void listen(Process worker, BlockingQueue<Ending> answers) {
    try (InputStream in = worker.getInputStream()) {
      StringBuilder line = new StringBuilder();
      for (int c = in.read(); c >= 0; c = in.read()) {
        if (c != '\n' && line.length() < MAX_LINE) {
          line.append((char) c);
        } else {
          if (line.indexOf(mark) == 0) {
            answers.add(Ending.decode(line.substring(mark.length())));
          }
          line.setLength(0);
        }
      }
      answers.add(Ending.of(Ending.Kind.EXITED, " with the status " + worker.waitFor()));
    } catch (IOException | InterruptedException | IllegalArgumentException e) {
      answers.add(Ending.of(Ending.Kind.EXITED, ""));
    }
  }

  @Override
  public void close() {
    if (process != null) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      process = null;
    }
  }
}
