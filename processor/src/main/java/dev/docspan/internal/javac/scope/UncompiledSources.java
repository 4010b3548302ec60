package dev.docspan.internal.javac.scope;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.docspan.internal.javac.parser.IsolatedParser;
import dev.docspan.internal.javac.spans.HeaderScanner;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.text.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/// The source files that lie beside the compiled ones or on the source path, but are no part of
/// this compile.
///
/// A comment may name them. They are parsed apart from the compile, so that a link can neither make
/// javac compile a file nor make it report that file's errors.
final class UncompiledSources implements TaskListener {
  private final EntityTable entities;
  private final Map<Path, String> roots = new LinkedHashMap<>();
  private final Map<String, Map<String, Path>> listings = new HashMap<>();
  private final Map<TypeSymbol, Optional<Entity>> parsed = new HashMap<>();

  private boolean asking;
  private @Nullable JavaFileObject intercepted;

  UncompiledSources(EntityTable entities) {
    this.entities = entities;
  }

  void addRoot(Path root, String module) {
    roots.put(root, module);
  }

  Set<String> typeNames(String packageName) {
    return listing(packageName).keySet();
  }

  Entity packageNamed(String name, String module) {
    return ParsedEntity.ofPackage(name, module);
  }

  @Nullable Entity type(TypeSymbol symbol) {
    return parsed.computeIfAbsent(symbol, key -> Optional.ofNullable(parse(key))).orElse(null);
  }

  /// Asks javac for a type. If javac sets out to parse a source file for it, it is stopped, and
  /// that file is parsed here.
  @Nullable Entity ask(TypeSymbol symbol, String module, Supplier<@Nullable Entity> question) {
    asking = true;
    intercepted = null;
    try {
      return question.get();
    } catch (RuntimeException e) {
      JavaFileObject source = intercepted;
      if (source == null) {
        throw e;
      }
      Entity type = parse(symbol, module, () -> source.getCharContent(true).toString());
      parsed.put(symbol, Optional.ofNullable(type));
      return type;
    } finally {
      asking = false;
    }
  }

  /// Whether a name has led to one of these files.
  boolean hasParsed() {
    return !parsed.isEmpty();
  }

  @Override
  public void started(TaskEvent event) {
    if (asking && event.getKind() == TaskEvent.Kind.PARSE) {
      intercepted = event.getSourceFile();
      throw new CancellationException();
    }
  }

  /// Whether an uncompiled source may declare this type, so that [#type] should be asked.
  boolean has(TypeSymbol symbol) {
    return parsed.containsKey(symbol) || typeNames(symbol.packageName()).contains(symbol.name());
  }

  private @Nullable Entity parse(TypeSymbol symbol) {
    Path file = requireNonNull(listing(symbol.packageName()).get(symbol.name()));
    String module =
        roots.entrySet().stream()
            .filter(root -> file.startsWith(root.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("");
    return parse(symbol, module, () -> TextFiles.read(file).text());
  }

  private interface Text {
    String read() throws IOException;
  }

  private @Nullable Entity parse(TypeSymbol symbol, String module, Text text) {
    CompilationUnitTree unit;
    try {
      unit = IsolatedParser.parse(text.read());
    } catch (IOException e) {
      // A file that cannot be read declares nothing, and the link to it is reported as broken.
      return null;
    }
    List<Import> imports = unit.getImports().stream().map(HeaderScanner::importOf).toList();
    FileScope names = new FileScope(entities.scope(module), symbol.packageName(), imports);
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type
          && type.getSimpleName().contentEquals(symbol.name())
          && (unit.getPackageName() == null ? "" : HeaderScanner.dotted(unit.getPackageName()))
              .equals(symbol.packageName())) {
        return ParsedEntity.ofType(
            type, ParsedEntity.ofPackage(symbol.packageName(), module), names);
      }
    }
    return null;
  }

  private Map<String, Path> listing(String packageName) {
    return listings.computeIfAbsent(packageName, this::list);
  }

  private Map<String, Path> list(String packageName) {
    entities.questions.note(OutsideQuestions.Kind.SOURCE_FILES, "", packageName, "");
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
