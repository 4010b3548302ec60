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
    for (Html version : versions) {
      if (!inherited.contains(version.markup())) {
        badges.add(new View.Badge("since", "since", version, null));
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

  /// The "since" badge that the baselines give an item which has no `@since`. There is none where
  /// it came with what encloses it.
  static List<View.Badge> computedSince(
      DocumentedItem documented, History.Entry item, History history) {
    History.Start start = documented.tags("since").isEmpty() ? history.ownSince(item) : null;
    if (start == null) {
      return List.of();
    }
    String hint = "Not yet in " + start.previous();
    return List.of(
        start.version().isEmpty()
            ? new View.Badge("since", "new", null, hint)
            : new View.Badge(
                "since",
                "since",
                new CodeLine().text(Versions.plain(start.version())).html(),
                hint));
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
