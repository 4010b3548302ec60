package dev.docspan.internal.example;

import com.google.common.collect.Iterables;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A block of Java in a comment, which is also a test.
///
/// @param output the next block of code, if that says what it prints
public record Example(Node.CodeBlock block, Node.@Nullable CodeBlock output) {
  /// Whether a block is an example without the user's asking.
  public static boolean is(Node.CodeBlock block) {
    return block.language().equals("java")
        && (block.origin() == Node.Origin.FENCE || block.origin() == Node.Origin.SNIPPET);
  }

  /// The examples of a comment; with `pre`, its `<pre>{@code}` blocks too.
  public static List<Example> in(Comment comment, boolean pre) {
    List<Example> found = new ArrayList<>();
    collect(comment.body(), pre, found);
    for (BlockTag tag : Iterables.concat(comment.tags(), comment.footnotes())) {
      collect(tag.content(), pre, found);
    }
    return found;
  }

  private static void collect(List<Node> nodes, boolean pre, List<Example> found) {
    List<Node.CodeBlock> blocks = new ArrayList<>();
    Node.walk(
        nodes,
        node -> {
          if (node instanceof Node.CodeBlock block) {
            blocks.add(block);
          }
        });
    for (int i = 0; i < blocks.size(); i++) {
      Node.CodeBlock block = blocks.get(i);
      if (is(block) || (pre && block.origin() == Node.Origin.PRE)) {
        boolean prints = i + 1 < blocks.size() && blocks.get(i + 1).language().equals("output");
        found.add(new Example(block, prints ? blocks.get(i + 1) : null));
      }
    }
  }

  /// What is compiled: the hidden lines too, and a snippet as it was before its markup applied.
  public String code() {
    String written = block.written().code().isEmpty() ? block.text() : block.written().code();
    return is(block) ? HiddenLines.reveal(written) : written;
  }

  public Behaviour behaviour() {
    return new Behaviour(block.attributes());
  }
}
