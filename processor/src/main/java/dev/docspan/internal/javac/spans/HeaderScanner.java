package dev.docspan.internal.javac.spans;

import com.google.common.collect.ImmutableList;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DirectiveTree;
import com.sun.source.tree.ExportsTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.OpensTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.RequiresTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.text.Tokens;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/// Reads what stands outside a file's classes: its package, its imports, its module.
public final class HeaderScanner {
  private final FileScan file;
  private final TreePath root;
  private final Tokens tokens;

  HeaderScanner(FileScan file, TreePath root) {
    this.file = file;
    this.root = root;
    this.tokens = file.claims.tokens();
  }

  ImmutableList<Import> scan() {
    CompilationUnitTree unit = root.getCompilationUnit();
    if (unit.getPackage() != null) {
      scanPackage(unit.getPackage());
    }
    ImmutableList.Builder<Import> imports = ImmutableList.builder();
    for (ImportTree imported : unit.getImports()) {
      if (file.positions.isWritten(imported)) {
        imports.add(scanImport(imported));
      }
    }
    if (unit.getModule() != null) {
      scanModule(unit.getModule());
    }
    return imports.build();
  }

  private void scanPackage(PackageTree declaration) {
    declaration.getAnnotations().forEach(annotation -> scanCode(declaration, annotation));
    int last = packageName(declaration.getPackageName());
    if (file.container != null
        && root.getCompilationUnit()
            .getSourceFile()
            .isNameCompatible("package-info", JavaFileObject.Kind.SOURCE)) {
      file.claims.declare(last, file.container);
      file.addPlace(file.container, declaration, last, List.of());
    }
  }

  private Import scanImport(ImportTree declaration) {
    Tree name = declaration.getQualifiedIdentifier();
    Import imported = importOf(declaration);
    if (imported.kind() == Import.Kind.MODULE) {
      moduleName(name);
      return imported;
    }
    if (imported.kind() == Import.Kind.STATIC
        && file.trees.getElement(new TreePath(root, ((MemberSelectTree) name).getExpression()))
            instanceof TypeElement type) {
      file.claims.use(
          lastToken(name),
          imported.simpleName(),
          new TokenMeanings.StaticImport(type, imported.simpleName()));
    }
    scanCode(declaration, name);
    return imported;
  }

  public static Import importOf(ImportTree declaration) {
    String name = dotted(declaration.getQualifiedIdentifier());
    // ImportTree.isModule() is newer than the API that DocSpan is built against.
    if (Runtime.version().feature() >= 23
        && !declaration.isStatic()
        && !name.endsWith("*")
        && declaration.toString().startsWith("import module ")) {
      return new Import(Import.Kind.MODULE, name);
    }
    if (name.endsWith(".*")) {
      return new Import(
          declaration.isStatic() ? Import.Kind.STATIC_ON_DEMAND : Import.Kind.ON_DEMAND,
          name.substring(0, name.length() - 2));
    }
    return new Import(
        declaration.isStatic() && name.contains(".") ? Import.Kind.STATIC : Import.Kind.TYPE, name);
  }

  /// A name with its dots. `Tree.toString()` would escape every letter that is not ASCII.
  public static String dotted(Tree name) {
    if (name instanceof MemberSelectTree select) {
      return dotted(select.getExpression()) + "." + select.getIdentifier();
    }
    return name instanceof IdentifierTree word ? word.getName().toString() : name.toString();
  }

  private void scanModule(ModuleTree module) {
    module.getAnnotations().forEach(annotation -> scanCode(module, annotation));
    if (file.container != null) {
      file.claims.declare(lastToken(module.getName()), file.container);
      file.addPlace(file.container, module, lastToken(module.getName()), List.of());
    }
    for (DirectiveTree directive : module.getDirectives()) {
      if (directive instanceof RequiresTree requires) {
        moduleName(requires.getModuleName());
      } else if (directive instanceof ExportsTree exports) {
        packageAndModules(exports.getPackageName(), exports.getModuleNames());
      } else if (directive instanceof OpensTree opens) {
        packageAndModules(opens.getPackageName(), opens.getModuleNames());
      } else {
        scanCode(module, directive);
      }
    }
  }

  private void packageAndModules(Tree name, @Nullable List<? extends Tree> modules) {
    packageName(name);
    if (modules != null) {
      modules.forEach(this::moduleName);
    }
  }

  /// Links each word of a package's name to the package that ends there. Returns the last token.
  private int packageName(Tree name) {
    if (name instanceof MemberSelectTree select) {
      packageName(select.getExpression());
    }
    claimLastWord(name, Target.ofPackage(dotted(name), ""));
    return lastToken(name);
  }

  /// A module's name is one name, so only its last word is a link.
  private void moduleName(Tree name) {
    claimLastWord(name, Target.ofModule(dotted(name)));
  }

  private void claimLastWord(Tree name, Target target) {
    String dotted = dotted(name);
    file.claims.use(lastToken(name), dotted.substring(dotted.lastIndexOf('.') + 1), target);
  }

  private int firstToken(Tree tree) {
    return tokens.from(file.positions.start(tree));
  }

  private int lastToken(Tree name) {
    return name instanceof MemberSelectTree select
        ? tokens.next(tokens.next(lastToken(select.getExpression())))
        : firstToken(name);
  }

  private void scanCode(Tree parent, Tree code) {
    new UseScanner(file).scan(new TreePath(new TreePath(root, parent), code), null);
  }
}
