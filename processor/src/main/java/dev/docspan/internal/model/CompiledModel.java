package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// A [FileModel] that is all in memory.
public record CompiledModel(
    InputFile file,
    ImmutableList<Item> items,
    ImmutableList<Import> imports,
    ImmutableMap<Symbol, Comment> comments,
    ImmutableList<TypeItem> outsideTypes,
    ImmutableList<TypeItem> mentionedTypes,
    boolean isTest,
    int release,
    UsedNames usedNames,
    @Nullable Listing listing,
    @Nullable Attachment attachment,
    ImmutableSet<Symbol> hidden)
    implements FileModel {

  /// The model of a file that has no code.
  public static CompiledModel withoutCode(
      InputFile file,
      ImmutableList<Item> items,
      ImmutableList<Import> imports,
      ImmutableMap<Symbol, Comment> comments,
      @Nullable Attachment attachment) {
    return new CompiledModel(
        file,
        items,
        imports,
        comments,
        ImmutableList.of(),
        ImmutableList.of(),
        false,
        0,
        UsedNames.of(null),
        null,
        attachment,
        hiddenIn(comments));
  }

  /// The same declarations, with these comments and this code.
  public CompiledModel with(ImmutableMap<Symbol, Comment> itsComments, @Nullable Listing code) {
    return new CompiledModel(
        file,
        items,
        imports,
        itsComments,
        outsideTypes,
        mentionedTypes,
        isTest,
        release,
        UsedNames.of(code),
        code,
        attachment,
        hiddenIn(itsComments));
  }

  /// The items whose comments say `@hidden`.
  public static ImmutableSet<Symbol> hiddenIn(Map<Symbol, Comment> comments) {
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
