package dev.docspan.internal.cli;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/// The syntax of `doc`, `search`, `serve` and `mcp`.
final class LookupCommands {
  static final ImmutableList<String> NAMES = ImmutableList.of("doc", "search", "serve", "mcp");

  private LookupCommands() {}

  static CommandSpec spec(String name) {
    CommandSpec command =
        switch (name) {
          case "doc" ->
              withWords(
                      "Prints the docs of a package, a type or a member.",
                      "NAME",
                      "Such as List#add, 'List.add(int, E)', java.util.List or list.")
                  .addOption(Commands.flag("--source", "Prints its code."))
                  .addOption(Commands.flag("--uses", "Prints the lines that use it."))
                  .addOption(Commands.flag("--json", "Prints its entries of api.json."));
          case "search" ->
              withWords(
                      "Finds items by name, by type or by words.",
                      "QUERY",
                      "Such as ImmutableLi, 'method: copy' or 'Path -> String'.")
                  .addOption(Commands.flag("--words", "Searches the text of the comments."))
                  .addOption(Commands.flag("--json", "Prints the results as entries of api.json."))
                  .addOption(
                      Commands.option(
                          int.class, "N", "The most results; 20 by default.", "--limit"));
          case "serve" ->
              Commands.command("Serves the site on this machine, and follows each edit.")
                  .addOption(Commands.option(int.class, "N", "0 picks a free one.", "--port"))
                  .addOption(Commands.flag("--open", "Starts the browser."))
                  .addOption(
                      Commands.repeatable("--build-command", "", "").toBuilder()
                          .hidden(true)
                          .build());
          default ->
              Commands.command(
                  "Answers a coding agent, as an MCP server on standard input and output.");
        };
    return command
        .addOption(
            Commands.repeatable(
                "--library",
                "GROUP:NAME[:VERSION]",
                "A library of a Maven repository; the latest release by default. Repeatable."))
        .addOption(Commands.option(Path.class, "DIR", "A site that DocSpan has made.", "--site"))
        .addOption(
            Commands.option(
                Path.class,
                "DIR",
                "A Maven or Gradle project; by default that of the working folder.",
                "--project"))
        .addOption(Commands.flag("--offline", "Uses only what has been downloaded."));
  }

  private static CommandSpec withWords(String description, String label, String example) {
    CommandSpec command =
        Commands.command(description)
            .addPositional(
                PositionalParamSpec.builder()
                    .type(List.class)
                    .auxiliaryTypes(String.class)
                    .index("0..*")
                    .arity("1..*")
                    .required(true)
                    .paramLabel(label)
                    .description(example)
                    .build());
    // A query may start with `->`.
    command.parser().unmatchedOptionsArePositionalParams(true);
    return command;
  }

  static Lookup of(ParseResult parsed) {
    List<String> words = parsed.matchedPositionalValue(0, List.of());
    for (String word : words) {
      check(parsed, !word.matches("--?[A-Za-z].*"), "Unknown option: '" + word + "'");
    }
    check(
        parsed,
        Stream.of("--source", "--uses", "--json").filter(parsed::hasMatchedOption).count() < 2,
        "Give only one of --source, --uses and --json");
    int limit = parsed.matchedOptionValue("--limit", 20);
    check(parsed, limit > 0, "--limit must be at least 1");
    int port = parsed.matchedOptionValue("--port", Lookup.NO_PORT);
    check(
        parsed,
        !parsed.hasMatchedOption("--port") || (port >= 0 && port <= 0xffff),
        "--port must be from 0 to 65535");
    return new Lookup(
        commandOf(parsed),
        String.join(" ", words),
        parsed.matchedOptionValue("--library", List.of()),
        parsed.<@Nullable Path>matchedOptionValue("--site", null),
        parsed.<@Nullable Path>matchedOptionValue("--project", null),
        parsed.matchedOptionValue("--build-command", List.of()),
        parsed.hasMatchedOption("--offline"),
        parsed.hasMatchedOption("--json"),
        limit,
        port,
        parsed.hasMatchedOption("--open"));
  }

  private static Lookup.Command commandOf(ParseResult parsed) {
    String name =
        Stream.of("source", "uses", "words")
            .filter(flag -> parsed.hasMatchedOption("--" + flag))
            .findFirst()
            .orElse(parsed.commandSpec().name());
    return Lookup.Command.valueOf(Ascii.toUpperCase(name));
  }

  private static void check(ParseResult parsed, boolean holds, String otherwise) {
    if (!holds) {
      throw new ParameterException(parsed.commandSpec().commandLine(), otherwise);
    }
  }
}
