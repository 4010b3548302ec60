package dev.docspan.internal.javac.scope;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DirectiveTree;
import com.sun.source.tree.ExportsTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.OpensTree;
import com.sun.source.tree.ProvidesTree;
import com.sun.source.tree.RequiresTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UsesTree;
import dev.docspan.internal.comment.RawComment;
import dev.docspan.internal.comment.WrittenComments;
import dev.docspan.internal.example.CompileError;
import dev.docspan.internal.input.DocumentContext;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.input.SnippetFolder;
import dev.docspan.internal.javac.parser.IsolatedParser;
import dev.docspan.internal.javac.spans.HeaderScanner;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.Expression;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.ModuleItem;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.Lines;
import dev.docspan.internal.text.TextFiles;
import dev.docspan.internal.text.TokenKind;
import dev.docspan.internal.text.Tokens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// Makes the model of a `module-info.java` that javac does not compile. It only parses the file, as
/// the modules that it requires need not be at hand.
public final class DescriptorReader {
  private static final Set<String> DIRECTIVES =
      Set.of("requires", "exports", "opens", "uses", "provides");

  private final ModuleTree tree;
  private final String module;
  private final FileScope names;
  private final Tokens tokens;
  // The target of each identifier that has one, by its token.
  private final SortedMap<Integer, Target> spans = new TreeMap<>();
  private int declaration = -1;
  private int name;

  private DescriptorReader(ModuleTree tree, FileScope names, Tokens tokens) {
    this.tree = tree;
    this.module = HeaderScanner.dotted(tree.getName());
    this.names = names;
    this.tokens = tokens;
  }

  public static Input read(Origin origin, Scope scope, DocumentContext context) throws IOException {
    String text = TextFiles.read(origin.file()).text();
    CompileError error = IsolatedParser.firstError(text);
    CompilationUnitTree unit = IsolatedParser.parse(text);
    if (error != null || unit.getModule() == null) {
      throw new IOException(
          error == null
              ? "it declares no module"
              : "line " + error.line() + ": " + error.message());
    }
    ImmutableList<Import> imports =
        unit.getImports().stream().map(HeaderScanner::importOf).collect(toImmutableList());
    FileScope names = new FileScope(scope, "", imports);
    return new DescriptorReader(unit.getModule(), names, JavaLexer.lex(text))
        .read(text, imports, origin, context);
  }

  private Input read(
      String text, ImmutableList<Import> imports, Origin origin, DocumentContext context) {
    scan();
    InputFile file = new InputFile(InputFile.Kind.JAVA, module, "", "module-info.java");
    ModuleItem item =
        new ModuleItem(
            new ModuleSymbol(module),
            declaration(text),
            tree.getDirectives().stream().map(this::directive).collect(toImmutableList()));
    RawComment raw = RawComment.before(tokens, declaration);
    SnippetFolder snippets = context.snippetsOf(origin);
    WrittenComments.Entry entry =
        new WrittenComments.Entry(
            item.symbol(),
            item.symbol(),
            tokens.start(name),
            raw == null ? null : context.parser().parse(text, raw, snippets),
            suppressed(),
            List.of(),
            null);
    Listing.Builder code = new Listing.Builder(spans.size());
    spans.forEach(
        (token, target) -> code.add(tokens.start(token), tokens.end(token), target, token == name));
    WrittenComments written = WrittenComments.of(List.of(entry), text, true);
    return Input.of(
        CompiledModel.of(
            file,
            ImmutableList.of(item),
            imports,
            written.byItem(),
            CompiledModel.Code.of(code.build(text))),
        written,
        origin,
        snippets);
  }

  /// Finds the target of each name. The word that a statement starts with says what its names are.
  private void scan() {
    String keyword = "";
    for (int token = tokens.next(-1); token < tokens.size(); token = tokens.next(token)) {
      String word = tokens.text(token);
      if (declaration < 0 && keyword.isEmpty() && !word.equals("import") && !word.equals(";")) {
        declaration = token;
      }
      if (word.equals(";") || (word.equals("{") && keyword.equals("module"))) {
        keyword = "";
      } else if (keyword.isEmpty()
          && !tokens.is(tokens.previous(token), "@")
          && (word.equals("import") || word.equals("module") || DIRECTIVES.contains(word))) {
        keyword = word;
      } else if (word.equals("to")
          && (keyword.equals("exports") || keyword.equals("opens"))
          && !tokens.is(tokens.previous(token), keyword)) {
        keyword = "to";
      } else if (tokens.is(token, TokenKind.IDENTIFIER) && !isModifier(token)) {
        token = scanName(token, keyword);
      }
    }
  }

  private boolean isModifier(int token) {
    return tokens.is(token, "transitive") && tokens.is(tokens.next(token), TokenKind.IDENTIFIER);
  }

  /// Returns the last token of the dotted name that starts at `first`.
  private int scanName(int first, String keyword) {
    List<String> path = new ArrayList<>();
    for (int token = first; ; token = tokens.next(tokens.next(token))) {
      path.add(tokens.text(token));
      boolean last =
          !tokens.is(tokens.next(token), ".")
              || !tokens.is(tokens.next(tokens.next(token)), TokenKind.IDENTIFIER);
      boolean ofPackage = keyword.equals("exports") || keyword.equals("opens");
      if (keyword.equals("module") || keyword.equals("requires") || keyword.equals("to")) {
        if (last) {
          spans.put(token, Target.ofModule(String.join(".", path)));
        }
        name = keyword.equals("module") ? token : name;
      } else {
        Entity type = ofPackage ? null : names.type(path, null);
        if (type != null || ofPackage || !last) {
          spans.put(
              token, type != null ? type.target() : Target.ofPackage(String.join(".", path), ""));
        }
      }
      if (last) {
        return token;
      }
    }
  }

  private Declaration declaration(String text) {
    ImmutableList.Builder<Annotation> annotations = ImmutableList.builder();
    Declaration.Deprecation deprecation = null;
    for (AnnotationTree annotation : tree.getAnnotations()) {
      Entity type = type(annotation.getAnnotationType());
      Map<String, Object> values = values(annotation);
      if (type != null
          && (Annotation.marksUnstable(type.name()) || type.isDocumentedAnnotation())) {
        annotations.add(new Annotation(type.target(), arguments(type, values)));
      }
      if (type != null
          && type.target().symbol().equals(new TypeSymbol("java.lang", "Deprecated"))) {
        deprecation =
            new Declaration.Deprecation(
                String.valueOf(values.getOrDefault("since", "")),
                Boolean.TRUE.equals(values.get("forRemoval")));
      }
    }
    return new Declaration(
        ItemKind.MODULE,
        tree.getModuleType() == ModuleTree.ModuleKind.OPEN
            ? ImmutableSet.of(Modifier.OPEN)
            : ImmutableSet.of(),
        annotations.build(),
        ImmutableList.of(),
        deprecation,
        new Range(tokens.start(declaration), tokens.end(tokens.previous(tokens.size()))),
        new Lines(text).at(tokens.start(declaration)),
        null);
  }

  /// The value of each argument that is a literal, and the tree of each other one.
  private static Map<String, Object> values(AnnotationTree annotation) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (ExpressionTree argument : annotation.getArguments()) {
      ExpressionTree value =
          argument instanceof AssignmentTree pair ? pair.getExpression() : argument;
      values.put(
          argument instanceof AssignmentTree pair
              ? HeaderScanner.dotted(pair.getVariable())
              : "value",
          value instanceof LiteralTree literal && literal.getValue() != null
              ? literal.getValue()
              : value);
    }
    return values;
  }

  private static Expression arguments(Entity type, Map<String, Object> values) {
    List<Expression.Part> parts = new ArrayList<>();
    values.forEach(
        (element, value) -> {
          parts.add(new Expression.Part(parts.isEmpty() ? "(" : ", ", null));
          if (values.size() > 1 || !element.equals("value")) {
            Entity member = Iterables.getFirst(type.members(element), null);
            parts.add(new Expression.Part(element, member == null ? null : member.target()));
            parts.add(new Expression.Part(" = ", null));
          }
          parts.add(
              new Expression.Part(
                  value instanceof Tree ? value.toString() : new Constant(value).literal(), null));
        });
    if (!parts.isEmpty()) {
      parts.add(new Expression.Part(")", null));
    }
    return new Expression(ImmutableList.copyOf(parts));
  }

  private Set<String> suppressed() {
    return tree.getAnnotations().stream()
        .filter(
            annotation ->
                HeaderScanner.dotted(annotation.getAnnotationType()).endsWith("SuppressWarnings"))
        .flatMap(
            annotation -> Pattern.compile("docspan[^\"]*").matcher(annotation.toString()).results())
        .map(MatchResult::group)
        .collect(ImmutableSet.toImmutableSet());
  }

  private ModuleItem.Directive directive(DirectiveTree line) {
    Function<Tree, Target> modules = other -> Target.ofModule(HeaderScanner.dotted(other));
    Function<Tree, Target> packages =
        other -> Target.ofPackage(HeaderScanner.dotted(other), module);
    if (line instanceof RequiresTree requires) {
      return directive(
          "requires",
          ((requires.isStatic() ? "static " : "") + (requires.isTransitive() ? "transitive" : ""))
              .strip(),
          modules.apply(requires.getModuleName()),
          null,
          modules);
    }
    if (line instanceof ExportsTree exports) {
      return directive(
          "exports",
          "",
          packages.apply(exports.getPackageName()),
          exports.getModuleNames(),
          modules);
    }
    if (line instanceof OpensTree opens) {
      return directive(
          "opens", "", packages.apply(opens.getPackageName()), opens.getModuleNames(), modules);
    }
    return line instanceof ProvidesTree provides
        ? directive(
            "provides",
            "",
            service(provides.getServiceName()),
            provides.getImplementationNames(),
            this::service)
        : directive("uses", "", service(((UsesTree) line).getServiceName()), null, this::service);
  }

  private static ModuleItem.Directive directive(
      String keyword,
      String modifiers,
      Target subject,
      @Nullable List<? extends Tree> others,
      Function<Tree, Target> targets) {
    return new ModuleItem.Directive(
        keyword,
        modifiers,
        subject,
        others == null
            ? ImmutableList.of()
            : others.stream().map(targets).collect(toImmutableList()));
  }

  /// A type that cannot be found has only its name.
  private Target service(Tree written) {
    Entity type = type(written);
    return type != null
        ? type.target()
        : new Target(
            new TypeSymbol("", HeaderScanner.dotted(written).replaceFirst(".*\\.", "")), "", null);
  }

  private @Nullable Entity type(Tree written) {
    return names.type(Splitter.on('.').splitToList(HeaderScanner.dotted(written)), null);
  }
}
