package dev.docspan.internal.render;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableSortedMap;
import dev.docspan.internal.comment.RawComment;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.config.OptionChecks;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.index.inheritance.DocText;
import dev.docspan.internal.input.SnippetFolder;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.site.Site;
import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.Tokens;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A comment's text to HTML, with no compile. */
class CommentRendererTest {
  private static String render(String file, BiFunction<CommentRenderer, DocText, Html> part)
      throws IOException {
    Options options = Options.defaults();
    Tokens tokens = JavaLexer.lex(file);
    Comment comment =
        new CommentParser(false, OptionChecks.newExtensions())
            .parse(
                file, RawComment.before(tokens, tokens.size()), new SnippetFolder(null, List.of()))
            .comment();
    DocumentItem item =
        new DocumentItem(DocumentSymbol.OVERVIEW, Declaration.bare(ItemKind.DOCUMENT), "", 0);
    DocumentedItem documented = new DocumentedItem(item, comment, null, "", "index.html");
    Site site =
        new Site(
            new SiteIndex(List.of(), Map.of(), options),
            new Templates(),
            ImmutableSortedMap.of(),
            OptionChecks.newExtensions());
    return part.apply(
            new CommentRenderer(new Links(site, "index.html", false, new StringBuilder()), 2),
            new DocText(documented, DocPart.DESCRIPTION, null, comment.body()))
        .markup();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /** A {@code a < b}. */                    | <p>A <code>a &lt; b</code>.</p>
      /** One.<p>Two <b>bold */                  | <p>One.</p><p>Two <b>bold</b></p>
      /** <b onclick="x()">safe</b> */           | <p><b>safe</b></p>
      /// Some *stress* and `code`.              | <p>Some <em>stress</em> and <code>code</code>.</p>
      /// [out](https://example.org/?a&b)        | <p><a class="x" href="https://example.org/?a&amp;b">out</a></p>
      /// > 1. quoted                            | <blockquote><ol><li>quoted</li></ol></blockquote>
      """)
  void aCommentBecomesWellNestedHtml(String comment, String html) throws IOException {
    assertThat(render(comment, CommentRenderer::blocks)).isEqualTo(html);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /** First one. Second one. */      | First one.
      /** Has {@code a. b} in it. No. */ | Has <code>a. b</code> in it.
      /** {@return the size} More. */    | Returns the size.
      """)
  void theSummaryIsTheFirstSentence(String comment, String html) throws IOException {
    assertThat(render(comment, CommentRenderer::firstSentence)).isEqualTo(html);
  }
}
