package dev.docspan.internal.javac;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.WrittenComments;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.incremental.SourceHash;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.input.SnippetFolder;
import dev.docspan.internal.javac.items.ClassFileAdditions;
import dev.docspan.internal.javac.items.ClassFileItems;
import dev.docspan.internal.javac.items.ItemReader;
import dev.docspan.internal.javac.items.MentionedTypes;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.javac.spans.FileScan;
import dev.docspan.internal.javac.spans.SourceUnit;
import dev.docspan.internal.link.Declarations;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.store.ModelWriter;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.text.Checksums;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/// Makes the model of one compiled file.
final class UnitReader {
  /// What the files of one compile share.
  ///
  /// @param checkable as in [WrittenComments]
  /// @param classFiles gives those of a file, if they are to complete its items
  /// @param mayKeep whether a model of this compile may serve another
  record Tools(
      Options options,
      Targets targets,
      ItemReader items,
      MentionedTypes mentions,
      CommentParser parser,
      ModelWriter writer,
      Predicate<Element> isCompiled,
      int release,
      Predicate<SourceUnit> checkable,
      Function<SourceUnit, @Nullable ClassFileItems> classFiles,
      boolean mayKeep) {}

  private final Tools tools;
  private final SourceUnit unit;
  private final FileScan scan;
  private final Map<Element, Item> declared;
  private final Set<TypeElement> outside = new LinkedHashSet<>();

  UnitReader(Tools tools, SourceUnit unit) {
    this.tools = tools;
    this.unit = unit;
    this.scan = unit.scan();
    this.declared = scan.readItems(tools.items);
    ElementFilter.typesIn(declared.keySet()).forEach(this::addOutside);
    ClassFileItems compiled = tools.classFiles.apply(unit);
    if (compiled != null) {
      ClassFileAdditions.addTo(declared, compiled, unit.text().contains("lombok"));
    }
  }

  private void addOutside(TypeElement type) {
    for (DeclaredType mirror : tools.items.supertypes(type)) {
      TypeElement supertype = (TypeElement) mirror.asElement();
      if (!tools.isCompiled.test(supertype) && outside.add(supertype)) {
        addOutside(supertype);
      }
    }
  }

  /// Reads the code, and then the comments unless the file keeps its `unchanged` model.
  Input read(
      @Nullable Origin origin,
      String module,
      Declarations names,
      boolean isTest,
      LongFunction<@Nullable StoredModel> unchanged) {
    String text = unit.text();
    InputFile file =
        new InputFile(InputFile.Kind.JAVA, module, unit.packageName(), unit.fileName());
    ImmutableList<Item> items =
        declared.values().stream()
            .filter(item -> !(item instanceof MemberItem))
            .collect(toImmutableList());
    CompiledModel.Code code =
        new CompiledModel.Code(
            listing(text, names),
            outside.stream().map(tools.items::outline).collect(toImmutableList()),
            // A descriptor that `module=` names mentions nothing, and both must give one site.
            tools.mentions.of(
                file.name().equals("module-info.java") ? Set.of() : scan.claims.types()),
            isTest,
            tools.release);
    CompiledModel withoutComments = CompiledModel.of(file, items, scan.imports(), Map.of(), code);
    SnippetFolder snippets = new SnippetFolder(origin, tools.options.paths(Option.SNIPPETS));
    CommentReader comments = new CommentReader(tools, scan, declared, text, snippets);
    long source =
        tools.mayKeep
            ? SourceHash.of(
                withoutComments, comments.withoutComments(), tools.options, tools.writer)
            : 0;
    StoredModel model = source == 0 ? null : unchanged.apply(source);
    if (model != null) {
      model =
          model.withDeclarationsOf(
              withoutComments, text.contains("hidden") || text.contains("\\u"));
    } else {
      WrittenComments written =
          WrittenComments.of(comments.read(), text, tools.checkable.test(unit));
      model =
          tools.writer.encode(
              CompiledModel.of(file, items, scan.imports(), written.byItem(), code),
              written,
              snippets.wasAsked() ? 0 : source);
    }
    return new Input(
        model,
        origin,
        origin == null ? 0 : Checksums.asCompiled(origin.file(), text),
        snippets.lookedFor());
  }

  private @Nullable Listing listing(String text, Declarations names) {
    FileScope scope = new FileScope(new Scope(names), unit.packageName(), scan.imports());
    return tools.options.isOn(Option.SOURCE) && !scan.skipsCode()
        ? scan.claims.listing(
            text,
            tools.targets,
            name -> scope.type(name.path(), typeAround(name.place(), scope.scope)))
        : null;
  }

  private @Nullable Entity typeAround(@Nullable Element place, Scope scope) {
    Target target = place == null ? null : tools.targets.of(place);
    return place == null
        ? null
        : target != null && target.symbol() instanceof TypeSymbol type
            ? scope.type(type)
            : typeAround(place.getEnclosingElement(), scope);
  }
}
