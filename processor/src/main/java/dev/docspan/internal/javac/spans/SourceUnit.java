package dev.docspan.internal.javac.spans;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import dev.docspan.internal.input.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/// One source file on its way through the compile.
public final class SourceUnit {
  public final CompilationUnitTree tree;

  /// Whether javac was given the file, rather than finding it or having it generated.
  public final boolean named;

  private final JavacTask task;
  private final Map<String, ClassTree> unscanned = new HashMap<>();
  private final Set<String> ungenerated = new HashSet<>();
  private final boolean generatesNothing;
  private final IdentityHashMap<Tree, List<? extends AnnotationTree>> componentAnnotations =
      new IdentityHashMap<>();
  private @Nullable FileScan scan;
  private @Nullable Integer textHash;
  private boolean abandoned;

  public SourceUnit(JavacTask task, CompilationUnitTree tree, boolean named) {
    this.task = task;
    this.tree = tree;
    this.named = named;

    for (Tree declaration : tree.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        unscanned.put(type.getSimpleName().toString(), type);
      }
    }
    ungenerated.addAll(unscanned.keySet());
    if (tree.getModule() != null) {
      ungenerated.add("module-info");
    }
    generatesNothing = ungenerated.isEmpty();
    if (text().contains("record")) {
      keepComponentAnnotations();
    }
  }

  /// Saves record components' annotations before javac drops those that do not apply to fields.
  private void keepComponentAnnotations() {
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
        for (Tree member : type.getMembers()) {
          if (type.getKind() == Tree.Kind.RECORD && member instanceof VariableTree field) {
            componentAnnotations.put(field, field.getModifiers().getAnnotations());
          }
        }
        return super.visitClass(type, null);
      }
    }.scan(tree, null);
  }

  /// Reads the top-level class that javac has just analysed. The file's other classes may be gone
  /// already, or not attributed yet.
  public void analysed(@Nullable TypeElement type) {
    if (abandoned) {
      return;
    }
    FileScan current = scan();
    ClassTree declaration = type == null ? null : unscanned.remove(type.getSimpleName().toString());
    if (declaration != null) {
      current.scanClass(declaration, componentAnnotations);
    }
    if (unscanned.isEmpty()) {
      current.close();
    }
  }

  public void generated(@Nullable TypeElement type) {
    if (tree.getModule() != null) {
      ungenerated.clear();
    } else if (type != null && type.getNestingKind() == NestingKind.TOP_LEVEL) {
      ungenerated.remove(type.getSimpleName().toString());
    }
  }

  /// Under `-proc:only`, reads what javac knows without analysing any code.
  public void readDeclarationsOnly() {
    FileScan current = scan();
    current.skipCode();
    unscanned.values().forEach(type -> current.scanClass(type, componentAnnotations));
    unscanned.clear();
    if (!current.sawErrors()) {
      ungenerated.clear();
    }
  }

  /// For a file that is documented whatever its errors: reads the classes that javac passed over.
  public void tolerateErrors() {
    if (!unscanned.isEmpty()) {
      readDeclarationsOnly();
    }
  }

  /// Gives up on the file after a failure of DocSpan's own.
  public void abandon() {
    abandoned = true;
  }

  /// Drops what the scan found, once nothing will ask for it.
  public void release() {
    scan = null;
  }

  public boolean abandoned() {
    return abandoned;
  }

  /// Whether the file got through the compile without an error.
  public boolean compiled() {
    if (!generatesNothing || abandoned) {
      return ungenerated.isEmpty();
    }
    // Of the files without classes, javac analyses only package-info.java, and only if it parses.
    boolean reached = scan != null || !fileName().equals("package-info.java");
    return reached
        && tree.getTypeDecls().stream().noneMatch(ErroneousTree.class::isInstance)
        && !scan().sawErrors();
  }

  /// Whether javac has no class to show for the file, as with most `package-info.java`.
  public boolean generatesNothing() {
    return generatesNothing;
  }

  public FileScan scan() {
    if (scan == null) {
      scan = new FileScan(task, tree, text());
    }
    return scan;
  }

  /// The file's text, from javac's cache. A copy that was held through the compile would make the
  /// heap grow early, and stay large.
  public String text() {
    try {
      String text = tree.getSourceFile().getCharContent(true).toString();
      if (textHash != null && textHash != text.hashCode()) {
        throw new IOException("it changed during the compile");
      }
      textHash = text.hashCode();
      return text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String packageName() {
    return tree.getPackageName() == null ? "" : HeaderScanner.dotted(tree.getPackageName());
  }

  public String fileName() {
    String path =
        requireNonNullElse(tree.getSourceFile().toUri().getPath(), tree.getSourceFile().getName());
    String name =
        path.substring(
                Math.max(
                        path.lastIndexOf('/'),
                        Math.max(path.lastIndexOf('\\'), path.lastIndexOf(':')))
                    + 1)
            .replace(")", "")
            .replace("]", "");
    return name.endsWith(".java") ? name : name + ".java";
  }

  public @Nullable Origin origin() {
    URI uri = tree.getSourceFile().toUri();
    try {
      Path file =
          "file".equals(uri.getScheme()) || "jar".equals(uri.getScheme()) ? Path.of(uri) : null;
      return file != null && Files.isRegularFile(file) ? Origin.of(file, packageName()) : null;
    } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
      return null;
    }
  }
}
