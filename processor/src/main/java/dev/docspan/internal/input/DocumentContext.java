package dev.docspan.internal.input;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.link.Resolver;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/// What the files that javac does not compile are read with.
///
/// @param scopes gives the names that a module can reach
/// @param isGenerated tells the files that DocSpan has written, which are never input
/// @param earlier gives what a file's last model knew of names that no scope has any more
public record DocumentContext(
    Options options,
    CommentParser parser,
    Function<String, Scope> scopes,
    Messages messages,
    Predicate<Path> isGenerated,
    Function<InputFile, EarlierNames> earlier) {
  public SnippetFolder snippetsOf(Origin origin) {
    return new SnippetFolder(origin, options.snippets());
  }

  /// The input of a file that is one comment.
  Input document(
      InputFile file,
      Origin origin,
      Item item,
      ImmutableList<Import> imports,
      String text,
      int start,
      ParsedComment parsed,
      Resolver resolver,
      SnippetFolder snippets) {
    Comments comments = new Comments(text, Access.PUBLIC, earlier.apply(file));
    comments.add(item, start, parsed, resolver, Set.of(), List.of());
    return new Input(
        CompiledModel.withoutCode(file, ImmutableList.of(item), imports, comments.bySymbol(), null),
        origin,
        comments::subjects,
        () -> text,
        snippets.lookedFor());
  }
}
