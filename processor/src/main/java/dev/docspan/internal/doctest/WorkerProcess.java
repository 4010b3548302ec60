package dev.docspan.internal.doctest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.docspan.internal.example.Program;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/// The JVM that examples run in. It is reused until an example leaves it in a bad state.
final class WorkerProcess implements AutoCloseable {
  // How long past the time limit a worker may take to report the timeout.
  private static final Duration GRACE = Duration.ofSeconds(10);
  private static final int MAX_LINE = Worker.MAX_OUTPUT * 16;

  private final LibraryPath library;
  private final List<String> options;
  private boolean checked;
  // Tells the worker's answers from what native code or a child process writes to the same stream.
  private final String mark = UUID.randomUUID().toString();
  private @Nullable Process process;
  private @Nullable ObjectOutputStream requests;
  private BlockingQueue<RunResult> results = new LinkedBlockingQueue<>();

  WorkerProcess(LibraryPath library, List<String> options) {
    this.library = library;
    this.options = options;
    this.checked = options.isEmpty();
  }

  RunResult run(List<Program.Entry> entries, Map<String, byte[]> classes, Duration limit)
      throws IOException {
    if (process == null || !process.isAlive()) {
      start();
    }
    RunResult result = null;
    try {
      send(new Worker.Request(limit.toMillis(), List.copyOf(entries), Map.copyOf(classes)));
      result = results.poll(limit.plus(GRACE).toMillis(), TimeUnit.MILLISECONDS);
      return result != null ? result : RunResult.of(RunResult.Kind.TIMED_OUT, "");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the run was interrupted", e);
    } finally {
      if (result == null || !result.reusable()) {
        close();
      }
    }
  }

  private Process java(String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-ea", "-XX:-UsePerfData", "-XX:-OmitStackTraceInFastThrow"));
    if (options.stream().noneMatch(option -> option.matches("-XX:\\+Use\\w+GC"))) {
      command.add("-XX:+UseSerialGC");
    }
    command.addAll(options);
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /// Tries the JVM options once. Otherwise a bad one would look like every example exiting the JVM.
  private void checkOptions() throws IOException {
    Process probe = java("-version");
    String said = new String(probe.getInputStream().readAllBytes(), UTF_8);
    if (probe.onExit().join().exitValue() != 0) {
      throw new IOException(
          "java does not start with `" + String.join(" ", options) + "`:\n" + said.strip());
    }
    checked = true;
  }

  private void start() throws IOException {
    if (!checked) {
      checkOptions();
    }
    Process worker = java("-cp", ownClasses().toString(), Worker.class.getName());
    process = worker;
    BlockingQueue<RunResult> answers = new LinkedBlockingQueue<>();
    results = answers;
    Thread reader = new Thread(() -> listen(worker, answers), "docspan-examples");
    reader.setDaemon(true);
    reader.start();
    // The paths go over standard input, as a long class path would overflow the command line.
    requests = new ObjectOutputStream(worker.getOutputStream());
    send(
        new Worker.SetUp(
            mark,
            library.classPath().stream().map(Path::toString).toList(),
            library.modulePath().stream().map(Path::toString).toList(),
            List.copyOf(library.modules())));
  }

  private void send(Serializable message) throws IOException {
    requireNonNull(requests).writeObject(message);
    requests.reset();
    requests.flush();
  }

  private static Path ownClasses() throws IOException {
    try {
      return Path.of(Worker.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("DocSpan cannot find its own jar", e);
    }
  }

  private void listen(Process worker, BlockingQueue<RunResult> answers) {
    try (InputStream in = worker.getInputStream()) {
      StringBuilder line = new StringBuilder();
      for (int c = in.read(); c >= 0; c = in.read()) {
        if (c != '\n' && line.length() < MAX_LINE) {
          line.append((char) c);
        } else {
          if (line.indexOf(mark) == 0) {
            answers.add(RunResult.decode(line.substring(mark.length())));
          }
          line.setLength(0);
        }
      }
      answers.add(RunResult.of(RunResult.Kind.EXITED, " with the status " + worker.waitFor()));
    } catch (IOException
        | InterruptedException
        | ClassNotFoundException
        | IllegalArgumentException e) {
      answers.add(RunResult.of(RunResult.Kind.EXITED, ""));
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
