package dev.docspan.internal.index;

import com.google.common.base.Strings;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Target;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class PackageEntry {
  private final String module;
  private final String name;
  private final String folderModule;
  final List<TypeEntry> types = new ArrayList<>();
  final List<FileModel> sources = new ArrayList<>();
  @Nullable FileModel info;
  boolean shown;
  @Nullable String dependency;

  PackageEntry(String module, String name, String folderModule) {
    this.folderModule = folderModule;
    this.module = module;
    this.name = name;
  }

  public String module() {
    return module;
  }

  public String name() {
    return name;
  }

  public PackageSymbol symbol() {
    return new PackageSymbol(name);
  }

  public Target target() {
    return new Target(symbol(), module, null);
  }

  /// The coordinates of the dependency that it is from; empty if the project has a file in it.
  public String dependency() {
    return Strings.nullToEmpty(dependency);
  }

  /// Whether it has an item page.
  public boolean shown() {
    return shown;
  }

  /// The model of its `package-info.java` or `package.html`.
  public @Nullable FileModel info() {
    return info;
  }

  public List<TypeEntry> types() {
    return types;
  }

  /// The types that have pages, by name.
  public List<TypeEntry> shownTypes() {
    return types.stream().filter(TypeEntry::shown).toList();
  }

  /// The files that have source pages, by name.
  public List<FileModel> sources() {
    return sources;
  }

  /// The module in whose folder its pages lie; empty if they lie in none.
  public String folderModule() {
    return folderModule;
  }

  public String folder() {
    return InputFile.folder(folderModule, name);
  }

  public String page() {
    return folder() + "package-summary.html";
  }
}
