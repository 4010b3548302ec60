package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.Routes;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.StoredOrigin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Tells where the files behind stored models are now, and which are gone.
///
/// A model knows its file by the route there from the site. That holds when a checkout moves with
/// its site. When they move apart, the files of this compile show where each folder went.
final class SourceLocations {
  private final Routes routes;
  // Each folder that has moved, and where to.
  private final Map<Path, Path> moves = new HashMap<>();
  private final Map<List<String>, List<String>> current = new HashMap<>();
  private final Map<Path, Set<String>> listings = new HashMap<>();
  // Whether some root is still where the store has it, so that a missing one was really deleted.
  private final boolean inPlace;

  SourceLocations(Routes routes, List<Input> inputs, Collection<StoredModel> stored) {
    this.routes = routes;
    Map<List<String>, Path> compiledRoots = new HashMap<>();
    Map<String, Path> rootsByFile = new HashMap<>();
    for (Input input : inputs) {
      Origin origin = input.origin();
      if (origin != null && origin.isOnDisk()) {
        List<String> root = routes.to(origin.root());
        compiledRoots.computeIfAbsent(
            root, route -> requireNonNullElse(routes.resolve(route), origin.root()));
        rootsByFile.put(nameOf(input.model().file()), compiledRoots.get(root));
      }
    }
    for (StoredModel model : stored) {
      Path now = rootsByFile.get(nameOf(model.file()));
      Path old =
          now == null || compiledRoots.containsKey(model.origin().root())
              ? null
              : routes.resolve(model.origin().root());
      if (now != null && old != null && !Files.isDirectory(old)) {
        addMove(old, now);
      }
    }
    inPlace =
        stored.stream()
            .map(model -> model.origin().root())
            .filter(Objects::nonNull)
            .distinct()
            .anyMatch(root -> inputs.isEmpty() ? exists(root) : compiledRoots.containsKey(root));
  }

  private static String nameOf(InputFile file) {
    return file.packageName() + "/" + file.name();
  }

  /// What lay beside the root has probably moved with it.
  private void addMove(Path old, Path now) {
    Path from = old;
    Path to = now;
    while (from.getParent() != null
        && to.getParent() != null
        && Objects.equals(from.getFileName(), to.getFileName())) {
      from = from.getParent();
      to = to.getParent();
    }
    moves.put(from, to);
  }

  /// Whether a route leads to a file or a folder.
  boolean exists(@Nullable List<String> route) {
    Path path = routes.resolve(route);
    return path != null && Files.exists(path);
  }

  /// The model with the routes that lead to its folders now.
  StoredModel current(StoredModel model) {
    StoredOrigin origin =
        model.origin().moved(route -> current.computeIfAbsent(route, this::follow));
    return origin.equals(model.origin()) ? model : model.with(origin);
  }

  private List<String> follow(List<String> route) {
    Path path = routes.resolve(route);
    if (path == null || Files.exists(path)) {
      // Where case is ignored, the same folder may be spelled otherwise by now.
      return path == null || !Files.isDirectory(path) ? route : routes.to(path);
    }
    return moves.entrySet().stream()
        .filter(move -> path.startsWith(move.getKey()))
        .map(move -> move.getValue().resolve(move.getKey().relativize(path)))
        .filter(Files::exists)
        .sorted()
        .findFirst()
        .map(routes::to)
        .orElse(route);
  }

  /// Whether a model's file was deleted or renamed.
  boolean isGone(StoredOrigin origin) {
    Path root = routes.resolve(origin.root());
    Path file = routes.resolve(origin);
    if (root == null || file == null) {
      return false;
    }
    return Files.notExists(file)
        ? inPlace || Files.isDirectory(root)
        : isSpelledOtherwise(root, origin.path());
  }

  /// A file system that ignores case still finds a file by the name that it had before a rename.
  private boolean isSpelledOtherwise(Path root, List<String> path) {
    Path folder = root;
    for (String name : path) {
      Set<String> names = listings.computeIfAbsent(folder, SourceLocations::list);
      if (!names.isEmpty() && !names.contains(composed(name))) {
        return true;
      }
      folder = folder.resolve(name);
    }
    return false;
  }

  private static Set<String> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .map(entry -> composed(String.valueOf(entry.getFileName())))
          .collect(Collectors.toSet());
    } catch (IOException | UncheckedIOException e) {
      return Set.of();
    }
  }

  /// macOS may list a letter and its accent as two characters.
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
