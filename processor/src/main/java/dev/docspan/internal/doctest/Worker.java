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

/// The main class of the [Sandbox]. It runs one example after another, until its input ends.
public final class Worker {
  /// The most bytes that an example may print.
  static final int MAX_OUTPUT = 1 << 20;

  private Worker() {}

  public static void main(String[] arguments) throws IOException {
    DataInputStream requests = new DataInputStream(System.in);
    PrintStream answers = System.out;
    String mark = Ending.readText(requests);
    Loaders loaders = new Loaders(texts(requests), texts(requests), texts(requests));
    AtomicReference<@Nullable Trial> current = new AtomicReference<>();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> Optional.ofNullable(current.get()).ifPresent(Trial::exiting)));
    try {
      while (true) {
        long limit = requests.readLong();
        List<Program.Entry> entries = new ArrayList<>();
        for (int left = requests.readInt(); left > 0; left--) {
          entries.add(new Program.Entry(Ending.readText(requests), Ending.readText(requests)));
        }
        Map<String, byte[]> classes = new HashMap<>();
        for (int left = requests.readInt(); left > 0; left--) {
          classes.put(Ending.readText(requests), requests.readNBytes(requests.readInt()));
        }
        Trial trial = new Trial(limit);
        current.set(trial);
        Ending ending;
        try (Loaders.Fresh loader = loaders.fresh(classes)) {
          ending = trial.run(loader, entries);
        } catch (RuntimeException | LinkageError e) {
          ending = Ending.of(Ending.Kind.NOT_STARTED, String.valueOf(e.getMessage()));
        }
        answers.print("\n" + mark + ending.encode() + "\n");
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
      texts.add(Ending.readText(in));
    }
    return texts;
  }
}
