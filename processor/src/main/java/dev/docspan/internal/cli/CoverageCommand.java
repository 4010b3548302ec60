package dev.docspan.internal.cli;

import com.google.common.collect.Iterables;
import com.google.gson.stream.JsonWriter;
import dev.docspan.internal.export.Coverage;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.text.JsonText;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/// The `coverage` command.
final class CoverageCommand {
  private CoverageCommand() {}

  static CommandSpec spec() {
    return Commands.command("Says which items have docs and examples, for each package.", "SITE")
        .addOption(Commands.flag("--json", "Prints JSON in place of a table."))
        .addOption(Commands.flag("--missing", "Also lists the items that lack docs or an example."))
        .addOption(
            Commands.option(
                String.class,
                "PERCENT",
                "Exits with 1 if a smaller share of the items has docs.",
                "--min"));
  }

  static int run(ParseResult command, Path site, PrintWriter out, PrintWriter err)
      throws IOException, OptionException {
    String written = command.matchedOptionValue("--min", "0");
    BigDecimal min =
        written.matches("\\d+(\\.\\d+)?%?") ? new BigDecimal(written.replace("%", "")) : null;
    if (min == null || min.compareTo(BigDecimal.valueOf(100)) > 0) {
      throw new IOException("--min needs a number from 0 to 100");
    }
    if (min.signum() > 0 && min.compareTo(BigDecimal.ONE) < 0 && !written.endsWith("%")) {
      err.printf(
          "warning: --min %s asks for only %1$s%%; did you mean --min %s? If not, write %1$s%%%n",
          written, min.movePointRight(2).stripTrailingZeros().toPlainString());
    }
    Store.readOnly(site).checkComplete();
    List<Coverage> parts = Coverage.of(StoredSite.indexOf(site));
    Coverage total = Coverage.total(parts);
    boolean missing = command.matchedOptionValue("--missing", false);
    if (command.hasMatchedOption("--json")) {
      out.println(json(parts, total, missing));
    } else {
      table(parts, total, missing, out);
    }
    if (BigDecimal.valueOf(total.documented() * 100L)
            .compareTo(min.multiply(BigDecimal.valueOf(total.items())))
        < 0) {
      err.println(
          "error: "
              + percent(total.documented(), total.items())
              + " of the items have docs, and --min asks for "
              + min.toPlainString()
              + "%");
      return Commands.FINDINGS;
    }
    return Commands.FINE;
  }

  private static void table(
      List<Coverage> parts, Coverage total, boolean missing, PrintWriter out) {
    if (missing) {
      total.withoutDocs().forEach(name -> out.println("no docs:    " + name));
      total.withoutExamples().forEach(name -> out.println("no example: " + name));
      out.println();
    }
    String row =
        "%-"
            + Math.max(7, parts.stream().mapToInt(part -> part.name().length()).max().orElse(0))
            + "s %15s %7s %15s %7s%n";
    out.printf(Locale.ROOT, row, "Package", "Docs", "", "Examples", "");
    for (Coverage part : Iterables.concat(parts, List.of(total))) {
      out.printf(
          Locale.ROOT,
          row,
          part.name(),
          part.documented() + " of " + part.items(),
          percent(part.documented(), part.items()),
          part.withExamples() + " of " + part.couldHaveExamples(),
          percent(part.withExamples(), part.couldHaveExamples()));
    }
  }

  /// Rounded down, so that 100% means all.
  private static String percent(int part, int whole) {
    return whole == 0 ? "-" : BigDecimal.valueOf(part * 1000L / whole, 1) + "%";
  }

  private static String json(List<Coverage> parts, Coverage total, boolean missing)
      throws IOException {
    JsonText text = new JsonText(new StringBuilder());
    JsonWriter json = text.writer().beginObject().name("packages").beginArray();
    for (Coverage part : parts) {
      counts(json.beginObject().name("name").value(part.name()), part);
      if (missing) {
        JsonText.array(json.name("withoutDocs"), part.withoutDocs());
        JsonText.array(json.name("withoutExamples"), part.withoutExamples());
      }
      json.endObject();
    }
    counts(json.endArray().name("total").beginObject(), total);
    json.endObject().endObject();
    return text.toString();
  }

  private static void counts(JsonWriter json, Coverage part) throws IOException {
    json.name("items")
        .value(part.items())
        .name("documented")
        .value(part.documented())
        .name("couldHaveExamples")
        .value(part.couldHaveExamples())
        .name("withExamples")
        .value(part.withExamples());
  }
}
