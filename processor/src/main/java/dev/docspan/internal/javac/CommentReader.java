package dev.docspan.internal.javac;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.RawComment;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.comment.parser.LombokSections;
import dev.docspan.internal.input.Comments;
import dev.docspan.internal.input.EarlierNames;
import dev.docspan.internal.input.SnippetFolder;
import dev.docspan.internal.javac.items.DeclarationSite;
import dev.docspan.internal.javac.items.TypeReader;
import dev.docspan.internal.javac.scope.EntityTable;
import dev.docspan.internal.javac.spans.FileScan;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.lint.Subject;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/// Parses the comments of one file's declarations, and resolves their links.
final class CommentReader {
  /// What the comments of one file are read from.
  ///
  /// @param declared the file's items, by their elements
  /// @param parsed the comments that have been parsed already
  record Source(
      FileScan scan,
      FileScope names,
      String text,
      SnippetFolder snippets,
      Map<Element, Item> declared,
      Map<RawComment, ParsedComment> parsed) {}

  private final CommentParser parser;
  private final EntityTable entities;
  private final Predicate<Element> isCompiled;
  private final Source file;
  private final Comments comments;
  private final Map<Symbol, Element> elements = new HashMap<>();

  CommentReader(
      CommentParser parser,
      EntityTable entities,
      Predicate<Element> isCompiled,
      Access show,
      Source file) {
    this.parser = parser;
    this.entities = entities;
    this.isCompiled = isCompiled;
    this.file = file;
    this.comments = new Comments(file.text(), show, EarlierNames.NONE);
  }

  Comments read() {
    LombokComments lombok = null;
    if (file.text().contains("lombok")) {
      file.declared().forEach((element, item) -> elements.put(item.symbol(), element));
      lombok = new LombokComments(file.declared().values(), this::partOf);
    }
    boolean maySuppress = file.text().contains("docspan");
    Element container = file.scan().container;
    Set<String> around = container == null ? Set.of() : suppressed(container);
    for (Map.Entry<Element, Item> entry : file.declared().entrySet()) {
      Element element = entry.getKey();
      Item item = entry.getValue();
      DeclarationSite place = file.scan().places.get(element);
      if (place != null) {
        ParsedComment parsed =
            lombok != null && lombok.hasAccessors(item)
                ? lombok.ofField(item)
                : place.comment() == null ? null : parse(place.comment());
        comments.add(
            item,
            place.nameOffset(),
            parsed,
            entities.resolver(file.names(), element),
            maySuppress ? suppressed(element) : around,
            escapes(place));
      } else if (lombok != null && item instanceof MethodItem method) {
        addGenerated(method, lombok.ofGenerated(method));
      }
    }
    for (FileScan.Nested nested : file.scan().nested) {
      comments.addLinks(
          requireNonNull(file.declared().get(nested.field())),
          parse(nested.comment()),
          entities.resolver(file.names(), nested.member()),
          suppressed(nested.field()));
    }
    return comments;
  }

  private ParsedComment parse(RawComment comment) {
    ParsedComment known = file.parsed().get(comment);
    return known != null ? known : parser.parse(file.text(), comment, file.snippets());
  }

  /// The names in a generated member's comment mean what they mean where they were written.
  private void addGenerated(MethodItem method, @Nullable ParsedComment parsed) {
    Element origin = elements.get(method.declaration().impliedBy());
    DeclarationSite place = file.scan().places.get(origin);
    if (parsed != null && origin != null && place != null) {
      comments.add(
          method,
          place.nameOffset(),
          parsed,
          entities.resolver(file.names(), origin),
          suppressed(origin),
          List.of());
    }
  }

  private @Nullable ParsedComment partOf(Symbol declaration, LombokSections.Part part) {
    DeclarationSite place = file.scan().places.get(elements.get(declaration));
    return place == null || place.comment() == null
        ? null
        : parser.parse(file.text(), place.comment(), part, file.snippets());
  }

  private List<Subject.Escape> escapes(DeclarationSite place) {
    return place.thrown().isEmpty()
        ? List.of()
        : place.thrown().stream()
            .map(
                thrown ->
                    new Subject.Escape(
                        entities.of(thrown.type()), thrown.offset(), thrown.declared()))
            .toList();
  }

  /// The values of `@SuppressWarnings` on an element and on those around it that were compiled.
  private Set<String> suppressed(Element element) {
    Set<String> values = new HashSet<>();
    for (Element around = element; around != null; around = around.getEnclosingElement()) {
      AnnotationMirror annotation =
          isCompiled.test(around) ? TypeReader.find(around, "java.lang.SuppressWarnings") : null;
      if (annotation != null && TypeReader.valueOf(annotation, "value") instanceof List<?> names) {
        names.forEach(name -> values.add(String.valueOf(((AnnotationValue) name).getValue())));
      }
    }
    return values;
  }
}
