package dev.docspan.internal.store.codec;

import dev.docspan.internal.model.Item;
import java.util.Collection;

/// A hash of 64 bits for telling whether something has changed. It is the same in every JVM.
public final class Digest {
  private final Encoder out = new Encoder();

  public Digest add(String text) {
    out.text(text);
    return this;
  }

  public Digest add(long number) {
    out.hash(number);
    return this;
  }

  /// Adds items without their positions.
  public Digest addItems(Collection<? extends Item> items) {
    out.list(items, ItemCodec::write);
    return this;
  }

  public long value() {
    return out.contentHash();
  }
}
