package dev.docspan.internal.lookup.cache;

import dev.docspan.internal.store.codec.Digest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// Tells from sizes and times whether files have changed.
public final class Stamps {
  private Stamps() {}

  /// A text that changes with a file, or with any file below a folder.
  public static String of(Path path) {
    return of(List.of(path), name -> false);
  }

  /// `skips` is asked about the name of each folder below those that are given.
  public static String of(Collection<Path> paths, Predicate<String> skips) {
    Digest all = new Digest();
    for (Path path : paths) {
      all.add(path.toString());
      files(path, skips).forEach((file, state) -> all.add(file.toString()).add(of(state)));
    }
    return Long.toHexString(all.value());
  }

  public static String of(BasicFileAttributes state) {
    return state.size() + "@" + state.lastModifiedTime().to(TimeUnit.NANOSECONDS);
  }

  /// The files at or below a path. Those that cannot be read are left out.
  public static SortedMap<Path, BasicFileAttributes> files(Path top, Predicate<String> skips) {
    SortedMap<Path, BasicFileAttributes> files = new TreeMap<>();
    try {
      Files.walkFileTree(
          top,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes state) {
              return !folder.equals(top) && skips.test(String.valueOf(folder.getFileName()))
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes state) {
              if (state.isRegularFile()) {
                files.put(file, state);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) {
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException cause) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }
}
