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

  private final List<Case> cases;
  private final LibraryPath library;
  private final Duration limit;
  private final List<String> jvmOptions;
  private final Sandbox sandbox;
  private final IdentityHashMap<Case, Batches.Compiled> compiled = new IdentityHashMap<>();

  public Runner(List<Case> cases, LibraryPath library, Duration limit, List<String> jvmOptions) {
    this.jvmOptions = jvmOptions;
    this.cases = cases;
    this.library = library;
    this.limit = limit;
    this.sandbox = new Sandbox(library, jvmOptions);
  }

  public synchronized Verdict test(Case example) throws IOException {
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
    Batches.Compiled code = requireNonNull(compiled.get(example));
    Judge judge = new Judge(code);
    if (!code.errors.isEmpty() || behaviour.compileError() != null || !behaviour.runs()) {
      return judge.ofCompile();
    }
    List<Program.Entry> entries = code.program.entries();
    long start = System.nanoTime();
    Ending ending =
        entries.isEmpty()
            ? Ending.of(Ending.Kind.RETURNED, "")
            : sandbox.run(entries, code.classes, limit);
    return judge.ofRun(ending, limit, Duration.ofNanos(System.nanoTime() - start));
  }

  private void compileAll() throws IOException {
    List<Batches.Compiled> all = new ArrayList<>();
    for (Case example : cases) {
      if (example.example().behaviour().reasonToSkip() == null) {
        all.add(new Batches.Compiled(example, all.size() + 1));
      }
    }
    try (ExampleCompiler compiler =
        new ExampleCompiler(
            library.classPath(), library.modulePath(), library.modules(), jvmOptions)) {
      new Batches(compiler).compile(all);
    }
    all.forEach(one -> compiled.put(one.example, one));
  }

  @Override
  public synchronized void close() {
    sandbox.close();
  }
}
