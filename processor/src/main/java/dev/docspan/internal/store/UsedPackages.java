package dev.docspan.internal.store;

import com.google.common.collect.Iterables;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/// Finds the packages that a file's code and links refer to.
final class UsedPackages {
  private UsedPackages() {}

  /// Their names, sorted.
  static List<String> of(FileModel model) {
    Set<String> packages = new HashSet<>();
    for (TypeItem type : Iterables.concat(model.mentionedTypes(), model.outsideTypes())) {
      packages.add(type.symbol().packageName());
    }
    for (Comment comment : model.comments().values()) {
      comment.links().values().forEach(referent -> packages.add(referent.target().packageName()));
    }
    Listing listing = model.listing();
    for (int span = 0; listing != null && span < listing.size(); span++) {
      TypeSymbol type = listing.target(span).type();
      if (type != null) {
        packages.add(type.packageName());
      }
    }
    return packages.stream().sorted().toList();
  }
}
