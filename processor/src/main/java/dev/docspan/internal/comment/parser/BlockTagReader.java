package dev.docspan.internal.comment.parser;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.Syntax;
import dev.docspan.internal.comment.javadoc.ExtensionCall;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// Reads one block tag: its name, the arguments that the name calls for, and its description.
final class BlockTagReader {
  private static final Pattern PARAMETER =
      Pattern.compile("<\\p{javaJavaIdentifierPart}+>|\\p{javaJavaIdentifierPart}+");

  private final CommentText source;
  private final Syntax syntax;
  private final int start;
  private final int end;
  private final String name;
  private int at;
  private String argument = "";
  private Range argumentRange;
  private @Nullable Reference reference;

  BlockTagReader(CommentText source, Syntax syntax, int from, int to) {
    this.source = source;
    this.syntax = syntax;
    this.start = from;
    this.end = source.trimEnd(from, to);
    int nameEnd = source.tagNameEnd(from + 1, end);
    this.name = source.text.substring(from + 1, nameEnd);
    this.at = source.skipSpace(nameEnd, end);
    this.argumentRange = source.range(nameEnd, nameEnd);
  }

  BlockTag read() {
    switch (name) {
      case "param" -> readArgument("a parameter's name");
      case "spec" -> readArgument("a URL");
      case "throws", "exception" -> readType("an exception's type");
      case "uses", "provides" -> readType("a service's type");
      case "serialField" -> {
        readArgument("a field's name");
        readType("a field's type");
      }
      default -> {}
    }
    var handler = source.blockExtension(name);
    Node made =
        handler == null
            ? null
            : ExtensionCall.run(
                handler, source, source.range(start, end), source.text.substring(at, end));
    ImmutableList<Node> content =
        made != null ? ImmutableList.of(made) : name.equals("see") ? see() : syntax.blocks(at, end);
    return new BlockTag(
        source.range(start, end),
        name.equals("exception") ? "throws" : name,
        argument,
        argumentRange,
        reference,
        content);
  }

  private void readArgument(String wanted) {
    if (expect(wanted)) {
      // A parameter's name may run into its description, as in `@param size- how many`.
      Matcher parameter = PARAMETER.matcher(source.text).region(at, end);
      int wordEnd =
          name.equals("param") && parameter.lookingAt() ? parameter.end() : source.wordEnd(at, end);
      argument = source.text.substring(at, wordEnd);
      argumentRange = source.range(at, wordEnd);
      at = source.skipSpace(wordEnd, end);
    }
  }

  private void readType(String wanted) {
    if (expect(wanted)) {
      // A tag where the type belongs is read whole, so that its fault is told once.
      int close = source.startsInlineTag(at) ? source.closingBrace(at, end) : -1;
      int typeEnd = close >= 0 ? close + 1 : source.referenceEnd(at, end);
      reference = source.reference(at, typeEnd, Reference.Form.TYPE);
      at = source.skipSpace(typeEnd, end);
    }
  }

  private ImmutableList<Node> see() {
    if (!expect("a reference, a quoted title or a link")) {
      return ImmutableList.of();
    }
    int nameEnd = source.referenceEnd(at, end);
    if ("\"<[{".indexOf(source.text.charAt(at)) >= 0
        || source.text.substring(at, nameEnd).contains("://")) {
      return syntax.blocks(at, end);
    }
    ImmutableList<Node> label = syntax.phrase(source.skipSpace(nameEnd, end), end);
    Reference target = source.reference(at, nameEnd, Reference.Form.TAG);
    return ImmutableList.of(
        new Node.Link(source.range(at, end), target, label.isEmpty(), label, ImmutableList.of()));
  }

  private boolean expect(String wanted) {
    if (at == end) {
      source.flaw(Flaw.Kind.INCOMPLETE_TAG, source.range(start, end), "@" + name, wanted);
    }
    return at < end;
  }
}
