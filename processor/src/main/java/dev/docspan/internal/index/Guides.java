package dev.docspan.internal.index;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/// The guides of a site.
public final class Guides {
  // A menu stands on every page, so with all guides in it a site would grow with their square.
  private static final int MOST_IN_MENU = 24;

  private final Map<String, Integer> ranks = new HashMap<>();
  private final List<DocumentedItem> all = new ArrayList<>();
  private final Map<Symbol, List<DocumentedItem>> mentioning = new HashMap<>();

  Guides(Collection<FileModel> files) {
    for (FileModel file : files) {
      if (file.file().is(InputFile.Kind.GUIDE)) {
        all.add(DocumentedItem.of(file, ((DocumentSymbol) file.items().get(0).symbol()).path()));
      }
    }
    if (all.size() > 1) {
      all.sort(
          Comparator.comparing(
                  (DocumentedItem guide) ->
                      !item(guide).symbol().equals(DocumentSymbol.FRONT_GUIDE))
              .thenComparingInt(guide -> item(guide).order())
              .thenComparing(guide -> item(guide).title(), String.CASE_INSENSITIVE_ORDER));
    }
    for (DocumentedItem guide : all) {
      ranks.put(page(guide), ranks.size());
      Set<Symbol> named = new HashSet<>();
      for (Referent referent : requireNonNull(guide.comment()).links().values()) {
        if (named.add(referent.target().symbol())) {
          mentioning
              .computeIfAbsent(referent.target().symbol(), symbol -> new ArrayList<>())
              .add(guide);
        }
      }
    }
  }

  public static DocumentItem item(DocumentedItem guide) {
    return (DocumentItem) guide.item();
  }

  public static String page(DocumentedItem guide) {
    return item(guide).symbol().equals(DocumentSymbol.FRONT_GUIDE)
        ? DocumentSymbol.OVERVIEW.path()
        : guide.page();
  }

  /// All guides: the front page first, then by `order`, then by title.
  public List<DocumentedItem> all() {
    return all;
  }

  /// Whether there are too many for a menu.
  public boolean areMany() {
    return all.size() > MOST_IN_MENU;
  }

  /// Those for the menu of a page: a guide's neighbours, or else the first.
  public List<DocumentedItem> around(String page) {
    int start =
        Math.max(
            0, Math.min(ranks.getOrDefault(page, 0) - MOST_IN_MENU / 2, all.size() - MOST_IN_MENU));
    return all.subList(start, Math.min(all.size(), start + MOST_IN_MENU));
  }

  /// The guides that link to an item by its name.
  public List<DocumentedItem> mentioning(Symbol symbol) {
    return mentioning.getOrDefault(symbol, List.of());
  }
}
