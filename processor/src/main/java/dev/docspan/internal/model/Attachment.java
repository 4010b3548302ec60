package dev.docspan.internal.model;

/// The bytes of an image or other file in `doc-files`.
public final class Attachment {
  private final byte[] bytes;

  public Attachment(byte[] bytes) {
    this.bytes = bytes.clone();
  }

  public byte[] bytes() {
    return bytes.clone();
  }
}
