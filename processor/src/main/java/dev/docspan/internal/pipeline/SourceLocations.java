package dev.docspan.internal.pipeline;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.Header;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// Tells where the files behind stored models are now, and which are gone.
///
/// A model knows its source root by the way there from the site. That holds when a checkout moves
/// with its site. When they move apart, the files of this compile show where each root went.
final class SourceLocations {
  private final Path out;
  private final Map<Path, Optional<List<String>>> roots = new HashMap<>();
  private final Map<List<String>, List<String>> moved = new HashMap<>();
  private final Set<Path> compiled = new HashSet<>();
  // Whether some root is still where the store has it, so that a missing one was really deleted.
  private boolean inPlace;

  SourceLocations(Path out, Collection<Input> inputs, Map<InputFile, StoredModel> stored) {
    this.out = out;
    for (Input input : inputs) {
      Origin origin = input.origin();
      List<String> root =
          origin == null || !origin.isOnDisk()
              ? null
              : roots.computeIfAbsent(origin.root(), this::wayTo).orElse(null);
      StoredModel before = stored.get(input.model().file());
      List<String> old = before == null ? null : before.header().root();
      if (root != null) {
        compiled.add(resolve(root, path(origin)));
      }
      if (root != null
          && old != null
          && !old.equals(root)
          && !Files.isDirectory(resolve(old, List.of()))) {
        moved.put(old, root);
      }
    }
    for (StoredModel model : stored.values()) {
      inPlace |=
          roots.containsValue(Optional.ofNullable(model.header().root()))
              && model.header().root() != null;
    }
  }

  /// The way from the site to a file's source root; null if there is none.
  @Nullable List<String> root(@Nullable Origin origin) {
    return origin == null ? null : roots.getOrDefault(origin.root(), Optional.empty()).orElse(null);
  }

  static List<String> path(@Nullable Origin origin) {
    return origin == null ? List.of() : names(origin.root().relativize(origin.file()));
  }

  @Nullable List<String> currentRoot(Header header) {
    return header.root() == null ? null : moved.getOrDefault(header.root(), header.root());
  }

  boolean hasRoot(Header header, Path root) {
    return wayTo(root).equals(Optional.ofNullable(currentRoot(header)));
  }

  /// Whether a model's file was deleted, or now declares another package or module.
  boolean isGone(Header header) {
    List<String> root = currentRoot(header);
    if (root == null) {
      return false;
    }
    try {
      Path file = resolve(root, header.path());
      return compiled.contains(file)
          || (Files.notExists(file) && (inPlace || Files.isDirectory(resolve(root, List.of()))));
    } catch (InvalidPathException e) {
      // This locale cannot spell the name, which says nothing about the file.
      return false;
    }
  }

  private Optional<List<String>> wayTo(Path root) {
    try {
      return Optional.of(names(out.relativize(root.toRealPath())));
    } catch (IOException | IllegalArgumentException e) {
      // It has just been deleted, or lies on another drive.
      return Optional.empty();
    }
  }

  private Path resolve(List<String> root, List<String> path) {
    return Path.of(out.toString(), Iterables.toArray(Iterables.concat(root, path), String.class))
        .normalize();
  }

  private static List<String> names(Path path) {
    return Streams.stream(path).map(Path::toString).toList();
  }
}
