package dev.docspan.internal.lint;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.link.Resolutions;
import dev.docspan.internal.link.Resolver;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Reference;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// A declaration to be checked, with all that the compile learned about it.
///
/// @param nameOffset where its name stands in the file
/// @param suppressed the values of `@SuppressWarnings` on it and on what encloses it
/// @param escapes the exceptions that its `throws` clause and its own `throw new`s let out
public record Subject(
    Item item,
    int nameOffset,
    @Nullable ParsedComment parsed,
    Map<Reference, Resolution> resolutions,
    Resolver resolver,
    Set<String> suppressed,
    List<Escape> escapes) {
  /// Among the suppressed values, this silences all lints but `broken-link`.
  public static final String ONLY_LINKS = "docspan:all but links";

  /// The same declaration with this comment, whose references are resolved here.
  public Subject with(@Nullable ParsedComment comment) {
    Map<Reference, Resolution> found =
        comment == null ? Map.of() : Resolutions.of(comment.comment().references(), resolver);
    return new Subject(
        item,
        nameOffset,
        comment == null
            ? null
            : comment.with(new Comment.Links(Resolutions.referents(found), ImmutableList.of())),
        found,
        resolver,
        suppressed,
        escapes);
  }

  /// An exception that leaves a method, and where that is written.
  public record Escape(Entity type, int offset, boolean declared) {}
}
