package dev.docspan.internal.javac.scope;

import com.google.common.collect.ImmutableSortedSet;
import dev.docspan.internal.model.MemberSymbol;
import java.util.HashSet;
import java.util.Set;

/// Notes which fields, methods and constructors a file's comments look for, also in vain. An edit
/// to any other member cannot change what those comments mean.
///
/// Each lookup is a key that stands for a group of members. A group may be wider than the lookup.
public final class MemberLookups {
  /// The key of all members of the compile.
  public static final String EVERYTHING = "*";

  private final Set<String> keys = new HashSet<>();

  MemberLookups() {}

  /// The key of a type's constructors, or of the members of this name in any type.
  public static String named(String type, String name) {
    return name.equals(MemberSymbol.CONSTRUCTOR) ? type + "." + name : name;
  }

  /// The key of all members of the types that have this simple name.
  public static String allOf(String type) {
    return type + ".*";
  }

  public void note(String key) {
    keys.add(key);
  }

  /// The keys since the last [#clear()].
  public ImmutableSortedSet<String> keys() {
    return ImmutableSortedSet.copyOf(keys);
  }

  public void clear() {
    keys.clear();
  }
}
