package dev.docspan.internal.store;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.model.UsedNames;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/// What the store needs to know about a model without reading it.
///
/// @param root the names on the way from the site's folder to the file's source root; null if it
// has none on this disk
/// @param path the names from that root to the file
/// @param settings the options that shaped the model
/// @param api a hash of all that other files' pages can show of this one, but for `outlines`
/// @param outlines a hash of each outside type's outline, in the order of their sections
public record Header(
    InputFile file,
    @Nullable List<String> root,
    List<String> path,
    String settings,
    boolean hasListing,
    long api,
    Map<TypeSymbol, Long> outlines,
    boolean isTest,
    UsedNames usedNames) {
  byte[] encode() {
    Encoder encoder = new Encoder();
    List.of(file.module(), file.packageName(), file.name()).forEach(encoder::text);
    encoder.flag(root != null);
    if (root != null) {
      encoder.list(root, Encoder::text);
    }
    encoder.list(path, Encoder::text);
    encoder.text(settings);
    encoder.flag(hasListing);
    encoder.hash(api);
    encoder.list(
        outlines.entrySet(),
        (out, outline) -> {
          SymbolCodec.write(out, outline.getKey());
          out.hash(outline.getValue());
        });
    // A reader of format 1 stops here.
    encoder.flag(isTest);
    int[] hashes = requireNonNullElse(usedNames.hashes(), new int[0]);
    encoder.number(hashes.length);
    for (int hash : hashes) {
      encoder.number(hash);
    }
    return encoder.finish();
  }

  static Header decode(Decoder in) {
    return new Header(
        StoredNames.file(in.text(), in.text(), in.text()),
        in.flag() ? in.list(Decoder::text) : null,
        in.list(Decoder::text),
        in.text(),
        in.flag(),
        in.hash(),
        ImmutableMap.copyOf(
            in.list(outline -> Map.entry((TypeSymbol) SymbolCodec.read(outline), outline.hash()))),
        in.format >= 2 && in.flag(),
        in.format >= 2
            ? new UsedNames(IntStream.range(0, in.count()).map(i -> in.number()).toArray())
            : UsedNames.UNKNOWN);
  }

  Header placed(@Nullable List<String> newRoot, List<String> newPath, String newSettings) {
    return new Header(
        file, newRoot, newPath, newSettings, hasListing, api, outlines, isTest, usedNames);
  }
}
