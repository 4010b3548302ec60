package dev.docspan.internal.doctest;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import dev.docspan.internal.example.CompileError;
import dev.docspan.internal.example.ExampleWrapper;
import dev.docspan.internal.example.Program;
import dev.docspan.internal.javac.examples.ExampleCompiler;
import dev.docspan.internal.model.Import;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/// Compiles examples in batches, without letting one example's errors fail the others.
final class BatchCompiler {
  private static final int SIZE = 1000;

  /// One example on its way through javac.
  static final class Compiled {
    final ExampleCase example;
    final String fileName;
    Program program;
    List<CompileError> errors = List.of();
    Map<String, byte[]> classes = Map.of();
    private final int number;
    private final List<Import> imports;
    private final Set<String> fields = new HashSet<>();

    Compiled(ExampleCase example, int number) {
      this.example = example;
      this.number = number;
      this.fileName = ExampleWrapper.CLASS + number + ".java";
      this.imports = new ArrayList<>(example.imports());
      this.program = wrap();
    }

    private Program wrap() {
      return ExampleWrapper.wrap(
          example.example().code(),
          example.unnamed() ? "" : "example$" + number,
          number,
          imports,
          example.written().regionLine(),
          fields);
    }

    /// Whether its types could clash with another example's.
    private boolean needsOwnBatch() {
      return example.unnamed() && !program.source().contains(ExampleWrapper.CLASS);
    }
  }

  private final ExampleCompiler compiler;

  BatchCompiler(ExampleCompiler compiler) {
    this.compiler = compiler;
  }

  void compile(List<Compiled> all) {
    all.stream().filter(Compiled::needsOwnBatch).forEach(alone -> settle(List.of(alone)));
    Lists.partition(all.stream().filter(one -> !one.needsOwnBatch()).toList(), SIZE)
        .forEach(this::settle);
  }

  /// Compiles a batch. One error stops javac writing any class, so error-free examples are retried.
  private void settle(List<Compiled> batch) {
    List<Compiled> open = batch;
    while (!open.isEmpty()) {
      Map<String, String> sources = new LinkedHashMap<>();
      open.forEach(one -> sources.put(one.fileName, one.program.source()));
      List<ExampleCompiler.Result> results;
      try {
        results = compiler.compile(sources);
      } catch (IOException | RuntimeException | AssertionError | StackOverflowError crash) {
        halve(open, crash);
        return;
      }
      boolean clean = results.stream().allMatch(result -> result.errors.isEmpty());
      List<Compiled> again = new ArrayList<>();
      for (int i = 0; i < open.size(); i++) {
        Compiled one = open.get(i);
        one.classes = results.get(i).classes;
        one.errors = results.get(i).errors;
        if (!clean && (one.errors.isEmpty() || dropUnusableImports(one) || shareVariables(one))) {
          again.add(one);
        }
      }
      open = again;
    }
  }

  private void halve(List<Compiled> batch, Throwable crash) {
    if (batch.size() > 1) {
      Lists.partition(batch, (batch.size() + 1) / 2).forEach(this::settle);
    } else {
      batch.get(0).errors =
          List.of(
              new CompileError(
                  "", "javac could not compile it: " + Throwables.getRootCause(crash), -1, 0));
    }
  }

  /// Turns a variable into a field when javac says that a member needs it. The others stay local,
  /// since fields escape the checks for definite assignment and effective finality.
  private static boolean shareVariables(Compiled one) {
    boolean shared = false;
    for (CompileError error : one.errors) {
      String name = one.program.variableMissedIn(error);
      shared |= name != null && one.fields.add(name);
    }
    if (shared) {
      one.program = one.wrap();
    }
    return shared;
  }

  /// Drops the imports of the comment's file that an outside user could not write, so that the
  /// error is reported where the example uses the name.
  private static boolean dropUnusableImports(Compiled one) {
    boolean dropped = false;
    for (CompileError error : one.errors) {
      Import implied = error.offset() < 0 ? null : one.program.impliedImport(error.line());
      if (implied != null
          && implied.equals(new Import(Import.Kind.ON_DEMAND, one.example.home()))
          && error.code().endsWith("doesnt.exist")) {
        one.errors =
            List.of(
                new CompileError(
                    "",
                    "package "
                        + implied.name()
                        + " is not on the class path; add the library's classes to it",
                    -1,
                    0));
        return false;
      }
      dropped |= implied != null && one.imports.remove(implied);
    }
    if (dropped) {
      one.program = one.wrap();
    }
    return dropped;
  }
}
