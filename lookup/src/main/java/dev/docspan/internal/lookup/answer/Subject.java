package dev.docspan.internal.lookup.answer;

import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.lookup.library.Excerpt;
import dev.docspan.internal.lookup.library.Library;
import dev.docspan.internal.site.Site;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// What a name has turned out to mean: a package, a type, or the overloads of one member.
///
/// @param site one that has all that its docs need
/// @param type null for a package
/// @param members empty for a package or a type
record Subject(
    Candidate candidate,
    Excerpt excerpt,
    Site site,
    PackageEntry home,
    @Nullable TypeEntry type,
    List<Member> members) {

  /// The name by which it can be asked for again.
  String name() {
    return type == null
        ? home.name()
        : type.symbol().qualifiedName()
            + (members.isEmpty() ? "" : "#" + members.get(0).symbol().simpleName());
  }

  /// The library that declares a type; the subject's own if that is not known.
  Library libraryOf(TypeEntry owner) {
    return excerpt.homeOf(owner.file());
  }

  /// What a reader should know of how the model of a type was made; empty if nothing.
  String remarkOn(TypeEntry owner) throws IOException {
    return libraryOf(owner).remarkOn((StoredModel) owner.file());
  }
}
