package dev.docspan.internal.javac;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.RawComment;
import dev.docspan.internal.comment.WrittenComments;
import dev.docspan.internal.comment.parser.LombokSections;
import dev.docspan.internal.input.SnippetFolder;
import dev.docspan.internal.javac.items.DeclarationSite;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.javac.items.TypeReader;
import dev.docspan.internal.javac.spans.FileScan;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.LocalSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/// Parses the comments of one file's declarations.
final class CommentReader {
  private final UnitReader.Tools tools;
  private final FileScan scan;
  private final Map<Element, Item> declared;
  private final Map<Symbol, Element> elements = new HashMap<>();
  private final Map<Element, Set<String>> suppressed = new HashMap<>();
  private final String text;
  private final SnippetFolder snippets;

  /// `declared` are the file's items, by their elements.
  CommentReader(
      UnitReader.Tools tools,
      FileScan scan,
      Map<Element, Item> declared,
      String text,
      SnippetFolder snippets) {
    this.tools = tools;
    this.scan = scan;
    this.declared = declared;
    this.text = text;
    this.snippets = snippets;
  }

  /// The declarations, as if none had a comment.
  List<WrittenComments.Entry> withoutComments() {
    return declared.keySet().stream()
        .filter(scan.places::containsKey)
        .map(element -> entry(element, null))
        .toList();
  }

  List<WrittenComments.Entry> read() {
    LombokComments lombok = null;
    if (text.contains("lombok")) {
      declared.forEach((element, item) -> elements.put(item.symbol(), element));
      lombok = new LombokComments(declared.values(), this::partOf);
    }
    List<WrittenComments.Entry> entries = new ArrayList<>();
    for (Map.Entry<Element, Item> each : declared.entrySet()) {
      Item item = each.getValue();
      DeclarationSite place = scan.places.get(each.getKey());
      if (place != null) {
        entries.add(
            entry(
                each.getKey(),
                lombok != null && lombok.hasAccessors(item)
                    ? lombok.ofField(item)
                    : place.comment() == null ? null : parse(place.comment())));
      } else if (lombok != null && item instanceof MethodItem method) {
        addGenerated(method, lombok.ofGenerated(method), entries);
      }
    }
    scan.nested.forEach(nested -> entries.add(inAnonymousClass(nested)));
    return entries;
  }

  private WrittenComments.Entry entry(Element element, @Nullable ParsedComment parsed) {
    DeclarationSite place = requireNonNull(scan.places.get(element));
    Symbol item = requireNonNull(declared.get(element)).symbol();
    List<WrittenComments.Thrown> thrown = new ArrayList<>(0);
    for (DeclarationSite.Thrown each : place.thrown()) {
      thrown.add(
          new WrittenComments.Thrown(
              each.type() instanceof TypeElement
                  ? tools.targets().ofType(each.type()).symbol()
                  : new LocalSymbol(each.type().getSimpleName().toString(), 1),
              each.offset(),
              each.declared()));
    }
    return new WrittenComments.Entry(
        item, item, place.nameOffset(), parsed, suppressed(element), thrown, null);
  }

  private ParsedComment parse(RawComment comment) {
    return tools.parser().parse(text, comment, snippets);
  }

  /// The names in a generated member's comment mean what they mean where they were written.
  private void addGenerated(
      MethodItem method, @Nullable ParsedComment parsed, List<WrittenComments.Entry> entries) {
    Element origin = elements.get(method.declaration().impliedBy());
    if (parsed != null && origin != null && scan.places.containsKey(origin)) {
      WrittenComments.Entry written = entry(origin, parsed);
      entries.add(
          new WrittenComments.Entry(
              method.symbol(),
              written.place(),
              written.nameOffset(),
              parsed,
              written.suppressed(),
              List.of(),
              null));
    }
  }

  private WrittenComments.Entry inAnonymousClass(FileScan.Nested nested) {
    Symbol field = requireNonNull(declared.get(nested.field())).symbol();
    TypeSymbol name = new TypeSymbol("", "anonymous class");
    Symbol place = requireNonNullElse(tools.targets().symbolIn(name, nested.member()), name);
    TypeElement type =
        (TypeElement)
            (nested.member() instanceof TypeElement
                ? nested.member()
                : Targets.owner(nested.member()));
    return new WrittenComments.Entry(
        field,
        place,
        0,
        parse(nested.comment()),
        suppressed(nested.field()),
        List.of(),
        tools.items().nameable(type, name, true));
  }

  private @Nullable ParsedComment partOf(Symbol declaration, LombokSections.Part part) {
    DeclarationSite place = scan.places.get(elements.get(declaration));
    return place == null || place.comment() == null
        ? null
        : tools.parser().parse(text, place.comment(), part, snippets);
  }

  /// DocSpan's values of `@SuppressWarnings` on an element, and on those around it in this file.
  private Set<String> suppressed(@Nullable Element element) {
    Set<String> values =
        element == null || !scan.places.containsKey(element) ? Set.of() : suppressed.get(element);
    if (values == null) {
      values = suppressed(requireNonNull(element).getEnclosingElement());
      AnnotationMirror annotation = TypeReader.find(element, "java.lang.SuppressWarnings");
      if (annotation != null && TypeReader.valueOf(annotation, "value") instanceof List<?> names) {
        values =
            Stream.concat(
                    values.stream(),
                    names.stream()
                        .map(name -> String.valueOf(((AnnotationValue) name).getValue()))
                        .filter(name -> name.startsWith("docspan")))
                .collect(ImmutableSet.toImmutableSet());
      }
      suppressed.put(element, values);
    }
    return values;
  }
}
