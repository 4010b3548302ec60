package dev.docspan.internal.store.codec;

import dev.docspan.internal.model.Attachment;
import dev.docspan.internal.model.Listing;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/// Stores what a file holds: its text with its span map, or its bytes.
public final class ContentCodec {
  private static final int LISTING = 1;
  private static final int ATTACHMENT = 2;

  private ContentCodec() {}

  public static void write(
      Encoder out, @Nullable Listing listing, @Nullable Attachment attachment) {
    out.number(listing != null ? LISTING : attachment != null ? ATTACHMENT : 0);
    if (listing != null) {
      out.expect(listing.text().length() + listing.size() * 16);
      out.text(listing.text());
      out.number(listing.size());
      for (int span = 0; span < listing.size(); span++) {
        out.number(listing.start(span) - (span == 0 ? 0 : listing.end(span - 1)));
        out.number(
            (listing.end(span) - listing.start(span)) * 2 + (listing.declares(span) ? 1 : 0));
        out.target(listing.target(span));
      }
    } else if (attachment != null) {
      out.bytes(attachment.bytes());
    }
  }

  public static Listing readListing(Decoder in) {
    int tag = in.number();
    if (tag != LISTING) {
      throw Decoder.unknown(tag);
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

  public static @Nullable Attachment readAttachment(Decoder in) {
    return in.number() == ATTACHMENT ? new Attachment(in.bytes()) : null;
  }
}
