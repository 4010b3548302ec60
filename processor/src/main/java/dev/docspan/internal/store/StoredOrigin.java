package dev.docspan.internal.store;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import dev.docspan.internal.model.Artifact;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.codec.Decoder;
import dev.docspan.internal.store.codec.Encoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/// Where a model's file is, and what it belongs to. Each folder is a route: the names that lead to
/// it from the site's folder, as [Routes] makes them.
///
/// @param root the folder that `path` starts at; null for a file that was only in memory or in a
///     store
/// @param path the names from `root` to the file
/// @param trees the source roots that the file belongs to. That is `root` for a Java file, and the
///     roots of the compiles that gave the option for a file that an option names.
/// @param project the folder of the build that it is part of; null if there is none
/// @param namedByOption whether an option such as `guides=` brought it in
/// @param overlay the Java release of the multi-release overlay that it is known to be in; 0 if it
///     is known to be in none, and [#UNSTATED] if the paths have to tell
/// @param checksum of the file's bytes; 0 if it is not known
/// @param snippets the checksum of each file that its snippets looked for; 0 for one that was
///     missing
/// @param inRepository its path in its repository; empty if it is in none, or that is not known
/// @param dependency the coordinates of the dependency that it is from; empty for the project's own
/// @param artifact that of the site from which `merge` took it
public record StoredOrigin(
    @Nullable List<String> root,
    List<String> path,
    List<List<String>> trees,
    @Nullable List<String> project,
    boolean namedByOption,
    int overlay,
    long checksum,
    Map<List<String>, Long> snippets,
    String inRepository,
    String dependency,
    Artifact artifact) {
  public static final int UNSTATED = -1;
  public static final StoredOrigin NONE = of(null, List.of(), false);

  /// The origin of a file of which only the place is known, as in formats 1 and 2.
  static StoredOrigin of(@Nullable List<String> root, List<String> path, boolean namedByOption) {
    return new StoredOrigin(
        root,
        path,
        root == null || namedByOption ? List.of() : List.of(root),
        null,
        namedByOption,
        UNSTATED,
        0,
        Map.of(),
        "",
        "",
        Artifact.NONE);
  }

  /// What tells this file from every other in a store. Several files may want one place in the
  /// site.
  public String key(InputFile file) {
    return file.kind()
        + " "
        + (root == null
            ? file.path() + " " + trees
            : String.join("/", Iterables.concat(root, path)));
  }

  /// Whether `merge` took the file from another store.
  public boolean isMerged() {
    return Routes.mergedSite(root) != 0;
  }

  /// The source root that the file belongs to. Files that have none share one.
  public List<String> tree() {
    return trees.isEmpty() ? List.of("") : trees.get(0);
  }

  /// The same origin with each of its folders passed through `move`.
  public StoredOrigin moved(UnaryOperator<List<String>> move) {
    Map<List<String>, Long> movedSnippets = new LinkedHashMap<>();
    snippets.forEach((file, sum) -> movedSnippets.put(move.apply(file), sum));
    return new StoredOrigin(
        root == null ? null : move.apply(root),
        path,
        trees.stream().map(move).toList(),
        project == null ? null : move.apply(project),
        namedByOption,
        overlay,
        checksum,
        movedSnippets,
        inRepository,
        dependency,
        artifact);
  }

  public StoredOrigin inTrees(List<List<String>> others) {
    return new StoredOrigin(
        root,
        path,
        others,
        project,
        namedByOption,
        overlay,
        checksum,
        snippets,
        inRepository,
        dependency,
        artifact);
  }

  StoredOrigin in(Artifact other) {
    return new StoredOrigin(
        root,
        path,
        trees,
        project,
        namedByOption,
        overlay,
        checksum,
        snippets,
        inRepository,
        dependency,
        other);
  }

  /// Writes what formats 3 and 4 have added to `root` and `path`.
  void writeDetails(Encoder out) {
    out.list(trees, StoredOrigin::writeRoute);
    out.optional(project, StoredOrigin::writeRoute);
    out.flag(namedByOption);
    out.number(overlay - UNSTATED);
    out.hash(checksum);
    out.list(
        snippets.entrySet(),
        (to, snippet) -> {
          writeRoute(to, snippet.getKey());
          to.hash(snippet.getValue());
        });
    out.text(inRepository);
    out.text(dependency);
  }

  StoredOrigin withDetailsFrom(Decoder in) {
    return new StoredOrigin(
        root,
        path,
        in.list(StoredOrigin::readRoute),
        in.optional(StoredOrigin::readRoute),
        in.flag(),
        in.number() + UNSTATED,
        in.hash(),
        ImmutableMap.copyOf(in.list(snippet -> Map.entry(readRoute(snippet), snippet.hash()))),
        in.hasMore() ? in.text() : "",
        in.hasMore() ? in.text() : "",
        artifact);
  }

  static void writeRoute(Encoder out, List<String> route) {
    out.list(route, Encoder::text);
  }

  static List<String> readRoute(Decoder in) {
    return in.list(Decoder::text);
  }
}
