package dev.docspan.internal.store;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import dev.docspan.internal.comment.WrittenComments;
import dev.docspan.internal.model.Artifact;
import dev.docspan.internal.model.Attachment;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FileLinks;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.model.UsedNames;
import dev.docspan.internal.store.ModelParts.Part;
import dev.docspan.internal.store.codec.CommentCodec;
import dev.docspan.internal.store.codec.ContentCodec;
import dev.docspan.internal.store.codec.Decoder;
import dev.docspan.internal.store.codec.Digest;
import dev.docspan.internal.store.codec.EarlierFormats;
import dev.docspan.internal.store.codec.Encoder;
import dev.docspan.internal.store.codec.ItemCodec;
import dev.docspan.internal.store.codec.Sections;
import dev.docspan.internal.store.codec.SymbolCodec;
import dev.docspan.internal.store.codec.WrittenCodec;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// A [FileModel] in its stored form.
public final class StoredModel implements FileModel {
  /// The section of the declarations.
  record Items(ImmutableList<Item> all, ImmutableSet<Symbol> hidden) {}

  private final Header header;
  private final ModelParts parts;
  private final Supplier<ImmutableList<TypeItem>> outlines;

  StoredModel(Header header, ModelParts parts, Supplier<ImmutableList<TypeItem>> outlines) {
    this.header = header;
    this.parts = parts;
    this.outlines = outlines;
  }

  /// The model in a file's bytes, or null if they are damaged.
  ///
  /// @param shared decoded outlines by their hash, which the models of one store have in common
  public static @Nullable StoredModel read(byte[] bytes, ConcurrentMap<Long, TypeItem> shared) {
    Sections file = Sections.split(bytes);
    if (file == null) {
      return null;
    }
    try {
      Header header = Decoder.read(file.format(), file.list().get(0), Header::decode);
      ModelParts parts =
          new ModelParts(
              file.format(), file.list().stream().skip(1).map(StoredSection::new).toList());
      return parts.sections.size() == parts.count() + header.outlines().size()
          ? new StoredModel(
              header, parts, Suppliers.memoize(() -> readOutlines(header, parts, shared)))
          : null;
    } catch (UncheckedIOException e) {
      return null;
    }
  }

  private static ImmutableList<TypeItem> readOutlines(
      Header header, ModelParts parts, ConcurrentMap<Long, TypeItem> shared) {
    ImmutableList.Builder<TypeItem> types = ImmutableList.builder();
    Iterator<StoredSection> stored = parts.sections.listIterator(parts.count());
    for (long hash : header.outlines().values()) {
      StoredSection section = stored.next();
      types.add(
          shared.computeIfAbsent(
              hash,
              key ->
                  Decoder.read(
                      parts.format, section.bytes(), in -> (TypeItem) ItemCodec.read(in))));
    }
    return types.build();
  }

  public byte[] bytes() {
    List<byte[]> all = new ArrayList<>(List.of(header.encode()));
    parts.sections.forEach(section -> all.add(section.bytes()));
    return new Sections(parts.format, all).bytes();
  }

  /// Says that a file of this size has its [#bytes()], which it may then read again.
  void isIn(Path file, long size) {
    long end = size;
    for (StoredSection section : Lists.reverse(parts.sections)) {
      section.isIn(file, end - section.length);
      end -= section.length + Integer.BYTES;
    }
  }

  List<StoredSection> sections() {
    return parts.sections;
  }

  /// Keeps it readable after its file is replaced or deleted.
  public void hold() {
    parts.sections.forEach(StoredSection::hold);
  }

  /// The same model for another run. It has what this one has decoded.
  StoredModel copy(ConcurrentMap<Long, TypeItem> shared) {
    ModelParts own = parts.copy();
    return new StoredModel(header, own, Suppliers.memoize(() -> readOutlines(header, own, shared)));
  }

  public Header header() {
    return header;
  }

  public Header.Hashes hashes() {
    return header.hashes();
  }

  public StoredOrigin origin() {
    return header.origin();
  }

  /// What tells it from every other model of its store.
  public String key() {
    return origin().key(file());
  }

  /// Whether it is that of a `module-info.java`.
  public boolean isDescriptor() {
    return file().is(InputFile.Kind.JAVA)
        && file().name().equals("module-info.java")
        && !file().module().isEmpty();
  }

  /// The same model, with these parts of its [Header].
  public StoredModel with(InputFile file, StoredOrigin origin, ModelSettings settings) {
    return new StoredModel(
        new Header(file, origin, settings, header.summary(), hashes(), header.outlines()),
        parts,
        outlines);
  }

  public StoredModel with(InputFile file) {
    return with(file, origin(), header.settings());
  }

  public StoredModel with(StoredOrigin origin) {
    return with(file(), origin, header.settings());
  }

  StoredModel with(Header.Hashes hashes) {
    return new StoredModel(header.with(hashes), parts, outlines);
  }

  /// The same model. It takes the declarations from an equal one, and so need not decode them.
  public StoredModel withDeclarationsOf(FileModel same, boolean mayHaveHidden) {
    return ModelWriter.withParts(header, parts, same, mayHaveHidden ? hidden() : ImmutableSet.of());
  }

  /// The same model, with other meanings for the names in its comments.
  public StoredModel with(FileLinks links) {
    Encoder out = new Encoder();
    out.list(
        links.comments().entrySet(),
        (to, comment) -> {
          SymbolCodec.write(to, comment.getKey());
          CommentCodec.writeLinks(to, comment.getValue());
        });
    Header.Hashes old = hashes();
    Header.Hashes hashes =
        new Header.Hashes(
            old.types(), old.declarations(), old.api(), out.contentHash(), old.source());
    out.list(
        links.mentions(),
        (to, mention) -> {
          to.range(mention.range());
          to.target(mention.target());
        });
    ModelParts linked = parts.with(Part.LINKS, new StoredSection(out.finish()));
    Listing code = parts.has(Part.LINKS) ? null : parts.peek(Part.CONTENT);
    linked.offer(Part.LINKS, links);
    linked.offer(Part.COMMENTS, links.addTo(comments()));
    linked.offer(Part.CONTENT, code == null ? null : links.addTo(code));
    return new StoredModel(header.with(hashes), linked, outlines);
  }

  /// The same model, with the two sections that record what its links were worked out from.
  public StoredModel withLookups(byte[] lookups, byte @Nullable [] outsideNames) {
    return new StoredModel(
        header,
        parts
            .with(Part.LOOKUPS, new StoredSection(lookups))
            .with(
                Part.OUTSIDE_NAMES,
                outsideNames == null ? ModelParts.ABSENT : new StoredSection(outsideNames)),
        outlines);
  }

  /// Null if the model has not been linked.
  public <T> @Nullable T readLookups(Function<Decoder, T> reader) {
    return parts.has(Part.LOOKUPS) ? parts.read(Part.LOOKUPS, reader) : null;
  }

  public <T> @Nullable T readOutsideNames(Function<Decoder, T> reader) {
    return parts.has(Part.OUTSIDE_NAMES) ? parts.read(Part.OUTSIDE_NAMES, reader) : null;
  }

  private FileLinks links() {
    return !parts.has(Part.LINKS)
        ? new FileLinks(ImmutableMap.of(), ImmutableList.of())
        : parts.get(
            Part.LINKS,
            in ->
                new FileLinks(
                    ImmutableMap.copyOf(
                        in.list(
                            from ->
                                Map.entry(SymbolCodec.read(from), CommentCodec.readLinks(from)))),
                    in.list(from -> new Comment.Name(from.range(), from.target()))));
  }

  /// Whether it has its comments as they were written. Without them its links stay as they are.
  public boolean canBeLinked() {
    return parts.has(Part.WRITTEN);
  }

  /// Only for a model that [#canBeLinked()].
  public WrittenComments written() {
    return parts.get(Part.WRITTEN, in -> WrittenCodec.read(in, comments()));
  }

  /// Whether the two have the same items, comments, links and text; their outlines may differ.
  public boolean hasContentOf(StoredModel other) {
    return Stream.of(Part.ITEMS, Part.COMMENTS, Part.IMPORTS, Part.CONTENT, Part.LINKS)
        .allMatch(part -> parts.section(part).isSameAs(other.parts.section(part)));
  }

  /// Whether the two would be stored as the same bytes.
  public boolean isSameAs(StoredModel other) {
    return equals(other)
        || (parts.format == other.parts.format
            && file().equals(other.file())
            && origin().equals(other.origin())
            && header.settings().equals(other.header.settings())
            && isTest() == other.isTest()
            && release() == other.release()
            && hashes().source() == other.hashes().source()
            && hashes().declarations() == other.hashes().declarations()
            && parts.sections.size() == other.parts.sections.size()
            && IntStream.range(0, parts.sections.size())
                .allMatch(i -> parts.sections.get(i).isSameAs(other.parts.sections.get(i))));
  }

  /// Whether the two know the same of the mentioned types that are `wanted`.
  public boolean hasMentionsOf(StoredModel other, Predicate<TypeItem> wanted) {
    return (parts.has(Part.MENTIONED)
            && parts.section(Part.MENTIONED).isSameAs(other.parts.section(Part.MENTIONED)))
        || mentionsHash(wanted) == other.mentionsHash(wanted);
  }

  private long mentionsHash(Predicate<TypeItem> wanted) {
    return new Digest().addItems(mentionedTypes().stream().filter(wanted).toList()).value();
  }

  /// The packages that its code and its links refer to.
  public Set<String> usedPackages() {
    List<String> ofCode = header.summary().usedPackages();
    Set<String> packages = new HashSet<>(ofCode.isEmpty() ? UsedPackages.of(this) : ofCode);
    links()
        .comments()
        .values()
        .forEach(
            comment ->
                comment
                    .references()
                    .values()
                    .forEach(referent -> packages.add(referent.target().packageName())));
    return packages;
  }

  /// The types whose members lend text to its comments.
  public Set<TypeSymbol> lenders() {
    Set<TypeSymbol> types = new HashSet<>();
    for (Comment.Links comment : links().comments().values()) {
      comment
          .references()
          .forEach(
              (reference, referent) -> {
                if (reference.form() == Reference.Form.LENDER
                    && referent.target().symbol() instanceof MemberSymbol member) {
                  types.add(member.owner());
                }
              });
    }
    return types;
  }

  /// Whether its format has the types of all annotations.
  public boolean hasAnnotationTypes() {
    return EarlierFormats.DECLARATION_DETAILS.isIn(parts.format);
  }

  @Override
  public InputFile file() {
    return header.file();
  }

  @Override
  public int release() {
    return header.summary().release();
  }

  @Override
  public boolean isTest() {
    return header.summary().isTest();
  }

  @Override
  public boolean hasListing() {
    return header.summary().hasListing();
  }

  @Override
  public String dependency() {
    return origin().dependency();
  }

  @Override
  public Artifact artifact() {
    return origin().artifact();
  }

  @Override
  public UsedNames usedNames() {
    return header.summary().usedNames().and(links().mentions());
  }

  @Override
  public ImmutableList<Item> items() {
    return declared().all;
  }

  @Override
  public ImmutableSet<Symbol> hidden() {
    return declared().hidden;
  }

  private Items declared() {
    return parts.get(
        Part.ITEMS,
        in -> new Items(in.list(ItemCodec::read), ImmutableSet.copyOf(in.list(SymbolCodec::read))));
  }

  @Override
  public ImmutableMap<Symbol, Comment> comments() {
    return parts.get(
        Part.COMMENTS,
        in -> {
          ImmutableMap<Symbol, Comment> read =
              ImmutableMap.<Symbol, Comment>builder()
                  .putAll(
                      in.list(from -> Map.entry(SymbolCodec.read(from), CommentCodec.read(from))))
                  .buildKeepingLast();
          return parts.has(Part.LINKS) ? links().addTo(read) : read;
        });
  }

  @Override
  public ImmutableList<Import> imports() {
    return parts.get(Part.IMPORTS, ItemCodec::readImports);
  }

  @Override
  public ImmutableList<TypeItem> outsideTypes() {
    return outlines.get();
  }

  @Override
  public ImmutableList<TypeItem> mentionedTypes() {
    return parts.has(Part.MENTIONED)
        ? parts.get(Part.MENTIONED, in -> in.list(from -> (TypeItem) ItemCodec.read(from)))
        : outsideTypes();
  }

  @Override
  public @Nullable Listing listing() {
    return hasListing()
        ? parts.get(Part.CONTENT, in -> links().addTo(ContentCodec.readListing(in)))
        : null;
  }

  @Override
  public @Nullable Attachment attachment() {
    return parts.<@Nullable Attachment>read(Part.CONTENT, ContentCodec::readAttachment);
  }
}
