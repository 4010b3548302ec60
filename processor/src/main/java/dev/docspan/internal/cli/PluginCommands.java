package dev.docspan.internal.cli;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.resident.ResidentClasses;
import dev.docspan.internal.store.KeptModels;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/// The other end of [Core].
public final class PluginCommands {
  private PluginCommands() {}

  /// Runs the command in a file, and writes its report there.
  public static void main(String[] arguments) throws IOException {
    Path exchange = Path.of(arguments[0]);
    Files.write(exchange, run((String[]) Core.fromBytes(Files.readAllBytes(exchange))));
    System.exit(0);
  }

  /// Runs a command, and returns its [Report].
  public static byte[] run(String[] command) throws IOException {
    KeptModels.keep(ResidentClasses.isResident());
    Report report = new Report();
    StringWriter usage = new StringWriter();
    PrintWriter printed = new PrintWriter(usage);
    report.exitCode = Commands.run(new Console(printed, printed, report), command);
    if (!usage.toString().isBlank()) {
      report.messages.add(
          new Report.Message(
              report.exitCode == 0 ? Report.Level.NOTE : Report.Level.ERROR,
              Report.Age.UNKNOWN,
              usage.toString().strip()));
    }
    return Core.toBytes(report);
  }
}
