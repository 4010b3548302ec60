package dev.docspan.internal.store;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Lists;
import dev.docspan.internal.incremental.Lookups;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.model.UsedNames;
import dev.docspan.internal.store.codec.Encoder;
import dev.docspan.internal.store.codec.Sections;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Reads any bytes as each section of a stored file whose frame and checksum are right. */
public final class StoreFuzz {
  private static final InputFile FILE = new InputFile(InputFile.Kind.JAVA, "", "p", "A.java");

  private StoreFuzz() {}

  public static void read(byte[] data) throws IOException {
    Encoder raw = new Encoder();
    for (byte next : data) {
      raw.number(next < 0 ? next << 20 >>> (next & 31) : next);
    }
    byte[] section = raw.finish();
    Header header =
        new Header(
            FILE,
            StoredOrigin.NONE,
            new ModelSettings(false, null, false),
            new Header.Summary(true, false, 17, UsedNames.of(null), List.of()),
            new Header.Hashes(0, 0, 0, 0, 0),
            Map.of(TypeSymbol.OBJECT, 0L));
    List<byte[]> sections =
        Lists.asList(
            header.encode(), Collections.nCopies(10, withRanges(section)).toArray(new byte[0][]));
    StoredModel model = StoredModel.read(Sections.join(sections), new ConcurrentHashMap<>());
    byte[] file = Sections.join(Collections.nCopies(6, section));
    for (Runnable part :
        List.<Runnable>of(
            model::items,
            model::comments,
            model::imports,
            model::listing,
            model::attachment,
            model::written,
            () -> Lookups.of(model),
            model::mentionedTypes,
            model::outsideTypes)) {
      try {
        part.run();
      } catch (UncheckedIOException damaged) {
        assertThat(damaged).hasMessageThat().contains("is damaged");
      }
    }
    StoredModel.read(file, new ConcurrentHashMap<>());
    Manifest.read(file);
    StoredFindings.read(file);
    StoredOptions.read(file);

    try {
      LibraryIndex.read(Sections.join(List.of(section)));
    } catch (IOException damaged) {
      assertThat(damaged).hasMessageThat().contains("is damaged");
    }
  }

  private static byte[] withRanges(byte[] section) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed);
        InputStream in = new InflaterInputStream(new ByteArrayInputStream(section))) {
      in.transferTo(out);
      out.write(new byte[256]);
    }
    return packed.toByteArray();
  }
}
