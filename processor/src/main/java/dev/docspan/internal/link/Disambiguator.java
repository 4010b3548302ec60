package dev.docspan.internal.link;

import dev.docspan.internal.model.ItemKind;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/// A prefix such as `field@`, which says what kind of item a name means.
public enum Disambiguator {
  TYPE,
  CLASS,
  INTERFACE,
  ENUM,
  RECORD,
  ANNOTATION,
  METHOD,
  CONSTRUCTOR,
  FIELD,
  PACKAGE,
  MODULE;

  public String prefix() {
    return name().toLowerCase(Locale.ROOT) + "@";
  }

  public static Disambiguator of(ItemKind kind) {
    return switch (kind) {
      case ENUM_CONSTANT -> FIELD;
      case TYPE_PARAMETER, DOCUMENT -> TYPE;
      default -> valueOf(kind.name());
    };
  }

  boolean admits(ItemKind kind) {
    return this == of(kind) || (this == TYPE && kind.isType());
  }

  static @Nullable Disambiguator withPrefix(String prefix) {
    for (Disambiguator candidate : values()) {
      if (candidate.prefix().equals(prefix)) {
        return candidate;
      }
    }
    return null;
  }

  static List<String> prefixes() {
    return Arrays.stream(values()).map(Disambiguator::prefix).toList();
  }
}
