package dev.docspan.internal.page;

import com.google.common.collect.Lists;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.history.History;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.index.inheritance.DocText;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.CommentRenderer;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.text.Versions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// The small marks beside an item's name.
final class Badges {
  private Badges() {}

  /// The badges for a row in a list: only those that warn a reader off the item.
  static List<View.Badge> warnings(DocumentedItem documented) {
    List<View.Badge> badges = new ArrayList<>(0);
    if (documented.isDeprecated()) {
      Declaration.Deprecation declared = documented.item().declaration().deprecation();
      badges.add(
          new View.Badge(
              "deprecated",
              declared != null && declared.forRemoval() ? "for removal" : "deprecated"));
    }
    for (Annotation annotation : documented.item().declaration().annotations()) {
      String name = annotation.symbol().simpleName();
      if (Annotation.marksUnstable(name)) {
        badges.add(
            new View.Badge("unstable", name, null, "Marked @" + name + ": this API may change"));
      }
    }
    return badges;
  }

  /// All of an item's badges. Its `since` is left out where it equals that of `parent`.
  static List<View.Badge> all(
      DocumentedItem documented, @Nullable DocumentedItem parent, Links links) {
    List<View.Badge> badges = warnings(documented);
    Item item = documented.item();
    if (item instanceof TypeItem type) {
      if (type.functional()) {
        badges.add(new View.Badge("kind", "functional interface"));
      }
      if (type.is(Modifier.SEALED) && type.kind() != ItemKind.ENUM) {
        badges.add(new View.Badge("kind", "sealed"));
      }
    } else if (item instanceof MethodItem method) {
      for (MethodItem.Notable notable : method.notable()) {
        badges.add(of(notable));
      }
    }
    List<Html> versions = since(documented, links);
    List<String> inherited =
        versions.isEmpty() || parent == null
            ? List.of()
            : Lists.transform(since(parent, links), Html::markup);
    // "deprecated since 2.0" would say something else.
    String words = warnings(documented).isEmpty() ? "since" : "added in";
    for (Html version : versions) {
      if (!inherited.contains(version.markup())) {
        badges.add(new View.Badge("since", words, version, null));
      }
    }
    return badges;
  }

  /// The badge of a type that is `@NullMarked`, by itself or by the nearest thing around it that
  /// says.
  static List<View.Badge> nullness(TypeEntry type, SiteIndex index) {
    List<@Nullable DocumentedItem> around = new ArrayList<>();
    for (TypeEntry outer = type; outer != null; outer = outer.enclosing()) {
      around.add(DocumentedItem.of(outer));
    }
    around.add(PageParts.documented(type.home()));
    around.add(PageParts.documented(index.module(type.target().module())));
    for (DocumentedItem scope : around) {
      for (Annotation annotation :
          scope == null ? List.<Annotation>of() : scope.item().declaration().annotations()) {
        String name = annotation.symbol().simpleName();
        if (name.equals("NullUnmarked")) {
          return List.of();
        }
        if (name.equals("NullMarked") && scope != null) {
          return List.of(
              new View.Badge(
                  "kind",
                  "@NullMarked",
                  null,
                  "Nothing here is null unless it is @Nullable, as "
                      + scope.item().kind().noun()
                      + " "
                      + scope.item().symbol().displayName()
                      + " says"));
        }
      }
    }
    return List.of();
  }

  /// The badge that the baselines give an item which has no `@since`.
  ///
  /// @param span when it came; null if that is not known
  static List<View.Badge> computedSince(
      @Nullable DocumentedItem documented, History.@Nullable Span span) {
    return span == null || (documented != null && !documented.tags("since").isEmpty())
        ? List.of()
        : List.of(
            new View.Badge(
                "since",
                "added after",
                new CodeLine().text(Versions.plain(span.previous())).html(),
                "Not yet in "
                    + span.previous()
                    + (span.version().isEmpty()
                        ? ""
                        : "; there since " + span.version() + " at the latest")));
  }

  /// The badges for a row in a list, which also say what the baselines show to be new.
  static List<View.Badge> ofRow(@Nullable DocumentedItem documented, History.@Nullable Span span) {
    List<View.Badge> badges = documented == null ? new ArrayList<>() : warnings(documented);
    String release =
        span == null || documented == null ? null : span.fitting(documented.versions());
    badges.addAll(
        release == null
            ? computedSince(null, span)
            : List.of(
                new View.Badge("since", "added in", new CodeLine().text(release).html(), null)));
    return badges;
  }

  private static List<Html> since(DocumentedItem documented, Links links) {
    List<Html> versions = new ArrayList<>(0);
    for (DocText docText : DocPart.of("since").writtenOn(documented)) {
      versions.add(new CommentRenderer(links, 6).line(docText));
    }
    return versions;
  }

  private static View.Badge of(MethodItem.Notable notable) {
    return switch (notable) {
      case AUTO_CLOSEABLE ->
          notable("AutoCloseable", "Close the result, as with try-with-resources");
      case ITERABLE -> notable("Iterable", "The result can be used in a for-each loop");
      case FUTURE -> notable("Future", "The result completes later");
      case STREAM -> notable("Stream", "The result is lazy, and can be used once");
      case FUNCTION -> notable("function", "The result is a functional interface");
    };
  }

  private static View.Badge notable(String name, String hint) {
    return new View.Badge("notable", "→ " + name, null, hint);
  }
}
