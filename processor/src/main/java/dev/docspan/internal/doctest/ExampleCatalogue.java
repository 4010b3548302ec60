package dev.docspan.internal.doctest;

import dev.docspan.internal.example.Example;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.text.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/// The examples of a site, in the order of their files and lines.
public final class ExampleCatalogue {
  private final List<? extends FileModel> models;
  private final Map<String, List<Import>> publicTypes = new HashMap<>();

  private ExampleCatalogue(List<? extends FileModel> models) {
    this.models = models;
    for (FileModel model : models) {
      for (Item item : model.items()) {
        if (item instanceof TypeItem type
            && type.symbol().enclosing() == null
            && type.is(Modifier.PUBLIC)) {
          publicTypes
              .computeIfAbsent(type.symbol().packageName(), name -> new ArrayList<>())
              .add(new Import(Import.Kind.TYPE, type.symbol().qualifiedName()));
        }
      }
    }
  }

  /// Reads the store of a site.
  ///
  /// @throws IOException if it has none
  public static ExampleCatalogue read(Path site) throws IOException {
    List<FileModel> models =
        Files.isDirectory(site.resolve(Store.FOLDER))
            ? SiteLayout.modelsOf(Store.readOnly(site)).stream()
                .map(FileModel.class::cast)
                .filter(model -> model.dependency().isEmpty())
                .toList()
            : List.of();
    if (models.isEmpty()) {
      throw new IOException(
          site.toAbsolutePath().normalize()
              + " is not a site that DocSpan made, and so has no examples; compile the sources with -Xplugin:DocSpan first, and name the `out` folder of that compile, such as target/docspan");
    }
    Store.readOnly(site).checkComplete();
    return new ExampleCatalogue(
        models.stream()
            .filter(FileModel::isApi)
            .sorted(Comparator.comparing(FileModel::file))
            .toList());
  }

  /// The named modules that the site documents.
  public Set<String> modules() {
    return models.stream()
        .map(model -> model.file().module())
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /// The examples whose names contain one of `filters`, or all if there is none.
  public List<ExampleCase> cases(boolean pre, List<String> filters) {
    List<ExampleCase> cases = new ArrayList<>();
    for (FileModel model : models) {
      // The fields of `int a, b;` share one comment.
      SortedMap<Integer, ExampleCase> byOffset = new TreeMap<>();
      model
          .comments()
          .forEach(
              (symbol, comment) -> {
                for (Example example : Example.in(comment, pre)) {
                  byOffset.putIfAbsent(
                      example.block().range().start(), caseOf(example, symbol, model));
                }
              });
      cases.addAll(byOffset.values());
    }
    cases.removeIf(
        found -> !filters.isEmpty() && filters.stream().noneMatch(found.name()::contains));
    return cases;
  }

  private ExampleCase caseOf(Example example, Symbol symbol, FileModel model) {
    InputFile file = model.file();
    String name = file.packageName();
    List<Import> imports = new ArrayList<>(model.imports());
    if (!name.isEmpty()) {
      // By name, because the types of a file's package win over those imported on demand.
      imports.addAll(publicTypes.getOrDefault(name, List.of()));
      imports.add(new Import(Import.Kind.ON_DEMAND, name));
    }
    TypeSymbol type = new Target(symbol, "", null).type();
    String fileName = file.name().substring(file.name().lastIndexOf('/') + 1);
    String owner =
        type != null
            ? type.qualifiedName()
            : (name.isEmpty() ? "" : name + ".") + fileName.replaceFirst("\\.\\w+$", "");
    return new ExampleCase(
        example,
        written(example.block(), model),
        symbol instanceof MemberSymbol member
            ? owner
                + "#"
                + member.signature().replace(MemberSymbol.CONSTRUCTOR, member.simpleName())
            : type != null ? owner : symbol.displayName(),
        owner,
        fileName,
        name.isEmpty() && publicTypes.containsKey(""),
        imports,
        publicTypes.containsKey(name) ? name : "");
  }

  /// A block's lines. Store format 1 has no line numbers, so they are counted in the source text.
  private static Node.Written written(Node.CodeBlock block, FileModel model) {
    Listing listing = block.written().line() == 0 ? model.listing() : null;
    if (listing == null) {
      return block.written();
    }
    int line = new Lines(listing.text()).at(block.range().start());
    return Node.Written.at(line, line + 1);
  }
}
