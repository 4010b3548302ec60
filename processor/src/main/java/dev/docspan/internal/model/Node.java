package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// A part of a comment. Markdown and HTML both become [Element]s, always properly nested.
public sealed interface Node {
  /// Where the node was written. One that the syntax only implies has the range of its content.
  Range range();

  default ImmutableList<Node> children() {
    return ImmutableList.of();
  }

  /// Visits `nodes` and all below them, parents first.
  static void walk(List<Node> nodes, Consumer<Node> visitor) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      visitor.accept(node);
      walk(node.children(), visitor);
    }
  }

  /// The words of some nodes, without markup.
  ///
  /// @param label gives those of a link that has no label of its own
  static String words(List<Node> nodes, Function<Reference, String> label) {
    StringBuilder words = new StringBuilder();
    walk(
        nodes,
        node ->
            words.append(
                node instanceof Text text
                    ? text.text()
                    : node instanceof Code code
                        ? code.text()
                        : node instanceof Link link && link.children().isEmpty()
                            ? label.apply(link.reference())
                            : ""));
    return words.toString().strip();
  }

  /// Plain text, with entities and escapes decoded.
  record Text(Range range, String text) implements Node {}

  /// `{@code}`, or a Markdown code span.
  record Code(Range range, String text) implements Node {}

  /// An HTML element. Its attributes are as written: they are checked when a page is made.
  record Element(
      Range range,
      String name,
      ImmutableMap<String, String> attributes,
      ImmutableList<Node> children)
      implements Node {}

  /// A link by name.
  ///
  /// @param code whether the label is set as code
  /// @param children the label; empty if the reference is its own label
  /// @param fallback what to show if the name does not resolve; empty for the label without a link
  record Link(
      Range range,
      Reference reference,
      boolean code,
      ImmutableList<Node> children,
      ImmutableList<Node> fallback)
      implements Node {}

  /// A block of code.
  ///
  /// @param language in lower case; empty if unknown
  /// @param attributes a snippet's attributes, or the words after a fence's language
  record CodeBlock(
      Range range,
      Origin origin,
      String language,
      ImmutableMap<String, String> attributes,
      String text,
      ImmutableList<Mark> marks,
      Written written)
      implements Node {}

  /// Where the code of a [CodeBlock] stands, and what it is before a snippet's markup is applied.
  ///
  /// @param line the line that opens the block; 0 if it is not known
  /// @param file the snippet's file that has the code; empty if the comment has it
  /// @param firstLine the line, in that file, of the code's first
  /// @param code empty if it is the block's text
  /// @param regionLine the line of the code that starts the region which is shown; or 0
  record Written(int line, String file, int firstLine, String code, int regionLine) {
    public static final Written UNKNOWN = at(0, 1);

    public static Written at(int line, int firstLine) {
      return new Written(line, "", firstLine, "", 0);
    }
  }

  /// How a [CodeBlock] was written.
  enum Origin {
    FENCE,
    INDENTED,
    PRE,
    SNIPPET
  }

  /// A snippet's `@highlight` or `@link`, on a run of the block's text.
  ///
  /// @param style `bold`, `italic` or `highlighted`; empty for a link
  record Mark(int start, int end, String style, @Nullable Reference reference) {}

  /// Something that stands for other content, which is known only when a page is made.
  record Tag(
      Range range,
      TagKind kind,
      String argument,
      @Nullable Reference reference,
      ImmutableList<Node> children)
      implements Node {}

  /// The kinds of [Tag], with what the argument of each holds.
  enum TagKind {
    /// `{@value}`: the format.
    VALUE,
    INHERIT_DOC,
    RETURN,
    SUMMARY,
    /// `{@index}`: the term. The children describe it.
    INDEX,
    /// `{@systemProperty}`: the name.
    SYSTEM_PROPERTY,
    DOC_ROOT,
    /// A footnote's mark: the label.
    FOOTNOTE,
    /// A task list's box: `x` if it is ticked.
    CHECKBOX,
    /// A formula: its TeX. The children are MathML.
    MATH,
    /// What an extension made of a tag or a block.
    EXTENSION,
    /// `> [!NOTE]` and its kin: the word, in lower case.
    CALLOUT,
    /// An inline tag that DocSpan does not know: its whole text.
    UNKNOWN
  }
}
