package dev.docspan.internal.index;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Chooses the types that the front page leads a newcomer to. `docs/site.md` states the rule.
///
/// A nested type counts as a part of its top-level one.
public final class MainTypes {
  private static final int MOST = 8;
  private static final int MOST_OF_A_PACKAGE = 4;

  private final List<PackageEntry> packages;
  private final SetMultimap<TypeSymbol, TypeSymbol> namedBy = HashMultimap.create();
  private final Multiset<TypeSymbol> methods = HashMultiset.create();

  private MainTypes(SiteIndex index) {
    this.packages = index.ownPackages();
    packages.forEach(entry -> entry.shownTypes().forEach(this::read));
  }

  /// The most important first.
  public static List<TypeEntry> of(SiteIndex index) {
    return new MainTypes(index).choose();
  }

  private void read(TypeEntry type) {
    TypeSymbol top = type.symbol().topLevel();
    readLinks(type.comment(type.symbol()), top);
    for (Member member : type.members().shown()) {
      if (!DocumentedItem.of(member).isDeprecated()) {
        readLinks(member.comment(), top);
        member.item().parameters().forEach(parameter -> read(parameter.type(), top));
        if (member.item() instanceof MethodItem method) {
          read(method.returns(), top);
          if (member.comment() != null && !method.is(Modifier.PROTECTED)) {
            methods.add(top);
          }
        }
      }
    }
  }

  private void read(@Nullable TypeRef type, TypeSymbol user) {
    note(type instanceof TypeRef.Named named ? named.symbol() : null, user);
  }

  private void readLinks(@Nullable Comment comment, TypeSymbol user) {
    if (comment != null) {
      comment.links().values().forEach(referent -> note(referent.target().type(), user));
    }
  }

  private void note(@Nullable TypeSymbol named, TypeSymbol user) {
    if (named != null && !named.topLevel().equals(user)) {
      namedBy.put(named.topLevel(), user);
    }
  }

  private List<TypeEntry> choose() {
    Comparator<TypeEntry> order =
        Comparator.comparing(this::isNamedLikeTheLibrary)
            .thenComparingLong(this::weight)
            .reversed()
            .thenComparing(TypeEntry.BY_NAME);
    List<TypeEntry> chosen = new ArrayList<>();
    for (PackageEntry entry : packages) {
      entry.shownTypes().stream()
          .filter(this::canLeadIn)
          .sorted(order)
          .limit(packages.size() > 1 ? MOST_OF_A_PACKAGE : MOST)
          .forEach(chosen::add);
    }
    return chosen.stream().sorted(order).limit(MOST).toList();
  }

  private boolean canLeadIn(TypeEntry type) {
    DocumentedItem documented = DocumentedItem.of(type);
    return type.symbol().enclosing() == null
        && type.item().kind() != ItemKind.ANNOTATION
        && documented.comment() != null
        && !documented.isDeprecated()
        && weight(type) > 0;
  }

  private long weight(TypeEntry type) {
    return (1L + namedBy.get(type.symbol()).size()) * methods.count(type.symbol());
  }

  /// Such as `Jsoup` in `org.jsoup`, below which all other packages are.
  private boolean isNamedLikeTheLibrary(TypeEntry type) {
    String home = type.symbol().packageName();
    return type.symbol().name().equalsIgnoreCase(home.substring(home.lastIndexOf('.') + 1))
        && packages.stream().allMatch(entry -> (entry.name() + ".").startsWith(home + "."));
  }
}
