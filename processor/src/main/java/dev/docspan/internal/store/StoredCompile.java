package dev.docspan.internal.store;

import dev.docspan.internal.input.MembersInReach;
import dev.docspan.internal.input.NamesInReach;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// What a compile leaves for the next one of the same files, so that the unchanged ones need not be
/// read again. It is only a cache.
public record StoredCompile(NamesInReach names, List<File> files) {
  /// One compiled file.
  ///
  /// @param fingerprint as `Fingerprint.file`
  /// @param model the name of its model's file in the store
  /// @param content that model's [StoredModel#contentHash()]
  /// @param lints as `Fingerprint.lints`
  public record File(
      long fingerprint, MembersInReach members, String model, long content, long lints) {}

  static byte[] bytes(List<StoredCompile> compiles) {
    Encoder encoder = new Encoder();
    encoder.list(
        compiles,
        (out, compile) -> {
          out.hash(compile.names.declarations());
          out.list(compile.names.questions(), Encoder::text);
          out.hash(compile.names.answers());
          out.list(compile.files, StoredCompile::write);
        });
    return Sections.join(List.of(encoder.finish()));
  }

  private static void write(Encoder out, File file) {
    out.hash(file.fingerprint);
    out.list(file.members.keys(), Encoder::name);
    out.hash(file.members.hash());
    out.text(file.model);
    out.hash(file.content);
    out.hash(file.lints);
  }

  /// The compiles in a file's bytes, or null if they are damaged.
  static @Nullable List<StoredCompile> read(byte[] bytes) {
    return Sections.readOnlySection(bytes, in -> in.list(StoredCompile::readOne));
  }

  private static StoredCompile readOne(Decoder in) {
    return new StoredCompile(
        new NamesInReach(in.hash(), in.list(Decoder::text), in.hash()),
        in.list(
            file ->
                new File(
                    file.hash(),
                    new MembersInReach(file.list(Decoder::name), file.hash()),
                    file.text(),
                    file.hash(),
                    file.hash())));
  }
}
