package dev.docspan.internal.comment;

import com.google.common.primitives.ImmutableIntArray;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.text.Checksums;
import dev.docspan.internal.text.Lines;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/// All that linking and checking a file's comments needs beside their trees and the other files.
///
/// @param textHash the checksum of the file's decoded text, by which `fix` finds its encoding
/// @param lineStarts the offset of each line
/// @param checkable false if names were missing, so that lints would blame the comments for it
public record WrittenComments(
    List<Entry> entries, long textHash, ImmutableIntArray lineStarts, boolean checkable) {
  /// A declaration, with or without a comment.
  ///
  /// @param place the declaration in whose scope the comment was written
  /// @param nameOffset where its name stands in the file
  /// @param suppressed the values of `@SuppressWarnings` on it, and around it in this file
  /// @param anonymous for a comment in the initializer of the field `item`, which no page shows,
  ///     the class that has `place`
  public record Entry(
      Symbol item,
      Symbol place,
      int nameOffset,
      @Nullable ParsedComment parsed,
      Set<String> suppressed,
      List<Thrown> thrown,
      @Nullable TypeItem anonymous) {}

  /// An exception that a method lets out, by its `throws` clause or by a `throw new`.
  ///
  /// @param type a class, or a type variable as a `LocalSymbol`
  public record Thrown(Symbol type, int offset, boolean declared) {}

  public static WrittenComments of(List<Entry> entries, String text, boolean checkable) {
    Lines lines = new Lines(text);
    return new WrittenComments(
        entries,
        Checksums.ofText(text),
        ImmutableIntArray.copyOf(IntStream.rangeClosed(1, lines.count()).map(lines::start)),
        checkable);
  }

  /// The comments that items have.
  public Map<Symbol, Comment> byItem() {
    Map<Symbol, Comment> comments = new LinkedHashMap<>();
    for (Entry entry : entries) {
      if (entry.parsed != null && entry.anonymous == null) {
        comments.put(entry.item, entry.parsed.comment());
      }
    }
    return comments;
  }

  public int lineAt(int offset) {
    int found = Collections.binarySearch(lineStarts.asList(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
