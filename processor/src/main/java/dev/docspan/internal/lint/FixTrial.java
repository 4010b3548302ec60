package dev.docspan.internal.lint;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.SnippetFiles;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/// Tries the replacements that the findings in one comment offer. `fix` applies them unseen, so one
/// stays certain only if its finding goes, no other comes, and the comment loses no words but the
/// replaced ones.
final class FixTrial {
  // Each needs the whole comment parsed again.
  private static final int MOST_SINGLE_TRIALS = 50;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  /// A replacement, at a place in the comment's text without margins.
  private record Edit(Finding finding, Replacement replacement, int start) {
    int end() {
      return start + replacement.old().length();
    }
  }

  /// What a version of the comment gives.
  private record Result(Multiset<String> findings, Multiset<String> words) {}

  private final Subject subject;
  private final ParsedComment written;
  private final CommentParser parser;
  private final Function<Subject, List<Finding>> lints;

  FixTrial(Subject subject, CommentParser parser, Function<Subject, List<Finding>> lints) {
    this.subject = subject;
    this.written = requireNonNull(subject.parsed());
    this.parser = parser;
    this.lints = lints;
  }

  /// The same findings, with each offer that fails left to the author.
  List<Finding> apply(List<Finding> findings) {
    List<Edit> edits = new ArrayList<>();
    for (Finding finding : findings) {
      Replacement offer = Replacement.onlyOneIn(finding);
      if (offer != null) {
        edits.add(
            new Edit(
                finding,
                offer,
                offer.startIn(written.text().text(), written.text().indexOf(finding.offset()))));
      }
    }
    if (edits.isEmpty()) {
      return findings;
    }
    edits.sort(Comparator.comparingInt(Edit::start));
    Set<Finding> doubtful =
        edits.stream().map(Edit::finding).collect(Collectors.toCollection(HashSet::new));
    good(edits).forEach(edit -> doubtful.remove(edit.finding));
    return findings.stream()
        .map(finding -> doubtful.contains(finding) ? Replacement.leftToAuthor(finding) : finding)
        .toList();
  }

  private List<Edit> good(List<Edit> edits) {
    Result before = resultOf(List.of());
    if (improve(edits, before)) {
      return edits;
    }
    List<Edit> good = new ArrayList<>();
    for (Edit edit : Iterables.limit(edits, edits.size() == 1 ? 0 : MOST_SINGLE_TRIALS)) {
      good.add(edit);
      if (!improve(good, before)) {
        good.remove(edit);
      }
    }
    return good;
  }

  private boolean improve(List<Edit> edits, Result before) {
    Multiset<String> left = HashMultiset.create(before.findings);
    Multiset<String> replaced = HashMultiset.create();
    int end = 0;
    for (Edit edit : edits) {
      if (edit.start < end) {
        return false;
      }
      end = edit.end();
      left.remove(key(edit.finding));
      addWords(edit.replacement.old(), replaced);
    }
    Result after = resultOf(edits);
    return Multisets.containsOccurrences(left, after.findings)
        && Multisets.containsOccurrences(replaced, Multisets.difference(before.words, after.words));
  }

  private Result resultOf(List<Edit> edits) {
    StringBuilder text = new StringBuilder(written.text().text());
    for (Edit edit : Lists.reverse(edits)) {
      text.replace(edit.start, edit.end(), edit.replacement.withoutMargins());
    }
    Range all = new Range(0, text.length());
    SnippetFiles none =
        path -> {
          throw new NoSuchFileException(path);
        };
    ParsedComment parsed =
        subject.item().symbol() instanceof DocumentSymbol guide && guide.isGuide()
            ? parser.parseGuide(text.toString(), all, none)
            : parser.parseDocument(text.toString(), all, written.markdown(), none);
    Multiset<String> words = HashMultiset.create();
    Comment comment = parsed.comment();
    addWords(comment.body(), words);
    for (BlockTag tag : Iterables.concat(comment.tags(), comment.footnotes())) {
      addWords(
          tag.argument() + " " + (tag.reference() == null ? "" : tag.reference().text()), words);
      addWords(tag.content(), words);
    }
    return new Result(
        HashMultiset.create(Lists.transform(lints.apply(subject.with(parsed)), FixTrial::key)),
        words);
  }

  private static void addWords(List<Node> nodes, Multiset<String> words) {
    Node.walk(
        nodes,
        node ->
            addWords(
                node instanceof Node.Text text
                    ? text.text()
                    : node instanceof Node.Code code
                        ? code.text()
                        : node instanceof Node.CodeBlock block
                            ? block.text()
                            : node instanceof Node.Link link && link.children().isEmpty()
                                ? link.reference().text()
                                : "",
                words));
  }

  private static void addWords(String text, Multiset<String> words) {
    WORD.matcher(text).results().forEach(word -> words.add(word.group()));
  }

  private static String key(Finding finding) {
    return finding.lint() + " " + finding.fault();
  }
}
