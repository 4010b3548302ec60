package dev.docspan.internal.javac;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.javac.scope.MemberLookups;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.store.Digest;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/// Hashes of all that a compile declares: one of its modules, packages and types, and one for each
/// key of [MemberLookups]. They are sums, so the order of the files does not matter.
final class DeclarationHashes {
  private final Map<String, Long> members = new HashMap<>();
  private long types;

  /// Adds a file's declarations, and returns a hash of them all.
  ///
  /// @param annotations those of the package or module, if this file declares it
  long add(FileModel file, String annotations) {
    Digest withoutMembers =
        new Digest().add(file.file().path()).add(file.isTest() ? 1 : 0).add(annotations);
    long all = 0;
    for (Item item : file.items()) {
      if (item instanceof TypeItem type) {
        withoutMembers.addItems(List.of(type.withMembers(ImmutableList.of())));
        all += addMembers(type, file.file().path());
      } else {
        withoutMembers.addItems(List.of(item));
      }
    }
    types += withoutMembers.value();
    return all + withoutMembers.value();
  }

  private long addMembers(TypeItem type, String path) {
    Map<String, Digest> groups = new HashMap<>();
    for (MemberItem member : type.members()) {
      groups
          .computeIfAbsent(
              MemberLookups.named(type.symbol().name(), member.symbol().name()),
              key -> new Digest().add(path).add(type.symbol().qualifiedName()))
          .addItems(List.of(member));
    }
    long all = 0;
    for (Map.Entry<String, Digest> group : groups.entrySet()) {
      long hash = group.getValue().value();
      members.merge(group.getKey(), hash, Long::sum);
      all += hash;
    }
    members.merge(MemberLookups.allOf(type.symbol().name()), all, Long::sum);
    members.merge(MemberLookups.EVERYTHING, all, Long::sum);
    return all;
  }

  /// A hash of all but the fields, methods and constructors.
  long types() {
    return types;
  }

  /// A hash of the members that these lookups can find.
  long members(Collection<String> keys) {
    Digest digest = new Digest();
    keys.forEach(key -> digest.add(members.getOrDefault(key, 0L)));
    return digest.value();
  }
}
