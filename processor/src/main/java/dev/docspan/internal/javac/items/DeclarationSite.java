package dev.docspan.internal.javac.items;

import dev.docspan.internal.comment.RawComment;
import dev.docspan.internal.model.Range;
import java.util.List;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/// Where a declaration that can have docs stands in its file.
///
/// @param arguments those of an enum constant, if they are constants; else empty
public record DeclarationSite(
    Range range,
    int nameOffset,
    int line,
    @Nullable RawComment comment,
    List<Thrown> thrown,
    String arguments) {
  /// An exception that a method lets out, by its `throws` clause or by a `throw new`.
  public record Thrown(Element type, int offset, boolean declared) {}
}
