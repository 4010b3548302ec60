package dev.docspan.internal.store;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import dev.docspan.internal.lint.Finding;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.store.codec.Decoder;
import dev.docspan.internal.store.codec.EarlierFormats;
import dev.docspan.internal.store.codec.Encoder;
import dev.docspan.internal.store.codec.Sections;
import dev.docspan.internal.store.codec.SymbolCodec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// What the lints found in each file, by the key of its model.
public record StoredFindings(SortedMap<String, OfFile> files) {
  /// One file's findings, and what was looked for.
  ///
  /// @param checksum that of the file that was checked
  /// @param textHash that of its decoded text, which tells its encoding; 0 if it has no findings
  /// @param lints the lints that ran
  /// @param key a hash of all that the lints looked at; 0 if they have to run again in any case
  public record OfFile(
      long checksum, long textHash, Set<String> lints, long key, List<Entry> findings) {
    public OfFile only(Predicate<Entry> wanted) {
      return new OfFile(checksum, textHash, lints, 0, findings.stream().filter(wanted).toList());
    }
  }

  /// A finding in the comment of `item`.
  public record Entry(Symbol item, int line, Finding finding) {}

  byte[] bytes() {
    Encoder encoder = new Encoder();
    encoder.list(
        files.entrySet(),
        (out, file) -> {
          out.text(file.getKey());
          out.hash(file.getValue().checksum);
          out.hash(file.getValue().textHash);
          out.name(String.join(",", file.getValue().lints));
          out.hash(file.getValue().key);
          out.list(file.getValue().findings, StoredFindings::write);
        });
    return Sections.join(List.of(encoder.finish()));
  }

  private static void write(Encoder out, Entry entry) {
    SymbolCodec.write(out, entry.item);
    out.number(entry.line);
    out.name(entry.finding.lint());
    out.number(entry.finding.offset());
    out.text(entry.finding.fault());
    out.list(entry.finding.help(), Encoder::text);
  }

  /// The findings in a file's bytes, or null if they are damaged.
  static @Nullable StoredFindings read(byte[] bytes) {
    return Sections.readOnlySection(
        bytes,
        in -> {
          SortedMap<String, OfFile> files = new TreeMap<>();
          Map<String, Set<String>> lints = new HashMap<>();
          for (int left = in.count(); left > 0; left--) {
            files.put(
                in.text(),
                new OfFile(
                    in.hash(),
                    in.has(EarlierFormats.TEXT_HASH) ? in.hash() : 0,
                    lints.computeIfAbsent(
                        in.name(),
                        names ->
                            ImmutableSet.copyOf(Splitter.on(',').omitEmptyStrings().split(names))),
                    // In its place, earlier formats have a count of items.
                    in.has(EarlierFormats.WRITTEN_COMMENTS) ? in.hash() : in.number(),
                    in.list(StoredFindings::readEntry)));
          }
          return new StoredFindings(files);
        });
  }

  private static Entry readEntry(Decoder in) {
    return new Entry(
        SymbolCodec.read(in),
        in.number(),
        new Finding(in.name(), in.number(), in.text(), in.list(Decoder::text)));
  }
}
