package dev.docspan.internal.store.codec;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Referent;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// Stores comments.
public final class CommentCodec {
  private CommentCodec() {}

  public static void write(Encoder encoder, Comment comment) {
    encoder.range(comment.range());
    writeNodes(encoder, comment.body());
    encoder.list(comment.tags(), CommentCodec::writeTag);
    encoder.list(comment.footnotes(), CommentCodec::writeTag);
  }

  public static void writeLinks(Encoder encoder, Comment.Links links) {
    encoder.list(
        links.references().entrySet(),
        (out, link) -> {
          writeReference(out, link.getKey());
          out.target(link.getValue().target());
          out.name(link.getValue().label());
          out.name(link.getValue().fragment());
          SymbolCodec.writeConstant(out, link.getValue().constant());
          out.list(link.getValue().namesakes(), Encoder::target);
        });
    encoder.list(links.names(), (block, names) -> block.list(names, CommentCodec::writeName));
  }

  public static Comment.Links readLinks(Decoder decoder) {
    boolean withNames = decoder.has(EarlierFormats.NAMESAKES_AND_CODE_NAMES);
    return new Comment.Links(
        ImmutableMap.copyOf(
            decoder.list(
                in ->
                    Map.entry(
                        requireNonNull(readReference(in)),
                        new Referent(
                            in.target(),
                            in.name(),
                            in.name(),
                            SymbolCodec.readConstant(in),
                            withNames ? in.list(Decoder::target) : ImmutableList.of())))),
        withNames ? decoder.list(block -> block.list(CommentCodec::readName)) : ImmutableList.of());
  }

  // Its range is in the block's text, so it stays the same when the comment moves.
  private static void writeName(Encoder out, Comment.Name name) {
    out.number(name.range().start());
    out.number(name.range().end());
    out.target(name.target());
  }

  private static Comment.Name readName(Decoder in) {
    return new Comment.Name(new Range(in.number(), in.number()), in.target());
  }

  public static Comment read(Decoder in) {
    return new Comment(
        in.range(),
        readNodes(in),
        in.list(CommentCodec::readTag),
        in.list(CommentCodec::readTag),
        in.has(EarlierFormats.WRITTEN_COMMENTS) ? Comment.Links.NONE : readLinks(in));
  }

  private static void writeTag(Encoder out, BlockTag tag) {
    out.range(tag.range());
    out.name(tag.name());
    out.name(tag.argument());
    out.range(tag.argumentRange());
    writeReference(out, tag.reference());
    writeNodes(out, tag.content());
  }

  private static BlockTag readTag(Decoder in) {
    return new BlockTag(
        in.range(), in.name(), in.name(), in.range(), readReference(in), readNodes(in));
  }

  private static void writeReference(Encoder out, @Nullable Reference reference) {
    out.flag(reference != null);
    if (reference != null) {
      out.range(reference.range());
      out.name(reference.text());
      out.name(reference.form().name());
    }
  }

  private static @Nullable Reference readReference(Decoder in) {
    return in.flag()
        ? new Reference(in.range(), in.name(), Reference.Form.valueOf(in.name()))
        : null;
  }

  private static void writeNodes(Encoder out, List<Node> nodes) {
    out.list(nodes, CommentCodec::writeNode);
  }

  private static ImmutableList<Node> readNodes(Decoder in) {
    return in.list(CommentCodec::readNode);
  }

  private static void writeNode(Encoder out, Node node) {
    out.range(node.range());
    if (node instanceof Node.Text text) {
      out.number(0);
      out.text(text.text());
    } else if (node instanceof Node.Code code) {
      out.number(1);
      out.text(code.text());
    } else if (node instanceof Node.Element element) {
      out.number(2);
      out.name(element.name());
      writeAttributes(out, element.attributes());
      writeNodes(out, element.children());
    } else if (node instanceof Node.Link link) {
      out.number(3);
      writeReference(out, link.reference());
      out.flag(link.code());
      writeNodes(out, link.children());
      writeNodes(out, link.fallback());
    } else if (node instanceof Node.Tag tag) {
      out.number(4);
      out.name(tag.kind().name());
      out.name(tag.argument());
      writeReference(out, tag.reference());
      writeNodes(out, tag.children());
    } else if (node instanceof Node.CodeBlock block) {
      out.number(5);
      out.name(block.origin().name());
      out.name(block.language());
      writeAttributes(out, block.attributes());
      out.text(block.text());
      out.list(block.marks(), CommentCodec::writeMark);
      out.position(block.written().line());
      out.name(block.written().file());
      out.position(block.written().firstLine());
      out.text(block.written().code());
      out.number(block.written().regionLine());
    }
  }

  private static Node readNode(Decoder in) {
    Range range = in.range();
    int tag = in.number();
    return switch (tag) {
      case 0 -> new Node.Text(range, in.text());
      case 1 -> new Node.Code(range, in.text());
      case 2 -> new Node.Element(range, in.name(), readAttributes(in), readNodes(in));
      case 3 ->
          new Node.Link(
              range, requireNonNull(readReference(in)), in.flag(), readNodes(in), readNodes(in));
      case 4 ->
          new Node.Tag(
              range, Node.TagKind.valueOf(in.name()), in.name(), readReference(in), readNodes(in));
      case 5 ->
          new Node.CodeBlock(
              range,
              Node.Origin.valueOf(in.name()),
              in.name(),
              readAttributes(in),
              in.text(),
              in.list(CommentCodec::readMark),
              !in.has(EarlierFormats.CODE_PLACES)
                  ? Node.Written.UNKNOWN
                  : new Node.Written(
                      in.position(), in.name(), in.position(), in.text(), in.number()));
      default -> throw Decoder.unknown(tag);
    };
  }

  private static void writeMark(Encoder out, Node.Mark mark) {
    out.number(mark.start());
    out.number(mark.end());
    out.name(mark.style());
    writeReference(out, mark.reference());
  }

  private static Node.Mark readMark(Decoder in) {
    return new Node.Mark(in.number(), in.number(), in.name(), readReference(in));
  }

  private static void writeAttributes(Encoder encoder, Map<String, String> attributes) {
    encoder.list(
        attributes.entrySet(),
        (out, attribute) -> {
          out.name(attribute.getKey());
          out.name(attribute.getValue());
        });
  }

  private static ImmutableMap<String, String> readAttributes(Decoder decoder) {
    return ImmutableMap.copyOf(decoder.list(in -> Map.entry(in.name(), in.name())));
  }
}
