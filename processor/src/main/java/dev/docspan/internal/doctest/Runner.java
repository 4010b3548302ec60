package dev.docspan.internal.doctest;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.example.Behaviour;
import dev.docspan.internal.example.Program;
import dev.docspan.internal.javac.examples.ExampleCompiler;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/// Tests the examples of one site. All are compiled when the first is asked for.
public final class Runner implements AutoCloseable {
  /// The time that an example has unless the user says otherwise.
  public static final Duration DEFAULT_LIMIT = Duration.ofSeconds(10);

  private final List<ExampleCase> cases;
  private final LibraryPath library;
  private final Duration limit;
  private final List<String> jvmOptions;
  private final WorkerProcess worker;
  private final IdentityHashMap<ExampleCase, BatchCompiler.Compiled> compiled =
      new IdentityHashMap<>();

  public Runner(
      List<ExampleCase> cases, LibraryPath library, Duration limit, List<String> jvmOptions) {
    this.jvmOptions = jvmOptions;
    this.cases = cases;
    this.library = library;
    this.limit = limit;
    this.worker = new WorkerProcess(library, jvmOptions);
  }

  public synchronized Verdict test(ExampleCase example) throws IOException {
    Behaviour behaviour = example.example().behaviour();
    String reason = behaviour.reasonToSkip();
    String fault = behaviour.fault();
    if (reason != null) {
      return Verdict.of(Verdict.Status.IGNORED, reason);
    }
    if (fault != null) {
      return Verdict.of(Verdict.Status.FAILED, fault, example.opening());
    }
    if (compiled.isEmpty()) {
      compileAll();
    }
    BatchCompiler.Compiled code = requireNonNull(compiled.get(example));
    ResultChecker check = new ResultChecker(code);
    if (!code.errors.isEmpty() || behaviour.compileError() != null || !behaviour.runs()) {
      return check.ofCompile();
    }
    List<Program.Entry> entries = code.program.entries();
    long start = System.nanoTime();
    RunResult result =
        entries.isEmpty()
            ? RunResult.of(RunResult.Kind.RETURNED, "")
            : worker.run(entries, code.classes, limit);
    return check.ofRun(result, limit, Duration.ofNanos(System.nanoTime() - start));
  }

  private void compileAll() throws IOException {
    List<BatchCompiler.Compiled> all = new ArrayList<>();
    for (ExampleCase example : cases) {
      if (example.example().behaviour().reasonToSkip() == null) {
        all.add(new BatchCompiler.Compiled(example, all.size() + 1));
      }
    }
    try (ExampleCompiler compiler =
        new ExampleCompiler(
            library.classPath(), library.modulePath(), library.modules(), jvmOptions)) {
      new BatchCompiler(compiler).compile(all);
    }
    all.forEach(one -> compiled.put(one.example, one));
  }

  @Override
  public synchronized void close() {
    worker.close();
  }
}
