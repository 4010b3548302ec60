package dev.docspan.internal.page;

import com.google.common.collect.Lists;
import dev.docspan.internal.index.Author;
import dev.docspan.internal.index.Passage;
import dev.docspan.internal.index.Slot;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.render.CommentRenderer;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// The small marks beside an item's name.
final class Badges {
  private Badges() {}

  /// For a row in a list: only what should keep a reader from choosing the item.
  static List<View.Badge> warnings(Author author) {
    List<View.Badge> badges = new ArrayList<>(0);
    if (author.isDeprecated()) {
      Declaration.Deprecation declared = author.item().declaration().deprecation();
      badges.add(
          new View.Badge(
              "deprecated",
              declared != null && declared.forRemoval() ? "for removal" : "deprecated"));
    }
    for (Annotation annotation : author.item().declaration().annotations()) {
      String name = annotation.symbol().simpleName();
      if (Annotation.marksUnstable(name)) {
        badges.add(
            new View.Badge("unstable", name, null, "Marked @" + name + ": this API may change"));
      }
    }
    return badges;
  }

  /// For the item itself. Its `since` is left out where it equals that of `parent`.
  static List<View.Badge> all(Author author, @Nullable Author parent, Links links) {
    List<View.Badge> badges = warnings(author);
    Item item = author.item();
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
    List<Html> versions = since(author, links);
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

  private static List<Html> since(Author author, Links links) {
    List<Html> versions = new ArrayList<>(0);
    for (Passage passage : Slot.of("since").writtenBy(author)) {
      versions.add(new CommentRenderer(links, 6).line(passage));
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
