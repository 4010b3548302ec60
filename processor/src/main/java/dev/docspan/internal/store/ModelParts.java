package dev.docspan.internal.store;

import dev.docspan.internal.store.codec.Decoder;
import dev.docspan.internal.store.codec.EarlierFormats;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// The sections of a stored model. Each is decoded when it is first asked for, and the large ones
/// are kept only while memory allows. Safe for several threads.
final class ModelParts {
  /// The sections in their order, before those of the outlines.
  enum Part {
    ITEMS(0),
    COMMENTS(1),
    IMPORTS(2),
    CONTENT(3),
    MENTIONED(4),
    WRITTEN(5),
    LINKS(6),
    LOOKUPS(7),
    OUTSIDE_NAMES(8);

    final int section;

    Part(int section) {
      this.section = section;
    }
  }

  /// The section of a part that a model lacks: zlib's form of no bytes.
  static final StoredSection ABSENT =
      new StoredSection(new byte[] {0x78, 0x01, 0x03, 0x00, 0x00, 0x00, 0x00, 0x01});

  final int format;
  final List<StoredSection> sections;
  // Each value is a decoded part, or a soft reference to one.
  private final Map<Part, Object> decoded = new EnumMap<>(Part.class);

  ModelParts(int format, List<StoredSection> sections) {
    this.format = format;
    this.sections = sections;
  }

  /// The number of sections before the outlines.
  int count() {
    return EarlierFormats.WRITTEN_COMMENTS.isIn(format)
        ? Part.values().length
        : (EarlierFormats.MENTIONED_TYPES.isIn(format) ? Part.WRITTEN : Part.MENTIONED).section;
  }

  StoredSection section(Part part) {
    return part.section < count() ? sections.get(part.section) : ABSENT;
  }

  boolean has(Part part) {
    return !section(part).isSameAs(ABSENT);
  }

  <T extends @Nullable Object> T read(Part part, Function<Decoder, T> reader) {
    return Decoder.read(format, section(part).bytes(), reader);
  }

  synchronized <T> T get(Part part, Function<Decoder, T> reader) {
    T known = peek(part);
    if (known == null) {
      known = read(part, reader);
      offer(part, known);
    }
    return known;
  }

  /// Null unless the part is at hand without decoding.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Each part has one type.
  synchronized <T> @Nullable T peek(Part part) {
    Object known = decoded.get(part);
    return (T) (known instanceof SoftReference<?> soft ? soft.get() : known);
  }

  /// Takes what a part would decode to.
  synchronized void offer(Part part, @Nullable Object value) {
    decoded.put(part, part == Part.ITEMS ? value : new SoftReference<>(value));
  }

  /// A copy for another run, which may find the sections in another file.
  synchronized ModelParts copy() {
    ModelParts copy = new ModelParts(format, sections.stream().map(StoredSection::new).toList());
    copy.decoded.putAll(decoded);
    return copy;
  }

  /// A copy with another section for one part.
  synchronized ModelParts with(Part part, StoredSection section) {
    ModelParts copy = new ModelParts(format, new ArrayList<>(sections));
    copy.sections.set(part.section, section);
    copy.decoded.putAll(decoded);
    copy.decoded.remove(part);
    return copy;
  }
}
