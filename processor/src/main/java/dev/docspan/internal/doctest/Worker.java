package dev.docspan.internal.doctest;

import dev.docspan.internal.example.Program;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/// The main class of the [WorkerProcess]. It runs one example after another, until its input ends.
public final class Worker {
  /// The most bytes that an example may print.
  static final int MAX_OUTPUT = 1 << 20;

  private Worker() {}

  public static void main(String[] arguments) throws IOException {
    DataInputStream requests = new DataInputStream(System.in);
    PrintStream answers = System.out;
    String mark = RunResult.readText(requests);
    ExampleLoaders loaders = new ExampleLoaders(texts(requests), texts(requests), texts(requests));
    AtomicReference<@Nullable ExampleRun> current = new AtomicReference<>();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> Optional.ofNullable(current.get()).ifPresent(ExampleRun::exiting)));
    try {
      while (true) {
        long limit = requests.readLong();
        List<Program.Entry> entries = new ArrayList<>();
        for (int left = requests.readInt(); left > 0; left--) {
          entries.add(
              new Program.Entry(RunResult.readText(requests), RunResult.readText(requests)));
        }
        Map<String, byte[]> classes = new HashMap<>();
        for (int left = requests.readInt(); left > 0; left--) {
          classes.put(RunResult.readText(requests), requests.readNBytes(requests.readInt()));
        }
        ExampleRun exampleRun = new ExampleRun(limit);
        current.set(exampleRun);
        RunResult result;
        try (ExampleLoaders.Fresh loader = loaders.fresh(classes)) {
          result = exampleRun.run(loader, entries);
        } catch (RuntimeException | LinkageError e) {
          result = RunResult.of(RunResult.Kind.NOT_STARTED, String.valueOf(e.getMessage()));
        }
        answers.print("\n" + mark + result.encode() + "\n");
        answers.flush();
      }
    } finally {
      // Also when the runner is gone. No thread or hook of an example may keep this JVM alive.
      Runtime.getRuntime().halt(0);
    }
  }

  private static List<String> texts(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      texts.add(RunResult.readText(in));
    }
    return texts;
  }
}
