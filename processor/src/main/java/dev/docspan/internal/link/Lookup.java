package dev.docspan.internal.link;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.text.JavaLexer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The resolution of one reference.
final class Lookup {
  private static final Pattern QUALIFIER =
      Pattern.compile("(?<![\\w.])(?:\\p{Ll}\\w*\\.)+(?=\\p{Lu})");

  private final FileScope file;
  private final @Nullable Entity place;
  private final String text;
  private final ParsedName name;
  // Markdown's `Map.get`, `size` and `heat()`. With a `#`, Javadoc's rules hold in Markdown too.
  private final boolean shortForms;
  private final boolean markdown;
  private final List<Word> path;
  // How many words of the path name a package, and so are left out of the label.
  private int packageWords;
  private @Nullable Entity searched;
  // The fields and methods that the name fits, if it has neither parameters nor a prefix.
  private List<Entity> named = List.of();

  Lookup(FileScope file, @Nullable Entity place, String text, ParsedName name, boolean markdown) {
    this.file = file;
    this.place = place;
    this.text = text;
    this.name = name;
    this.shortForms = markdown && name.member() == null;
    this.markdown = markdown;
    this.path = name.path();
  }

  Resolution run() {
    if (!name.module().text().isEmpty()) {
      Entity module = file.scope.module(name.module().text());
      if (module == null) {
        return new Resolution.UnknownModule(name.module());
      }
      if (path.isEmpty()) {
        return within(module);
      }
    }
    if (path.isEmpty()) {
      Word member = name.member();
      if (member != null) {
        return unqualified(member, List.of());
      }
      Entity page =
          place == null || place.kind().isType() || place.enclosing() == null
              ? place
              : place.enclosing();
      return page == null ? new Resolution.Malformed("a name", 0) : choose(List.of(page));
    }
    boolean bare = name.module().text().isEmpty();
    Entity type = bare ? file.type(path.get(0).text(), place) : null;
    if (bare && path.size() == 1 && name.member() == null) {
      List<Entity> others = new ArrayList<>();
      if (type != null) {
        others.add(type);
      }
      if (type == null || name.disambiguator() != null) {
        others.addAll(packageAndModule());
      }
      return unqualified(path.get(0), others);
    }
    return type != null ? below(type, 1) : qualified();
  }

  /// A path that starts with a package's name.
  private Resolution qualified() {
    List<Entity> whole = packageAndModule();
    if (name.disambiguator() == Disambiguator.PACKAGE
        || name.disambiguator() == Disambiguator.MODULE) {
      if (!whole.isEmpty()) {
        return choose(whole);
      }
    }
    Entity container = null;
    int known = 0;
    for (int i = 1; i < path.size(); i++) {
      String packageName = Word.join(path.subList(0, i));
      Entity type = file.scope.topLevelType(packageName, path.get(i).text());
      if (type != null) {
        packageWords = i;
        return below(type, i + 1);
      }
      Entity found = file.scope.packageNamed(packageName);
      container = found != null ? found : container;
      known = found != null ? i : known;
    }
    if (!whole.isEmpty()) {
      return name.member() != null ? within(whole.get(0)) : choose(whole);
    }
    List<Entity> members =
        container == null
            ? inScope(path.get(0).text()).fieldAndMethod(path.get(0).text())
            : List.of();
    if (!members.isEmpty()) {
      return new Resolution.NoMembers(
          members.get(0),
          path.size() > 1 ? path.get(1) : requireNonNullElse(name.member(), path.get(0)));
    }
    return new Resolution.UnknownName(path.get(known), container);
  }

  /// The rest of the path, from `index` on, inside a type.
  private Resolution below(Entity type, int index) {
    if (index == path.size()) {
      return within(type);
    }
    Word word = path.get(index);
    Entity nested = FileScope.memberType(type, word.text());
    if (index == path.size() - 1 && shortForms) {
      return member(
          type,
          new MemberSearch(inherited(type)),
          word,
          nested == null ? List.of() : List.of(nested));
    }
    if (nested != null) {
      return below(nested, index + 1);
    }
    List<Entity> members = new MemberSearch(inherited(type)).fieldAndMethod(word.text());
    Word next = index + 1 < path.size() ? path.get(index + 1) : name.member();
    if (members.isEmpty()) {
      return new Resolution.NoSuchMember(type, word);
    }
    return next != null
        ? new Resolution.NoMembers(members.get(0), next)
        : new Resolution.Malformed("`#` before a member's name", word.offset() - 1);
  }

  /// What the reference names once its whole path is known to be `entity`.
  private Resolution within(Entity entity) {
    Word member = name.member();
    if (member == null) {
      return name.parameters() == null
          ? choose(List.of(entity))
          : new Resolution.Malformed(
              "`#` and a member's name", name.parameters().written().offset());
    }
    if (entity.kind() == ItemKind.PACKAGE || entity.kind() == ItemKind.MODULE) {
      return new Resolution.NoMembers(entity, member);
    }
    return member(entity, new MemberSearch(inherited(entity)), member, List.of());
  }

  /// A name with no type before it; `others` are the types, packages and modules that it names.
  private Resolution unqualified(Word word, List<Entity> others) {
    Entity type = place;
    while (type != null && !type.kind().isType()) {
      type = type.enclosing();
    }
    Resolution resolution = member(type, inScope(word.text()), word, others);
    return resolution instanceof Resolution.NoSuchMember && name.member() == null
        ? new Resolution.UnknownName(word, null)
        : resolution;
  }

  private Resolution member(
      @Nullable Entity owner, MemberSearch search, Word word, List<Entity> others) {
    searched = owner;
    Entity type =
        !others.isEmpty() && others.get(0).kind().isType()
            ? others.get(0)
            : owner != null && owner.name().equals(word.text()) ? owner : null;
    // A link to a type does not depend on its members.
    boolean mayConstruct =
        others.isEmpty()
            || name.parameters() != null
            || name.disambiguator() == Disambiguator.CONSTRUCTOR;
    List<Entity> constructors =
        type == null || !mayConstruct ? List.of() : type.members(MemberSymbol.CONSTRUCTOR);
    List<Entity> found = new ArrayList<>();
    ParsedName.Parameters parameters = name.parameters();
    if (parameters == null) {
      found.addAll(others);
      found.addAll(search.fieldAndMethod(word.text()));
      if (name.disambiguator() == null) {
        named = new ArrayList<>(search.all(word.text(), ItemKind::isVariable));
        named.addAll(search.all(word.text(), ItemKind::isExecutable));
      }
      if (!constructors.isEmpty()
          && (found.isEmpty() || name.disambiguator() == Disambiguator.CONSTRUCTOR)) {
        // Unlike its methods, javadoc takes a type's last constructor.
        found.add(constructors.get(shortForms ? 0 : constructors.size() - 1));
      }
    } else {
      List<Entity> overloads = new ArrayList<>(search.all(word.text(), ItemKind::isExecutable));
      overloads.addAll(constructors);
      if (!overloads.isEmpty()) {
        Entity overload =
            MemberSearch.overload(
                overloads,
                parameters.types().stream().map(this::parameterType).toList(),
                !markdown);
        if (overload == null && !(shortForms && parameters.types().isEmpty())) {
          return new Resolution.NoSuchOverload(overloads, parameters.written());
        }
        found.add(overload != null ? overload : overloads.get(0));
      }
    }
    if (!found.isEmpty()) {
      return choose(found);
    }
    return owner == null
        ? new Resolution.UnknownName(word, null)
        : new Resolution.NoSuchMember(owner, word);
  }

  private Resolution choose(List<Entity> candidates) {
    Disambiguator disambiguator = name.disambiguator();
    if (disambiguator != null) {
      for (Entity candidate : candidates) {
        if (disambiguator.admits(candidate.kind())) {
          return found(candidate, List.of());
        }
      }
      return new Resolution.WrongKind(candidates.get(0), disambiguator);
    }
    if (!shortForms || candidates.size() == 1) {
      return found(candidates.get(0), List.of());
    }
    // A private field is no rival to its accessor, nor a module to the package that it is named
    // for.
    List<Entity> open =
        candidates.stream()
            .filter(entity -> entity.access() != Access.PRIVATE && entity.kind() != ItemKind.MODULE)
            .toList();
    List<Entity> rivals = open.isEmpty() ? candidates : open;
    return found(rivals.get(0), rivals.subList(1, rivals.size()));
  }

  private Resolution found(Entity entity, List<Entity> rivals) {
    List<Target> namesakes =
        named.contains(entity) ? named.stream().map(this::target).toList() : List.of();
    return new Resolution.Found(
        entity, target(entity), label(entity), name.fragment(), rivals, namesakes);
  }

  private Target target(Entity entity) {
    return searched == null ? entity.target() : entity.targetFrom(searched);
  }

  /// The reference as a reader should see it: no prefix, no module, no packages, and `.` for `#`.
  private String label(Entity entity) {
    if (!name.fragment().isEmpty()) {
      return name.fragment();
    }
    if (entity.kind() == ItemKind.PACKAGE || entity.kind() == ItemKind.MODULE) {
      return entity.name();
    }
    Word member = name.member();
    Word first =
        member != null && (path.isEmpty() || entity.kind() == ItemKind.CONSTRUCTOR)
            ? member
            : path.get(packageWords);
    String label = text.substring(first.offset()).replace('#', '.');
    ParsedName.Parameters parameters = name.parameters();
    if (parameters == null || parameters.types().isEmpty()) {
      return label;
    }
    String list = QUALIFIER.matcher(parameters.written().text()).replaceAll("");
    return label.substring(0, parameters.written().offset() - first.offset())
        + Splitter.on(',').trimResults().splitToStream(list).collect(joining(", "));
  }

  private ParameterType parameterType(ParsedName.Type type) {
    List<String> words = type.path().stream().map(Word::text).toList();
    String simple = words.get(words.size() - 1);
    return new ParameterType(
        simple, JavaLexer.isKeyword(simple) ? null : file.type(words, place), type.dimensions());
  }

  private List<Entity> packageAndModule() {
    String joined = Word.join(path);
    return Stream.of(file.scope.packageNamed(joined), file.scope.module(joined))
        .filter(Objects::nonNull)
        .toList();
  }

  /// The types whose members need no qualifier here.
  private MemberSearch inScope(String member) {
    Set<Entity> types = new LinkedHashSet<>();
    for (Entity around = place; around != null; around = around.enclosing()) {
      if (around.kind().isType()) {
        types.addAll(inherited(around));
      }
    }
    // `#name` is a member of this type, whatever is imported.
    for (Entity source : path.isEmpty() ? List.<Entity>of() : file.staticSources(member)) {
      types.addAll(source.searchOrder());
    }
    return new MemberSearch(types);
  }

  /// A type and its supertypes. In Java an interface has the methods of `Object`, but not in
  /// javadoc.
  private Set<Entity> inherited(Entity type) {
    Set<Entity> types = new LinkedHashSet<>(type.searchOrder());
    Entity object = !shortForms ? null : file.scope.topLevelType("java.lang", "Object");
    if (object != null) {
      types.add(object);
    }
    return types;
  }
}
