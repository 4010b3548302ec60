package dev.docspan.internal.store;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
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
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// A [FileModel] in its stored form, which decodes each part when it is first asked for.
public final class StoredModel implements FileModel {
  private static final int ITEMS = 0;
  private static final int COMMENTS = 1;
  private static final int IMPORTS = 2;
  private static final int CONTENT = 3;
  private static final int MENTIONED = 4;

  private final Header header;
  private final int format;
  private final List<byte[]> sections;
  // Decoded outlines by their hash, shared among the models of one store.
  private final ConcurrentMap<Long, TypeItem> outlines;
  private SoftReference<@Nullable Listing> listing = new SoftReference<>(null);
  private @Nullable ImmutableList<Item> items;
  private ImmutableSet<Symbol> hidden = ImmutableSet.of();
  private SoftReference<@Nullable ImmutableMap<Symbol, Comment>> comments =
      new SoftReference<>(null);
  private @Nullable ImmutableList<TypeItem> outsideTypes;

  StoredModel(
      Header header, int format, List<byte[]> sections, ConcurrentMap<Long, TypeItem> outlines) {
    this.format = format;
    this.header = header;
    this.sections = sections;
    this.outlines = outlines;
  }

  /// The model in a file's bytes, or null if they are damaged.
  static @Nullable StoredModel read(byte[] bytes, ConcurrentMap<Long, TypeItem> outlines) {
    Sections file = Sections.split(bytes);
    if (file == null) {
      return null;
    }
    try {
      Header header = Decoder.read(file.format(), file.list().get(0), Header::decode);
      List<byte[]> sections = file.list().subList(1, file.list().size());
      return sections.size() == firstOutline(file.format()) + header.outlines().size()
          ? new StoredModel(header, file.format(), sections, outlines)
          : null;
    } catch (UncheckedIOException e) {
      return null;
    }
  }

  private static int firstOutline(int format) {
    return format < 2 ? MENTIONED : MENTIONED + 1;
  }

  byte[] bytes() {
    return new Sections(format, Lists.asList(header.encode(), sections.toArray(new byte[0][])))
        .bytes();
  }

  private <T> ImmutableList<T> list(int section, Function<Decoder, T> reader) {
    return Decoder.read(format, sections.get(section), in -> in.list(reader));
  }

  public Header header() {
    return header;
  }

  /// The same model, with these parts of its [Header].
  public StoredModel with(InputFile file, StoredOrigin origin, ModelSettings settings) {
    return new StoredModel(header.with(file, origin, settings), format, sections, outlines);
  }

  public StoredOrigin origin() {
    return header.origin();
  }

  /// What tells it from every other model of its store.
  public String key() {
    return origin().key(file());
  }

  @Override
  public int release() {
    return header.release();
  }

  /// Whether the two have the same items, comments and text; their outlines may differ.
  public boolean hasContentOf(StoredModel other) {
    return Arrays.deepEquals(
        sections.subList(0, MENTIONED).toArray(), other.sections.subList(0, MENTIONED).toArray());
  }

  /// A hash of all but its place and its settings.
  public long contentHash() {
    return Encoder.hashOf(Lists.transform(sections, ByteBuffer::wrap))
        + 2L * release()
        + (isTest() ? 1 : 0);
  }

  /// Whether the two would be stored as the same bytes. The rest of a header follows from the
  /// sections.
  public boolean isSameAs(StoredModel other) {
    return format == other.format
        && file().equals(other.file())
        && origin().equals(other.origin())
        && header.settings().equals(other.header.settings())
        && isTest() == other.isTest()
        && release() == other.release()
        && Arrays.deepEquals(sections.toArray(), other.sections.toArray());
  }

  /// Whether the two know the same of the mentioned types that are `wanted`.
  public boolean hasMentionsOf(StoredModel other, Predicate<TypeItem> wanted) {
    return (format == other.format
            && format >= 2
            && Arrays.equals(sections.get(MENTIONED), other.sections.get(MENTIONED)))
        || mentionsHash(wanted) == other.mentionsHash(wanted);
  }

  private long mentionsHash(Predicate<TypeItem> wanted) {
    Encoder out = new Encoder();
    out.list(mentionedTypes().stream().filter(wanted).toList(), ItemCodec::write);
    return out.contentHash();
  }

  @Override
  public InputFile file() {
    return header.file();
  }

  @Override
  public ImmutableList<TypeItem> mentionedTypes() {
    return format < 2 ? outsideTypes() : list(MENTIONED, in -> (TypeItem) ItemCodec.read(in));
  }

  @Override
  public boolean isTest() {
    return header.isTest();
  }

  @Override
  public UsedNames usedNames() {
    return header.usedNames();
  }

  @Override
  public boolean hasListing() {
    return header.hasListing();
  }

  @Override
  public synchronized ImmutableList<Item> items() {
    if (items == null) {
      items =
          Decoder.read(
              format,
              sections.get(ITEMS),
              in -> {
                ImmutableList<Item> read = in.list(ItemCodec::read);
                hidden = ImmutableSet.copyOf(in.list(SymbolCodec::read));
                return read;
              });
    }
    return items;
  }

  @Override
  public synchronized ImmutableSet<Symbol> hidden() {
    return items().isEmpty() ? ImmutableSet.of() : hidden;
  }

  @Override
  public synchronized ImmutableMap<Symbol, Comment> comments() {
    ImmutableMap<Symbol, Comment> known = comments.get();
    if (known == null) {
      known =
          ImmutableMap.<Symbol, Comment>builder()
              .putAll(list(COMMENTS, in -> Map.entry(SymbolCodec.read(in), CommentCodec.read(in))))
              .buildKeepingLast();
      comments = new SoftReference<>(known);
    }
    return known;
  }

  /// Takes the parts that it was encoded from, which saves decoding them while memory allows.
  synchronized void offer(ImmutableMap<Symbol, Comment> itsComments, @Nullable Listing itsListing) {
    comments = new SoftReference<>(itsComments);
    listing = new SoftReference<>(itsListing);
  }

  @Override
  public ImmutableList<Import> imports() {
    return list(IMPORTS, in -> new Import(Import.Kind.valueOf(in.name()), in.text()));
  }

  @Override
  public synchronized ImmutableList<TypeItem> outsideTypes() {
    if (outsideTypes == null) {
      ImmutableList.Builder<TypeItem> types = ImmutableList.builder();
      Iterator<byte[]> stored = sections.listIterator(firstOutline(format));
      for (long hash : header.outlines().values()) {
        byte[] section = stored.next();
        types.add(
            outlines.computeIfAbsent(
                hash, key -> Decoder.read(format, section, in -> (TypeItem) ItemCodec.read(in))));
      }
      outsideTypes = types.build();
    }
    return outsideTypes;
  }

  /// Kept only while memory allows, as it is by far the largest part.
  @Override
  public synchronized @Nullable Listing listing() {
    Listing known = listing.get();
    if (known == null) {
      known =
          Decoder.<@Nullable Listing>read(format, sections.get(CONTENT), StoredModel::readListing);
      listing = new SoftReference<>(known);
    }
    return known;
  }

  private static @Nullable Listing readListing(Decoder in) {
    if (in.number() != 1) {
      return null;
    }
    String text = in.text();
    int size = in.count();
    Listing.Builder spans = new Listing.Builder(size);
    for (int span = 0, end = 0; span < size; span++) {
      int start = end + in.number();
      int shape = in.number();
      end = start + shape / 2;
      spans.add(start, Objects.checkIndex(end, text.length() + 1), in.target(), shape % 2 == 1);
    }
    return spans.build(text);
  }

  @Override
  public @Nullable Attachment attachment() {
    return Decoder.<@Nullable Attachment>read(
        format, sections.get(CONTENT), in -> in.number() == 2 ? new Attachment(in.bytes()) : null);
  }

  /// The packages that its code and its links refer to.
  public List<String> usedPackages() {
    return header.usedPackages().isEmpty() ? UsedPackages.of(this) : header.usedPackages();
  }

  /// Whether its format has the types of all annotations.
  public boolean hasAnnotationTypes() {
    return format >= 4;
  }

  @Override
  public String dependency() {
    return header.origin().dependency();
  }
}
