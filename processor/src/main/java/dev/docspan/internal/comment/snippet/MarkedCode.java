package dev.docspan.internal.comment.snippet;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A snippet's text while its markup is applied. Runs of it keep their place as it is edited.
final class MarkedCode {
  /// A part of the text.
  static final class Run {
    int start;
    int end;

    private Run(int start, int end) {
      this.start = start;
      this.end = end;
    }
  }

  /// A replacement of `[start, end)`.
  record Edit(int start, int end, String text) {}

  private record Marked(Run run, String style, @Nullable Reference reference) {}

  private StringBuilder text = new StringBuilder();
  private final List<Run> runs = new ArrayList<>();
  private final List<Marked> marks = new ArrayList<>();

  String text() {
    return text.toString();
  }

  String text(Run run) {
    return text.substring(run.start, run.end);
  }

  int length() {
    return text.length();
  }

  void append(String line) {
    text.append(line);
  }

  Run run(int start, int end) {
    Run run = new Run(start, end);
    runs.add(run);
    return run;
  }

  void mark(int start, int end, String style, @Nullable Reference reference) {
    marks.add(new Marked(run(start, end), style, reference));
  }

  ImmutableList<Node.Mark> marks() {
    return marks.stream()
        .filter(mark -> mark.run.end > mark.run.start)
        .map(mark -> new Node.Mark(mark.run.start, mark.run.end, mark.style, mark.reference))
        .collect(toImmutableList());
  }

  /// Applies edits that are in order and do not overlap.
  void edit(List<Edit> edits) {
    StringBuilder edited = new StringBuilder();
    int[] moved = new int[text.length() + 1];
    int at = 0;
    for (Edit edit : edits) {
      for (; at < edit.start; at++) {
        moved[at] = edited.length();
        edited.append(text.charAt(at));
      }
      Arrays.fill(moved, at, edit.end, edited.length());
      edited.append(edit.text);
      at = edit.end;
    }
    for (int i = at; i < moved.length; i++) {
      moved[i] = edited.length() + i - at;
    }
    text = edited.append(text, at, text.length());
    for (Run run : runs) {
      run.start = moved[run.start];
      run.end = moved[run.end];
    }
  }

  /// Keeps only `region`, if there is one, and strips the common indent and the closing blanks.
  void crop(@Nullable Run region) {
    if (region != null) {
      edit(List.of(new Edit(0, region.start, ""), new Edit(region.end, length(), "")));
    }
    String kept = text().stripTrailing();
    List<String> lines = Splitter.on('\n').splitToList(kept);
    int indent =
        lines.stream()
            .filter(line -> !line.isBlank())
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    List<Edit> edits = new ArrayList<>();
    int at = 0;
    for (String line : lines) {
      edits.add(new Edit(at, at + (line.isBlank() ? line.length() : indent), ""));
      at += line.length() + 1;
    }
    edits.add(new Edit(kept.length(), length(), ""));
    edit(edits);
  }
}
