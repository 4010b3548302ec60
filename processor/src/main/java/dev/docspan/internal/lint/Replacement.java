package dev.docspan.internal.lint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// A fix that can be applied as it stands, to the text at a finding's caret.
public record Replacement(String old, String replacement) {
  /// In a replacement, this stands for a line break and the indentation of the line before it.
  static final String LINE_BREAK = "⏎";

  private static final Pattern WORDING =
      Pattern.compile("(?s)(?:.*?[,:] )??replace ([`\"])(.+?)\\1 with ([`\"])(.*)\\3");

  /// The one wording for it in a line of help.
  String help() {
    return "replace " + Report.quote(old) + " with " + Report.quote(replacement);
  }

  /// The wording for a guess, which `fix` leaves alone.
  String guess() {
    return "if that is what you mean, " + help();
  }

  /// The same finding, with its one offer as a guess.
  static Finding leftToAuthor(Finding finding) {
    String guess = requireNonNull(onlyOneIn(finding)).guess();
    return new Finding(
        finding.lint(),
        finding.offset(),
        finding.fault(),
        finding.help().stream()
            .map(line -> WORDING.matcher(line).matches() ? guess : line)
            .toList());
  }

  /// The new text for a comment whose margins have been taken off.
  String withoutMargins() {
    return old.contains(LINE_BREAK)
        ? replacement
        : replacement.replaceAll(LINE_BREAK + " ?(\\*|///)", "\n");
  }

  /// What a finding offers; null if it offers none, or leaves the author a choice.
  public static @Nullable Replacement onlyOneIn(Finding finding) {
    List<Replacement> offered = new ArrayList<>();
    for (String line : finding.help()) {
      Matcher words = WORDING.matcher(line);
      if (line.endsWith("?") || (words.matches() && line.startsWith("if "))) {
        return null;
      }
      if (words.matches()) {
        offered.add(new Replacement(words.group(2), words.group(4)));
      }
    }
    return offered.size() == 1 ? offered.get(0) : null;
  }

  /// Where the old text starts, which has the caret in it or right after it; -1 if it is not there.
  public int startIn(String text, int caret) {
    int start = text.lastIndexOf(old, caret);
    return start >= 0 && start + old.length() >= caret ? start : -1;
  }

  /// The new text for the place `start`, with the line ends and the indentation that `text` has.
  public String textAt(String text, int start) {
    String line =
        text.substring(
            Math.max(text.lastIndexOf('\n', start - 1), text.lastIndexOf('\r', start - 1)) + 1,
            start);
    String indentation = line.substring(0, line.length() - line.stripLeading().length());
    return old.contains(LINE_BREAK)
        ? replacement
        : replacement.replace(LINE_BREAK, (text.contains("\r\n") ? "\r\n" : "\n") + indentation);
  }
}
