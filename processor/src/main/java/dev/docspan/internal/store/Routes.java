package dev.docspan.internal.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.text.PathNames;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/// Turns paths into routes, and back. A route is the list of names that lead from the site's folder
/// to a file, so that a store holds no absolute path, and can move with its sources.
public final class Routes {
  // A route that does not start at the site starts with one of these, which no file can be called.
  private static final String MARK = "\0";
  private static final String WORKING_FOLDER = MARK + "working folder";
  private static final String OTHER_DRIVE = MARK + "other drive";
  private static final String ARCHIVE = MARK + "archive";
  private static final String MERGED = MARK + "merged";

  private final Path out;
  private final Path workingFolder;
  private final Map<Path, List<String>> routes = new ConcurrentHashMap<>();
  private final Map<List<String>, Path> onOtherDrives = new ConcurrentHashMap<>();

  /// `out` is the site's folder, with symbolic links resolved.
  public Routes(Path out) {
    this.out = out;
    this.workingFolder = real(out.getFileSystem().getPath(""));
  }

  /// The routes from a site's folder, which need not exist yet.
  public static Routes from(Path out) {
    return new Routes(real(out));
  }

  /// A route as the value of a stored option.
  public static String join(List<String> route) {
    return route.isEmpty() ? "." : String.join("/", route);
  }

  static List<String> split(String joined) {
    return Splitter.on('/').omitEmptyStrings().splitToList(joined);
  }

  public List<String> to(Path path) {
    return routes.computeIfAbsent(path, this::find);
  }

  private List<String> find(Path path) {
    if (!path.getFileSystem().equals(out.getFileSystem())) {
      String archive = path.getFileSystem().toString().replaceFirst(".*[/\\\\]", "");
      return startingWith(List.of(ARCHIVE, archive), PathNames.of(path));
    }
    Path real = real(path);
    if (Objects.equals(real.getRoot(), out.getRoot())) {
      return PathNames.of(out.relativize(real));
    }
    if (Objects.equals(real.getRoot(), workingFolder.getRoot())) {
      return startingWith(List.of(WORKING_FOLDER), PathNames.of(workingFolder.relativize(real)));
    }
    // Only a run that is given this path again can tell where the route leads.
    List<String> route =
        List.of(
            OTHER_DRIVE,
            Integer.toHexString(real.toString().hashCode()),
            String.valueOf(real.getFileName()));
    onOtherDrives.put(route, real);
    return route;
  }

  /// The path with symbolic links resolved, as far as it exists.
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path parent = absolute.getParent();
      return parent == null
          ? absolute
          : real(parent).resolve(requireNonNull(absolute.getFileName()));
    }
  }

  /// The route of a folder in the store that `merge` was given as its operand number `number`.
  ///
  /// @param site the route to that store's site; null for a dependency's, which lies in a cache
  public static List<String> merged(int number, @Nullable List<String> site, List<String> route) {
    return startingWith(List.of(MERGED, number + (site == null ? "" : ":" + join(site))), route);
  }

  /// The operand of `merge` that a route comes from; 0 if it comes from none.
  public static int mergedSite(@Nullable List<String> route) {
    return route != null && route.size() > 1 && route.get(0).equals(MERGED)
        ? Integer.parseInt(route.get(1).replaceFirst("(?s):.*", ""))
        : 0;
  }

  /// The site that `merge` took a file from; null if that is not known, as before format 5.
  public @Nullable Path partOf(StoredOrigin origin) {
    String mark = origin.isMerged() ? requireNonNull(origin.root()).get(1) : "";
    return mark.contains(":") ? resolve(split(mark.substring(mark.indexOf(':') + 1))) : null;
  }

  /// Where a file is, also one that came through merges; null if that is not known.
  public @Nullable Path sourceOf(StoredOrigin origin) {
    Path part = partOf(origin);
    return part == null
        ? resolve(origin)
        : new Routes(part).sourceOf(origin.moved(route -> route.subList(2, route.size())));
  }

  public static boolean isOnOtherDrive(@Nullable List<String> route) {
    return route != null && route.contains(OTHER_DRIVE);
  }

  private static List<String> startingWith(List<String> start, List<String> rest) {
    return ImmutableList.copyOf(Iterables.concat(start, rest));
  }

  /// Where a route leads; null if this run cannot reach it.
  public @Nullable Path resolve(@Nullable List<String> route) {
    if (route == null || route.isEmpty() || !route.get(0).startsWith(MARK)) {
      return route == null ? null : below(out, route);
    }
    return route.get(0).equals(WORKING_FOLDER)
        ? below(workingFolder, route.subList(1, route.size()))
        : onOtherDrives.get(route);
  }

  public @Nullable Path resolve(StoredOrigin origin) {
    Path root = resolve(origin.root());
    return root == null ? null : below(root, origin.path());
  }

  private static @Nullable Path below(Path start, List<String> names) {
    try {
      return start.resolve(String.join("/", names)).normalize();
    } catch (InvalidPathException e) {
      // This locale cannot spell the name, which says nothing about the file.
      return null;
    }
  }

  /// A file's place, for a message.
  public String describe(StoredOrigin origin, InputFile file) {
    Path path = sourceOf(origin);
    if (path != null || origin.root() == null) {
      return path != null ? path.toString() : file.path();
    }
    String names =
        Streams.concat(
                origin.root().stream().skip(origin.root().get(0).equals(ARCHIVE) ? 1 : 2),
                origin.path().stream())
            .filter(name -> !name.equals("..") && !name.startsWith(MARK))
            .collect(joining("/"));
    int site = mergedSite(origin.root());
    return site == 0
        ? names
        : names
            + " of "
            + (origin.dependency().isEmpty() ? "merged site " + site : origin.dependency());
  }
}
