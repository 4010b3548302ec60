package dev.docspan.internal.index;

import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.ModuleItem;
import org.jspecify.annotations.Nullable;

public final class ModuleEntry {
  private final String name;
  @Nullable FileModel info;

  ModuleEntry(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /// The model of `module-info.java`, unless that was never compiled into this site.
  public @Nullable FileModel info() {
    return info;
  }

  public @Nullable ModuleItem item() {
    return info == null ? null : (ModuleItem) info.items().get(0);
  }

  public String page() {
    return name + "/module-summary.html";
  }

  /// Whether the package is exported to all.
  public boolean exports(String packageName) {
    ModuleItem item = item();
    return item == null
        || item.directives().stream()
            .anyMatch(
                line ->
                    line.keyword().equals("exports")
                        && line.others().isEmpty()
                        && line.subject().packageName().equals(packageName));
  }
}
