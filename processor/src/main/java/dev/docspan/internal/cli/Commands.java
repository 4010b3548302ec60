package dev.docspan.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.internal.config.Option;
import dev.docspan.internal.config.OptionException;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.lint.Failure;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/// The command line. Its options come from the same table as the plugin's.
public final class Commands {
  static final int FINE = 0;
  static final int FINDINGS = 1;
  static final int WRONG_USAGE = 2;

  private Commands() {}

  /// Runs a command, and returns the exit code.
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandSpec build =
        command(
                "Makes a site from folders, files or a sources jar. No class file is kept.",
                "SOURCES")
            .addOption(
                OptionSpec.builder("--class-path", "-cp")
                    .type(String.class)
                    .paramLabel("CP")
                    .description("The dependencies.")
                    .build())
            .addOption(
                OptionSpec.builder("--encoding")
                    .type(Charset.class)
                    .paramLabel("NAME")
                    .description("That of the sources; UTF-8 by default.")
                    .build());
    CommandSpec root =
        CommandSpec.create()
            .name("docspan")
            .mixinStandardHelpOptions(true)
            .version("DocSpan " + Commands.class.getPackage().getImplementationVersion())
            .addSubcommand("build", build)
            .addSubcommand(
                "merge", command("Makes one site from the stored models of several.", "SITE"));
    root.usageMessage().description("API docs and cross-linked source pages for Java.");
    CommandLine line = new CommandLine(root).setOut(out).setErr(err);
    line.setExecutionStrategy(
        parsed ->
            Objects.requireNonNullElseGet(
                CommandLine.executeHelpRequest(parsed), () -> execute(parsed, line, out, err)));
    return line.execute(arguments);
  }

  private static CommandSpec command(String description, String operand) {
    CommandSpec command =
        CommandSpec.create()
            .addOption(
                OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Shows this help.")
                    .build());
    command.usageMessage().description(description).sortOptions(false).abbreviateSynopsis(true);
    for (Option option : Option.values()) {
      command.addOption(
          OptionSpec.builder("--" + option.key())
              .type(List.class)
              .auxiliaryTypes(String.class)
              .arity("1")
              .paramLabel(option.label().replace("…", "..."))
              .description(option.summary())
              .build());
    }
    return command.addPositional(
        PositionalParamSpec.builder()
            .type(List.class)
            .auxiliaryTypes(Path.class)
            .arity("1..*")
            .required(true)
            .paramLabel(operand)
            .build());
  }

  private static int execute(
      ParseResult parsed, CommandLine line, PrintWriter out, PrintWriter err) {
    ParseResult command = parsed.subcommand();
    if (command == null) {
      line.usage(err);
      return WRONG_USAGE;
    }
    try {
      Options options = options(command);
      List<Path> operands = command.matchedPositionalValue(0, List.of());
      return command.commandSpec().name().equals("merge")
          ? new Merge(options, out, err).run(operands)
          : new Build(options, out, err)
              .run(
                  operands,
                  command.matchedOptionValue("--class-path", ""),
                  command.matchedOptionValue("--encoding", UTF_8));
    } catch (OptionException e) {
      err.println("error: " + e.text());
      return WRONG_USAGE;
    } catch (IOException e) {
      err.println("error: " + Failure.reason(e));
      return WRONG_USAGE;
    }
  }

  /// The options in the order in which they were given, since the later wins.
  private static Options options(ParseResult command) throws OptionException {
    Options.Builder options = new Options.Builder();
    Map<Option, Integer> used = new EnumMap<>(Option.class);
    for (OptionSpec matched : command.matchedOptions()) {
      for (Option option : Option.values()) {
        if (matched.longestName().equals("--" + option.key())) {
          options.set(
              option, matched.originalStringValues().get(used.merge(option, 1, Integer::sum) - 1));
        }
      }
    }
    return options.build();
  }
}
