package dev.docspan.internal.input;

import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.Referent;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/// The names of dependencies that a file used when it was last read with a class path. `update` has
/// none, and would otherwise take them for broken links.
///
/// @param links what each reference led to, by its text
public record EarlierNames(Map<String, Referent> links, Set<Import> imports) {
  public static final EarlierNames NONE = new EarlierNames(Map.of(), Set.of());

  /// The names in a model that are in none of the site's own packages.
  public static EarlierNames of(FileModel model, Set<String> ownPackages) {
    Map<String, Referent> links = new HashMap<>();
    for (Comment comment : model.comments().values()) {
      comment
          .links()
          .forEach(
              (reference, referent) -> {
                if (!ownPackages.contains(referent.target().packageName())) {
                  links.put(reference.text(), referent);
                }
              });
    }
    Set<Import> imports =
        model.imports().stream()
            .filter(
                imported -> !ownPackages.contains(imported.name().replaceFirst("\\.\\p{Lu}.*", "")))
            .collect(Collectors.toSet());
    return new EarlierNames(links, imports);
  }
}
