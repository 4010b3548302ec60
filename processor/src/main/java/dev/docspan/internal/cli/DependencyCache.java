package dev.docspan.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.util.concurrent.Striped;
import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Dependency;
import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.input.Heap;
import dev.docspan.internal.javac.AnalysisRun;
import dev.docspan.internal.lint.Failure;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.text.OwnJar;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The models of dependencies, each read once on a machine. An entry is a store without pages, and
/// is named by a hash of the sources, their class path and the build of DocSpan.
final class DependencyCache {
  /// What is known of one dependency.
  ///
  /// @param site null if it could not be read
  /// @param note what the user should know of it; or empty
  record Entry(Dependency dependency, @Nullable Path site, String note) {}

  private static final String NOTE = "note.txt";
  private static final long HEAP_FOR_ONE = 768L << 20;
  // One JVM cannot open a sources jar twice at a time.
  private static final Striped<Lock> JARS = Striped.lock(64);

  private final Path folder;

  DependencyCache(Path folder) {
    this.folder = folder;
  }

  /// Reads those that are not in the cache, in parallel.
  List<Entry> get(List<Dependency> dependencies) throws IOException {
    Runtime runtime = Runtime.getRuntime();
    ExecutorService workers =
        Executors.newFixedThreadPool(
            (int)
                Math.max(
                    1,
                    Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_FOR_ONE)));
    try {
      List<Entry> entries = new ArrayList<>();
      for (Future<Entry> entry :
          workers.invokeAll(
              dependencies.stream()
                  .<Callable<Entry>>map(dependency -> () -> get(dependency))
                  .toList())) {
        entries.add(entry.get());
      }
      return entries;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("reading the dependencies was interrupted", e);
    } catch (ExecutionException e) {
      Heap.throwIfFull(e);
      throw new IOException("the dependencies could not be read: " + e.getCause(), e);
    } finally {
      workers.shutdownNow();
    }
  }

  private Entry get(Dependency dependency) {
    Path sources = dependency.files().isEmpty() ? null : dependency.files().get(0).toPath();
    List<Path> classPath = dependency.files().stream().skip(1).map(File::toPath).toList();
    if (sources == null || !Files.isRegularFile(sources)) {
      return new Entry(dependency, null, "is left out, as it has no sources jar");
    }
    Lock lock = JARS.get(sources);
    lock.lock();
    try {
      Path entry = folder.resolve(key(sources, classPath));
      if (!isWhole(entry)) {
        delete(entry);
        fill(entry, sources, classPath);
      }
      return new Entry(
          dependency,
          Files.isDirectory(entry.resolve(Store.FOLDER)) ? entry : null,
          Files.readString(entry.resolve(NOTE)));
    } catch (IOException
        | OptionException
        | RuntimeException
        | AssertionError
        | StackOverflowError e) {
      Heap.throwIfFull(e);
      return new Entry(
          dependency,
          null,
          "is left out: " + (e instanceof IOException io ? Failure.reason(io) : e.toString()));
    } finally {
      lock.unlock();
    }
  }

  private static String key(Path sources, List<Path> classPath) throws IOException {
    Hasher hash = Hashing.sha256().newHasher().putString(OwnJar.build() + " " + Jdk.RUNNING, UTF_8);
    for (Path jar :
        Iterables.concat(List.of(sources), Iterables.filter(classPath, Files::isRegularFile))) {
      hash.putBytes(MoreFiles.asByteSource(jar).hash(Hashing.sha256()).asBytes());
    }
    return hash.hash().toString().substring(0, 32);
  }

  /// A program that cleans up caches may have left only a part.
  private static boolean isWhole(Path entry) {
    try {
      return Files.exists(entry.resolve(NOTE))
          && Files.readString(entry.resolve("size")).equals(Long.toString(storeSize(entry)));
    } catch (IOException e) {
      return false;
    }
  }

  private static long storeSize(Path entry) throws IOException {
    if (!Files.isDirectory(entry.resolve(Store.FOLDER))) {
      return 0;
    }
    try (Stream<Path> files = Files.walk(entry.resolve(Store.FOLDER))) {
      return files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    }
  }

  /// Builds the entry under another name, so that no other process sees a half of it.
  private void fill(Path entry, Path sources, List<Path> classPath)
      throws IOException, OptionException {
    Path draft = Files.createTempDirectory(Files.createDirectories(folder), "draft-");
    try {
      Files.writeString(draft.resolve(NOTE), read(sources, classPath, draft));
      Files.writeString(draft.resolve("size"), Long.toString(storeSize(draft)));
      Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Another process may have been faster.
      if (!isWhole(entry)) {
        throw e;
      }
    } finally {
      delete(draft);
    }
  }

  /// Returns the note. Without its descriptor, a dependency needs nothing on a module path.
  private static String read(Path sources, List<Path> classPath, Path out)
      throws IOException, OptionException {
    List<Setting> options =
        List.of(
            new Setting(Option.OUT, out.toString()),
            new Setting(Option.HTML, "off"),
            new Setting(Option.ALLOW, "all"));
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    AnalysisRun.Result result =
        new Build(options, 0, new Console(silent, silent, null))
            .analyse(
                List.of(sources), file -> !file.endsWith("module-info.java"), classPath, UTF_8);
    if (Core.lackedHeap(out)) {
      throw new OutOfMemoryError("while reading " + sources);
    }
    String error = result.error() == null ? "" : result.error().replaceFirst("^/", "");
    if (result.out() == null && error.isEmpty()) {
      throw new IOException("its models could not be written to " + out);
    }
    return error.isEmpty()
        ? ""
        : result.out() == null
            ? "is left out, as its sources do not compile: " + error
            : "has names that are plain text, as its sources do not compile: " + error;
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
