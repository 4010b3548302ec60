package dev.docspan.internal.comment.parser;

import dev.docspan.internal.comment.RawComment;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.MappedText;
import java.util.ArrayList;
import java.util.List;

/// Takes the delimiters, the margin and the common indent off a comment. Lines end in `\n`.
final class CommentMargins {
  private final MappedText source;
  private final String text;
  // For each line: where its content starts, where it ends, and where the next line starts.
  private final List<int[]> lines = new ArrayList<>();

  private CommentMargins(MappedText source, int from, int to) {
    this.source = source;
    this.text = source.text();
    int start = from;
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if (c == '\n' || c == '\r') {
        int end = at;
        at += c == '\r' && at + 1 < to && text.charAt(at + 1) == '\n' ? 1 : 0;
        lines.add(new int[] {start, end, at + 1});
        start = at + 1;
      }
    }
    lines.add(new int[] {start, to, to});
  }

  static MappedText strip(String file, RawComment comment, boolean markdown) {
    MappedText source = MappedText.unescaped(file, comment.range().start(), comment.range().end());
    return comment.slashes() ? stripSlashes(source) : stripStars(source, markdown);
  }

  /// A part of a file that has no margin, with only its line ends changed.
  static MappedText plain(String file, Range range) {
    MappedText source = MappedText.of(file, range.start(), range.end());
    return new CommentMargins(source, 0, source.text().length()).join();
  }

  private static MappedText stripSlashes(MappedText source) {
    CommentMargins margins = new CommentMargins(source, 0, source.text().length());
    for (int[] line : margins.lines) {
      line[0] = Math.min(margins.skipBlanks(line) + 3, line[1]);
    }
    margins.stripIndent(margins.lines);
    return margins.join();
  }

  private static MappedText stripStars(MappedText source, boolean markdown) {
    String text = source.text();
    int to = Math.max(3, text.length() - 2);
    int from = 3;
    while (from < to && text.charAt(from) == '*') {
      from++;
    }
    while (!markdown && to > from && text.charAt(to - 1) == '*') {
      to--;
    }
    CommentMargins margins = new CommentMargins(source, from, to);
    List<int[]> later = margins.lines.subList(1, margins.lines.size());
    // In Markdown a star may be a bullet, so it is a margin only if every line has one.
    if (!markdown
        || later.stream().allMatch(line -> margins.isBlank(line) || margins.hasStar(line))) {
      for (int[] line : later) {
        if (margins.hasStar(line)) {
          line[0] = margins.skipBlanks(line) + 1;
          while (!markdown && line[0] < line[1] && text.charAt(line[0]) == '*') {
            line[0]++;
          }
        }
      }
    }
    margins.lines.get(0)[0] = margins.skipBlanks(margins.lines.get(0));
    margins.stripIndent(later);
    return margins.join();
  }

  private void stripIndent(List<int[]> some) {
    int indent = Integer.MAX_VALUE;
    for (int[] line : some) {
      if (!isBlank(line)) {
        indent = Math.min(indent, skipBlanks(line) - line[0]);
      }
    }
    for (int[] line : some) {
      line[0] += Math.min(indent, line[1] - line[0]);
    }
  }

  private MappedText join() {
    MappedText.Builder out = new MappedText.Builder(source);
    for (int[] line : lines) {
      if (line[2] == line[1] + 1 && text.charAt(line[1]) == '\n') {
        out.copy(line[0], line[2]);
      } else {
        out.copy(line[0], line[1]);
        if (line[2] > line[1]) {
          out.replace(line[1], line[2], '\n');
        }
      }
    }
    return out.build();
  }

  private boolean hasStar(int[] line) {
    return !isBlank(line) && text.charAt(skipBlanks(line)) == '*';
  }

  private boolean isBlank(int[] line) {
    return skipBlanks(line) == line[1];
  }

  private int skipBlanks(int[] line) {
    int at = line[0];
    while (at < line[1]
        && (text.charAt(at) == ' ' || text.charAt(at) == '\t' || text.charAt(at) == '\f')) {
      at++;
    }
    return at;
  }
}
