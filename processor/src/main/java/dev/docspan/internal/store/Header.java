package dev.docspan.internal.store;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import dev.docspan.internal.model.Artifact;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.model.UsedNames;
import dev.docspan.internal.store.codec.Decoder;
import dev.docspan.internal.store.codec.EarlierFormats;
import dev.docspan.internal.store.codec.Encoder;
import dev.docspan.internal.store.codec.SymbolCodec;
import java.util.List;
import java.util.Map;

/// What the store needs to know about a model without reading it.
///
/// @param file its module is the one that javac saw, unless the model has been placed in a site
/// @param outlines a hash of each outside type's outline, in the order of their sections
public record Header(
    InputFile file,
    StoredOrigin origin,
    ModelSettings settings,
    Summary summary,
    Hashes hashes,
    Map<TypeSymbol, Long> outlines) {
  /// What is known of the file's code.
  ///
  /// @param usedPackages empty before format 4
  public record Summary(
      boolean hasListing,
      boolean isTest,
      int release,
      UsedNames usedNames,
      List<String> usedPackages) {}

  /// Hashes that leave out positions, and so stay the same when an edit only moves code.
  ///
  /// @param types that of the declarations without fields, methods and constructors
  /// @param declarations that of all declarations
  /// @param api that of the declarations and the comments
  /// @param links that of what the names in the comments mean
  /// @param source that of all that the model was made from, with positions; 0 if it is not known
  public record Hashes(long types, long declarations, long api, long links, long source) {}

  /// A header is always written whole, also for a model of an earlier format. Each format has only
  /// added fields at the end.
  byte[] encode() {
    Encoder encoder = new Encoder();
    List.of(file.module(), file.packageName(), file.name()).forEach(encoder::text);
    encoder.optional(origin.root(), StoredOrigin::writeRoute);
    StoredOrigin.writeRoute(encoder, origin.path());
    encoder.text(settings.text());
    encoder.flag(summary.hasListing);
    encoder.hash(hashes.api);
    encoder.list(
        outlines.entrySet(),
        (out, outline) -> {
          SymbolCodec.write(out, outline.getKey());
          out.hash(outline.getValue());
        });
    encoder.flag(summary.isTest);
    encoder.list(
        Ints.asList(requireNonNullElse(summary.usedNames.hashes(), new int[0])), Encoder::number);
    encoder.name(file.kind().name());
    encoder.number(summary.release);
    origin.writeDetails(encoder);
    encoder.list(summary.usedPackages, Encoder::text);
    List.of(hashes.types, hashes.declarations, hashes.links, hashes.source).forEach(encoder::hash);
    encoder.text(origin.artifact().coordinates());
    encoder.text(origin.artifact().description());
    return encoder.finish();
  }

  static Header decode(Decoder in) {
    String module = in.text();
    String packageName = in.text();
    String name = in.text();
    StoredOrigin origin =
        StoredOrigin.of(
            in.optional(StoredOrigin::readRoute),
            StoredOrigin.readRoute(in),
            name.startsWith(InputFile.GUIDES));
    ModelSettings settings = ModelSettings.parse(in.text());
    boolean hasListing = in.flag();
    long api = in.hash();
    Map<TypeSymbol, Long> outlines =
        ImmutableMap.copyOf(
            in.list(outline -> Map.entry((TypeSymbol) SymbolCodec.read(outline), outline.hash())));
    boolean isTest = in.hasMore() && in.flag();
    int[] names = in.hasMore() ? Ints.toArray(in.list(Decoder::number)) : null;
    InputFile.Kind kind =
        in.hasMore() ? InputFile.Kind.valueOf(in.name()) : EarlierFormats.kindOf(name);
    int release = in.hasMore() ? in.number() : 0;
    StoredOrigin detailed = in.hasMore() ? origin.withDetailsFrom(in) : origin;
    Summary summary =
        new Summary(
            hasListing,
            isTest,
            release,
            in.has(EarlierFormats.USED_NAMES) ? new UsedNames(names) : UsedNames.UNKNOWN,
            in.hasMore() ? in.list(Decoder::text) : List.of());
    Hashes hashes =
        in.hasMore()
            ? new Hashes(in.hash(), in.hash(), api, in.hash(), in.hash())
            : new Hashes(api, api, api, 0, 0);
    return new Header(
        new InputFile(kind, module, packageName, name),
        in.hasMore() ? detailed.in(new Artifact(in.text(), in.text())) : detailed,
        settings,
        summary,
        hashes,
        outlines);
  }

  Header with(Hashes others) {
    return new Header(file, origin, settings, summary, others, outlines);
  }
}
