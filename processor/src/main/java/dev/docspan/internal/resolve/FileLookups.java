package dev.docspan.internal.resolve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.incremental.Lookups;
import dev.docspan.internal.incremental.Question;
import dev.docspan.internal.link.Declarations;
import dev.docspan.internal.link.Declared;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.ModuleItem;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.codec.Digest;
import dev.docspan.internal.text.OwnJar;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// Answers what one file's comments ask, first from the site's models and then from outside them,
/// and records each question.
final class FileLookups implements Declarations {
  private final Linker site;
  private final OwnNames own;
  final Linker.File file;
  private final Supplier<OutsideNames> kept;
  private final Supplier<Map<Question, Lookups.Answer>> earlier;
  private final Map<Question, Lookups.Answer> answers = new LinkedHashMap<>();
  private final OutsideNames found = new OutsideNames();
  // For each type, the names of the members that were looked at, and whether their values were.
  private final Map<TypeSymbol, Map<String, Boolean>> looked = new HashMap<>();
  private final Set<StoredModel> visited = new LinkedHashSet<>();

  FileLookups(Linker site, Linker.File file) {
    this.site = site;
    this.own = site.own;
    this.file = file;
    this.kept = Suppliers.memoize(() -> OutsideNames.of(file.earlier()));
    this.earlier =
        Suppliers.memoize(
            () -> {
              Lookups stored = file.earlier() == null ? null : Lookups.of(file.earlier());
              return stored == null ? Map.of() : stored.answers();
            });
  }

  private long context() {
    return new Digest()
        .add(OwnJar.build())
        .add(own.platformPackages())
        .add(file.model().file().path())
        .value();
  }

  /// Whether all that was looked up for the model's links would be answered in the same way now.
  boolean stillHold() {
    Lookups stored = Lookups.of(file.model());
    if (stored == null || stored.context() != context()) {
      return false;
    }
    for (Map.Entry<Question, Lookups.Answer> entry : stored.answers().entrySet()) {
      if (!holds(entry.getKey(), entry.getValue())) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(Question question, Lookups.Answer answer) {
    if (own.answer(question, file.model()) != answer.own()) {
      return false;
    }
    if (answer.outside() == Lookups.Answer.NO_MODEL) {
      return answer.own() == 0
          ? file.reach() == Reach.NOTHING || isGone(question)
          : !file.isNew()
              && site.wasEdited(requireNonNull(own.type(question.type(), file.model())).file());
    }
    return answer.own() != 0
        || question.kind() == Question.Kind.NAMESAKES
        || file.reach() == Reach.NOTHING
        || site.hashOf(outside(question)) == answer.outside();
  }

  /// The model, with all that was looked up for it.
  StoredModel recordIn(StoredModel model) {
    // Of a type, the model keeps only the members that its comments have led to.
    found.types.replaceAll(
        (symbol, type) -> {
          Map<String, Boolean> names = looked.getOrDefault(symbol, Map.of());
          return type.with(
              type.item().members().stream()
                  .filter(member -> names.containsKey(member.symbol().name()))
                  .map(
                      member ->
                          Boolean.TRUE.equals(names.get(member.symbol().name()))
                              ? member
                              : member.plain())
                  .toList());
        });
    return model.withLookups(new Lookups(context(), answers).bytes(), found.bytes());
  }

  @Override
  public @Nullable Declared type(TypeSymbol symbol, boolean members) {
    Question question = Question.about(symbol, members);
    OwnNames.Type type = own.type(symbol, file.model());
    if (type == null) {
      Declared outside = (Declared) ask(question);
      if (outside != null
          && answers.containsKey(question)
          && (members || !found.types.containsKey(symbol))) {
        found.types.put(symbol, outside);
      }
      return outside;
    }
    visited.add(type.file());
    // A source file that is compiled later than those that link to it is newer than its model.
    Declared edited =
        file.isNew() && site.wasEdited(type.file())
            ? site.compilerOf(file).type(symbol, members)
            : null;
    note(question, edited == null ? 0 : Lookups.Answer.NO_MODEL);
    Declared declared =
        edited != null
            ? edited
            : members && type.file().header().settings().show() != null
                ? withDroppedMembers(type, question)
                : type.declared();
    if (members && site.dropsMembers) {
      found.types.put(
          symbol,
          new Declared(
              declared.item().plain(), declared.module(), declared.nested(), declared.imports()));
    }
    return declared;
  }

  /// With `source=off` a model lacks the members that no page shows, but a comment may name them.
  private Declared withDroppedMembers(OwnNames.Type type, Question question) {
    Declared part = type.declared();
    Declared more =
        file.reach() != Reach.NOTHING && (file.isNew() || !earlier.get().containsKey(question))
            ? site.compilerOf(file).type(question.type(), true)
            : kept.get().type(question.type(), true);
    if (more == null) {
      return part;
    }
    Lookups.Answer before = earlier.get().get(question);
    boolean isCurrent =
        file.isNew() || before == null || before.own() == own.answer(question, file.model());
    Access shown = requireNonNull(type.file().header().settings().show());
    Map<MemberSymbol, MemberItem> members = new LinkedHashMap<>();
    // One that would be shown, but is not in the model, has been removed.
    more.item().members().stream()
        .filter(member -> Access.of(member).compareTo(shown) > 0 || isCurrent)
        .forEach(member -> members.put(member.symbol(), member));
    part.item()
        .members()
        .forEach(
            member ->
                members.merge(
                    member.symbol(),
                    member,
                    (other, stored) ->
                        stored instanceof FieldItem field && field.constant() == null
                            ? other
                            : stored));
    return new Declared(
        part.item().withMembers(ImmutableList.copyOf(members.values())),
        part.module(),
        part.nested(),
        more.imports());
  }

  @Override
  public @Nullable Target packageNamed(String name) {
    Question question = new Question(Question.Kind.PACKAGE, "", name);
    Target target = own.packageNamed(name, file.model());
    if (target != null) {
      note(question, 0);
    } else if ((target = (Target) ask(question)) != null) {
      found.packages.put(name, target);
    }
    return target;
  }

  @Override
  public @Nullable List<String> exportsOf(String module) {
    return exportsOf(module, new HashSet<>());
  }

  private @Nullable List<String> exportsOf(String module, Set<String> seen) {
    Question question = new Question(Question.Kind.MODULE, "", module);
    ModuleItem descriptor = own.module(module);
    if (descriptor == null) {
      @SuppressWarnings("unchecked")
      List<String> outside = (List<String>) ask(question);
      if (outside != null) {
        found.modules.put(module, outside);
      }
      return outside;
    }
    note(question, 0);
    List<String> names = new ArrayList<>();
    for (ModuleItem.Directive line :
        seen.add(module) ? descriptor.directives() : List.<ModuleItem.Directive>of()) {
      if (line.keyword().equals("exports") && line.others().isEmpty()) {
        names.add(line.subject().packageName());
      } else if (line.modifiers().contains("transitive")) {
        names.addAll(requireNonNullElse(exportsOf(line.subject().module(), seen), List.of()));
      }
    }
    return names;
  }

  /// Looks outside the models, and records the answer unless every JDK gives it.
  private @Nullable Object ask(Question question) {
    Object answer = outside(question);
    String home = question.packageName();
    if (!home.startsWith("java.")
        || own.hasFilesIn(home)
        || (answer == null && !home.equals("java.lang"))) {
      note(
          question,
          answer == null && isGone(question) ? Lookups.Answer.NO_MODEL : site.hashOf(answer));
    }
    return answer;
  }

  private void note(Question question, long outside) {
    answers.put(question, new Lookups.Answer(own.answer(question, file.model()), outside));
  }

  /// A [Declared], a package's [Target] or a module's packages; null if there is no such thing.
  private @Nullable Object outside(Question question) {
    Object answer;
    boolean isKept;
    if (file.reach() == Reach.NOTHING) {
      Lookups.Answer before = earlier.get().get(question);
      answer = keptAnswer(question);
      isKept = answer != null;
      answer =
          answer != null || (before != null && before.own() == 0)
              ? answer
              : put(question, site.compilerOf(file));
    } else {
      answer = mayBeOldClassFile(question) ? null : put(question, site.compilerOf(file));
      Object before = answer != null || file.isNew() ? null : keptAnswer(question);
      isKept = before != null && cannotTell(question, before);
      answer = isKept ? before : answer;
    }
    if (file.reach() == Reach.WHOLE || !question.isAboutType()) {
      return answer;
    }
    return answer == null
        ? inheritedType(question.type())
        : question.kind() == Question.Kind.MEMBERS && isKept
            ? withInheritedMembers((Declared) answer)
            : answer;
  }

  /// The model has kept only the members that its comments led to, and they may lead to others now.
  private Declared withInheritedMembers(Declared part) {
    Declared outline = inheritedType(part.item().symbol());
    if (outline == null) {
      return part;
    }
    List<MemberItem> members = new ArrayList<>(part.item().members());
    Set<String> names =
        members.stream().map(member -> member.symbol().name()).collect(Collectors.toSet());
    outline.item().members().stream()
        .filter(member -> !names.contains(member.symbol().name()))
        .forEach(members::add);
    return part.with(members);
  }

  /// Whether the compiler may lack a name only because it is not that of the file's own compile. It
  /// has neither that one's modules nor its source path.
  private boolean cannotTell(Question question, Object before) {
    if (!(before instanceof Declared type)) {
      return file.reach() == Reach.PARTS || question.kind() == Question.Kind.MODULE;
    }
    return file.reach() == Reach.WHOLE
        ? !type.imports().isEmpty() || type.module().matches("(java|jdk)\\..*")
        : site.compilerOf(file).packageNamed(question.packageName()) == null;
  }

  /// The class file of a source that was deleted may still be on the class path.
  private boolean mayBeOldClassFile(Question question) {
    return isGone(question)
        || (file.reach() == Reach.PARTS
            && question.isAboutType()
            && own.hasFilesIn(question.packageName())
            && keptAnswer(question) == null);
  }

  /// Whether a name that no model has was the project's. Only a build tool, or a compile of this
  /// file, is trusted to have no class file left of it.
  private boolean isGone(Question question) {
    Lookups.Answer before = file.reach() == Reach.WHOLE ? null : earlier.get().get(question);
    return before != null && (before.own() != 0 || before.outside() == Lookups.Answer.NO_MODEL);
  }

  /// With `source=off` the model also keeps parts of the project's types, which may be gone by now.
  private @Nullable Object keptAnswer(Question question) {
    Lookups.Answer before = earlier.get().get(question);
    return before != null && before.own() != 0 ? null : put(question, kept.get());
  }

  /// A supertype of one of the site's types, of which that type's own model has an outline.
  private @Nullable Declared inheritedType(TypeSymbol symbol) {
    for (StoredModel model :
        own.hasFilesIn(symbol.packageName()) ? Set.<StoredModel>of() : visited) {
      if (model.header().outlines().containsKey(symbol)) {
        TypeItem outline =
            model.outsideTypes().stream()
                .filter(type -> type.symbol().equals(symbol))
                .findFirst()
                .orElseThrow();
        return new Declared(outline, "", ImmutableSet.of(), List.of());
      }
    }
    return null;
  }

  private static @Nullable Object put(Question question, Declarations to) {
    return switch (question.kind()) {
      case TYPE, MEMBERS -> to.type(question.type(), question.kind() == Question.Kind.MEMBERS);
      case PACKAGE -> to.packageNamed(question.name());
      case MODULE -> to.exportsOf(question.name());
      case NAMESAKES -> null;
    };
  }

  @Override
  public void noteMembers(TypeSymbol owner, String name, boolean values) {
    if (found.types.containsKey(owner)) {
      looked
          .computeIfAbsent(owner, type -> new HashMap<>())
          .merge(name, values, Boolean::logicalOr);
    }
  }

  @Override
  public @Nullable Declarations withNewerJdk() {
    return site.releaseOf(file) >= Jdk.RUNNING
        ? null
        : new NewerJdk(this, own, site.compiler.names("", Jdk.RUNNING));
  }

  @Override
  public Collection<String> typeNamesIn(String packageName) {
    return own.typeNamesIn(packageName);
  }

  @Override
  public Collection<String> packagesWith(String simpleName) {
    note(new Question(Question.Kind.NAMESAKES, "", simpleName), 0);
    return own.packagesWith(simpleName);
  }

  @Override
  public Collection<String> packageNames() {
    return own.packageNames();
  }
}
