package dev.docspan.internal.cli;

import dev.docspan.internal.api.Report;
import dev.docspan.internal.config.ClassPaths;
import dev.docspan.internal.doctest.ExampleCase;
import dev.docspan.internal.doctest.ExampleCatalogue;
import dev.docspan.internal.doctest.JUnitReport;
import dev.docspan.internal.doctest.LibraryPath;
import dev.docspan.internal.doctest.Runner;
import dev.docspan.internal.doctest.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/// The `test` command.
final class TestCommand {
  private TestCommand() {}

  static CommandSpec spec() {
    return Commands.command("Compiles and runs the examples of a site.", "SITE")
        .addOption(
            Commands.option(
                String.class,
                "CP",
                "The library's classes, and its dependencies.",
                "--class-path",
                "-cp"))
        .addOption(
            Commands.repeatable(
                "--filter", "TEXT", "Only the examples whose names contain this. Repeatable."))
        .addOption(
            Commands.repeatable(
                "--jvm-option",
                "OPTION",
                "An option of the examples' JVM, such as -Xmx1g. Repeatable."))
        .addOption(Commands.flag("--list", "Names the examples, and runs none."))
        .addOption(Commands.flag("--pre", "Takes <pre>{@code} blocks for examples too."))
        .addOption(
            Commands.option(
                Double.class,
                "SECONDS",
                "The time limit of each example; "
                    + Runner.DEFAULT_LIMIT.toSeconds()
                    + " by default.",
                "--timeout"))
        .addOption(
            Commands.option(Path.class, "FILE", "Writes a JUnit XML report.", "--junit-xml"));
  }

  static int run(ParseResult command, Path site, Console console) throws IOException {
    double seconds =
        command.matchedOptionValue("--timeout", (double) Runner.DEFAULT_LIMIT.toSeconds());
    if (!(seconds >= 0.001 && seconds <= Integer.MAX_VALUE)) {
      throw new IOException("--timeout needs a positive number of seconds");
    }
    List<String> filters = command.matchedOptionValue("--filter", List.of());
    ExampleCatalogue catalogue = ExampleCatalogue.read(site);
    boolean pre = command.hasMatchedOption("--pre");
    List<ExampleCase> cases = catalogue.cases(pre, filters);
    if (cases.isEmpty() && !filters.isEmpty()) {
      throw new IOException(
          "no example's name contains `"
              + String.join("` or `", filters)
              + "`; --list shows the names");
    }
    if (command.hasMatchedOption("--list")) {
      cases.forEach(example -> console.print(Report.Level.NOTE, example.name()));
      return Commands.FINE;
    }
    String classPath = command.matchedOptionValue("--class-path", "");
    for (Path entry : ClassPaths.entries(classPath)) {
      if (!Files.exists(entry)) {
        console.complain(
            Report.Level.WARNING,
            Report.Age.UNKNOWN,
            "warning: " + entry + " is on the class path, but does not exist");
      }
    }
    List<Verdict> verdicts = new ArrayList<>();
    try (Runner runner =
        new Runner(
            cases,
            LibraryPath.of(classPath, catalogue.modules()),
            Duration.ofMillis((long) (seconds * 1000)),
            command.matchedOptionValue("--jvm-option", List.of()))) {
      for (ExampleCase example : cases) {
        verdicts.add(runner.test(example));
        print(example, verdicts.get(verdicts.size() - 1), console);
      }
    }
    Path report = command.matchedOptionValue("--junit-xml", null);
    if (report != null) {
      JUnitReport.write(report, cases, verdicts);
    }
    if (!pre && verdicts.stream().allMatch(verdict -> verdict.status() == Verdict.Status.IGNORED)) {
      explainNone(catalogue.cases(true, filters).size() - cases.size(), cases.isEmpty(), console);
    }
    String failed = JUnitReport.count(verdicts, Verdict.Status.FAILED);
    console.print(
        failed.equals("0") ? Report.Level.NOTE : Report.Level.ERROR,
        JUnitReport.count(verdicts, Verdict.Status.PASSED)
            + " passed, "
            + failed
            + " failed, "
            + JUnitReport.count(verdicts, Verdict.Status.IGNORED)
            + " ignored");
    return failed.equals("0") ? Commands.FINE : Commands.FINDINGS;
  }

  /// Says what was not looked at, so that "0 failed" does not read as "all is well".
  private static void explainNone(int preBlocks, boolean noExamples, Console console) {
    if (preBlocks > 0) {
      console.print(
          Report.Level.NOTE,
          "note: "
              + preBlocks
              + (preBlocks == 1 ? " <pre>{@code} block was" : " <pre>{@code} blocks were")
              + " not tested; "
              + (console.report() == null ? "--pre" : "the plugin's switch `pre`")
              + " takes them for examples");
    } else if (noExamples) {
      console.print(
          Report.Level.NOTE,
          "note: there is no example; only a {@snippet} or a fenced block of Java is one");
    }
  }

  private static void print(ExampleCase example, Verdict verdict, Console console) {
    console.print(
        verdict.status() == Verdict.Status.FAILED ? Report.Level.ERROR : Report.Level.DETAIL,
        switch (verdict.status()) {
          case PASSED ->
              "ok      "
                  + example.name()
                  + (verdict.message().isEmpty() ? "" : ": " + verdict.message());
          case IGNORED -> "ignored " + example.name() + ": " + verdict.message();
          // What an example prints must not steer the terminal.
          case FAILED ->
              "FAILED  "
                  + example.name()
                  + "\n"
                  + verdict.report().replaceAll("[\\p{Cc}&&[^\\n\\t]]", "").indent(4);
        });
  }
}
