package dev.docspan;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.RawComment;
import dev.docspan.internal.comment.SnippetFiles;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.comment.parser.LombokSections;
import dev.docspan.internal.config.OptionChecks;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.documents.GuideFuzz;
import dev.docspan.internal.example.ExampleWrapper;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.index.inheritance.DocText;
import dev.docspan.internal.javac.spans.CodeFuzz;
import dev.docspan.internal.link.Declarations;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.link.ReferenceSyntax;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.link.Resolver;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.render.CommentRenderer;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.render.PlainText;
import dev.docspan.internal.site.Site;
import dev.docspan.internal.store.ModelWriter;
import dev.docspan.internal.store.StoreFuzz;
import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.Tokens;
import dev.docspan.testing.Pages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The targets of `processor/fuzz`. Each throws if its input shows a fault. */
public final class Fuzz {
  private static final Options OPTIONS = Options.defaults();
  private static final CommentParser PARSER =
      new CommentParser(false, OptionChecks.newExtensions());

  private static final SnippetFiles NO_FILES =
      path -> {
        throw new IOException("no file");
      };
  private static Site site;

  private Fuzz() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    run(System.getProperty("docspan.fuzz"), data);
  }

  static void run(String target, byte[] data) throws IOException {
    String text = new String(data, UTF_8);
    switch (target) {
      case "javadoc" -> comment("/** " + text.replace("*/", "* /") + " */");
      case "markdown" -> comment("/// " + text.replace("\r", "").replace("\n", "\n/// "));
      case "reference" -> reference(text);
      case "options" -> options(text);
      case "lexer" -> lexer(text);
      case "example" -> ExampleWrapper.wrap(text, "p", 1, List.of(), 0, Set.of("a"));
      case "names" -> CodeFuzz.read(text);
      case "guide" -> GuideFuzz.read(text);
      case "store" -> StoreFuzz.read(data);
      default -> throw new IllegalArgumentException("no target " + target);
    }
  }

  /** The tree lies within the comment, survives the store, and gives a page without script. */
  private static void comment(String file) throws IOException {
    Tokens tokens = JavaLexer.lex(file);
    RawComment raw = RawComment.before(tokens, tokens.size());
    if (raw == null
        || tokens.size() == 0
        || (!raw.slashes() && raw.range().end() < file.length())) {
      return;
    }
    ParsedComment parsed = PARSER.parse(file, raw, NO_FILES);
    for (LombokSections.Part part : LombokSections.Part.values()) {
      ParsedComment section = PARSER.parse(file, raw, part, NO_FILES);
      assertThat(section == null ? 0 : section.comment().range().end()).isAtMost(file.length());
    }
    Comment comment = parsed.comment();
    comment.forEachNode(
        node ->
            assertThat(List.of(0, node.range().start(), node.range().end(), file.length()))
                .isInOrder());
    parsed.flaws().forEach(flaw -> assertThat(flaw.range().start()).isAtMost(file.length()));
    DocumentSymbol symbol = DocumentSymbol.OVERVIEW;
    FileModel model =
        CompiledModel.of(
            new InputFile(InputFile.Kind.OVERVIEW, "", "", "overview.html"),
            ImmutableList.of(new DocumentItem(symbol, Declaration.bare(ItemKind.DOCUMENT), "", 0)),
            ImmutableList.of(),
            Map.of(symbol, comment),
            CompiledModel.Code.NONE);
    String page = page(model);
    assertThat(page(new ModelWriter().encode(model, null, 0))).isEqualTo(page);
    Document document = Jsoup.parse("<!DOCTYPE html><main>" + page + "</main><nav></nav>");
    assertThat(Pages.scriptIn(document)).isEmpty();
    assertThat(document.body().children().stream().map(Element::tagName).toList())
        .containsExactly("main", "nav");
    assertThat(document.select("[id]").eachAttr("id")).containsNoDuplicates();
  }

  private static String page(FileModel model) throws IOException {
    if (site == null) {
      site =
          new Site(
              new SiteIndex(List.of(), Map.of(), OPTIONS),
              new Templates(),
              ImmutableSortedMap.of(),
              OptionChecks.newExtensions());
    }
    Links links = new Links(site, "index.html", false, new StringBuilder());
    CommentRenderer renderer = new CommentRenderer(links, 2);
    DocumentedItem documented = DocumentedItem.of(model, "index.html");
    List<List<Node>> parts = new ArrayList<>(List.of(documented.comment().body()));
    documented.comment().tags().forEach(tag -> parts.add(tag.content()));
    StringBuilder page = new StringBuilder();
    for (List<Node> nodes : parts) {
      DocText docText = new DocText(documented, DocPart.DESCRIPTION, null, nodes);
      page.append(renderer.blocks(docText).markup())
          .append(renderer.firstSentence(docText).markup());
      assertThat(PlainText.firstSentence(docText, links)).doesNotContain("\n");
    }
    return page + renderer.footnotes(documented).markup();
  }

  private static void reference(String text) {
    Scope empty = new Scope(new Declarations() {});
    Resolver resolver = new Resolver(new FileScope(empty, "p", List.of()), scope -> null);
    for (Reference.Form form : Reference.Form.values()) {
      if (resolver.resolve(text, form) instanceof Resolution.Malformed malformed) {
        assertThat(malformed.offset()).isAtMost(text.length());
      }
    }
    if (ReferenceSyntax.mayBeName(text)) {
      ReferenceSyntax.mayBeUrl(text);
    }
  }

  private static void options(String text) {
    try {
      PARSER.parseFragment(
          Options.of(
                  PluginArguments.parse(text.strip().split("\\s+", -1)),
                  OptionChecks.newExtensions())
              .text(Option.FOOTER));
    } catch (OptionException wrong) {
      assertThat(wrong.text()).isNotEmpty();
    }
  }

  /** Tokens are in order, within the text, and not empty. */
  private static void lexer(String text) {
    Tokens tokens = JavaLexer.lex(text);
    for (int token = 0, end = 0; token < tokens.size(); end = tokens.end(token++)) {
      assertThat(List.of(end, tokens.start(token), tokens.end(token) - 1, text.length() - 1))
          .isInOrder();
    }
  }
}
