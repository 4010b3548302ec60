package dev.docspan.internal.incremental;

import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.model.UsedNames;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Something that a page can depend on. A page is made again only if one of those has changed.
public record PageKey(Kind kind, String name) {
  /// What a key's name is the name of.
  public enum Kind {
    SITE,
    TAG,
    USES,
    TYPE,
    CONTENTS,
    PAGE,
    FILE
  }

  /// Any item at all.
  public static final PageKey EVERYTHING = new PageKey(Kind.SITE, "items");
  /// Any edit at all, also one that only moves code.
  public static final PageKey ANY_TEXT = new PageKey(Kind.SITE, "text");
  /// Which outside types the files name.
  public static final PageKey MENTIONS = new PageKey(Kind.SITE, "mentions");
  /// Which types there are, and what they extend.
  public static final PageKey HIERARCHY = new PageKey(Kind.SITE, "hierarchy");

  /// Any comment that has a tag of this name.
  public static PageKey onTag(String name) {
    return new PageKey(Kind.TAG, name);
  }

  /// How any file uses a symbol, or another of the same top-level type.
  public static PageKey onUses(Symbol symbol) {
    return onUses(UsedNames.hash(symbol));
  }

  static PageKey onUses(int hash) {
    return new PageKey(Kind.USES, Integer.toString(hash));
  }

  /// A type, its members and all types nested in the same top-level one.
  public static PageKey onType(TypeSymbol type) {
    return new PageKey(Kind.TYPE, type.packageName() + "/" + type.topLevel().name());
  }

  /// Which types and files a package has.
  public static PageKey onContents(String packageName) {
    return new PageKey(Kind.CONTENTS, packageName);
  }

  /// Whether a file of the site exists, and which ids it has.
  public static PageKey onPage(String path) {
    return new PageKey(Kind.PAGE, path);
  }

  /// All of one input file.
  public static PageKey onFile(InputFile file) {
    return new PageKey(Kind.FILE, file.path());
  }

  /// The form that keys have in the manifest.
  public static List<String> stored(Collection<PageKey> keys) {
    return keys.stream().map(key -> key.stored()).toList();
  }

  public String stored() {
    return kind + " " + name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PageKey that && kind == that.kind && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 31 + kind.name().hashCode();
  }
}
