package dev.docspan.internal.store;

import dev.docspan.internal.model.Attachment;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/// Encodes models. Safe for several threads.
public final class ModelWriter {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Outline(byte[] section, long hash) {}

  // Most files share a few outlines, such as that of Object.
  private final Map<TypeItem, Outline> outlines =
      Collections.synchronizedMap(new IdentityHashMap<>());

  /// The stored form of a model; the parameters are those of [Header].
  public StoredModel encode(
      FileModel model, @Nullable List<String> root, List<String> path, String settings) {
    Encoder items = new Encoder();
    items.list(model.items(), ItemCodec::write);
    items.list(model.hidden(), SymbolCodec::write);
    Encoder comments = new Encoder();
    comments.list(
        model.comments().entrySet(),
        (out, entry) -> {
          SymbolCodec.write(out, entry.getKey());
          CommentCodec.write(out, entry.getValue());
        });
    Encoder mentioned = new Encoder();
    mentioned.list(model.mentionedTypes(), ItemCodec::write);
    List<byte[]> sections =
        new ArrayList<>(
            List.of(
                items.finish(),
                comments.finish(),
                imports(model),
                content(model),
                mentioned.finish()));
    Map<TypeSymbol, Long> hashes = new LinkedHashMap<>();
    for (TypeItem type : model.outsideTypes()) {
      Outline outline = outlines.computeIfAbsent(type, ModelWriter::outline);
      if (hashes.putIfAbsent(type.symbol(), outline.hash) == null) {
        sections.add(outline.section);
      }
    }
    return new StoredModel(
        new Header(
            model.file(),
            root,
            path,
            settings,
            model.hasListing(),
            items.contentHash() * 31 + comments.contentHash(),
            hashes,
            model.isTest(),
            model.usedNames()),
        Sections.FORMAT,
        sections,
        new ConcurrentHashMap<>());
  }

  private static Outline outline(TypeItem type) {
    Encoder out = new Encoder();
    ItemCodec.write(out, type);
    return new Outline(out.finish(), out.contentHash());
  }

  private static byte[] imports(FileModel model) {
    Encoder encoder = new Encoder();
    encoder.list(
        model.imports(),
        (out, imported) -> {
          out.name(imported.kind().name());
          out.text(imported.name());
        });
    return encoder.finish();
  }

  private static byte[] content(FileModel model) {
    Encoder out = new Encoder();
    Listing listing = model.listing();
    Attachment attachment = model.attachment();
    out.number(listing != null ? 1 : attachment != null ? 2 : 0);
    if (listing != null) {
      out.expect(listing.text().length() + listing.size() * 16);
      out.text(listing.text());
      out.number(listing.size());
      for (int span = 0; span < listing.size(); span++) {
        out.number(listing.start(span) - (span == 0 ? 0 : listing.end(span - 1)));
        out.number(
            (listing.end(span) - listing.start(span)) * 2 + (listing.declares(span) ? 1 : 0));
        out.target(listing.target(span));
      }
    } else if (attachment != null) {
      out.bytes(attachment.bytes());
    }
    return out.finish();
  }
}
