package dev.docspan.internal.layout;

import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.StoredModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// The Java files below one source root.
final class SourceTree {
  final List<String> root;
  final List<StoredModel> files = new ArrayList<>();
  final Set<String> packages = new HashSet<>();
  /// The module that its files belong to if javac saw none; empty if there is none.
  String module = "";
  /// The Java release of the multi-release overlay that it is; else 0.
  int overlay;

  SourceTree(List<String> root) {
    this.root = root;
  }

  void add(StoredModel file) {
    files.add(file);
    if (!file.isDescriptor()) {
      packages.add(file.file().packageName());
    }
  }

  @Nullable List<String> project() {
    return files.stream()
        .map(file -> file.origin().project())
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /// Whether both are known to be parts of one build.
  boolean sharesProjectWith(SourceTree other) {
    return project() != null && Objects.equals(project(), other.project());
  }

  /// Whether they are known to be parts of different builds.
  boolean isApartFrom(SourceTree other) {
    return project() != null && other.project() != null && !sharesProjectWith(other);
  }

  /// Whether the two roots differ in one name only, as `src/main/java` and `src/main/java9` do, or
  /// `other` lies around this one.
  boolean isBeside(SourceTree other) {
    int common = Math.min(root.size(), other.root.size());
    int first = 0;
    while (first < common && root.get(first).equals(other.root.get(first))) {
      first++;
    }
    return first == other.root.size()
        || (root.size() == other.root.size()
            && first >= common - 2
            && root.subList(first + 1, common).equals(other.root.subList(first + 1, common)));
  }

  boolean isTests() {
    return files.stream().allMatch(file -> file.isTest());
  }

  int release() {
    return files.stream().mapToInt(file -> file.release()).max().orElse(0);
  }

  /// The Java release that the root's name states; else 0.
  int releaseInName() {
    List<String> project = project();
    return OverlayFolders.releaseOf(
        project != null && Collections.indexOfSubList(root, project) == 0
            ? root.subList(project.size(), root.size())
            : root);
  }

  /// The module that one of its files is in.
  String moduleOf(InputFile file) {
    return file.module().isEmpty() ? module : file.module();
  }

  /// Its files' places, if it were no overlay.
  Set<InputFile> classes() {
    return files.stream()
        .filter(file -> !file.file().name().endsWith("-info.java"))
        .map(file -> file.file().in(moduleOf(file.file()), 0))
        .collect(Collectors.toSet());
  }
}
