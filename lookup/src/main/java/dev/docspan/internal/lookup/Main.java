package dev.docspan.internal.lookup;

import dev.docspan.internal.cli.Commands;
import dev.docspan.internal.cli.Lookup;
import dev.docspan.internal.javac.Compilers;
import dev.docspan.internal.lookup.answer.Answer;
import dev.docspan.internal.lookup.answer.Answers;
import dev.docspan.internal.lookup.cache.Cache;
import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.library.Workspace;
import dev.docspan.internal.lookup.mcp.McpCommand;
import dev.docspan.internal.lookup.serve.ServeCommand;
import dev.docspan.internal.lookup.terminal.Terminal;
import dev.docspan.internal.store.UserFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/// What `bin/docspan` starts.
public final class Main {
  private Main() {}

  /// Runs one command, and ends the JVM with its exit code.
  public static void main(String[] args) {
    Charset console = Charset.defaultCharset();
    System.exit(
        Commands.run(
            new PrintWriter(System.out, true, console),
            new PrintWriter(System.err, true, console),
            Main::run,
            args));
  }

  private static int run(Lookup lookup) {
    Terminal terminal = new Terminal();
    try {
      if (!Compilers.isAvailable()) {
        throw new IOException(
            "this needs a JDK, and the Java in "
                + System.getProperty("java.home")
                + " has no compiler");
      }
      Program program = Program.of(UserFiles.cacheFolder(), terminal);
      Workspace workspace = Workspace.of(lookup, program);
      switch (lookup.command()) {
        case SERVE -> ServeCommand.run(workspace, lookup, program, terminal);
        case MCP -> McpCommand.run(workspace, program);
        default -> {
          return print(ask(lookup, workspace.current(), new Answers(program)), lookup, terminal);
        }
      }
      return Commands.FINE;
    } catch (IOException
        | InterruptedException
        | RuntimeException
        | AssertionError
        | VirtualMachineError e) {
      terminal.say("error: " + Answers.messageFor(e));
      return e instanceof IOException && !(e instanceof Cache.Unwritable)
          ? Commands.WRONG_USAGE
          : Commands.FINDINGS;
    }
  }

  private static Answer ask(Lookup lookup, Catalogue catalogue, Answers answers)
      throws IOException {
    String words = lookup.words();
    return switch (lookup.command()) {
      case DOC -> lookup.json() ? answers.json(catalogue, words) : answers.doc(catalogue, words);
      case SOURCE -> answers.source(catalogue, words);
      case USES -> answers.uses(catalogue, words);
      default ->
          answers.search(
              catalogue,
              new Answers.Query(
                  words,
                  lookup.command() == Lookup.Command.WORDS,
                  lookup.limit(),
                  lookup.json(),
                  "`--limit N` shows more."));
    };
  }

  private static int print(Answer answer, Lookup lookup, Terminal terminal) {
    if (!answer.isFound()) {
      terminal.say(answer.text().stripTrailing());
      return Commands.FINDINGS;
    } else if (lookup.json()) {
      terminal.printJson(answer.text());
    } else {
      terminal.printMarkdown(answer.text());
    }
    return Commands.FINE;
  }
}
