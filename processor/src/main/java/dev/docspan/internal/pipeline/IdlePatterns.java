package dev.docspan.internal.pipeline;

import dev.docspan.internal.config.Group;
import dev.docspan.internal.config.HidePattern;
import dev.docspan.internal.config.PackagePattern;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.history.History;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.store.StoredModel;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Tells the user of the patterns in `exclude`, `hide` and `group` that have no effect.
final class IdlePatterns {
  private final SiteIndex index;
  private final Messages messages;
  // A file whose model has only the annotations that pages show.
  private final @Nullable InputFile older;

  IdlePatterns(SiteIndex index, Messages messages) {
    this.older =
        index.files().stream()
            .filter(
                file ->
                    file.file().is(InputFile.Kind.JAVA)
                        && file instanceof StoredModel stored
                        && !stored.hasAnnotationTypes())
            .map(FileModel::file)
            .findFirst()
            .orElse(null);
    this.index = index;
    this.messages = messages;
  }

  void report() {
    if (index.packages().isEmpty()) {
      return;
    }
    for (PackagePattern pattern : index.options().exclude()) {
      if (!matchesPackage(pattern)) {
        // `a.b.*` is javadoc's way to write the packages below `a.b`.
        boolean namesType =
            !pattern.toString().matches(".*\\.\\*?")
                && types()
                    .anyMatch(
                        type ->
                            pattern.matches(type.symbol().qualifiedName())
                                || pattern.matches(type.symbol().simpleName()));
        messages.idlePattern(
            pattern.toString(),
            "`exclude="
                + pattern
                + (namesType
                    ? "` names a type, but `exclude` takes packages; write `hide=" + pattern + "`"
                    : "` matches no package of the site"));
      }
    }
    for (Group group : index.options().groups()) {
      for (PackagePattern pattern : group.patterns()) {
        if (!matchesPackage(pattern)
            && index.modules().stream().noneMatch(module -> pattern.matches(module.name()))) {
          messages.idlePattern(
              pattern.toString(),
              "`"
                  + pattern
                  + "` in the group \""
                  + group.title()
                  + "\" matches no package or module of the site");
        }
      }
    }
    index.options().hide().forEach(this::report);
  }

  private void report(HidePattern pattern) {
    if (pattern.isAnnotation() && older != null) {
      messages.warning(
          "`hide="
              + pattern
              + "` may miss items, as an earlier release of DocSpan read "
              + older.path()
              + "; compile everything again");
    } else if (Stream.concat(items(), earlierItems()).noneMatch(pattern::matches)) {
      boolean namesPackage = index.packageNamed(pattern.toString(), "") != null;
      messages.idlePattern(
          pattern.toString(),
          "`hide="
              + pattern
              + (namesPackage
                  ? "` names a package; write `exclude=" + pattern + "`"
                  : pattern.isAnnotation()
                      ? "` matches no annotation that is used in the site"
                      : "` matches no type of the site"));
    }
  }

  private boolean matchesPackage(PackagePattern pattern) {
    return Stream.concat(index.packages().stream(), History.of(index).earlierPackages())
        .anyMatch(entry -> pattern.matches(entry.name()));
  }

  private Stream<Item> earlierItems() {
    return index.releases().stream()
        .flatMap(release -> release.items().stream())
        .flatMap(Item::withMembers);
  }

  private Stream<TypeEntry> types() {
    return index.packages().stream().flatMap(entry -> entry.types().stream());
  }

  private Stream<Item> items() {
    return index.files().stream().flatMap(file -> file.items().stream()).flatMap(Item::withMembers);
  }
}
