package dev.docspan.internal.javac;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.RawComment;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.input.Comments;
import dev.docspan.internal.input.Fingerprint;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.MembersInReach;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.input.SnippetFolder;
import dev.docspan.internal.javac.items.DeclarationSite;
import dev.docspan.internal.javac.items.ItemReader;
import dev.docspan.internal.javac.items.MentionedTypes;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.javac.scope.EntityTable;
import dev.docspan.internal.javac.scope.MemberLookups;
import dev.docspan.internal.javac.spans.FileScan;
import dev.docspan.internal.javac.spans.SourceUnit;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.lint.Subject;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.UsedNames;
import dev.docspan.internal.store.Digest;
import dev.docspan.internal.store.FreshModel;
import dev.docspan.internal.text.MappedText;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/// Makes the model of one compiled file: first its declarations, and then its comments and its
/// code.
final class UnitReader {
  /// What the files of one compile share.
  record Tools(
      Options options,
      Targets targets,
      ItemReader items,
      EntityTable entities,
      CommentTrees trees,
      DeclarationHashes hashes,
      MentionedTypes mentions,
      Predicate<Element> isCompiled,
      IdentityHashMap<TypeItem, Long> outlineHashes) {}

  private final Tools tools;
  private final SourceUnit unit;
  private final @Nullable Origin origin;
  private final Map<Element, Item> declared = new LinkedHashMap<>();
  private final Set<TypeElement> outside = new LinkedHashSet<>();
  private final CompiledModel declarations;
  private long declarationsHash;
  private SoftReference<@Nullable List<Subject>> subjects = new SoftReference<>(null);

  UnitReader(Tools tools, SourceUnit unit, @Nullable Origin origin, String module, boolean isTest) {
    this.tools = tools;
    this.unit = unit;
    this.origin = origin;
    FileScan scan = unit.scan();
    if (scan.container != null && scan.places.containsKey(scan.container)) {
      declared.put(
          scan.container,
          scan.container instanceof ModuleElement descriptor
              ? tools.items.module(descriptor, scan.places)
              : tools.items.packageItem((PackageElement) scan.container, scan.places));
    }
    scan.topLevel.values().forEach(this::readType);
    declarations =
        new CompiledModel(
            new InputFile(InputFile.Kind.JAVA, module, unit.packageName(), unit.fileName()),
            declared.values().stream()
                .filter(item -> !(item instanceof MemberItem))
                .collect(toImmutableList()),
            scan.imports(),
            ImmutableMap.of(),
            outside.stream().map(tools.items::outline).collect(toImmutableList()),
            // A descriptor that `module=` names mentions nothing, and both must give one site.
            tools.mentions.of(
                unit.fileName().equals("module-info.java") ? Set.of() : scan.claims.types()),
            isTest,
            tools.entities.release(),
            UsedNames.UNKNOWN,
            null,
            null,
            ImmutableSet.of());
  }

  private void readType(TypeElement type) {
    declared.put(type, tools.items.type(type, unit.scan().places, declared));
    addOutside(type);
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::readType);
  }

  private void addOutside(TypeElement type) {
    for (DeclaredType mirror : tools.items.supertypes(type)) {
      TypeElement supertype = (TypeElement) mirror.asElement();
      if (!tools.isCompiled.test(supertype) && outside.add(supertype)) {
        addOutside(supertype);
      }
    }
  }

  /// Adds all that the comments of other files can reach of this one to the compile's hashes.
  void hashDeclarations() {
    Element container = unit.scan().container;
    declarationsHash =
        tools.hashes.add(
            declarations,
            // Such as a `@SuppressWarnings` for the whole package.
            declared.containsKey(container)
                ? requireNonNull(container).getAnnotationMirrors().toString()
                : "");
  }

  /// Reads the code, and starts to parse the comments. The supplier resolves their names.
  /// With `earlier`, an unchanged file keeps its stored model, and the input has a fingerprint.
  Supplier<Input> start(@Nullable EarlierCompile earlier) {
    String text = unit.text();
    FileScope names = names();
    Listing code = listing(text, names);
    long fingerprint = earlier == null || code == null ? 0 : fingerprint(code);
    EarlierCompile.Kept kept = earlier == null || code == null ? null : earlier.find(fingerprint);
    if (kept != null) {
      FileModel model =
          new FreshModel(
              declarations,
              MappedText.spells(text, "hidden") ? kept.model().hidden() : ImmutableSet.of(),
              kept.model());
      return Suppliers.ofInstance(
          new Input(
              model,
              origin,
              this::subjects,
              unit::text,
              Set.of(),
              new Fingerprint(
                  fingerprint,
                  kept.members(),
                  kept.lints(),
                  MappedText.spells(text, "inheritDoc"))));
    }
    SnippetFolder snippets = new SnippetFolder(origin, tools.options.snippets());
    Supplier<Map<RawComment, ParsedComment>> parsed =
        tools.trees.start(text, rawComments(), snippets);
    return () ->
        input(readComments(text, names, snippets, parsed.get()), code, snippets, fingerprint);
  }

  private List<RawComment> rawComments() {
    List<RawComment> comments = new ArrayList<>();
    for (Element element : declared.keySet()) {
      DeclarationSite place = unit.scan().places.get(element);
      if (place != null && place.comment() != null) {
        comments.add(place.comment());
      }
    }
    return comments;
  }

  private Input input(
      Comments comments, @Nullable Listing code, SnippetFolder snippets, long fingerprint) {
    Listing listing = code == null ? null : comments.mentionedIn(code);
    subjects = new SoftReference<>(comments.subjects());
    FileModel model = new FreshModel(declarations.with(comments.bySymbol(), listing));
    return new Input(
        model,
        origin,
        this::subjects,
        unit::text,
        snippets.lookedFor(),
        fingerprint == 0 || snippets.wasAsked()
            ? null
            : new Fingerprint(fingerprint, membersInReach(comments), 0, true));
  }

  /// What the comments have just looked up, and what the lints will.
  private MembersInReach membersInReach(Comments comments) {
    MemberLookups lookups = tools.entities.lookups;
    for (Subject subject : comments.subjects()) {
      // The lints ask what a member overrides, and whether a subtype hides it.
      if (subject.item().symbol() instanceof MemberSymbol member) {
        lookups.note(MemberLookups.named(member.owner().name(), member.name()));
      }
      for (Resolution resolution : subject.resolutions().values()) {
        // They resolve a link's label, and they look everywhere for what a broken link may mean.
        lookups.note(
            resolution instanceof Resolution.Found found
                ? found.entity().name()
                : MemberLookups.EVERYTHING);
      }
    }
    List<String> keys = lookups.keys().asList();
    return new MembersInReach(keys, tools.hashes.members(keys));
  }

  /// Covers all of the model but what the names in its comments mean.
  private long fingerprint(Listing code) {
    Digest digest = new Digest().add(declarationsHash).add(code.text()).add(code.spansHash());
    for (TypeItem type :
        Iterables.concat(declarations.outsideTypes(), declarations.mentionedTypes())) {
      digest.add(
          tools.outlineHashes.computeIfAbsent(
              type, key -> new Digest().addItems(List.of(key)).value()));
    }
    return digest.value();
  }

  void release() {
    declared.clear();
    subjects.clear();
  }

  private FileScope names() {
    InputFile file = declarations.file();
    return new FileScope(
        tools.entities.scope(file.module()), file.packageName(), declarations.imports());
  }

  private Comments readComments(
      String text, FileScope names, SnippetFolder snippets, Map<RawComment, ParsedComment> parsed) {
    tools.entities.lookups.clear();
    return new CommentReader(
            tools.trees.newParser(),
            tools.entities,
            tools.isCompiled,
            tools.options.show(),
            new CommentReader.Source(unit.scan(), names, text, snippets, declared, parsed))
        .read();
  }

  private @Nullable Listing listing(String text, FileScope names) {
    FileScan scan = unit.scan();
    return tools.options.source() && !scan.skipsCode()
        ? scan.claims.listing(
            text, tools.targets, name -> names.type(name.path(), tools.entities.of(name.place())))
        : null;
  }

  /// The lints run only after all files are read. The comments are read now if the model was kept,
  /// or memory was short.
  private List<Subject> subjects() {
    List<Subject> known = subjects.get();
    subjects.clear();
    return known != null
        ? known
        : readComments(
                unit.text(), names(), new SnippetFolder(origin, tools.options.snippets()), Map.of())
            .subjects();
  }
}
