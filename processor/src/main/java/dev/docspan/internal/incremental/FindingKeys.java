package dev.docspan.internal.incremental;

import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.store.Header;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.codec.Digest;
import dev.docspan.internal.text.OwnJar;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/// Hashes all that the lints see of a site when they check a file, beside what its [Lookups] cover.
public final class FindingKeys {
  private final SiteIndex index;
  private final long site;

  /// @param settings all that the lints depend on beside the site's files
  public FindingKeys(SiteIndex index, String settings) {
    this.index = index;
    Digest digest = new Digest().add(settings).add(OwnJar.build());
    index.shownPackages().forEach(entry -> digest.add(entry.folder()));
    for (FileModel file : index.files()) {
      if (file.isApi()
          && (file.file().is(InputFile.Kind.JAVA) || file.file().is(InputFile.Kind.PACKAGE_HTML))) {
        digest.add(file.file().path()).add(hashes(file).types());
        file.hidden().forEach(symbol -> digest.add(symbol.toString()));
        for (Item item : file.items()) {
          if (!(item instanceof TypeItem type)) {
            // A package's or a module's `@since` and `@SuppressWarnings` hold for all within it.
            digest.add(hashes(file).api()).add(hashes(file).source());
          } else if (extendsUndocumented(type, file)) {
            // Its members decide which of that supertype's are shown.
            digest.add(hashes(file).declarations());
          }
        }
      }
    }
    this.site = digest.value();
  }

  private boolean extendsUndocumented(TypeItem type, FileModel file) {
    return supertypes(List.of(type), file).stream().anyMatch(above -> !above.shown());
  }

  /// Its supertypes in the site.
  private Set<TypeEntry> supertypes(List<Item> items, FileModel file) {
    Set<TypeEntry> found = new LinkedHashSet<>();
    for (Deque<Item> left = new ArrayDeque<>(items); !left.isEmpty(); ) {
      for (TypeRef.Named supertype :
          left.pop() instanceof TypeItem type ? type.supertypes() : List.<TypeRef.Named>of()) {
        TypeEntry above = index.type(supertype.symbol(), file.file().module());
        if (above != null && found.add(above)) {
          left.push(above.item());
        }
      }
    }
    return found;
  }

  /// 0 for a file that has to be checked in every run, as a guide's URLs may lead to any page.
  public long of(StoredModel file) {
    if (!file.file().is(InputFile.Kind.JAVA)) {
      return 0;
    }
    Digest digest =
        new Digest()
            .add(site)
            .add(file.hashes().source())
            .add(file.hashes().api())
            .add(file.hashes().links())
            .add(file.origin().checksum());
    // The lints ask what a member overrides, and what it inherits.
    supertypes(file.items(), file)
        .forEach(above -> digest.add(hashes(above.file()).api()).add(hashes(above.file()).links()));
    return digest.value();
  }

  private static Header.Hashes hashes(FileModel file) {
    return ((StoredModel) file).hashes();
  }
}
