package dev.docspan.internal.cli;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.resident.ResidentClasses;
import dev.docspan.internal.store.KeptModels;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;

/// The other end of [Core].
public final class PluginCommands {
  private PluginCommands() {}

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
