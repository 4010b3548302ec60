package dev.docspan.internal.javac;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.RawComment;
import dev.docspan.internal.comment.SnippetFiles;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.pipeline.SideThread;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/// Parses the comments of the next files on another thread, while javac's resolves the names in
/// those of the last.
final class CommentTrees implements AutoCloseable {
  private final Options options;
  private final SideThread thread = new SideThread("docspan-comments");

  CommentTrees(Options options) {
    this.options = options;
  }

  /// A parser for the caller's thread.
  CommentParser newParser() {
    return new CommentParser(options.allMarkdown(), options.extensions());
  }

  /// Starts to parse one file's comments. The caller leaves `snippets` alone until it is done.
  Supplier<Map<RawComment, ParsedComment>> start(
      String text, List<RawComment> comments, SnippetFiles snippets) {
    // An extension is promised that only one thread calls it.
    if (comments.isEmpty() || !options.extensions().names().isEmpty()) {
      return Map::of;
    }
    return thread.start(
        () -> {
          CommentParser parser = newParser();
          Map<RawComment, ParsedComment> trees = new HashMap<>();
          for (RawComment comment : comments) {
            trees.computeIfAbsent(comment, raw -> parser.parse(text, raw, snippets));
          }
          return trees;
        });
  }

  @Override
  public void close() {
    thread.close();
  }
}
