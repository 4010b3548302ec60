package dev.docspan.internal.page;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import dev.docspan.internal.comment.TagNames;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Guides;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.history.History;
import dev.docspan.internal.index.inheritance.Borrowing;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.index.inheritance.DocText;
import dev.docspan.internal.index.inheritance.Inheritance;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.ModuleItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Section;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.page.signature.Signatures;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.CommentRenderer;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.render.PlainText;
import dev.docspan.internal.text.Versions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// Gathers what a page says about one item: its own comment, and what it inherits.
public final class ItemDocs {
  private static final ImmutableMap<String, String> PROSE =
      ImmutableMap.of(
          "apiNote",
          "API note",
          "implSpec",
          "Implementation requirements",
          "implNote",
          "Implementation note");
  private static final ImmutableMap<String, String> LATER =
      ImmutableMap.of(
          "serialData",
          "Serial data",
          "serial",
          "Serial form",
          "serialField",
          "Serial fields",
          "spec",
          "Specifications",
          "see",
          "See also",
          "author",
          "Author",
          "version",
          "Version");

  private final Links links;
  private final Signatures signatures;
  private final DocumentedItem documented;
  private final Substitution substitution;
  private final CommentRenderer renderer;
  private final List<View.Notes> notes = new ArrayList<>();
  private final @Nullable DocText description;

  /// `topHeading` is the level that the comment's own headings start at. `substitution` is that of
  /// a member which the page shows for an undocumented supertype.
  ItemDocs(
      Links links,
      Signatures signatures,
      DocumentedItem documented,
      Substitution substitution,
      int topHeading) {
    this.substitution = substitution;
    this.links = links;
    this.signatures = signatures;
    this.documented = documented;
    this.renderer = new CommentRenderer(links, topHeading);
    this.description = description(documented);
  }

  public static @Nullable DocText description(DocumentedItem documented) {
    List<DocText> found = Inheritance.find(documented, DocPart.DESCRIPTION);
    return found.isEmpty() ? ImpliedDocs.description(documented) : found.get(0);
  }

  /// As [#summary()], in plain text.
  public static String plainSummary(DocumentedItem documented, Links links) {
    DocText description = description(documented);
    DocText text =
        description != null
            ? description
            : Iterables.getFirst(DocPart.of("deprecated").writtenOn(documented), null);
    return text == null ? "" : PlainText.firstSentence(text, links);
  }

  /// The first sentence; for an item that says only why it is deprecated, that.
  Html summary() {
    if (description != null) {
      return renderer.firstSentence(description);
    }
    List<DocText> reasons = DocPart.of("deprecated").writtenOn(documented);
    return reasons.isEmpty() ? pointer() : renderer.firstSentence(reasons.get(0));
  }

  /// The first block of the Performance section; null if there is none.
  @Nullable Html performance() {
    for (Section section :
        description == null ? List.<Section>of() : Section.in(description.nodes())) {
      if (section.kind() == Section.Kind.PERFORMANCE && !section.nodes().isEmpty()) {
        return renderer.line(requireNonNull(description).with(section.nodes().subList(0, 1)));
      }
    }
    return null;
  }

  Html deprecationSummary() {
    List<DocText> reasons = DocPart.of("deprecated").writtenOn(documented);
    return reasons.isEmpty() ? Html.EMPTY : renderer.firstSentence(reasons.get(0));
  }

  /// The docs in full, with `relations` after the block tags.
  ///
  /// @param entry the item in the site's history, if it is a type or a member
  View.Docs docs(List<View.Notes> relations, History.@Nullable Entry entry) {
    View.Deprecation deprecation = deprecation(entry);
    Html body = description == null ? pointer() : renderer.blocks(description);
    PROSE.forEach(
        (tag, title) ->
            add(
                titleOf(tag, title),
                "prose",
                plainNotes(
                    Inheritance.resolved(Borrowing.ownOrBorrowed(documented, DocPart.of(tag))))));
    parameters();
    add(
        titleOf("return", "Returns"),
        "prose",
        plainNotes(Inheritance.find(documented, DocPart.of("return"))));
    exceptions();
    unknownTags();
    LATER.forEach(this::laterTag);
    List<View.Note> guides = new ArrayList<>(0);
    for (DocumentedItem guide : links.index().guides().mentioning(documented.item().symbol())) {
      guides.add(
          new View.Note(
              new CodeLine()
                  .link(Guides.item(guide).title(), links.to(Guides.page(guide)))
                  .html()));
    }
    add("Guides", "names", guides);
    notes.addAll(relations);
    return new View.Docs(
        deprecation,
        description == null ? null : origin(description, documented),
        body,
        notes,
        renderer.footnotes(documented));
  }

  private Html pointer() {
    DocumentedItem outside =
        documented.item() instanceof MethodItem ? Inheritance.outside(documented, null) : null;
    return outside == null ? Html.EMPTY : renderer.pointer(outside);
  }

  private View.@Nullable Deprecation deprecation(History.@Nullable Entry entry) {
    if (!documented.isDeprecated()) {
      return null;
    }
    Declaration.Deprecation declared = documented.item().declaration().deprecation();
    History.Span span = entry == null ? null : History.of(links.index()).deprecatedSince(entry);
    String label =
        "Deprecated"
            + (declared != null && !declared.since().isEmpty()
                ? " since " + declared.since()
                : span == null ? "" : " after " + Versions.plain(span.previous()))
            + (declared != null && declared.forRemoval() ? ", for removal" : "");
    List<Node> reasons = new ArrayList<>();
    documented.tags("deprecated").forEach(tag -> reasons.addAll(tag.content()));
    return new View.Deprecation(
        label, renderer.blocks(new DocText(documented, DocPart.of("deprecated"), null, reasons)));
  }

  private void parameters() {
    Item item = documented.item();
    Set<String> names = new HashSet<>();
    List<View.Note> variables = new ArrayList<>();
    for (int i = 0; i < item.typeParameters().size(); i++) {
      parameter(DocPart.typeParameter(i), names, variables);
    }
    List<View.Note> values = new ArrayList<>();
    for (int i = 0; i < item.parameters().size(); i++) {
      parameter(DocPart.parameter(i), names, values);
    }
    // A tag that names no parameter is a fault, but its text is not lost.
    for (BlockTag tag : documented.tags("param")) {
      if (!names.contains(tag.argument())) {
        (tag.argument().startsWith("<") ? variables : values)
            .add(
                note(
                    null,
                    new CodeLine().text(tag.argument()).html(),
                    new DocText(documented, DocPart.of("unmatched"), tag, tag.content())));
      }
    }
    add(links.index().options().tags().hides("param") ? "" : "Type parameters", "terms", variables);
    add(titleOf("param", item instanceof TypeItem ? "Components" : "Parameters"), "terms", values);
  }

  private void parameter(DocPart docPart, Set<String> names, List<View.Note> into) {
    String written = requireNonNull(docPart.parameterName(documented.item()));
    names.add(written);
    String name =
        docPart.position() < 0
            ? substitution.nameOf(written.substring(1, written.length() - 1))
            : written;
    for (DocText docText : Inheritance.find(Inheritance.parametersFrom(documented), docPart)) {
      String id = (docPart.position() < 0 ? "type-param-" : "param-") + name;
      into.add(
          note(
              documented.item() instanceof TypeItem && links.claim(id) ? id : null,
              new CodeLine().text(name).html(),
              docText));
    }
  }

  private void exceptions() {
    Map<DocPart, @Nullable TypeRef> clause = new LinkedHashMap<>();
    if (documented.item() instanceof MethodItem method) {
      method.thrown().forEach(thrown -> clause.put(DocPart.thrown(documented, thrown), thrown));
    }
    Borrowing.exceptions(documented).forEach(borrowed -> clause.putIfAbsent(borrowed, null));
    List<View.Note> entries = new ArrayList<>();
    Set<DocPart> named = new HashSet<>();
    for (BlockTag tag : documented.tags("throws")) {
      DocText own = new DocText(documented, DocPart.thrown(documented, tag), tag, tag.content());
      named.add(own.docPart());
      for (DocText docText : Inheritance.resolved(List.of(own))) {
        entries.add(note(null, exceptionName(clause.get(own.docPart()), own), docText));
      }
    }
    clause.forEach(
        (docPart, thrown) -> {
          for (DocText docText :
              named.contains(docPart)
                  ? List.<DocText>of()
                  : Inheritance.find(documented, docPart)) {
            entries.add(note(null, exceptionName(thrown, docText), docText));
          }
        });
    add(titleOf("throws", "Throws"), "terms", entries);
  }

  /// The name in a `@throws` tag. If the tag or the `throws` clause has a type variable, it is the
  /// name that the signature on this page has.
  private @Nullable Html exceptionName(@Nullable TypeRef thrown, DocText docText) {
    return thrown == null
            || (thrown instanceof TypeRef.Named
                && docText.docPart().equals(DocPart.thrown(documented, thrown)))
        ? subject(docText)
        : signatures.use(substitution.apply(thrown));
  }

  private @Nullable Html subject(DocText docText) {
    BlockTag tag = docText.tag();
    return tag == null || tag.reference() == null
        ? null
        : renderer.reference(docText, tag.reference());
  }

  private void unknownTags() {
    Set<String> names = new LinkedHashSet<>();
    for (BlockTag tag :
        documented.comment() == null ? List.<BlockTag>of() : documented.comment().tags()) {
      boolean service = tag.name().equals("uses") || tag.name().equals("provides");
      if (!TagNames.BLOCK.contains(tag.name())
          || (service && !(documented.item() instanceof ModuleItem))) {
        names.add(tag.name());
      }
    }
    // A hidden tag must not take the ids that its text has.
    names.removeIf(links.index().options().tags()::hides);
    for (String name : names) {
      add(
          titleOf(name, name),
          "prose",
          Inheritance.resolved(DocPart.of(name).writtenOn(documented)).stream()
              .map(docText -> note(null, subject(docText), docText))
              .toList());
    }
  }

  private void laterTag(String name, String title) {
    boolean inheritable = name.equals("see") || name.equals("spec");
    List<View.Note> entries = new ArrayList<>();
    for (DocText docText :
        inheritable
            ? Inheritance.find(documented, DocPart.of(name))
            : DocPart.of(name).writtenOn(documented)) {
      BlockTag tag = requireNonNull(docText.tag());
      if (name.equals("spec")) {
        entries.add(new View.Note(renderer.line(specificationLink(docText))));
      } else if (name.equals("serialField")) {
        List<Node> typed =
            tag.reference() == null
                ? List.of()
                : List.of(
                    new Node.Link(
                        tag.range(), tag.reference(), true, ImmutableList.of(), ImmutableList.of()),
                    new Node.Text(tag.range(), " " + tag.argument()));
        entries.add(note(null, renderer.line(docText.with(typed)), docText));
      } else {
        Html text = renderer.blocks(docText);
        // `@serial include` and `@serial exclude` only steer the page of serialized forms.
        if (!text.isEmpty()
            && !(name.equals("serial") && text.markup().matches("<p>(in|ex)clude</p>"))) {
          entries.add(new View.Note(text));
        }
      }
    }
    add(
        titleOf(name, title),
        name.equals("serialField") ? "terms" : name.startsWith("serial") ? "prose" : "names",
        entries);
  }

  /// A `@spec` tag as a link. As in javadoc, a relative URL starts at `specs/` beside the site.
  static DocText specificationLink(DocText spec) {
    BlockTag tag = requireNonNull(spec.tag());
    String url = tag.argument();
    String href =
        HtmlVocabulary.scheme(url).isEmpty() && !url.startsWith("/")
            ? TagNames.DOC_ROOT + "/../specs/" + url
            : url;
    ImmutableList<Node> label =
        tag.content().isEmpty() ? ImmutableList.of(new Node.Text(tag.range(), url)) : tag.content();
    return spec.with(
        List.of(new Node.Element(tag.range(), "a", ImmutableMap.of("href", href), label)));
  }

  private List<View.Note> plainNotes(List<DocText> docTexts) {
    List<View.Note> entries = new ArrayList<>(docTexts.size());
    for (DocText docText : docTexts) {
      entries.add(note(null, null, docText));
    }
    return entries;
  }

  private View.Note note(@Nullable String id, @Nullable Html term, DocText docText) {
    return new View.Note(
        id,
        term,
        renderer.blocks(docText),
        origin(docText, description == null ? documented : description.documented()));
  }

  /// A link to the method that `docText` is inherited from; null if that is this item or `usual`.
  private @Nullable Html origin(DocText docText, DocumentedItem usual) {
    Symbol from = docText.documented().item().symbol();
    return !(from instanceof MemberSymbol)
            || from.equals(documented.item().symbol())
            || from.equals(usual.item().symbol())
        ? null
        : signatures.name(docText.documented().target());
  }

  /// A tag's title; empty if the `tag` option hides it.
  private String titleOf(String tag, String usual) {
    return links.index().options().tags().of(tag, usual);
  }

  private void add(String title, String style, List<View.Note> entries) {
    if (!entries.isEmpty() && !title.isEmpty()) {
      notes.add(new View.Notes(title, style, entries));
    }
  }
}
