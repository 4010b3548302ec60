package dev.docspan.internal.javac.scope;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.javac.parser.IsolatedParser;
import dev.docspan.internal.javac.spans.HeaderScanner;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.link.ParameterType;
import dev.docspan.internal.link.Typing;
import dev.docspan.internal.link.ValueType;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// An [Entity] in a file that was only parsed: see [UncompiledSources].
final class ParsedEntity implements Entity {
  private final ItemKind kind;
  private final String name;
  private final Access access;
  private final @Nullable ParsedEntity owner;
  private String module = "";
  private @Nullable FileScope names;
  private List<? extends Tree> supertypeTrees = List.of();
  private List<? extends Tree> parameterTrees = List.of();
  private @Nullable Constant constant;
  // The tree that declares a field or a method; null for an implicit one.
  private @Nullable Tree declaration;
  private @Nullable List<Entity> supertypes;
  private final List<Entity> typeParameters = new ArrayList<>();
  private final Map<String, List<Entity>> members = new TreeMap<>();

  private ParsedEntity(ItemKind kind, String name, Access access, @Nullable ParsedEntity owner) {
    this.kind = kind;
    this.name = name;
    this.access = access;
    this.owner = owner;
    if (owner != null) {
      this.module = owner.module;
      this.names = owner.names;
    }
  }

  static ParsedEntity ofPackage(String name, String module) {
    ParsedEntity entity = new ParsedEntity(ItemKind.PACKAGE, name, Access.PUBLIC, null);
    entity.module = module;
    return entity;
  }

  static ParsedEntity ofModule(String name) {
    return new ParsedEntity(ItemKind.MODULE, name, Access.PUBLIC, null);
  }

  static ParsedEntity ofType(ClassTree tree, ParsedEntity owner, FileScope names) {
    ItemKind kind =
        tree.getKind() == Tree.Kind.ANNOTATION_TYPE
            ? ItemKind.ANNOTATION
            : ItemKind.valueOf(tree.getKind().name());
    ParsedEntity type =
        new ParsedEntity(
            kind, tree.getSimpleName().toString(), owner.accessOf(tree.getModifiers()), owner);
    type.names = names;
    type.supertypeTrees =
        Stream.concat(
                Stream.ofNullable(tree.getExtendsClause()), tree.getImplementsClause().stream())
            .toList();
    type.addTypeParameters(tree.getTypeParameters());
    List<VariableTree> components = new ArrayList<>();
    for (Tree member : tree.getMembers()) {
      if (member instanceof ClassTree nested) {
        type.add(ofType(nested, type, names));
      } else if (member instanceof MethodTree method) {
        ParsedEntity added =
            type.addMethod(
                method.getName().toString(),
                type.accessOf(method.getModifiers()),
                method.getParameters());
        added.addTypeParameters(method.getTypeParameters());
        added.declaration = method;
      } else if (member instanceof VariableTree field) {
        type.addField(field);
        if (kind == ItemKind.RECORD && !has(field.getModifiers(), "static")) {
          components.add(field);
        }
      }
    }
    type.addImplicitMembers(components);
    return type;
  }

  /// Adds the implicit members. They come last, so that a lookup finds an explicit one first.
  private void addImplicitMembers(List<VariableTree> components) {
    if (kind == ItemKind.RECORD
        || (!kind.isInterface() && !members.containsKey(MemberSymbol.CONSTRUCTOR))) {
      addMethod(
          MemberSymbol.CONSTRUCTOR, kind == ItemKind.ENUM ? Access.PRIVATE : access, components);
    }
    components.forEach(
        component ->
            addMethod(component.getName().toString(), Access.PUBLIC, List.of()).declaration =
                component);
    if (kind == ItemKind.ENUM) {
      addMethod("values", Access.PUBLIC, List.of());
      ClassTree holder =
          (ClassTree)
              IsolatedParser.parse("class X { java.lang.String name; }").getTypeDecls().get(0);
      addMethod("valueOf", Access.PUBLIC, List.of((VariableTree) holder.getMembers().get(0)));
    }
  }

  private ParsedEntity addMethod(
      String called, Access level, List<? extends VariableTree> parameters) {
    ParsedEntity method =
        new ParsedEntity(
            called.equals(MemberSymbol.CONSTRUCTOR) ? ItemKind.CONSTRUCTOR : ItemKind.METHOD,
            called,
            level,
            this);
    method.parameterTrees = parameters.stream().map(VariableTree::getType).toList();
    return add(method);
  }

  private void addField(VariableTree tree) {
    ParsedEntity field =
        add(
            new ParsedEntity(
                ItemKind.FIELD, tree.getName().toString(), accessOf(tree.getModifiers()), this));
    field.declaration = tree;
    boolean constantType =
        tree.getType() instanceof PrimitiveTypeTree
            || String.valueOf(tree.getType()).endsWith("String");
    if (constantType
        && tree.getInitializer() != null
        && (kind.isInterface() || has(tree.getModifiers(), "final"))) {
      // Only a literal can be evaluated here. The site takes the value from that file's own model.
      field.constant =
          new Constant(
              tree.getInitializer() instanceof LiteralTree literal && literal.getValue() != null
                  ? literal.getValue()
                  : tree.getInitializer().toString());
    }
  }

  private void addTypeParameters(List<? extends TypeParameterTree> trees) {
    for (TypeParameterTree tree : trees) {
      ParsedEntity variable =
          new ParsedEntity(ItemKind.TYPE_PARAMETER, tree.getName().toString(), Access.PUBLIC, this);
      variable.supertypeTrees = tree.getBounds();
      typeParameters.add(variable);
    }
  }

  private ParsedEntity add(ParsedEntity member) {
    members.computeIfAbsent(member.name, key -> new ArrayList<>()).add(member);
    return member;
  }

  private Access accessOf(ModifiersTree modifiers) {
    if (has(modifiers, "private")) {
      return Access.PRIVATE;
    }
    return has(modifiers, "public") || kind.isInterface()
        ? Access.PUBLIC
        : has(modifiers, "protected") ? Access.PROTECTED : Access.PACKAGE;
  }

  private static boolean has(ModifiersTree modifiers, String keyword) {
    return modifiers.getFlags().stream().anyMatch(flag -> flag.toString().equals(keyword));
  }

  @Override
  public ItemKind kind() {
    return kind;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Access access() {
    return access;
  }

  @Override
  public @Nullable Entity enclosing() {
    return owner == null || owner.kind == ItemKind.PACKAGE ? null : owner;
  }

  @Override
  public Map<String, List<Entity>> members() {
    return members;
  }

  @Override
  public List<Entity> typeParameters() {
    return typeParameters;
  }

  @Override
  public @Nullable Constant constant() {
    return constant;
  }

  @Override
  public List<ParameterType> parameters() {
    return parameterTrees.stream().map(tree -> typeOf(tree, 0, this)).toList();
  }

  @Override
  public List<Entity> supertypes() {
    if (supertypes == null) {
      // Start with an empty list to stop recursion: resolving a supertype may ask for this type's
      // members, and so for its supertypes again.
      supertypes = List.of();
      List<Entity> found = new ArrayList<>();
      supertypeTrees.forEach(tree -> found.add(typeOf(tree, 0, owner).entity()));
      String implied =
          kind == ItemKind.ENUM ? "Enum" : kind == ItemKind.RECORD ? "Record" : "Object";
      if (!kind.isInterface()
          && found.stream()
              .allMatch(type -> type != null && type.kind().isInterface() && kind.isType())) {
        found.add(0, requireNonNull(names).type(List.of("java", "lang", implied), null));
      }
      supertypes = found.stream().filter(Objects::nonNull).toList();
    }
    return supertypes;
  }

  @Override
  public Target target() {
    if (owner == null) {
      return kind == ItemKind.MODULE ? Targets.ofModule(name) : Targets.ofPackage(name, module);
    }
    Target outer = owner.target();
    boolean published = outer.docPath() != null && access.compareTo(Access.PROTECTED) <= 0;
    if (kind.isType()) {
      TypeSymbol symbol =
          new TypeSymbol(
              outer.packageName(),
              outer.symbol() instanceof TypeSymbol type ? type.name() + "." + name : name);
      return new Target(symbol, module, published ? symbol.docPath() : null);
    }
    if (kind == ItemKind.TYPE_PARAMETER) {
      return outer;
    }
    MemberSymbol symbol =
        new MemberSymbol(
            (TypeSymbol) outer.symbol(),
            name,
            kind.isExecutable()
                ? parameters().stream().map(type -> type.spelled(true)).collect(joining(","))
                : null);
    return new Target(
        symbol, module, published ? outer.docPath() + "#" + symbol.signature() : null);
  }

  @Override
  public Typing typing() {
    FileScope scope = names;
    MethodTree method = declaration instanceof MethodTree tree ? tree : null;
    VariableTree field = declaration instanceof VariableTree tree ? tree : null;
    ModifiersTree modifiers =
        method != null ? method.getModifiers() : field != null ? field.getModifiers() : null;
    boolean inInterface = owner != null && owner.kind.isInterface();
    // The only implicit methods without a tree are an enum's `values` and `valueOf`.
    boolean ofEnum = modifiers == null && kind == ItemKind.METHOD;
    Function<@Nullable Tree, ValueType> read =
        tree -> scope == null ? ValueType.UNKNOWN : ParsedTypes.of(tree, scope, this);
    return new Typing(
        ofEnum
            || (modifiers != null && (has(modifiers, "static") || (inInterface && field != null))),
        method != null && method.getBody() == null && !has(method.getModifiers(), "native"),
        method != null
            && method.getParameters().stream()
                .anyMatch(parameter -> parameter.toString().contains("...")),
        Lists.transform(typeParameters, Entity::name),
        ofEnum
            ? ValueType.of(owner, List.of()).withDimensions(parameterTrees.isEmpty() ? 1 : 0)
            : read.apply(
                method != null ? method.getReturnType() : field != null ? field.getType() : null),
        parameterTrees.stream().map(read).toList(),
        supertypeTrees.stream().map(read).toList());
  }

  private ParameterType typeOf(Tree tree, int dimensions, @Nullable Entity place) {
    if (tree instanceof ArrayTypeTree array) {
      return typeOf(array.getType(), dimensions + 1, place);
    }
    if (tree instanceof ParameterizedTypeTree generic) {
      return typeOf(generic.getType(), dimensions, place);
    }
    if (tree instanceof AnnotatedTypeTree annotated) {
      return typeOf(annotated.getUnderlyingType(), dimensions, place);
    }
    List<String> path = Splitter.on('.').splitToList(HeaderScanner.dotted(tree));
    return new ParameterType(
        path.get(path.size() - 1),
        tree instanceof PrimitiveTypeTree ? null : requireNonNull(names).type(path, place),
        dimensions);
  }
}
