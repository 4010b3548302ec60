package dev.docspan.internal.javac.spans;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.docspan.internal.comment.RawComment;
import dev.docspan.internal.javac.items.DeclarationSite;
import dev.docspan.internal.javac.items.ItemReader;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.Lines;
import dev.docspan.internal.text.Tokens;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/// What has been read from one file's trees: its identifiers, declarations and imports.
public final class FileScan {
  /// A comment that no page shows, but whose links javadoc's own check covers.
  public record Nested(Element field, Element member, RawComment comment) {}

  public final List<Nested> nested = new ArrayList<>();
  /// The tree of each use of a missing type that is generic or qualified. javac may keep only
  /// `<any>` of it.
  public final IdentityHashMap<TypeMirror, TreePath> missing = new IdentityHashMap<>();

  final Trees trees;
  final Types types;
  final Positions positions;
  public final TokenMeanings claims;
  public final IdentityHashMap<Element, DeclarationSite> places = new IdentityHashMap<>();
  /// The top-level types by their position, which need not be the order of analysis.
  public final SortedMap<Integer, TypeElement> topLevel = new TreeMap<>();

  /// The file's module if it declares one, else its package.
  public final @Nullable Element container;

  private final TreePath root;
  private final List<Import> imports;
  private @Nullable Lines lines;
  private boolean skipsCode;
  private boolean sawErrors;

  FileScan(JavacTask task, CompilationUnitTree unit, String text) {
    this.trees = Trees.instance(task);
    this.types = task.getTypes();
    this.positions = new Positions(trees, unit);
    this.claims = new TokenMeanings(JavaLexer.lex(text));

    this.lines = new Lines(text);
    this.root = new TreePath(unit);
    this.container =
        trees.getElement(unit.getModule() != null ? new TreePath(root, unit.getModule()) : root);
    this.imports = new ArrayList<>(new HeaderScanner(this, root).scan());
  }

  void scanClass(ClassTree type, Map<Tree, List<? extends AnnotationTree>> componentAnnotations) {
    TreePath path = new TreePath(root, type);
    if (trees.getElement(path) instanceof TypeElement element) {
      topLevel.put(positions.start(type), element);
    }
    new DeclarationScanner(this, componentAnnotations).scan(path, null);
  }

  /// Notes a declaration that can have docs, and the comment before it.
  void addPlace(
      Element element, Tree declaration, int nameToken, List<DeclarationSite.Thrown> thrown) {
    Tokens tokens = claims.tokens();
    Range range = positions.range(declaration);
    if (declaration instanceof ModuleTree) {
      // javac may let a module's declaration run on to the end of the file.
      range = new Range(range.start(), tokens.end(tokens.previous(tokens.size())));
    }
    places.put(
        element,
        new DeclarationSite(
            range,
            tokens.start(nameToken),
            lineAt(declaration instanceof ModuleTree ? range.start() : tokens.start(nameToken)),
            RawComment.before(tokens, tokens.from(range.start())),
            thrown,
            element.getKind() == ElementKind.ENUM_CONSTANT
                ? ConstantArguments.after(tokens, nameToken)
                : ""));
  }

  /// Notes the comment, if any, of a member of an anonymous class in a field's initializer.
  void addNested(Element field, Element member, Tree declaration) {
    RawComment comment =
        RawComment.before(claims.tokens(), claims.tokens().from(positions.start(declaration)));
    if (comment != null) {
      nested.add(new Nested(field, member, comment));
    }
  }

  int lineAt(int offset) {
    return requireNonNull(lines).at(offset);
  }

  void addImport(Import implied) {
    imports.add(implied);
  }

  /// The file's module or package, its types and their members, in source order.
  public Map<Element, Item> readItems(ItemReader items) {
    Map<Element, Item> declared = new LinkedHashMap<>();
    if (container != null && places.containsKey(container)) {
      declared.put(
          container,
          container instanceof ModuleElement descriptor
              ? items.module(descriptor, places)
              : items.packageItem((PackageElement) container, places));
    }
    topLevel.values().forEach(type -> readType(type, items, declared));
    return declared;
  }

  private void readType(TypeElement type, ItemReader items, Map<Element, Item> declared) {
    declared.put(type, items.type(type, places, declared));
    ElementFilter.typesIn(type.getEnclosedElements())
        .forEach(member -> readType(member, items, declared));
  }

  public ImmutableList<Import> imports() {
    return ImmutableList.copyOf(imports);
  }

  /// Makes later scans skip bodies and initializers: asking javac about them would analyse them.
  void skipCode() {
    skipsCode = true;
  }

  public boolean skipsCode() {
    return skipsCode;
  }

  void noteError() {
    sawErrors = true;
  }

  boolean sawErrors() {
    return sawErrors;
  }

  /// Frees the data that only scanning needs.
  void close() {
    claims.close();
    lines = null;
  }
}
