package dev.docspan.internal.lookup.search;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/// One thing that a search can find.
public final class Entry {
  /// What an entry is. The order is that of the letters in the data.
  public enum Kind {
    CLASS,
    INTERFACE,
    ENUM,
    RECORD,
    ANNOTATION,
    PACKAGE,
    MODULE,
    GUIDE,
    METHOD,
    FIELD,
    CONSTANT,
    CONSTRUCTOR,
    TERM;

    private static final String LETTERS = "cierapogmfknx";

    static Kind of(char letter) {
      return values()[LETTERS.indexOf(Character.toLowerCase(letter))];
    }

    public boolean isType() {
      return compareTo(ANNOTATION) <= 0;
    }

    /// Whether such an entry's name is any text, and not one of Java's.
    boolean isProse() {
      return this == TERM || this == GUIDE;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public final Kind kind;

  /// Its own, simple name.
  public final String name;

  /// The qualified name of what holds it.
  final String owner;

  /// A member's anchor on its page.
  public final String anchor;

  /// For a member the type that has it, and for a term the item whose comment has it.
  public final @Nullable Entry parent;

  final boolean deprecated;
  final String packageName;
  final List<Entry> supertypes;

  /// For a type, the members that it has from outside its library: each a letter for its kind, and
  /// its anchor.
  List<String> inherited = List.of();

  Entry(
      Kind kind,
      boolean deprecated,
      String packageName,
      String owner,
      String name,
      String anchor,
      @Nullable Entry parent) {
    this.kind = kind;
    this.deprecated = deprecated;
    this.packageName = packageName;
    this.owner = owner;
    this.name = name;
    this.anchor = anchor;
    this.parent = parent;
    this.supertypes = kind.isType() ? new ArrayList<>(0) : List.of();
  }

  /// One of the members in [#inherited].
  Entry inheritedMember(String key) {
    String anchor = key.substring(1);
    return new Entry(
        Kind.of(key.charAt(0)),
        deprecated,
        packageName,
        qualifiedName(),
        anchor.replaceFirst("\\(.*", ""),
        anchor,
        this);
  }

  public boolean isMember() {
    return parent != null && kind != Kind.TERM;
  }

  public String qualifiedName() {
    return owner.isEmpty() ? name : owner + "." + name;
  }

  /// As a result shows it: `Map.Entry`, `List.add`.
  String title() {
    return (kind.isType() || isMember()) && !packageName.isEmpty()
        ? qualifiedName().substring(packageName.length() + 1)
        : qualifiedName();
  }

  /// The type that it is, or is a member of; null for any other entry.
  public @Nullable TypeSymbol type() {
    return kind.isType()
        ? new TypeSymbol(packageName, title())
        : isMember() ? requireNonNull(parent).type() : null;
  }
}
