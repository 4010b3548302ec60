package dev.docspan.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.docspan.internal.export.ApiJson;
import dev.docspan.internal.export.MarkdownPages;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Guides;
import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.page.ContainerPages;
import dev.docspan.internal.page.FrontPage;
import dev.docspan.internal.page.ListPages;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.page.SourcePages;
import dev.docspan.internal.page.TypePage;
import dev.docspan.internal.page.View;
import dev.docspan.internal.page.template.Assets;
import dev.docspan.internal.page.template.UsersTemplates;
import dev.docspan.internal.search.DataScript;
import dev.docspan.internal.search.ReferenceData;
import dev.docspan.internal.search.SearchData;
import dev.docspan.internal.urls.Urls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/// Which files a site has, each as a function of the index.
final class SiteFiles {
  private final SiteIndex index;
  private final NavigableMap<String, SiteFile> files = new TreeMap<>();
  private final CRC32 usersFiles = new CRC32();

  /// The two functions are called only when a file is made.
  ///
  /// @param drafts gives the variables of a page that is built only to learn its ids
  /// @param within gives those of a page that another file shows
  SiteFiles(
      SiteIndex index,
      UsersTemplates custom,
      Function<String, View.@Nullable Page> drafts,
      BiFunction<PageParts, String, View.Page> within)
      throws IOException {
    this.index = index;
    custom.assets().forEach(this::addUsersFile);
    custom.templates().forEach((name, text) -> usersFiles.update((name + text).getBytes(UTF_8)));
    addItemPages();
    addGuides();
    addSourcePages();
    SearchFiles.forEach(index, drafts, this::data);
    for (FileModel file : index.files()) {
      addDocument(file);
    }
    itemPage(Urls.OVERVIEW, parts -> new FrontPage(parts).build(null));
    if (Urls.published(index.options(), Urls.OVERVIEW) != null) {
      addSitemap();
    }
    SiteLists.forEach(index, drafts, this::itemPage);
    OtherPaths.of(index, files)
        .forEach(
            (other, path) ->
                files.put(
                    other,
                    files.get(path) instanceof SiteFile.Data copied
                        ? copied
                        : new SiteFile.Forward(path)));
    data(ListPages.ELEMENT_LIST, parts -> ListPages.elementList(index).getBytes(UTF_8));
    data(Site.NO_JEKYLL, parts -> new byte[0]);
    for (String asset : Assets.names()) {
      data(Urls.ASSETS + asset, parts -> Assets.bundle(asset));
    }
    if (index.options().isOn(Option.JSON)) {
      data(ApiJson.PATH, parts -> new ApiJson(parts).build());
      data(ApiJson.SCHEMA, parts -> Assets.resource(ApiJson.SCHEMA));
      data(MarkdownPages.LIST, MarkdownPages::list);
      data(
          MarkdownPages.FULL,
          parts -> MarkdownPages.full(parts, path -> within.apply(parts, path)));
    }
    Path css = index.options().path(Option.CSS);
    if (css != null) {
      addUsersFile(Urls.USERS_SHEET, Files.readAllBytes(css));
    }
    Path logo = index.options().path(Option.LOGO);
    if (logo != null) {
      addUsersFile(requireNonNull(Urls.logo(index.options())), Files.readAllBytes(logo));
    }
  }

  @Nullable SiteFile get(String path) {
    return files.get(path);
  }

  Set<String> paths() {
    return files.keySet();
  }

  /// Changes with the user's templates, style sheet and logo.
  long checksumOfUsersFiles() {
    return usersFiles.getValue();
  }

  /// Adds an item page. If two files have one path, the first one added wins.
  private void itemPage(String path, Function<PageParts, View.Page> variables) {
    files.putIfAbsent(path, new SiteFile.Page(SiteFile.Kind.ITEM_PAGE, variables));
  }

  private void sourcePage(String path, Function<PageParts, View.Page> variables) {
    files.putIfAbsent(path, new SiteFile.Page(SiteFile.Kind.SOURCE_PAGE, variables));
  }

  private void data(String path, SiteFile.Content content) {
    files.putIfAbsent(path, new SiteFile.Data(content));
  }

  private void addUsersFile(String path, byte[] content) {
    data(path, parts -> content);
    usersFiles.update(path.getBytes(UTF_8));
    usersFiles.update(content);
  }

  /// Adds the list of the item pages so far, which are those with docs of their own.
  private void addSitemap() {
    Set<String> others =
        index.dependencies().values().stream()
            .flatMap(List::stream)
            .map(PackageEntry::folder)
            .collect(Collectors.toSet());
    List<String> pages =
        files.keySet().stream()
            .filter(
                path ->
                    requireNonNull(files.get(path)).kind() == SiteFile.Kind.ITEM_PAGE
                        && !others.contains(path.substring(0, path.lastIndexOf('/') + 1)))
            .toList();
    data(
        SitemapFile.PATH,
        parts -> {
          // A guide that comes or goes has all pages made again.
          parts.links.dependOn(PageKey.HIERARCHY);
          return SitemapFile.of(pages.stream(), index.options());
        });
  }

  private void addGuides() {
    for (DocumentedItem guide : index.guides().all()) {
      String page = Guides.page(guide);
      Function<PageParts, View.IndexPage> view =
          parts -> {
            parts.links.dependOn(PageKey.ANY_TEXT);
            return page.equals(Urls.OVERVIEW)
                ? new FrontPage(parts).build(guide)
                : new ContainerPages(parts).guide(guide);
          };
      if (!files.containsKey(page) && index.options().isOn(Option.JSON)) {
        data(MarkdownPages.path(page), parts -> MarkdownPages.of(view.apply(parts)));
      }
      itemPage(page, view::apply);
    }
  }

  private void addItemPages() {
    for (ModuleEntry module : index.modules()) {
      itemPage(module.page(), parts -> new ContainerPages(parts).ofModule(module));
    }
    for (PackageEntry entry : index.shownPackages()) {
      itemPage(entry.page(), parts -> new ContainerPages(parts).ofPackage(entry));
      for (TypeEntry type : entry.shownTypes()) {
        itemPage(type.page(), parts -> new TypePage(parts, type).build());
        if (index.options().isOn(Option.JSON) && entry.dependency().isEmpty()) {
          data(
              MarkdownPages.path(type.page()),
              parts -> MarkdownPages.of(new TypePage(parts, type).build()));
        }
      }
    }
  }

  private void addSourcePages() {
    if (index.options().isOn(Option.SOURCE)) {
      sourcePage(Urls.ALL_FILES, parts -> new SourcePages(parts).allFiles());
      data(DataScript.FOLDER + "site-files.js", parts -> new SearchData(parts).files());
    }
    for (PackageEntry entry : index.packages()) {
      if (!entry.sources().isEmpty()) {
        sourcePage(Urls.filesPage(entry), parts -> new SourcePages(parts).filesOf(entry));
      }
      for (FileModel file : entry.sources()) {
        sourcePage(
            Urls.sourcePage(index, file.file()),
            parts -> new SourcePages(parts).source(file, entry));
        data(
            ReferenceData.path(index, file.file()),
            parts -> new ReferenceData(parts, file).build());
      }
    }
  }

  private void addDocument(FileModel file) {
    InputFile name = file.file();
    if (name.isInDocFiles() && !index.showsDocFiles(name.packageName(), name.module())) {
      return;
    }
    switch (name.kind()) {
      case DOC_FILE, GUIDE_FILE ->
          data(
              index.folder(name) + name.name(),
              parts -> {
                parts.links.dependOn(PageKey.onFile(name));
                return requireNonNull(file.attachment()).bytes();
              });
      case OVERVIEW ->
          itemPage(
              Urls.OVERVIEW,
              parts -> new FrontPage(parts).build(DocumentedItem.of(file, Urls.OVERVIEW)));
      case DOC_PAGE -> {
        DocumentItem document = (DocumentItem) file.items().get(0);
        String path = index.moduleFolder(name) + document.symbol().path();
        itemPage(path, parts -> new ContainerPages(parts).document(file, document, path));
      }
      default -> {}
    }
  }
}
