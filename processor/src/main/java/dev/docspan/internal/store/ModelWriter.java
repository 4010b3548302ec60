package dev.docspan.internal.store;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.docspan.internal.comment.WrittenComments;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FileLinks;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.ModelParts.Part;
import dev.docspan.internal.store.codec.CommentCodec;
import dev.docspan.internal.store.codec.ContentCodec;
import dev.docspan.internal.store.codec.Digest;
import dev.docspan.internal.store.codec.EarlierFormats;
import dev.docspan.internal.store.codec.Encoder;
import dev.docspan.internal.store.codec.ItemCodec;
import dev.docspan.internal.store.codec.SymbolCodec;
import dev.docspan.internal.store.codec.WrittenCodec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// Encodes models. An instance serves one thread.
public final class ModelWriter {
  private record Outline(StoredSection section, long hash) {}

  // Its buffers have grown to the size of a file, and new ones would make javac's heap grow.
  private final Encoder out = new Encoder();
  // Most files share a few outlines, such as that of Object.
  private final IdentityHashMap<TypeItem, Outline> outlines = new IdentityHashMap<>();

  /// The stored form of a model, still without its origin and settings.
  ///
  /// @param written null if the model is to keep the links that its comments have
  /// @param source as in [Header.Hashes]
  public StoredModel encode(FileModel model, @Nullable WrittenComments written, long source) {
    List<StoredSection> sections = new ArrayList<>();
    out.list(model.items(), ItemCodec::write);
    long declarations = out.contentHash();
    out.list(model.hidden(), SymbolCodec::write);
    long api = out.contentHash();
    sections.add(new StoredSection(out.finish()));
    out.list(
        model.comments().entrySet(),
        (to, entry) -> {
          SymbolCodec.write(to, entry.getKey());
          CommentCodec.write(to, entry.getValue());
        });
    api = api * 31 + out.contentHash();
    sections.add(new StoredSection(out.finish()));
    ItemCodec.writeImports(out, model.imports());
    sections.add(new StoredSection(out.finish()));
    ContentCodec.write(out, model.listing(), model.attachment());
    sections.add(new StoredSection(out.finish()));
    out.list(model.mentionedTypes(), ItemCodec::write);
    sections.add(new StoredSection(out.finish()));
    if (written != null) {
      WrittenCodec.write(out, written);
      sections.add(new StoredSection(out.finish()));
    }
    sections.addAll(Collections.nCopies(Part.values().length - sections.size(), ModelParts.ABSENT));
    Map<TypeSymbol, Long> hashes = new LinkedHashMap<>();
    for (TypeItem type : model.outsideTypes()) {
      Outline outline = outlineOf(type);
      if (hashes.putIfAbsent(type.symbol(), outline.hash) == null) {
        sections.add(new StoredSection(outline.section));
      }
    }
    Header header =
        new Header(
            model.file(),
            StoredOrigin.NONE,
            new ModelSettings(false, null, false),
            new Header.Summary(
                model.hasListing(),
                model.isTest(),
                model.release(),
                model.usedNames(),
                UsedPackages.of(model)),
            new Header.Hashes(typesHash(model), declarations, api, 0, source),
            hashes);
    ModelParts parts = new ModelParts(EarlierFormats.FORMAT, sections);
    parts.offer(Part.COMMENTS, model.comments());
    parts.offer(Part.WRITTEN, written);
    StoredModel stored = withParts(header, parts, model, model.hidden());
    return written != null || model.comments().isEmpty()
        ? stored
        : stored.with(
            new FileLinks(
                ImmutableMap.copyOf(Maps.transformValues(model.comments(), Comment::resolved)),
                ImmutableList.of()));
  }

  /// A stored model that need not decode what `same` has in memory.
  static StoredModel withParts(
      Header header, ModelParts parts, FileModel same, ImmutableSet<Symbol> hidden) {
    parts.offer(Part.ITEMS, new StoredModel.Items(same.items(), hidden));
    parts.offer(Part.MENTIONED, same.mentionedTypes());
    parts.offer(Part.CONTENT, parts.has(Part.LINKS) ? null : same.listing());
    return new StoredModel(header, parts, Suppliers.ofInstance(same.outsideTypes()));
  }

  /// The stored form of a model that `source=off` has cut down from `whole`. The links to its
  /// declarations were worked out from the whole ones, so it has their hashes.
  public StoredModel encodePart(
      FileModel part, @Nullable WrittenComments written, StoredModel whole) {
    StoredModel stored = encode(part, written, 0);
    return stored.with(
        new Header.Hashes(
            whole.hashes().types(),
            whole.hashes().declarations(),
            stored.hashes().api(),
            stored.hashes().links(),
            0));
  }

  private static long typesHash(FileModel model) {
    return new Digest()
        .addItems(
            Lists.transform(
                model.items(),
                item ->
                    item instanceof TypeItem type ? type.withMembers(ImmutableList.of()) : item))
        .value();
  }

  /// The hash of a type from outside the compile.
  public long hashOf(TypeItem type) {
    return outlineOf(type).hash;
  }

  private Outline outlineOf(TypeItem type) {
    return outlines.computeIfAbsent(
        type,
        key -> {
          ItemCodec.write(out, type);
          long hash = out.contentHash();
          return new Outline(new StoredSection(out.finish()), hash);
        });
  }
}
