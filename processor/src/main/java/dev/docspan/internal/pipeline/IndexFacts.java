package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Namesakes;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.history.History;
import dev.docspan.internal.index.inheritance.Borrowing;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.index.inheritance.InheritDocCheck;
import dev.docspan.internal.index.inheritance.Inheritance;
import dev.docspan.internal.lint.EmptyInheritance;
import dev.docspan.internal.lint.Presence;
import dev.docspan.internal.lint.SiteFacts;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.text.Versions;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Answers the lints' questions from a site's index.
public record IndexFacts(SiteIndex index) implements SiteFacts {
  @Override
  public int fileCount() {
    return index.files().size();
  }

  @Override
  public boolean shows(Symbol symbol, String module) {
    return index.shows(symbol, module);
  }

  @Override
  public boolean hides(Target target) {
    // A comment may name a new member of a file that is compiled after its own.
    boolean newer =
        target.docPath() != null
            && target.symbol() instanceof MemberSymbol member
            && index.shows(member.owner(), target.module())
            && requireNonNull(index.type(member.owner(), target.module())).declared(member) == null;
    return !newer && index.hides(target);
  }

  @Override
  public Target withDocs(Target target, List<Target> namesakes) {
    return Namesakes.withDocs(index, target, namesakes);
  }

  @Override
  public boolean overrides(MethodItem method, String module) {
    TypeEntry owner = index.type(method.symbol().owner(), module);
    return owner != null && !owner.members().overridden(method.symbol()).isEmpty();
  }

  @Override
  public List<EmptyInheritance> emptyInheritances(Item item, Comment comment, String module) {
    return InheritDocCheck.of(index, item, comment, module);
  }

  @Override
  public Map<String, Presence> presence(Item item, String module) {
    History.Entry entry = History.of(index).entryOf(item, module);
    return entry == null ? Map.of() : History.of(index).presence(entry);
  }

  @Override
  public @Nullable String since(Item item, String module) {
    History.Entry entry = History.of(index).entryOf(item, module);
    History.Span start = entry == null ? null : History.of(index).ownSince(entry);
    return start == null || start.version().isEmpty() ? null : Versions.plain(start.version());
  }

  @Override
  public boolean sharesCommentAcrossVersions(Item item, String module) {
    TypeEntry type =
        item instanceof FieldItem field ? index.type(field.symbol().owner(), module) : null;
    Comment comment = type == null ? null : type.comment(item.symbol());
    return type != null
        && comment != null
        && type.item().members().stream()
            .anyMatch(
                other ->
                    Optional.ofNullable(type.comment(other.symbol()))
                            .filter(same -> same.range().equals(comment.range()))
                            .isPresent()
                        && !Objects.equals(since(other, module), since(item, module)));
  }

  @Override
  public Set<String> borrowedTags(Item item, Comment comment, String module) {
    TypeEntry type =
        item instanceof MethodItem method ? index.type(method.symbol().owner(), module) : null;
    if (type == null) {
      return Set.of();
    }
    DocumentedItem documented = new DocumentedItem(item, comment, type, module, type.page());
    Set<String> tags = new HashSet<>();
    for (int at = -item.typeParameters().size(); at < item.parameters().size(); at++) {
      if (!Borrowing.ownOrBorrowed(Inheritance.parametersFrom(documented), DocPart.parameter(at))
          .isEmpty()) {
        tags.add("param " + DocPart.parameter(at).parameterName(item));
      }
    }
    if (!Borrowing.ownOrBorrowed(documented, DocPart.of("return")).isEmpty()) {
      tags.add("return");
    }
    Stream.concat(
            Borrowing.exceptions(documented).stream(),
            ((MethodItem) item).thrown().stream().map(thrown -> DocPart.thrown(documented, thrown)))
        .filter(part -> !Borrowing.ownOrBorrowed(documented, part).isEmpty())
        .forEach(part -> tags.add("throws " + part.exception()));
    return tags;
  }
}
