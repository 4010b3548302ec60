package dev.docspan.testing;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.docspan.internal.doctest.ExampleCase;
import dev.docspan.internal.doctest.ExampleCatalogue;
import dev.docspan.internal.example.Example;
import dev.docspan.internal.example.ExampleWrapper;
import dev.docspan.internal.example.HiddenLines;
import dev.docspan.internal.example.Program;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.TokenKind;
import dev.docspan.internal.text.Tokens;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compares the links in a site's examples with what javac makes of those that compile. */
public final class NameOracle {
  public final List<String> wrong = new ArrayList<>();
  public int examples;
  public int documented;
  public int linked;
  public int fragments;

  /**
   * In the fragments: the names that start with a capital or are called, and the links of those.
   */
  public int fragmentNames;

  public int fragmentLinks;

  private static final class Source extends SimpleJavaFileObject {
    final String name;
    final String code;
    final Program program;
    final Map<Integer, Target> links = new HashMap<>();

    Source(ExampleCase example, List<Comment.Name> names, int number) {
      super(URI.create("string:///" + number + "/Example.java"), Kind.SOURCE);
      StringBuilder text = new StringBuilder(example.example().block().text());
      if (Example.is(example.example().block())) {
        HiddenLines.in(text.toString()).forEach(line -> text.setCharAt(line.mark().start(), ' '));
      }
      name = example.name();
      code = text.toString();
      program =
          ExampleWrapper.wrap(code, "example" + number, number, example.imports(), 0, Set.of());
      names.forEach(link -> links.put(link.range().start(), link.target()));
    }

    @Override
    public CharSequence getCharContent(boolean lenient) {
      return program.source();
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }

  /** In the packaged jar this method returns a relocated type, so a plain call would not link. */
  private static List<Comment> commentsOf(FileModel model) {
    try {
      Map<?, ?> comments = (Map<?, ?>) FileModel.class.getMethod("comments").invoke(model);
      return comments.values().stream().map(Comment.class::cast).toList();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  public NameOracle(Path site, String classPath) throws IOException {
    Map<Node.CodeBlock, List<Comment.Name>> names = new HashMap<>();
    for (FileModel model : SiteLayout.modelsOf(Store.readOnly(site))) {
      commentsOf(model)
          .forEach(
              comment ->
                  comment.javaBlocks().forEach(block -> names.put(block, comment.namesIn(block))));
    }
    List<Source> all = new ArrayList<>();
    for (ExampleCase example : ExampleCatalogue.read(site).cases(true, List.of())) {
      all.add(new Source(example, names.get(example.example().block()), all.size()));
    }
    // A syntax error in one would keep javac from looking at the others.
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    task(all, classPath, errors).parse();
    JavacTask task = task(without(errors, all), classPath, errors);
    Iterable<? extends CompilationUnitTree> units = task.parse();
    task.analyze();
    List<Source> whole = without(errors, all);
    for (CompilationUnitTree unit : units) {
      whole.stream()
          .filter(source -> source.toUri().equals(unit.getSourceFile().toUri()))
          .forEach(source -> compare(source, unit, task));
    }
    examples = whole.size();
    all.stream().filter(source -> !whole.contains(source)).forEach(this::count);
  }

  private static JavacTask task(
      List<Source> sources, String classPath, DiagnosticCollector<JavaFileObject> errors) {
    return (JavacTask)
        ToolProvider.getSystemJavaCompiler()
            .getTask(
                null,
                null,
                errors,
                List.of(
                    "-proc:none",
                    "--should-stop=ifError=FLOW",
                    "-Xmaxerrs",
                    "1000000",
                    "-cp",
                    classPath),
                null,
                sources);
  }

  private static List<Source> without(
      DiagnosticCollector<JavaFileObject> errors, List<Source> sources) {
    Set<URI> failed =
        errors.getDiagnostics().stream()
            .filter(error -> error.getKind() == Diagnostic.Kind.ERROR && error.getSource() != null)
            .map(error -> error.getSource().toUri())
            .collect(Collectors.toSet());
    return sources.stream().filter(source -> !failed.contains(source.toUri())).toList();
  }

  private void count(Source fragment) {
    fragments++;
    Tokens tokens = JavaLexer.lex(fragment.code);
    for (int token = 0; token < tokens.size(); token++) {
      if (tokens.is(token, TokenKind.IDENTIFIER)
          && (Character.isUpperCase(tokens.text(token).charAt(0)) || tokens.is(token + 1, "("))) {
        fragmentNames++;
        fragmentLinks += fragment.links.containsKey(tokens.start(token)) ? 1 : 0;
      }
    }
  }

  private void compare(Source source, CompilationUnitTree unit, JavacTask task) {
    Trees trees = Trees.instance(task);
    Map<Integer, Element> meanings = new HashMap<>();
    new TreePathScanner<Void, Void>() {
      @Override
      public Void visitIdentifier(IdentifierTree tree, Void unused) {
        note(tree, tree.getName().toString());
        return null;
      }

      @Override
      public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
        note(tree, tree.getIdentifier().toString());
        return super.visitMemberSelect(tree, null);
      }

      @Override
      public Void visitMemberReference(MemberReferenceTree tree, Void unused) {
        note(tree, tree.getName().toString());
        return super.visitMemberReference(tree, null);
      }

      private void note(Tree tree, String name) {
        int start = (int) trees.getSourcePositions().getEndPosition(unit, tree) - name.length();
        int inCode = source.program.offsetInCode(Math.max(0, start));
        Element element = trees.getElement(getCurrentPath());
        boolean written =
            start >= 0
                && source.program.source().startsWith(name, start)
                && source.code.startsWith(name, inCode)
                && source.program.offsetInCode(start + 1) == inCode + 1;
        if (written && element != null && !JavaLexer.isKeyword(name)) {
          meanings.put(inCode, element);
        }
      }
    }.scan(unit, null);
    meanings.forEach(
        (at, element) -> {
          Target link = source.links.get(at);
          boolean hasDocs = hasDocs(element, task);
          documented += hasDocs ? 1 : 0;
          linked += hasDocs && link != null ? 1 : 0;
          if (link != null && !isRight(link, element, task)) {
            wrong.add(
                source.name
                    + ": "
                    + element.getEnclosingElement()
                    + " "
                    + element
                    + " is linked to "
                    + link.symbol());
          }
        });
  }

  private static boolean hasDocs(Element element, JavacTask task) {
    boolean api =
        element.getModifiers().contains(Modifier.PUBLIC)
            || element.getModifiers().contains(Modifier.PROTECTED);
    Element owner = element.getEnclosingElement();
    return api
        && owner != null
        && !owner.getSimpleName().contentEquals("Array")
        && !task.getElements()
            .getPackageOf(element)
            .getQualifiedName()
            .toString()
            .matches("example\\d+");
  }

  /**
   * Where the overload is not certain, the first of that name may be in a subtype or a supertype.
   */
  private static boolean isRight(Target link, Element element, JavacTask task) {
    if (element instanceof TypeElement type) {
      return type.getQualifiedName().contentEquals(link.type().qualifiedName())
          && (link.symbol() instanceof TypeSymbol
              || ((MemberSymbol) link.symbol()).isConstructor());
    }
    if (!(link.symbol() instanceof MemberSymbol member)
        || !(element.getEnclosingElement() instanceof TypeElement owner)) {
      return false;
    }
    if (element.getKind() == ElementKind.CONSTRUCTOR) {
      return owner.getQualifiedName().contentEquals(member.owner().qualifiedName());
    }
    Types types = task.getTypes();
    TypeMirror ours =
        types.erasure(task.getElements().getTypeElement(member.owner().qualifiedName()).asType());
    TypeMirror theirs = types.erasure(owner.asType());
    return element.getSimpleName().contentEquals(member.name())
        && (types.isSubtype(ours, theirs) || types.isSubtype(theirs, ours));
  }

  @Override
  public String toString() {
    return "%d examples compile: %d of %d names with docs are links, %d wrong; %d fragments: %d of %d types and calls are links"
        .formatted(
            examples, linked, documented, wrong.size(), fragments, fragmentLinks, fragmentNames);
  }

  /** Takes a site, and the class path of its library. */
  public static void main(String[] arguments) throws IOException {
    NameOracle oracle = new NameOracle(Path.of(arguments[0]), arguments[1]);
    oracle.wrong.forEach(System.out::println);
    System.out.println(oracle);
  }
}
