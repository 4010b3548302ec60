package dev.docspan.internal.doctest;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.docspan.internal.example.Behaviour;
import dev.docspan.internal.example.CompileError;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.text.Lines;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Compares an example's result with what the example expects, and reports any failure at the lines
/// of the user's file.
final class ResultChecker {
  private static final int MAX_ERRORS = 5;
  private static final int MAX_FRAMES = 20;

  private final BatchCompiler.Compiled code;
  private final ExampleCase example;
  private final Behaviour behaviour;

  ResultChecker(BatchCompiler.Compiled code) {
    this.code = code;
    this.example = code.example;
    this.behaviour = example.example().behaviour();
  }

  Verdict ofCompile() {
    String wanted = behaviour.compileError();
    if (code.errors.isEmpty()) {
      return wanted == null
          ? Verdict.of(Verdict.Status.PASSED, "")
          : Verdict.of(
              Verdict.Status.FAILED,
              "it is marked `compile_fail`, but it compiles",
              example.opening());
    }
    CompileError first = code.errors.get(0);
    if (first.offset() < 0) {
      return Verdict.of(Verdict.Status.FAILED, first.text(), example.opening());
    }
    if (wanted != null
        && code.errors.stream()
            .anyMatch(error -> error.code().contains(wanted) || error.text().contains(wanted))) {
      return Verdict.of(Verdict.Status.PASSED, "");
    }
    return Verdict.of(
        Verdict.Status.FAILED,
        (wanted == null ? "" : "it does not compile, but no error has `" + wanted + "`\n")
            + code.errors.stream()
                .limit(MAX_ERRORS)
                .map(error -> describe(error, wanted != null))
                .distinct()
                .collect(joining("\n"))
            + (wanted == null ? help(first) : ""),
        frame(code.program.code().at(code.program.offsetInCode(first.offset()))));
  }

  /// A hint for a compile error that comes from the rules for examples, rather than from Java.
  private String help(CompileError error) {
    Lines lines = code.program.code();
    if (lines.line(lines.at(code.program.offsetInCode(error.offset()))).strip().startsWith("#")) {
      return "\nhelp: a hidden line starts with `#` and a space";
    }
    if (error.code().contains("preview")) {
      return "\nhelp: give the examples the JVM option --enable-preview";
    }
    if (error.code().contains("cant.resolve") || error.code().contains("doesnt.exist")) {
      return "\nhelp: a name from elsewhere needs an import, which `# ` hides, and its classes on the class path";
    }
    return example.example().block().origin() == Node.Origin.FENCE
            && error
                .code()
                .matches(
                    ".*\\.(expected\\d?|illegal\\..*|not\\.stmt|premature\\.eof|unclosed\\..*)")
        ? "\nhelp: if this block is not Java, mark it `text`; if it is a fragment, `ignore`"
        : "";
  }

  /// An error as javac would print it, had the example been a file.
  private String describe(CompileError error, boolean withCode) {
    Lines lines = code.program.code();
    int offset = code.program.offsetInCode(error.offset());
    int line = lines.at(offset);
    List<String> message = Splitter.on('\n').limit(2).splitToList(error.text());
    return example.codeFile()
        + ":"
        + example.lineInFile(line)
        + ": error: "
        + message.get(0)
        + (withCode ? " [" + error.code() + "]" : "")
        + "\n    "
        + lines.line(line)
        + "\n    "
        + lines.text().substring(lines.start(line), offset).replaceAll("[^\t]", " ")
        + "^"
        + (message.size() > 1 ? "\n" + message.get(1) : "");
  }

  Verdict ofRun(RunResult result, Duration limit, Duration time) {
    String fault =
        switch (result.kind()) {
          case RETURNED ->
              behaviour.thrown() != null
                  ? "it is marked `should_throw`, but nothing was thrown"
                  : null;
          case THREW -> ofThrow(result);
          case THREAD_THREW -> "one of its threads threw " + result.detail();
          case TIMED_OUT ->
              "it did not end within "
                  + BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString()
                  + " s";
          case EXITED -> "it ended the JVM" + result.detail() + ", which an example must not do";
          case FLOODED -> "it printed more than " + Worker.MAX_OUTPUT / 1024 + " KiB";
          case READ_INPUT -> "it reads standard input, and an example has none; mark it `no_run`";
          case LEFT_THREAD ->
              "it left the thread \""
                  + result.detail()
                  + "\" running; join it, or shut its executor down";
          case NOT_STARTED -> "it could not be started: " + result.detail();
        };
    List<StackTraceElement> trace = trace(result.trace());
    String output = CompileError.plain(result.out() + result.err());
    Node.CodeBlock expected = example.example().output();
    String difference =
        fault != null || expected == null
            ? null
            : Difference.between(
                CompileError.plain(expected.text()), CompileError.plain(result.out()));
    if (expected != null && difference != null) {
      fault = "its output differs (- expected, + printed)\n" + difference;
      trace =
          List.of(
              new StackTraceElement(
                  example.owner(), "example", example.file(), expected.written().line()));
      output = result.err();
    }
    return fault == null
        ? new Verdict(
            Verdict.Status.PASSED,
            code.program.entries().isEmpty() ? "only compiled, as it has no `main`" : "",
            List.of(),
            output,
            time)
        : new Verdict(Verdict.Status.FAILED, CompileError.plain(fault), trace, output, time);
  }

  private @Nullable String ofThrow(RunResult result) {
    String wanted = behaviour.thrown();
    boolean assertion = result.types().contains(AssertionError.class.getName());
    // An assertion that fails is not the exception that a bare `should_throw` promises.
    if (wanted != null
        && (wanted.isEmpty()
            ? !assertion
            : result.types().stream()
                .anyMatch(
                    type ->
                        ("." + type.replace('$', '.')).endsWith("." + wanted.replace('$', '.'))))) {
      return null;
    }
    if (assertion && result.detail().startsWith(AssertionError.class.getName())) {
      return "an assertion failed"
          + result.detail().substring(AssertionError.class.getName().length())
          + failingLine(result);
    }
    return (wanted == null || wanted.isEmpty()
            ? "it threw "
            : "it should throw " + wanted + ", but threw ")
        + result.detail()
        + failingLine(result);
  }

  private String failingLine(RunResult result) {
    return result.trace().stream()
        .filter(this::isOwn)
        .findFirst()
        .map(
            frame ->
                "\n    "
                    + code.program
                        .code()
                        .line(code.program.lineInCode(frame.getLineNumber()))
                        .strip())
        .orElse("");
  }

  /// The frames down to the example's last, with its own at the lines of the user's file.
  private List<StackTraceElement> trace(List<StackTraceElement> raw) {
    List<StackTraceElement> frames = new ArrayList<>();
    int end = 0;
    int first = -1;
    for (StackTraceElement frame : raw) {
      frames.add(isOwn(frame) ? frame(code.program.lineInCode(frame.getLineNumber())) : frame);
      end = isOwn(frame) ? frames.size() : end;
      first = first < 0 && isOwn(frame) ? end - 1 : first;
    }
    if (first < 0) {
      return List.of(example.opening());
    }
    List<StackTraceElement> kept = new ArrayList<>(frames.subList(0, Math.min(end, MAX_FRAMES)));
    if (first >= MAX_FRAMES) {
      kept.add(frames.get(first));
    }
    return kept;
  }

  private boolean isOwn(StackTraceElement frame) {
    return code.fileName.equals(frame.getFileName()) && frame.getLineNumber() > 0;
  }

  private StackTraceElement frame(int lineInCode) {
    return new StackTraceElement(
        example.owner(), "example", example.codeFile(), example.lineInFile(lineInCode));
  }
}
