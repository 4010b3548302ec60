package dev.docspan.internal.store;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.model.UsedNames;
import java.util.List;
import java.util.Map;

/// What the store needs to know about a model without reading it.
///
/// @param file its module is the one that javac saw, which need not be the one that the site puts
///     it in
/// @param api a hash of all that other files' pages can show of this one, but for `outlines`
/// @param outlines a hash of each outside type's outline, in the order of their sections
/// @param usedPackages empty before format 4
public record Header(
    InputFile file,
    StoredOrigin origin,
    ModelSettings settings,
    boolean hasListing,
    long api,
    Map<TypeSymbol, Long> outlines,
    boolean isTest,
    UsedNames usedNames,
    int release,
    List<String> usedPackages) {
  /// A header is always written whole, also for a model of an earlier format. Each format has only
  /// added fields at the end.
  byte[] encode() {
    Encoder encoder = new Encoder();
    List.of(file.module(), file.packageName(), file.name()).forEach(encoder::text);
    StoredOrigin.writeOptionalRoute(encoder, origin.root());
    StoredOrigin.writeRoute(encoder, origin.path());
    encoder.text(settings.text());
    encoder.flag(hasListing);
    encoder.hash(api);
    encoder.list(
        outlines.entrySet(),
        (out, outline) -> {
          SymbolCodec.write(out, outline.getKey());
          out.hash(outline.getValue());
        });
    // Format 1 ends here.
    encoder.flag(isTest);
    encoder.list(Ints.asList(requireNonNullElse(usedNames.hashes(), new int[0])), Encoder::number);
    // Format 2 ends here.
    encoder.name(file.kind().name());
    encoder.number(release);
    origin.writeDetails(encoder);
    encoder.list(usedPackages, Encoder::text);
    return encoder.finish();
  }

  static Header decode(Decoder in) {
    InputFile file = StoredNames.file(in.text(), in.text(), in.text());
    StoredOrigin origin =
        StoredOrigin.of(
            StoredOrigin.readOptionalRoute(in), StoredOrigin.readRoute(in), file.isInGuides());
    ModelSettings settings = ModelSettings.parse(in.text());
    boolean hasListing = in.flag();
    long api = in.hash();
    Map<TypeSymbol, Long> outlines =
        ImmutableMap.copyOf(
            in.list(outline -> Map.entry((TypeSymbol) SymbolCodec.read(outline), outline.hash())));
    boolean isTest = in.hasMore() && in.flag();
    int[] hashes = in.hasMore() ? Ints.toArray(in.list(Decoder::number)) : null;
    int release = 0;
    if (in.hasMore()) {
      file =
          new InputFile(
              InputFile.Kind.valueOf(in.name()), file.module(), file.packageName(), file.name());
      release = in.number();
      origin = origin.withDetailsFrom(in);
    }
    return new Header(
        file,
        origin,
        settings,
        hasListing,
        api,
        outlines,
        isTest,
        in.format >= 2 ? new UsedNames(hashes) : UsedNames.UNKNOWN,
        release,
        in.hasMore() ? in.list(Decoder::text) : List.of());
  }

  public Header with(InputFile newFile, StoredOrigin newOrigin, ModelSettings newSettings) {
    return new Header(
        newFile,
        newOrigin,
        newSettings,
        hasListing,
        api,
        outlines,
        isTest,
        usedNames,
        release,
        usedPackages);
  }
}
