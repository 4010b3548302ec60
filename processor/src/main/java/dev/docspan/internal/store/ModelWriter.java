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
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/// Encodes models. Safe for several threads.
public final class ModelWriter {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Outline(byte[] section, long hash) {}

  // Their buffers have grown to the size of a file, and new ones would make javac's heap grow.
  private final ConcurrentLinkedQueue<Encoder> idle = new ConcurrentLinkedQueue<>();
  // Most files share a few outlines, such as that of Object.
  private final Map<TypeItem, Outline> outlines =
      Collections.synchronizedMap(new IdentityHashMap<>());

  /// The stored form of a model, still without its origin and settings.
  public StoredModel encode(FileModel model) {
    Encoder out = Objects.requireNonNullElseGet(idle.poll(), Encoder::new);
    List<byte[]> sections = new ArrayList<>();
    out.list(model.items(), ItemCodec::write);
    out.list(model.hidden(), SymbolCodec::write);
    long api = out.contentHash();
    sections.add(out.finish());
    out.list(
        model.comments().entrySet(),
        (to, entry) -> {
          SymbolCodec.write(to, entry.getKey());
          CommentCodec.write(to, entry.getValue());
        });
    api = api * 31 + out.contentHash();
    sections.add(out.finish());
    sections.add(imports(out, model));
    sections.add(content(out, model));
    out.list(model.mentionedTypes(), ItemCodec::write);
    sections.add(out.finish());
    idle.add(out);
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
            StoredOrigin.NONE,
            new ModelSettings(false, null, false),
            model.hasListing(),
            api,
            hashes,
            model.isTest(),
            model.usedNames(),
            model.release(),
            UsedPackages.of(model)),
        Sections.FORMAT,
        sections,
        new ConcurrentHashMap<>());
  }

  private static Outline outline(TypeItem type) {
    Encoder out = new Encoder();
    ItemCodec.write(out, type);
    long hash = out.contentHash();
    return new Outline(out.finish(), hash);
  }

  private static byte[] imports(Encoder encoder, FileModel model) {
    encoder.list(
        model.imports(),
        (out, imported) -> {
          out.name(imported.kind().name());
          out.text(imported.name());
        });
    return encoder.finish();
  }

  private static byte[] content(Encoder out, FileModel model) {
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
