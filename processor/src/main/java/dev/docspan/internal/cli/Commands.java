package dev.docspan.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import dev.docspan.internal.api.Dependency;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.config.ClassPaths;
import dev.docspan.internal.input.Heap;
import dev.docspan.internal.lint.Failure;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.pipeline.OwnIndex;
import dev.docspan.internal.pipeline.Pipeline;
import dev.docspan.internal.resolve.Reach;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.UserFiles;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/// The command line. Its options come from the same table as the plugin's.
public final class Commands {
  public static final int FINE = 0;
  public static final int FINDINGS = 1;
  public static final int WRONG_USAGE = 2;

  private Commands() {}

  /// Runs a command of `docspan.jar`, and returns the exit code.
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return run(new Console(out, err, null), arguments);
  }

  /// Runs any command, and leaves those that ask about libraries to `lookups`.
  public static int run(
      PrintWriter out, PrintWriter err, Lookup.Runner lookups, String... arguments) {
    return run(new Console(out, err, null), lookups, arguments);
  }

  static int run(Console console, String... arguments) {
    return run(
        console,
        lookup -> {
          console.complain(
              Report.Level.ERROR,
              Report.Age.UNKNOWN,
              "error: `"
                  + arguments[0]
                  + "` is not part of docspan.jar; run it with `bin/docspan`");
          return WRONG_USAGE;
        },
        arguments);
  }

  private static int run(Console console, Lookup.Runner lookups, String... arguments) {
    // Describing the other commands would take a good part of such a command's time.
    boolean isLookup = arguments.length > 0 && LookupCommands.NAMES.contains(arguments[0]);
    CommandSpec root =
        isLookup
            ? root().addSubcommand(arguments[0], LookupCommands.spec(arguments[0]))
            : all(console.report() != null);
    CommandLine line = new CommandLine(root).setOut(console.out()).setErr(console.err());
    // `@Override` is a name, and no file of arguments.
    line.setExpandAtFiles(!isLookup);
    line.setExecutionStrategy(
        parsed ->
            Objects.requireNonNullElseGet(
                CommandLine.executeHelpRequest(parsed),
                () ->
                    parsed.hasSubcommand()
                            && LookupCommands.NAMES.contains(
                                parsed.subcommand().commandSpec().name())
                        ? lookups.run(LookupCommands.of(parsed.subcommand()))
                        : execute(parsed, line, console)));
    return line.execute(arguments);
  }

  /// The script by which Bash and Zsh complete the commands and their options.
  public static String completion() {
    return AutoComplete.bash("docspan", new CommandLine(all(false)));
  }

  private static CommandSpec root() {
    return CommandSpec.create().name("docspan");
  }

  private static CommandSpec all(boolean forPlugins) {
    CommandSpec build =
        withOptions(
                command(
                    "Makes a site from folders, files or a sources jar. No class file is kept.",
                    "SOURCES..."),
                true)
            .addOption(option(String.class, "CP", "The dependencies.", "--class-path", "-cp"))
            .addOption(
                option(
                    Charset.class, "NAME", "That of the sources; UTF-8 by default.", "--encoding"));
    CommandSpec root =
        root()
            .mixinStandardHelpOptions(true)
            .version("DocSpan " + Commands.class.getPackage().getImplementationVersion())
            .addSubcommand("build", build)
            .addSubcommand(
                "merge",
                withOptions(
                        command("Makes one site from the stored models of several.", "SITE..."),
                        true)
                    .addOption(documentsClassPath())
                    .addOption(
                        repeatable(
                            "--dependency",
                            Dependency.FORM,
                            "A dependency to put into the site, with its own class path. Repeatable."))
                    .addOption(
                        option(
                            Path.class,
                            "DIR",
                            "Where what is read of dependencies is kept.",
                            "--cache")))
            .addSubcommand(
                "update",
                withOptions(
                        command(
                            "Brings a site up to date without a compile, and reports its warnings again.",
                            "SITE"),
                        false)
                    .addOption(
                        flag(
                            "--defaults",
                            "Starts from the default options, not from those of the last compile."))
                    .addOption(documentsClassPath()))
            .addSubcommand("fix", FixCommand.spec())
            .addSubcommand("versions", VersionsCommand.spec())
            .addSubcommand("test", TestCommand.spec())
            .addSubcommand("coverage", CoverageCommand.spec())
            .addSubcommand("check-urls", CheckUrlsCommand.spec());
    LookupCommands.NAMES.forEach(name -> root.addSubcommand(name, LookupCommands.spec(name)));
    if (forPlugins) {
      // These are for the build plugins alone.
      root.addSubcommand("forget", command("Drops the models.", "SITE"));
      root.addSubcommand(
          "index",
          withOptions(command("Writes a jar for `link`.", "SITE"), false)
              .addOption(documentsClassPath())
              .addOption(option(Path.class, "FILE", "", "--jar")));
      build.addOption(option(int.class, "", "", "--release"));
      subcommand(root, "merge").addOption(option(int.class, "", "", "--other-modules"));
      subcommand(root, "update")
          .addOption(flag("--whole-class-path", ""))
          .addOption(flag("--pages-later", ""));
    }
    root.usageMessage().description("API docs and cross-linked source pages for Java.");
    return root;
  }

  private static CommandSpec subcommand(CommandSpec root, String name) {
    return requireNonNull(root.subcommands().get(name)).getCommandSpec();
  }

  /// An operand whose name ends in `...` may be repeated.
  static CommandSpec command(String description, String... operands) {
    CommandSpec command =
        CommandSpec.create()
            .addOption(
                OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Shows this help.")
                    .build());
    command.usageMessage().description(description).sortOptions(false).abbreviateSynopsis(true);
    for (int i = 0; i < operands.length; i++) {
      boolean repeated = operands[i].endsWith("...");
      command.addPositional(
          PositionalParamSpec.builder()
              .type(List.class)
              .auxiliaryTypes(Path.class)
              .index(i + (repeated ? "..*" : ""))
              .arity(repeated ? "1..*" : "1")
              .required(true)
              .paramLabel(operands[i].replace("...", ""))
              .build());
    }
    return command;
  }

  private static OptionSpec documentsClassPath() {
    return option(
        String.class,
        "CP",
        "The dependencies that guides and overviews name.",
        "--class-path",
        "-cp");
  }

  private static CommandSpec withOptions(CommandSpec command, boolean withOut) {
    for (Option option :
        withOut ? EnumSet.allOf(Option.class) : EnumSet.complementOf(EnumSet.of(Option.OUT))) {
      command.addOption(
          repeatable("--" + option.key(), option.label().replace("…", "..."), option.summary()));
    }
    return command;
  }

  static OptionSpec option(Class<?> type, String label, String description, String... names) {
    return OptionSpec.builder(names).type(type).paramLabel(label).description(description).build();
  }

  static OptionSpec repeatable(String name, String label, String description) {
    return OptionSpec.builder(name)
        .type(List.class)
        .auxiliaryTypes(String.class)
        .arity("1")
        .paramLabel(label)
        .description(description)
        .build();
  }

  static OptionSpec flag(String name, String description) {
    return OptionSpec.builder(name).type(boolean.class).description(description).build();
  }

  private static int execute(ParseResult parsed, CommandLine line, Console console) {
    PrintWriter out = console.out();
    PrintWriter err = console.err();
    ParseResult command = parsed.subcommand();
    if (command == null) {
      line.usage(err);
      return WRONG_USAGE;
    }
    try {
      List<Path> operands = command.matchedPositionalValue(0, List.of());
      return switch (command.commandSpec().name()) {
        case "fix" -> FixCommand.run(command, operands.get(0), out, err);
        case "check-urls" ->
            CheckUrlsCommand.run(
                operands.get(0),
                command.<List<Path>>matchedPositionalValue(1, List.of()).get(0),
                console);
        case "versions" -> VersionsCommand.run(operands.get(0), out);
        case "test" -> TestCommand.run(command, operands.get(0), console);
        case "forget" -> {
          Pipeline.forget(operands.get(0));
          yield FINE;
        }
        case "index" -> {
          Path jar = command.matchedOptionValue("--jar", Path.of("index.jar")).toAbsolutePath();
          byte[] bytes = OwnIndex.jarOf(StoredSite.indexOf(operands.get(0), settings(command)));
          Files.createDirectories(requireNonNull(jar.getParent()));
          if (!Store.holds(jar, ByteBuffer.wrap(bytes))) {
            UserFiles.write(jar, bytes);
          }
          yield FINE;
        }
        case "coverage" -> CoverageCommand.run(command, operands.get(0), out, err);
        case "merge" ->
            Merge.run(
                operands,
                command.matchedOptionValue("--other-modules", 0),
                dependencies(command),
                settings(command),
                classPath(command),
                console);
        case "update" ->
            Update.run(
                operands.get(0),
                !command.hasMatchedOption("--defaults"),
                settings(command),
                classPath(command),
                command.matchedOptionValue("--whole-class-path", false)
                    ? Reach.WHOLE
                    : Reach.NOTHING,
                command.matchedOptionValue("--pages-later", false),
                console);
        default ->
            new Build(settings(command), command.matchedOptionValue("--release", 0), console)
                .run(
                    operands,
                    command.matchedOptionValue("--class-path", ""),
                    command.matchedOptionValue("--encoding", UTF_8));
      };
    } catch (OptionException e) {
      console.complain(Report.Level.ERROR, Report.Age.UNKNOWN, "error: " + e.text());
      return WRONG_USAGE;
    } catch (IOException e) {
      console.complain(Report.Level.ERROR, Report.Age.UNKNOWN, "error: " + Failure.reason(e));
      return WRONG_USAGE;
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      OutOfMemoryError full = Heap.errorIn(e);
      if (full == null) {
        throw e;
      }
      console.lackHeap(
          Report.Age.NEW,
          Failure.describe("run `" + command.commandSpec().name() + "`", full).message());
      return FINDINGS;
    }
  }

  private static List<DependencyCache.Entry> dependencies(ParseResult command) throws IOException {
    List<Dependency> dependencies = new ArrayList<>();
    for (String value :
        new TreeSet<>(command.matchedOptionValue("--dependency", List.<String>of()))) {
      Dependency written = Dependency.parse(value);
      dependencies.add(
          new Dependency(
              written.coordinates(),
              Lists.transform(
                  ClassPaths.entries(Joiner.on(File.pathSeparator).join(written.files())),
                  Path::toFile)));
    }
    return dependencies.isEmpty()
        ? List.of()
        : new DependencyCache(command.matchedOptionValue("--cache", UserFiles.cacheFolder()))
            .get(dependencies);
  }

  private static List<Path> classPath(ParseResult command) throws IOException {
    return ClassPaths.entries(command.matchedOptionValue("--class-path", ""));
  }

  /// The options in the order in which they were given, since the later wins.
  private static List<Setting> settings(ParseResult command) {
    List<Setting> settings = new ArrayList<>();
    Map<Option, Integer> used = new EnumMap<>(Option.class);
    for (OptionSpec matched : command.matchedOptions()) {
      for (Option option : Option.values()) {
        if (matched.longestName().equals("--" + option.key())) {
          settings.add(
              new Setting(
                  option,
                  matched.originalStringValues().get(used.merge(option, 1, Integer::sum) - 1)));
        }
      }
    }
    return settings;
  }
}
