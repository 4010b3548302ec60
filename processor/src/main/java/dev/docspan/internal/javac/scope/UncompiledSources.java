package dev.docspan.internal.javac.scope;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.docspan.internal.javac.items.ItemReader;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.javac.parser.EmptyCompile;
import dev.docspan.internal.javac.spans.SourceUnit;
import dev.docspan.internal.link.Declared;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.text.TextFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/// The source files that lie beside the compiled ones or on the source path, but are no part of
/// this compile.
///
/// A comment may name them. Each is read by a compiler of its own, so that a link can neither make
/// javac compile a file nor make it report that file's errors.
public final class UncompiledSources implements TaskListener {
  private final Map<Path, String> roots = new LinkedHashMap<>();
  private final Map<String, Map<String, Path>> listings = new HashMap<>();
  // The types of each file that has been read, by the top-level type that it is named for.
  private final Map<TypeSymbol, Map<TypeSymbol, Declared>> read = new HashMap<>();
  private boolean asking;
  private @Nullable JavaFileObject intercepted;

  public void addRoot(Path root, String module) {
    roots.put(root, module);
  }

  boolean hasFilesIn(String packageName) {
    return !listing(packageName).isEmpty();
  }

  /// Whether one of these files may declare the type.
  boolean has(TypeSymbol symbol) {
    return hasRead(symbol) || listing(symbol.packageName()).containsKey(symbol.topLevel().name());
  }

  boolean hasRead(TypeSymbol symbol) {
    return read.containsKey(symbol.topLevel());
  }

  @Nullable Declared type(TypeSymbol symbol) {
    Path file =
        hasRead(symbol) ? null : listing(symbol.packageName()).get(symbol.topLevel().name());
    if (file != null) {
      String module =
          roots.entrySet().stream()
              .filter(root -> file.startsWith(root.getKey()))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse("");
      read(symbol, module, () -> TextFiles.read(file).text());
    }
    return read.getOrDefault(symbol.topLevel(), Map.of()).get(symbol);
  }

  /// Asks javac for a type. If javac sets out to parse a source file for it, it is stopped, that
  /// file is read for [#type], and the answer is null.
  @Nullable TypeElement ask(
      TypeSymbol symbol, String module, Supplier<@Nullable TypeElement> question) {
    asking = true;
    intercepted = null;
    try {
      return question.get();
    } catch (RuntimeException e) {
      JavaFileObject source = intercepted;
      if (source == null) {
        throw e;
      }
      read(symbol, module, () -> source.getCharContent(true).toString());
      return null;
    } finally {
      asking = false;
    }
  }

  /// Whether javac has a class or a source file of a package. It is stopped before it parses one.
  boolean hasTypes(PackageElement found) {
    asking = true;
    intercepted = null;
    try {
      return !found.getEnclosedElements().isEmpty();
    } catch (RuntimeException e) {
      if (intercepted == null) {
        throw e;
      }
      return true;
    } finally {
      asking = false;
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (asking && event.getKind() == TaskEvent.Kind.PARSE) {
      intercepted = event.getSourceFile();
      throw new CancellationException();
    }
  }

  private void read(TypeSymbol symbol, String module, Callable<String> text) {
    Map<TypeSymbol, Declared> types = new HashMap<>();
    read.put(symbol.topLevel(), types);
    try (EmptyCompile compile = EmptyCompile.of(text.call())) {
      SourceUnit unit =
          new SourceUnit(compile.task(), compile.task().parse().iterator().next(), true);
      // Any question about elements makes javac enter the file.
      compile.elements().getTypeElement("java.lang.Object");
      unit.readDeclarationsOnly();
      Targets targets = new Targets(compile.task());
      targets.addMissing(unit.scan().missing);
      List<Item> items =
          List.copyOf(unit.scan().readItems(new ItemReader(compile.task(), targets)).values());
      // That compiler sees no other file, so these imports have to resolve the names that it
      // missed.
      List<Import> imports =
          Lists.asList(
              new Import(Import.Kind.ON_DEMAND, "java.lang"),
              unit.scan().imports().toArray(new Import[0]));
      for (TypeItem type : Iterables.filter(items, TypeItem.class)) {
        types.put(type.symbol(), Declared.in(items, type, module, imports));
      }
    } catch (Exception | AssertionError unreadable) {
      // Such a file declares nothing, and the link to it is reported as broken.
    }
  }

  private Map<String, Path> listing(String packageName) {
    return listings.computeIfAbsent(packageName, this::list);
  }

  private Map<String, Path> list(String packageName) {
    Map<String, Path> files = new HashMap<>();
    for (Path root : roots.keySet()) {
      // java.io.File gives null for a folder that is missing, or that cannot be named or read.
      File[] found = new File(root.toFile(), PackageSymbol.folder(packageName)).listFiles();
      for (File file : found == null ? new File[0] : found) {
        String name = file.getName();
        if (name.endsWith(".java") && file.isFile()) {
          files.putIfAbsent(name.substring(0, name.length() - ".java".length()), file.toPath());
        }
      }
    }
    return files;
  }
}
