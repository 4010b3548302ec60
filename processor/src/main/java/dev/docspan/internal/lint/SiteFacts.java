package dev.docspan.internal.lint;

import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// What lints need to know about the site that the comments end up in.
public interface SiteFacts {
  int fileCount();

  /// Whether some page shows the comment of this item.
  boolean shows(Symbol symbol, String module);

  /// Whether a link to this leads to no docs, here or elsewhere, since it is not part of the API.
  boolean hides(Target target);

  /// Whether this method overrides or implements another.
  boolean overrides(MethodItem method, String module);

  /// The `{@inheritDoc}` tags in the comment of a type or a method that are known to miss.
  List<EmptyInheritance> emptyInheritances(Item item, Comment comment, String module);

  /// The tags that a page takes for an item from a lender or from its record, each as `return`,
  /// `param NAME` or `throws QUALIFIED_NAME`.
  Set<String> borrowedTags(Item item, Comment comment, String module);

  /// Where a link leads: to `target`, unless that has no docs and one of its `namesakes` has.
  Target withDocs(Target target, List<Target> namesakes);

  /// Whether each baseline has an item, the earliest first; empty if they cannot tell.
  Map<String, Presence> presence(Item item, String module);

  /// The version for an item's `@since`; null if it is not known, or is that of its type.
  @Nullable String since(Item item, String module);

  /// Whether a field has one comment with another that came in another version, as in `int a, b;`.
  boolean sharesCommentAcrossVersions(Item item, String module);
}
