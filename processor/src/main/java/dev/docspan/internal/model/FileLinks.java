package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Objects;

/// What the names in one file's comments mean.
///
/// @param mentions the references that are links on the source page too, in source order
public record FileLinks(
    ImmutableMap<Symbol, Comment.Links> comments, ImmutableList<Comment.Name> mentions) {
  public ImmutableMap<Symbol, Comment> addTo(Map<Symbol, Comment> unlinked) {
    ImmutableMap.Builder<Symbol, Comment> linked = ImmutableMap.builder();
    unlinked.forEach(
        (item, comment) ->
            linked.put(item, comment.with(comments.getOrDefault(item, Comment.Links.NONE))));
    return linked.buildOrThrow();
  }

  /// The span map of a file's code, with the mentions added.
  public Listing addTo(Listing code) {
    Listing.Builder spans = new Listing.Builder(code.size() + mentions.size());
    int copied = 0;
    for (Comment.Name mention : mentions) {
      int next = code.firstFrom(mention.range().start() + 1);
      spans.addAll(code, copied, next);
      spans.add(
          mention.range().start(),
          Objects.checkIndex(mention.range().end(), code.text().length() + 1),
          mention.target(),
          false);
      copied = next;
    }
    spans.addAll(code, copied, code.size());
    return spans.build(code.text());
  }
}
