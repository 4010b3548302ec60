package dev.docspan.internal.input;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.WrittenComments;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.options.Option;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/// What the files that javac does not compile are read with.
///
/// @param isGenerated tells the files that DocSpan has written, which are never input
public record DocumentContext(
    Options options, CommentParser parser, Messages messages, Predicate<Path> isGenerated) {
  public SnippetFolder snippetsOf(Origin origin) {
    return new SnippetFolder(origin, options.paths(Option.SNIPPETS));
  }

  /// The input of a file that is one comment.
  public static Input document(
      InputFile file,
      Origin origin,
      Item item,
      ImmutableList<Import> imports,
      String text,
      ParsedComment parsed,
      SnippetFolder snippets) {
    WrittenComments written =
        WrittenComments.of(
            List.of(
                new WrittenComments.Entry(
                    item.symbol(),
                    item.symbol(),
                    parsed.comment().range().start(),
                    parsed,
                    Set.of(),
                    List.of(),
                    null)),
            text,
            true);
    return Input.of(
        CompiledModel.of(
            file, ImmutableList.of(item), imports, written.byItem(), CompiledModel.Code.NONE),
        written,
        origin,
        snippets);
  }
}
