package dev.docspan.internal.comment.parser;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.RawComment;
import dev.docspan.internal.comment.SnippetFiles;
import dev.docspan.internal.comment.Syntax;
import dev.docspan.internal.comment.TooComplexException;
import dev.docspan.internal.comment.javadoc.JavadocSyntax;
import dev.docspan.internal.comment.markdown.MarkdownEngine;
import dev.docspan.internal.comment.markdown.MarkdownSyntax;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.text.Lines;
import dev.docspan.internal.text.MappedText;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Parses doc comments. Any text gives a tree: what is wrong with it is reported as [Flaw]s.
///
/// An instance serves one thread.
public final class CommentParser {
  private static final int MAX_REFERENCE = 10_000;

  private final boolean allMarkdown;
  private final Extensions extensions;
  // Made on first use, so that a project without Markdown loads none of commonmark-java.
  private @Nullable MarkdownEngine engine;
  // The line starts of the last file that had a block of code, kept for its other comments.
  private Lines lines = new Lines("");

  /// Makes a parser; with `allMarkdown`, `/** */` comments are Markdown too.
  public CommentParser(boolean allMarkdown, Extensions extensions) {
    this.extensions = extensions;
    this.allMarkdown = allMarkdown;
  }

  public ParsedComment parse(String file, RawComment raw, SnippetFiles snippetFiles) {
    boolean markdown = raw.slashes() || allMarkdown;
    return parse(
        file, CommentMargins.strip(file, raw, markdown), raw.range(), markdown, true, snippetFiles);
  }

  /// Parses one part of the comment of a field for which Lombok generates methods.
  public ParsedComment parse(
      String file, RawComment raw, LombokSections.Part part, SnippetFiles snippetFiles) {
    boolean markdown = raw.slashes() || allMarkdown;
    return parse(
        file,
        LombokSections.cut(CommentMargins.strip(file, raw, markdown), part),
        raw.range(),
        markdown,
        true,
        snippetFiles);
  }

  /// Parses a part of a file that is all comment, such as the body of `package.html`.
  public ParsedComment parseDocument(
      String file, Range range, boolean markdown, SnippetFiles snippetFiles) {
    return parse(file, CommentMargins.plain(file, range), range, markdown, true, snippetFiles);
  }

  /// Parses Markdown in which a line that starts with `@` is no block tag.
  public ParsedComment parseGuide(String file, Range range, SnippetFiles snippetFiles) {
    return parse(file, CommentMargins.plain(file, range), range, true, false, snippetFiles);
  }

  /// Parses HTML that is in no file, and so has no snippet files, and no block tags.
  public ParsedComment parseFragment(String html) {
    Range all = new Range(0, html.length());
    return parse(
        html,
        CommentMargins.plain(html, all),
        all,
        false,
        false,
        path -> {
          throw new NoSuchFileException(path);
        });
  }

  private int lineAt(String file, int offset) {
    if (!lines.text().equals(file)) {
      lines = new Lines(file);
    }
    return lines.at(offset);
  }

  private ParsedComment parse(
      String file,
      MappedText mapped,
      Range range,
      boolean markdown,
      boolean blockTags,
      SnippetFiles snippetFiles) {
    CommentText source =
        new CommentText(mapped, snippetFiles, offset -> lineAt(file, offset), extensions);
    try {
      Syntax syntax = markdown ? new MarkdownSyntax(source, engine()) : new JavadocSyntax(source);
      List<Integer> starts = new ArrayList<>(syntax.blockTagStarts());
      if (!blockTags) {
        starts.clear();
      }
      starts.add(source.text.length());
      ImmutableList<Node> body = syntax.blocks(0, starts.get(0));
      ImmutableList.Builder<BlockTag> tags = ImmutableList.builder();
      for (int i = 1; i < starts.size(); i++) {
        tags.add(new BlockTagReader(source, syntax, starts.get(i - 1), starts.get(i)).read());
      }
      Comment comment = new Comment(range, body, tags.build(), syntax.footnotes());
      if (source.text.length() > 2 * TooComplexException.MAX_DEPTH) {
        checkReferences(comment);
      }
      return new ParsedComment(comment, markdown, mapped, source.flaws());
    } catch (TooComplexException e) {
      return asPlainText(mapped, range, markdown, String.valueOf(e.getMessage()));
    } catch (StackOverflowError e) {
      // commonmark-java and java.util.regex recurse on their input.
      return asPlainText(mapped, range, markdown, "it nests or repeats too deeply to be parsed");
    }
  }

  /// Rejects very long references. Any prefix may be a package, so resolving one is quadratic.
  private static void checkReferences(Comment comment) {
    for (Reference reference : comment.references()) {
      String text = reference.text();
      if (text.length() > MAX_REFERENCE) {
        throw new TooComplexException("a reference is longer than 10,000 characters");
      }
      for (int at = 0, dots = 0; at < text.length(); at++) {
        dots = text.charAt(at) == ',' ? 0 : text.charAt(at) == '.' ? dots + 1 : dots;
        if (dots >= TooComplexException.MAX_DEPTH) {
          throw new TooComplexException("a name in a reference has more than 100 parts");
        }
      }
    }
  }

  private static ParsedComment asPlainText(
      MappedText mapped, Range range, boolean markdown, String limit) {
    Range all = mapped.range(0, mapped.text().length());
    Node text =
        new Node.CodeBlock(
            all,
            Node.Origin.INDENTED,
            "",
            ImmutableMap.of(),
            mapped.text().strip(),
            ImmutableList.of(),
            Node.Written.UNKNOWN);
    Comment comment =
        new Comment(range, ImmutableList.of(text), ImmutableList.of(), ImmutableList.of());
    return new ParsedComment(
        comment,
        markdown,
        mapped,
        ImmutableList.of(new Flaw(Flaw.Kind.TOO_COMPLEX, range, limit, "")));
  }

  private MarkdownEngine engine() {
    if (engine == null) {
      engine = new MarkdownEngine();
    }
    return engine;
  }
}
