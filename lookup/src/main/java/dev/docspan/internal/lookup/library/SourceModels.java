package dev.docspan.internal.lookup.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.docspan.internal.javac.PartialAnalysis;
import dev.docspan.internal.lookup.cache.Cache;
import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.jar.Archive;
import dev.docspan.internal.lookup.jar.Classes;
import dev.docspan.internal.lookup.jar.Placeholders;
import dev.docspan.internal.lookup.jar.SourceJar;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.StoredOrigin;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/// Makes models from some files of a sources jar. All other types come from class files, so no
/// more is compiled than was asked for.
final class SourceModels {
  /// The most files in one run of javac, which holds the trees of them all.
  private static final int BATCH = 250;

  /// The most bytes that are taken out of one sources jar. The JDK's has 200 MiB.
  private static final long MOST_BYTES = 2L << 30;

  private static final String PACKAGE_INFO = "package-info.java";

  private final JarLibrary library;
  private final Program program;
  private final Set<Path> madeUp = new HashSet<>();
  private final Set<Path> withLombok = new HashSet<>();
  private final Set<String> folders = new HashSet<>();
  private long bytes;
  private int runs;

  SourceModels(JarLibrary library, Program program) {
    this.library = library;
    this.program = program;
  }

  /// The jars that a library's code can name, and placeholders for what `types` need beyond them.
  static List<Path> classPath(
      JarLibrary library, List<TypeSymbol> types, Cache.Scratch scratch, Cache cache)
      throws IOException {
    List<Path> classPath = new ArrayList<>();
    if (library.module().isEmpty()) {
      for (Classes classes : library.allClasses()) {
        classes.forCompiler().ifPresent(classPath::add);
      }
      List<String> binaries = new ArrayList<>();
      for (TypeSymbol type : types) {
        binaries.addAll(library.classes.withMembers(Classes.binaryName(type)));
      }
      Placeholders placeholders = new Placeholders(library.allClasses());
      placeholders.add(library.classes, binaries);
      classPath.add(scratch.folder().resolve("placeholders"));
      placeholders.write(scratch.folder().resolve("placeholders"), cache);
    }
    return classPath;
  }

  /// The models of the files that declare these top-level types, and of the docs of these packages,
  /// as far as the sources jar has them.
  List<StoredModel> make(List<TypeSymbol> types, List<String> packages) throws IOException {
    SourceJar sources = library.sources;
    if (sources == null) {
      return List.of();
    }
    try (Cache.Scratch scratch = program.cache().scratch()) {
      Path root = scratch.folder().resolve("src");
      List<Path> files;
      try (Archive open = sources.open()) {
        files = extract(sources, open, types, packages, root);
      } catch (Archive.Damaged e) {
        // The remark on each model from a class file says so.
        return List.of();
      }
      return files.isEmpty()
          ? List.of()
          : analyse(files, root, classPath(library, types, scratch, program.cache()), scratch);
    } finally {
      program.progress().show("");
    }
  }

  private List<Path> extract(
      SourceJar sources, Archive open, List<TypeSymbol> types, List<String> packages, Path root)
      throws IOException {
    Map<String, Path> files = new LinkedHashMap<>();
    for (TypeSymbol type : types) {
      String path = library.sourceOf(type, open);
      if (path != null && !files.containsKey(path)) {
        String folder = Classes.folderOf(type.packageName());
        try {
          String text = TextFiles.decode(read(open, path), path).text();
          Path file =
              put(root, folder + path.substring(path.lastIndexOf('/') + 1), text.getBytes(UTF_8));
          files.put(path, file);
          if (text.contains("import lombok.")) {
            withLombok.add(file);
          }
          if (text.contains("@snippet")) {
            extractFolder(sources, open, folder + "snippet-files/", root);
          }
        } catch (Cache.Unwritable e) {
          throw e;
        } catch (IOException ofThisFile) {
          // Its class files stand in for it.
        }
      }
    }
    for (String name : packages) {
      String folder = Classes.folderOf(name);
      String info = sources.find(open, folder + PACKAGE_INFO);
      String html = sources.find(open, folder + "package.html");
      if (html != null) {
        put(root, folder + "package.html", read(open, html));
      }
      if (!name.isEmpty() && (info != null || html != null)) {
        extractFolder(sources, open, folder + "doc-files/", root);
        extractFolder(sources, open, folder + "snippet-files/", root);
        // The files beside the sources are read only if a Java file of their folder is.
        String text =
            info == null
                ? "package " + name + ";"
                : TextFiles.decode(read(open, info), info).text();
        Path file = put(root, folder + PACKAGE_INFO, text.getBytes(UTF_8));
        files.put(folder, file);
        if (info == null) {
          madeUp.add(root.relativize(file));
        }
      }
    }
    return List.copyOf(files.values());
  }

  private void extractFolder(SourceJar sources, Archive open, String folder, Path root)
      throws IOException {
    if (folders.add(folder)) {
      for (Map.Entry<String, String> file : sources.below(open, folder).entrySet()) {
        put(root, file.getKey(), read(open, file.getValue()));
      }
    }
  }

  private byte[] read(Archive open, String path) throws IOException {
    if (bytes > MOST_BYTES) {
      throw new Archive.Damaged(library.label(), "its sources are larger than 2 GiB");
    }
    byte[] content = requireNonNull(open.read(path));
    bytes += content.length;
    return content;
  }

  private Path put(Path root, String path, byte[] content) throws IOException {
    return program.cache().put(root, path, content);
  }

  private List<StoredModel> analyse(
      List<Path> files, Path root, List<Path> classPath, Cache.Scratch scratch) throws IOException {
    PartialAnalysis.Context context =
        new PartialAnalysis.Context(
            classPath,
            List.of(),
            library.module().isEmpty() ? null : Map.entry(library.module(), root),
            UTF_8,
            0,
            file -> library.module().isEmpty());
    Runnable step = program.progress().counting("Reading " + library.label(), files.size());
    Deque<List<Path>> batches = new ArrayDeque<>();
    List<Path> plain = files.stream().filter(file -> !withLombok.contains(file)).toList();
    for (int from = 0; from < plain.size(); from += BATCH) {
      batches.add(plain.subList(from, Math.min(plain.size(), from + BATCH)));
    }
    // Each alone, as the others see what Lombok has generated only in its class file.
    files.stream().filter(withLombok::contains).forEach(file -> batches.add(List.of(file)));
    List<StoredModel> models = new ArrayList<>();
    for (List<Path> batch = batches.poll(); batch != null; batch = batches.poll()) {
      try {
        run(batch, context, scratch.folder().resolve("store-" + runs++), step).stream()
            .filter(
                model ->
                    !madeUp.contains(
                        Path.of(Classes.folderOf(model.file().packageName()), model.file().name())))
            .forEach(model -> models.add(model.with(StoredOrigin.NONE)));
      } catch (RuntimeException | AssertionError | StackOverflowError crash) {
        // Only the file that javac fails on is to be left to its class files.
        if (batch.size() > 1) {
          batches.add(batch.subList(0, batch.size() / 2));
          batches.add(batch.subList(batch.size() / 2, batch.size()));
        }
      }
    }
    return models;
  }

  private List<StoredModel> run(
      List<Path> batch, PartialAnalysis.Context context, Path store, Runnable step)
      throws IOException {
    StoreOptions options =
        new StoreOptions(store, List.of(new Setting(Option.ALLOW, "all")), program.progress());
    Failures failures = new Failures();
    List<StoredModel> models =
        new PartialAnalysis(context, options.options, options.extensions, step)
            .run(batch, (file, fault) -> true, failures);
    failures.check(program.cache());
    return models;
  }
}
