package dev.docspan.internal.doctest;

import dev.docspan.internal.example.Program;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/// The main class of the [WorkerProcess]. It runs one example after another, until its input ends.
public final class Worker {
  /// The most bytes that an example may print.
  static final int MAX_OUTPUT = 1 << 20;

  /// The first message to a worker.
  ///
  /// @param mark what each of its answers starts with
  record SetUp(String mark, List<String> classPath, List<String> modulePath, List<String> modules)
      implements Serializable {}

  record Request(long limitMillis, List<Program.Entry> entries, Map<String, byte[]> classes)
      implements Serializable {}

  private Worker() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    ObjectInputStream requests = new ObjectInputStream(System.in);
    PrintStream answers = System.out;
    SetUp setUp = (SetUp) requests.readObject();
    ExampleLoaders loaders = new ExampleLoaders(setUp.classPath, setUp.modulePath, setUp.modules);
    AtomicReference<@Nullable ExampleRun> current = new AtomicReference<>();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> Optional.ofNullable(current.get()).ifPresent(ExampleRun::exiting)));
    try {
      while (true) {
        Request request = (Request) requests.readObject();
        ExampleRun exampleRun = new ExampleRun(request.limitMillis);
        current.set(exampleRun);
        RunResult result;
        try (ExampleLoaders.Fresh loader = loaders.fresh(request.classes)) {
          result = exampleRun.run(loader, request.entries);
          result = loader.mayBeKeptByJdk() ? result.notReusable() : result;
        } catch (RuntimeException | LinkageError e) {
          result = RunResult.of(RunResult.Kind.NOT_STARTED, String.valueOf(e.getMessage()));
        }
        answers.print("\n" + setUp.mark + result.encode() + "\n");
        answers.flush();
      }
    } finally {
      // Halt even if the runner has died: no example's thread or hook may keep this JVM alive.
      Runtime.getRuntime().halt(0);
    }
  }
}
