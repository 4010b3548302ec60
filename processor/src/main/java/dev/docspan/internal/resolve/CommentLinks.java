package dev.docspan.internal.resolve;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.WrittenComments;
import dev.docspan.internal.link.Declarations;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.link.Resolutions;
import dev.docspan.internal.link.Resolver;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.link.code.ExampleNames;
import dev.docspan.internal.lint.Subject;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FileLinks;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.StoredModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// Resolves the names in the comments of one file.
final class CommentLinks {
  private final StoredModel model;
  private final FileScope names;

  CommentLinks(StoredModel model, Declarations declarations) {
    this.model = model;
    this.names =
        new FileScope(new Scope(declarations), model.file().packageName(), model.imports());
  }

  /// What each reference, and each name in a block of Java, means.
  FileLinks links() {
    Map<Symbol, Comment.Links> comments = new LinkedHashMap<>();
    SortedMap<Integer, Comment.Name> mentions = new TreeMap<>();
    for (WrittenComments.Entry entry : model.written().entries()) {
      ParsedComment parsed = entry.parsed();
      Set<Reference> references = parsed == null ? Set.of() : parsed.comment().references();
      List<Node.CodeBlock> blocks = parsed == null ? List.of() : parsed.comment().javaBlocks();
      if (parsed != null && !(references.isEmpty() && blocks.isEmpty())) {
        Resolver resolver = resolver(entry);
        Map<Reference, Resolution> resolutions = Resolutions.of(references, resolver);
        resolutions.forEach(
            (reference, resolution) -> mention(parsed, reference, resolution, mentions));
        if (entry.anonymous() == null) {
          comments.put(
              entry.item(),
              new Comment.Links(
                  Resolutions.referents(resolutions),
                  blocks.stream()
                      .map(block -> ExampleNames.in(block, names, resolver.place()))
                      .collect(toImmutableList())));
        }
      }
      // A lint that is switched on later has no class path to ask.
      for (WrittenComments.Thrown thrown : entry.thrown()) {
        if (thrown.type() instanceof TypeSymbol type) {
          Optional.ofNullable(names.scope.type(type)).ifPresent(Entity::searchOrder);
        }
      }
    }
    return new FileLinks(
        ImmutableMap.copyOf(comments),
        model.hasListing() ? ImmutableList.copyOf(mentions.values()) : ImmutableList.of());
  }

  /// The declarations that are `shown`, for the lints.
  ///
  /// @param around the values of `@SuppressWarnings` on the file's package and module
  /// @param anonymous whether the links in anonymous classes are to be checked
  List<Subject> subjects(Predicate<Symbol> shown, Set<String> around, boolean anonymous) {
    Map<Symbol, Item> items = new HashMap<>();
    model
        .items()
        .forEach(item -> item.withMembers().forEach(each -> items.put(each.symbol(), each)));
    List<Subject> subjects = new ArrayList<>();
    for (WrittenComments.Entry entry : model.written().entries()) {
      Item item = items.get(entry.item());
      if (item != null && (anonymous || entry.anonymous() == null) && shown.test(entry.item())) {
        Resolver resolver = resolver(entry);
        Set<String> suppressed = Sets.union(entry.suppressed(), around);
        subjects.add(
            new Subject(
                    item,
                    entry.nameOffset(),
                    null,
                    Map.of(),
                    resolver,
                    entry.anonymous() == null
                        ? suppressed
                        : Sets.union(suppressed, Set.of(Subject.ONLY_LINKS)),
                    escapes(entry, resolver.place()))
                .with(entry.parsed()));
      }
    }
    return subjects;
  }

  private Resolver resolver(WrittenComments.Entry entry) {
    return new Resolver(
        names,
        scope -> {
          TypeItem anonymous = entry.anonymous();
          Entity outer =
              anonymous == null ? null : scope.type(((MemberSymbol) entry.item()).owner());
          if (anonymous == null || outer == null) {
            return scope.find(entry.place());
          }
          return entry.place() instanceof MemberSymbol member
              ? outer.anonymous(anonymous).member(member)
              : outer.anonymous(anonymous);
        });
  }

  /// On the source page, which is the same whatever the site shows, a name leads to a public or
  /// protected member if it fits one.
  private static void mention(
      ParsedComment parsed,
      Reference reference,
      Resolution resolution,
      Map<Integer, Comment.Name> mentions) {
    // One in an external snippet has the range of the whole tag, and one from an extension none.
    if (resolution instanceof Resolution.Found found
        && found.entity().kind() != ItemKind.TYPE_PARAMETER
        && !(parsed.written(reference.range()) + "{").startsWith("{")) {
      Target target =
          found.target().docPath() != null || reference.form() == Reference.Form.VALUE
              ? found.target()
              : found.namesakes().stream()
                  .filter(other -> other.docPath() != null)
                  .findFirst()
                  .orElse(found.target());
      mentions.put(reference.range().start(), new Comment.Name(reference.range(), target));
    }
  }

  private List<Subject.Escape> escapes(WrittenComments.Entry entry, @Nullable Entity place) {
    List<Subject.Escape> escapes = new ArrayList<>(0);
    for (WrittenComments.Thrown thrown : entry.thrown()) {
      Entity type =
          thrown.type() instanceof TypeSymbol name
              ? names.scope.type(name)
              : place == null ? null : place.typeParameter(thrown.type().displayName());
      if (type != null) {
        escapes.add(new Subject.Escape(type, thrown.offset(), thrown.declared()));
      }
    }
    return escapes;
  }
}
