package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// A [FileModel] that is all in memory.
public record CompiledModel(
    SourceFile file,
    ImmutableList<Item> items,
    ImmutableList<Import> imports,
    ImmutableMap<Symbol, Comment> comments,
    ImmutableList<TypeItem> outsideTypes,
    @Nullable Listing listing,
    @Nullable Attachment attachment)
    implements FileModel {
  @Override
  public ImmutableSet<Symbol> hidden() {
    ImmutableSet.Builder<Symbol> hidden = ImmutableSet.builder();
    for (Map.Entry<Symbol, Comment> entry : comments.entrySet()) {
      if (entry.getValue().tag("hidden") != null) {
        hidden.add(entry.getKey());
      }
    }
    return hidden.build();
  }

  @Override
  public boolean hasListing() {
    return listing != null;
  }
}
