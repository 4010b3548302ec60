package dev.docspan.internal.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/// Tells cheaply which files may use a declaration, so that the others' code need not be read.
///
/// It holds a hash for each top-level type, package and module that a file's code names.
public final class UsedNames {
  /// For a model that was stored without these.
  public static final UsedNames UNKNOWN = new UsedNames(null);

  private final int @Nullable [] hashes;

  /// `hashes` are sorted.
  public UsedNames(int @Nullable [] hashes) {
    this.hashes = hashes;
  }

  public static UsedNames of(@Nullable Listing listing) {
    int[] all = new int[listing == null ? 0 : listing.size()];
    int size = 0;
    Set<Target> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int span = 0; listing != null && span < all.length; span++) {
      Target target = listing.target(span);
      if (!listing.declares(span)
          && !(target.symbol() instanceof LocalSymbol)
          && seen.add(target)) {
        all[size++] = hash(target.symbol());
      }
    }
    return new UsedNames(Arrays.stream(all, 0, size).sorted().distinct().toArray());
  }

  /// These names, and those that a file's comments mention.
  public UsedNames and(List<Comment.Name> mentions) {
    return hashes == null || mentions.isEmpty()
        ? this
        : new UsedNames(
            IntStream.concat(
                    Arrays.stream(hashes),
                    mentions.stream().mapToInt(mention -> hash(mention.target().symbol())))
                .sorted()
                .distinct()
                .toArray());
  }

  /// The same for a top-level type and all within it. It is stored, and so must never change.
  public static int hash(Symbol symbol) {
    TypeSymbol type =
        symbol instanceof MemberSymbol member
            ? member.owner()
            : symbol instanceof TypeSymbol named ? named : null;
    if (type == null) {
      return symbol.displayName().hashCode();
    }
    int dot = type.name().indexOf('.');
    return type.packageName().hashCode() * 31
        + (dot < 0 ? type.name() : type.name().substring(0, dot)).hashCode();
  }

  /// Null if the file may use anything.
  public int @Nullable [] hashes() {
    return hashes;
  }
}
