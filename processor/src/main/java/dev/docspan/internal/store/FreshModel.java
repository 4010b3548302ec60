package dev.docspan.internal.store;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.docspan.internal.model.Attachment;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.UsedNames;
import org.jspecify.annotations.Nullable;

/// The model of a file that was just compiled. Once it is encoded, it keeps its comments and its
/// code only as long as memory allows, and else reads them from the encoded bytes.
public final class FreshModel implements FileModel {
  private final InputFile file;
  private final ImmutableList<Item> items;
  private final ImmutableSet<Symbol> hidden;
  private final ImmutableList<Import> imports;
  private final ImmutableList<TypeItem> outsideTypes;
  private final ImmutableList<TypeItem> mentionedTypes;
  private volatile FileModel rest;

  public FreshModel(CompiledModel model) {
    this(model, model.hidden(), model);
  }

  /// The model of an unchanged file: the declarations that were just read, and the `rest` as it is
  /// stored.
  public FreshModel(CompiledModel model, ImmutableSet<Symbol> hidden, FileModel rest) {
    this.file = model.file();
    this.items = model.items();
    this.hidden = hidden;
    this.imports = model.imports();
    this.outsideTypes = model.outsideTypes();
    this.mentionedTypes = model.mentionedTypes();
    this.rest = rest;
  }

  /// The stored form, which the first caller makes.
  public synchronized StoredModel encoded(ModelWriter writer) {
    if (rest instanceof StoredModel stored) {
      return stored;
    }
    StoredModel stored = writer.encode(rest);
    stored.offer(rest.comments(), rest.listing());
    rest = stored;
    return stored;
  }

  @Override
  public InputFile file() {
    return file;
  }

  @Override
  public ImmutableList<Item> items() {
    return items;
  }

  @Override
  public ImmutableSet<Symbol> hidden() {
    return hidden;
  }

  @Override
  public ImmutableList<Import> imports() {
    return imports;
  }

  @Override
  public ImmutableList<TypeItem> outsideTypes() {
    return outsideTypes;
  }

  @Override
  public ImmutableList<TypeItem> mentionedTypes() {
    return mentionedTypes;
  }

  @Override
  public ImmutableMap<Symbol, Comment> comments() {
    return rest.comments();
  }

  @Override
  public boolean isTest() {
    return rest.isTest();
  }

  @Override
  public int release() {
    return rest.release();
  }

  @Override
  public UsedNames usedNames() {
    return rest.usedNames();
  }

  @Override
  public boolean hasListing() {
    return rest.hasListing();
  }

  @Override
  public @Nullable Listing listing() {
    return rest.listing();
  }

  @Override
  public @Nullable Attachment attachment() {
    return rest.attachment();
  }
}
