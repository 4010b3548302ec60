package dev.docspan.internal.page;

import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.render.Html;
import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/// The lines that list inherited members, while memory allows. All the subtypes of a large class
/// repeat the same. Safe for several threads.
final class InheritedLines {
  /// All that a line depends on beside its member.
  ///
  /// @param folder that of the page, where its links start
  /// @param qualified the names that the page writes with their packages
  private record Sight(TypeRef.Named supertype, String folder, Set<String> qualified) {}

  private final Map<Sight, SoftReference<Map<MemberItem, Html>>> bySight =
      new ConcurrentHashMap<>();

  /// Those that are known of a supertype as a type's page shows it. The caller adds the others.
  static Map<MemberItem, Html> of(PageParts parts, TypeEntry type, Ancestor above) {
    InheritedLines all = parts.index.derived(InheritedLines.class, index -> new InheritedLines());
    String folder = type.page().substring(0, type.page().lastIndexOf('/') + 1);
    Sight sight = new Sight(above.type(), folder, parts.names.qualified());
    SoftReference<Map<MemberItem, Html>> known = all.bySight.get(sight);
    Map<MemberItem, Html> lines = known == null ? null : known.get();
    if (lines == null) {
      lines = Collections.synchronizedMap(new IdentityHashMap<>());
      all.bySight.put(sight, new SoftReference<>(lines));
    }
    return lines;
  }
}
