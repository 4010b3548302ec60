package dev.docspan.internal.comment.javadoc;

import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.html.MathMarkup;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.spi.Tag;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// One call of an extension's handler, whose result becomes nodes like any others.
public final class ExtensionCall implements Tag {
  private final CommentText source;
  private final Range range;
  private final String text;

  private ExtensionCall(CommentText source, Range range, String text) {
    this.source = source;
    this.range = range;
    this.text = text;
  }

  /// The node for a tag or a block; null if it is to be shown as it is written.
  public static @Nullable Node run(
      @Nullable Function<Tag, @Nullable String> handler,
      CommentText source,
      Range range,
      String text) {
    String html = handler == null ? null : handler.apply(new ExtensionCall(source, range, text));
    if (html == null) {
      return null;
    }
    CommentText result = source.generated(html.strip(), range);
    return result.text.matches("(?s)<math[\\s>].*")
        ? new Node.Tag(range, Node.TagKind.MATH, text.strip(), null, MathMarkup.read(result))
        : new Node.Tag(
            range,
            Node.TagKind.EXTENSION,
            "",
            null,
            new JavadocSyntax(result).phrase(0, result.text.length()));
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public void warn(String fault, String help) {
    source.flaw(Flaw.Kind.BAD_ARGUMENT, range, String.valueOf(fault), String.valueOf(help));
  }
}
