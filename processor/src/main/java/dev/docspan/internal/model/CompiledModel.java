package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// A [FileModel] that is all in memory.
public record CompiledModel(
    InputFile file,
    ImmutableList<Item> items,
    ImmutableList<Import> imports,
    ImmutableMap<Symbol, Comment> comments,
    ImmutableSet<Symbol> hidden,
    Code code,
    @Nullable Attachment attachment)
    implements FileModel {
  /// The parts of a model that only a Java file has.
  public record Code(
      @Nullable Listing listing,
      ImmutableList<TypeItem> outsideTypes,
      ImmutableList<TypeItem> mentionedTypes,
      boolean isTest,
      int release) {
    public static final Code NONE = of(null);

    /// That of a file which javac has not compiled.
    public static Code of(@Nullable Listing listing) {
      return new Code(listing, ImmutableList.of(), ImmutableList.of(), false, 0);
    }
  }

  public static CompiledModel of(
      InputFile file,
      ImmutableList<Item> items,
      ImmutableList<Import> imports,
      Map<Symbol, Comment> comments,
      Code code) {
    Set<Symbol> hidden =
        Maps.filterValues(comments, comment -> comment.tag("hidden") != null).keySet();
    return new CompiledModel(
        file,
        items,
        imports,
        ImmutableMap.copyOf(comments),
        ImmutableSet.copyOf(hidden),
        code,
        null);
  }

  @Override
  public ImmutableList<TypeItem> outsideTypes() {
    return code.outsideTypes;
  }

  @Override
  public ImmutableList<TypeItem> mentionedTypes() {
    return code.mentionedTypes;
  }

  @Override
  public boolean isTest() {
    return code.isTest;
  }

  @Override
  public int release() {
    return code.release;
  }

  @Override
  public @Nullable Listing listing() {
    return code.listing;
  }
}
