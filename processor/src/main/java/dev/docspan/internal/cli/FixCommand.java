package dev.docspan.internal.cli;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.docspan.internal.api.Core;
import dev.docspan.internal.lint.Failure;
import dev.docspan.internal.lint.Finding;
import dev.docspan.internal.lint.Replacement;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredFindings;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.UserFiles;
import dev.docspan.internal.text.Checksums;
import dev.docspan.internal.text.PathNames;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/// The `fix` command.
final class FixCommand {
  private static final int CONTEXT_LINES = 3;

  private final boolean dryRun;
  private final PrintWriter out;
  private final PrintWriter err;
  private int fixed;
  private int files;
  private int left;
  private boolean failed;

  private FixCommand(boolean dryRun, PrintWriter out, PrintWriter err) {
    this.dryRun = dryRun;
    this.out = out;
    this.err = err;
  }

  static CommandSpec spec() {
    return Commands.command("Applies the replacements that the stored warnings offer.", "SITE")
        .addOption(Commands.flag("--dry-run", "Changes nothing, and prints a diff."));
  }

  static int run(ParseResult command, Path site, PrintWriter out, PrintWriter err)
      throws IOException {
    FixCommand fix = new FixCommand(command.matchedOptionValue("--dry-run", false), out, err);
    SortedMap<Path, StoredFindings.OfFile> byFile = new TreeMap<>();
    collect(Store.readOnly(site), new HashSet<>(), byFile);
    byFile.forEach(fix::fix);
    // With a diff, standard output is for `git apply`.
    (fix.dryRun ? err : out)
        .println(
            (fix.dryRun ? "Would fix " : "Fixed ")
                + count(fix.fixed, "warning")
                + " in "
                + count(fix.files, "file")
                + (fix.left == 0 ? "" : "; " + fix.left + " left"));
    return fix.failed ? Commands.FINDINGS : Commands.FINE;
  }

  /// Adds the findings of a site, and of the sites that it was merged from.
  private static void collect(Store store, Set<Path> seen, Map<Path, StoredFindings.OfFile> byFile)
      throws IOException {
    StoredFindings findings = store.findings();
    for (StoredModel model : store.models()) {
      StoredFindings.OfFile found = findings.files().get(model.key());
      Path file = store.routes().resolve(model.origin());
      if (found != null && file != null) {
        byFile.put(file, found);
      } else if (model.origin().isMerged() && model.dependency().isEmpty()) {
        Path part = store.routes().partOf(model.origin());
        if (part == null || !Core.hasStore(part)) {
          throw new IOException(
              store.out()
                  + " was merged from "
                  + (part == null ? "other sites" : part + ", which is gone")
                  + ", and has no warnings of its own; build it again, or name the `out` of a compile");
        }
        if (seen.add(part)) {
          collect(Store.readOnly(part), seen, byFile);
        }
      }
    }
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private void fix(Path file, StoredFindings.OfFile stored) {
    List<Finding> findings = Lists.transform(stored.findings(), StoredFindings.Entry::finding);
    if (findings.stream().allMatch(finding -> Replacement.onlyOneIn(finding) == null)) {
      left += findings.size();
    } else if (Checksums.of(file) != stored.checksum()) {
      err.println("note: skipped " + shown(file) + ", which has changed since its compile");
    } else {
      try {
        int applied = rewrite(file, stored.textHash(), findings);
        fixed += applied;
        files += applied > 0 ? 1 : 0;
        left += findings.size() - applied;
      } catch (IOException e) {
        err.println("error: could not fix " + shown(file) + ": " + Failure.reason(e));
        left += findings.size();
        failed = true;
      }
    }
  }

  /// Returns the number of replacements. Of two that overlap, only the first is made.
  private int rewrite(Path file, long textHash, List<Finding> findings) throws IOException {
    EncodedText source = EncodedText.of(Files.readAllBytes(file), textHash);
    if (source == null) {
      throw new IOException(
          "it cannot be written back unchanged in the encoding that it was compiled with");
    }
    String text = source.text();
    StringBuilder mended = new StringBuilder();
    int copied = 0;
    int applied = 0;
    for (Finding finding : findings) {
      Replacement fix = Replacement.onlyOneIn(finding);
      int start = fix == null ? -1 : fix.startIn(text, finding.offset());
      if (fix != null && start >= copied && isHarmless(file, text, start, fix)) {
        mended.append(text, copied, start).append(fix.textAt(text, start));
        copied = start + fix.old().length();
        applied++;
      }
    }
    byte[] bytes = source.encode(mended.append(text, copied, text.length()).toString());
    if (bytes == null) {
      throw new IOException(
          "its encoding, " + source.charset() + ", lacks a character of a replacement");
    }
    if (dryRun) {
      printDiff(shown(file), text, mended.toString());
    } else if (applied > 0) {
      UserFiles.write(file, bytes);
    }
    return applied;
  }

  private static boolean isHarmless(Path file, String text, int start, Replacement fix) {
    return !file.toString().endsWith(".java")
        || SameClasses.comeFrom(
            text,
            text.substring(0, start)
                + fix.textAt(text, start)
                + text.substring(start + fix.old().length()));
  }

  private void printDiff(String name, String before, String after) {
    List<String> old = lines(before);
    for (String line :
        UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + name, "b/" + name, old, DiffUtils.diff(old, lines(after)), CONTEXT_LINES)) {
      boolean header =
          line.startsWith("@@ ") || line.equals("--- a/" + name) || line.equals("+++ b/" + name);
      out.print(
          header
              ? line + "\n"
              : line.endsWith("\n") ? line : line + "\n\\ No newline at end of file\n");
    }
    out.flush();
  }

  /// Each line with its own line end.
  private static List<String> lines(String text) {
    return Splitter.onPattern("(?<=\n)").omitEmptyStrings().splitToList(text);
  }

  /// A file's path from the working folder, if it lies below that.
  private static String shown(Path file) {
    Path here = file.getFileSystem().getPath("").toAbsolutePath();
    return file.startsWith(here) ? PathNames.slashed(here.relativize(file)) : file.toString();
  }
}
