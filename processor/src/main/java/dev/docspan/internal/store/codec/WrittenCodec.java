package dev.docspan.internal.store.codec;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.ImmutableIntArray;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.WrittenComments;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.text.MappedText;
import java.util.Map;

/// Stores [WrittenComments]. The tree of an item's comment is in another section.
public final class WrittenCodec {
  private WrittenCodec() {}

  public static void write(Encoder out, WrittenComments written) {
    out.list(written.entries(), WrittenCodec::writeEntry);
    out.hash(written.textHash());
    out.ascending(written.lineStarts().toArray());
    out.flag(written.checkable());
  }

  public static WrittenComments read(Decoder in, Map<Symbol, Comment> comments) {
    return new WrittenComments(
        in.list(entry -> readEntry(entry, comments)),
        in.hash(),
        ImmutableIntArray.copyOf(in.ascending()),
        in.flag());
  }

  private static void writeEntry(Encoder out, WrittenComments.Entry entry) {
    SymbolCodec.write(out, entry.item());
    out.optional(entry.place().equals(entry.item()) ? null : entry.place(), SymbolCodec::write);
    out.optional(entry.anonymous(), ItemCodec::write);
    out.number(entry.nameOffset());
    out.optional(
        entry.parsed(),
        (to, parsed) -> {
          to.optional(entry.anonymous() == null ? null : parsed.comment(), CommentCodec::write);
          to.flag(parsed.markdown());
          to.text(parsed.text().text());
          parsed.text().runs().forEach(to::ascending);
          to.list(parsed.flaws(), WrittenCodec::writeFlaw);
        });
    out.list(entry.suppressed(), Encoder::name);
    out.list(
        entry.thrown(),
        (to, thrown) -> {
          SymbolCodec.write(to, thrown.type());
          to.number(thrown.offset());
          to.flag(thrown.declared());
        });
  }

  private static WrittenComments.Entry readEntry(Decoder in, Map<Symbol, Comment> comments) {
    Symbol item = SymbolCodec.read(in);
    Symbol place = requireNonNullElse(in.optional(SymbolCodec::read), item);
    TypeItem anonymous = (TypeItem) in.optional(ItemCodec::read);
    return new WrittenComments.Entry(
        item,
        place,
        in.number(),
        !in.flag()
            ? null
            : new ParsedComment(
                in.flag() ? CommentCodec.read(in) : requireNonNull(comments.get(item)),
                in.flag(),
                new MappedText(in.text(), in.ascending(), in.ascending(), in.ascending()),
                in.list(WrittenCodec::readFlaw)),
        ImmutableSet.copyOf(in.list(Decoder::name)),
        in.list(
            from -> new WrittenComments.Thrown(SymbolCodec.read(from), from.number(), from.flag())),
        anonymous);
  }

  private static void writeFlaw(Encoder out, Flaw flaw) {
    out.name(flaw.kind().name());
    out.range(flaw.range());
    out.text(flaw.subject());
    out.text(flaw.detail());
  }

  private static Flaw readFlaw(Decoder in) {
    return new Flaw(Flaw.Kind.valueOf(in.name()), in.range(), in.text(), in.text());
  }
}
