package dev.docspan.internal.layout;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.docspan.internal.model.Attachment;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.UsedNames;
import org.jspecify.annotations.Nullable;

/// A model in another module than the one that javac saw, or in an overlay.
record PlacedModel(InputFile file, FileModel model) implements FileModel {
  @Override
  public ImmutableList<Item> items() {
    return model.items();
  }

  @Override
  public ImmutableSet<Symbol> hidden() {
    return model.hidden();
  }

  @Override
  public ImmutableList<Import> imports() {
    return model.imports();
  }

  @Override
  public ImmutableMap<Symbol, Comment> comments() {
    return model.comments();
  }

  @Override
  public ImmutableList<TypeItem> outsideTypes() {
    return model.outsideTypes();
  }

  @Override
  public ImmutableList<TypeItem> mentionedTypes() {
    return model.mentionedTypes();
  }

  @Override
  public boolean isTest() {
    return model.isTest();
  }

  @Override
  public int release() {
    return model.release();
  }

  @Override
  public UsedNames usedNames() {
    return model.usedNames();
  }

  @Override
  public boolean hasListing() {
    return model.hasListing();
  }

  @Override
  public @Nullable Listing listing() {
    return model.listing();
  }

  @Override
  public @Nullable Attachment attachment() {
    return model.attachment();
  }

  @Override
  public String dependency() {
    return model.dependency();
  }
}
