package dev.docspan.internal.comment.snippet;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.Lines;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/// Reads `{@snippet}`: inline, external, or both.
public final class SnippetReader {
  private final CommentText source;
  private final Range range;
  private final SnippetAttributes header;
  private final Map<String, String> attributes;
  private final int close;
  private boolean hasRegion;
  private Node.Written written = Node.Written.UNKNOWN;

  public SnippetReader(CommentText source, Range range, int from, int close) {
    this.source = source;
    this.range = range;
    this.header = SnippetAttributes.read(source.text, from, close);
    this.attributes = header.values();
    this.close = close;
  }

  public Node read() {
    String path = path();
    String language =
        Ascii.toLowerCase(
            attributes.getOrDefault(
                "lang", path == null ? "java" : path.substring(path.lastIndexOf('.') + 1)));
    MarkedCode inline = inline(language);
    MarkedCode external = path == null ? null : external(path, language);
    if (inline != null && external != null && !inline.text().equals(external.text())) {
      complain(
          "this snippet's body differs from `" + path + "`",
          "copy the file's text into the body, or leave the body out");
    } else if (inline == null && path == null) {
      complain(
          "this snippet has no content",
          "add a `:`, a line break and the code; or name a `file` or a `class`");
    }
    MarkedCode code = inline != null ? inline : external;
    String region = attributes.get("region");
    if (code != null && region != null && !hasRegion) {
      complain(
          "this snippet has no region `" + region + "`",
          "mark it with `// @start region=" + region + "` and `// @end`");
    }
    if (code == null || (region != null && !hasRegion)) {
      return new Node.Tag(
          range,
          Node.TagKind.UNKNOWN,
          "{@snippet " + (path == null ? "" : path) + "}",
          null,
          ImmutableList.of());
    }
    return new Node.CodeBlock(
        range,
        Node.Origin.SNIPPET,
        language,
        header.values(),
        code.text(),
        code.marks(),
        language.equals("java") ? written : Node.Written.at(written.line(), written.firstLine()));
  }

  private @Nullable String path() {
    String type = attributes.get("class");
    if (type != null && attributes.containsKey("file")) {
      complain("this snippet names both a `class` and a `file`", "keep one of them");
    }
    return type != null ? type.replace('.', '/') + ".java" : attributes.get("file");
  }

  private @Nullable MarkedCode inline(String language) {
    int at = header.end();
    if (at == close) {
      return null;
    }
    boolean colon = source.text.charAt(at) == ':';
    int start = colon ? at + 1 : at;
    int content = source.skipSpace(start, close);
    int lineEnd = source.text.indexOf('\n', start);
    if (colon && lineEnd >= 0 && lineEnd < content) {
      start = lineEnd + 1;
    } else {
      complain(
          "a snippet's code must follow a `:` and a line break", "end the first line with `:`");
    }
    int body = start;
    return markUp(
        source.text.substring(body, close),
        "",
        source.line(source.range(body, body)),
        language,
        (from, to) -> source.range(body + from, body + to));
  }

  private @Nullable MarkedCode external(String path, String language) {
    try {
      TextFiles.Decoded file = source.snippetFiles.read(path);
      if (file.guessed()) {
        complain("`" + path + "` is not UTF-8, and was read as Windows-1252", "save it as UTF-8");
      }
      String text = file.text().replace("\r\n", "\n").replace('\r', '\n');
      return markUp(text, path, 1, language, (from, to) -> range);
    } catch (IOException e) {
      complain(
          String.valueOf(e.getMessage()),
          "a snippet's file lies in the `snippet-files` folder of its package");
      return null;
    }
  }

  private MarkedCode markUp(
      String text,
      String file,
      int firstLine,
      String language,
      BiFunction<Integer, Integer, Range> places) {
    SnippetMarkup markup = new SnippetMarkup(source, language, places);
    MarkedCode code = markup.apply(text);
    String name = attributes.get("region");
    MarkedCode.Run region = name == null ? null : markup.region(name);
    hasRegion |= region != null;
    code.crop(region);
    // A hybrid snippet is tested from its file, which also has the code around the region.
    written =
        new Node.Written(
            source.line(range),
            file,
            firstLine,
            text,
            name == null || region == null ? 0 : new Lines(text).at(markup.regionOffset(name)));
    return code;
  }

  private void complain(String fault, String help) {
    source.flaw(Flaw.Kind.BAD_SNIPPET, range, fault, help);
  }
}
