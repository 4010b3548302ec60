package dev.docspan.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.export.ApiJson;
import dev.docspan.internal.export.MarkdownPages;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.external.JdkDocs;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.Artifacts;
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
import dev.docspan.internal.page.frame.SiteFrame;
import dev.docspan.internal.page.template.Assets;
import dev.docspan.internal.page.template.TemplateSet;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.page.template.UsersTemplates;
import dev.docspan.internal.page.template.Utf8Buffer;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.search.DataScript;
import dev.docspan.internal.search.ReferenceData;
import dev.docspan.internal.search.SearchData;
import dev.docspan.internal.text.OwnJar;
import dev.docspan.internal.urls.SiteMap;
import dev.docspan.internal.urls.SourceMap;
import dev.docspan.internal.urls.Urls;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/// The files of a site, each a function of the index. Any of them can be made at any time, on any
/// thread.
public final class Site implements SiteMap {
  /// Without this file, GitHub Pages leaves out names that start with `_`, and fails on `{{` in
  /// Markdown.
  public static final String NO_JEKYLL = ".nojekyll";

  /// Takes a file's content, which is valid only during the call.
  public interface Sink {
    void accept(ByteBuffer content) throws IOException;
  }

  /// The buffers that a page is built in. They grow to the size of the largest, and are used again
  /// while memory allows.
  private record Buffers(StringBuilder text, Utf8Buffer page) {}

  private final SiteIndex index;
  private final SourceMap sourceMap;

  private final Supplier<Jdk> jdk = Suppliers.memoize(Jdk::new);
  private final Map<Integer, JdkDocs> jdkDocs = new ConcurrentHashMap<>();
  private final NavigableMap<String, SiteFile> files = new TreeMap<>();
  private final ConcurrentLinkedQueue<SoftReference<Buffers>> idle = new ConcurrentLinkedQueue<>();
  private final Map<String, Set<String>> ids = new ConcurrentHashMap<>();
  private final Templates templates;
  private final UsersTemplates users;
  private final SiteFrame frame;
  private final Supplier<TemplateSet> overridden;
  private final SortedMap<String, IOException> templateFaults = new ConcurrentSkipListMap<>();

  private final CRC32 usersFiles = new CRC32();

  /// `repositoryPaths` has the files that `repository=` gives links to.
  public Site(
      SiteIndex index,
      Templates templates,
      SortedMap<InputFile, String> repositoryPaths,
      Extensions extensions)
      throws IOException {
    this.templates = templates;
    this.index = index;
    this.sourceMap = new SourceMap(index);

    UsersTemplates custom = UsersTemplates.read(index.options().path(Option.TEMPLATES));
    this.users = custom;
    this.frame = SiteFrame.of(index, custom.sheets(), repositoryPaths, extensions);
    this.overridden = Suppliers.memoize(() -> new TemplateSet(custom.templates()));
    custom.assets().forEach(this::addUsersFile);
    custom.templates().forEach((name, text) -> usersFiles.update((name + text).getBytes(UTF_8)));
    addItemPages();
    addGuides();
    addSourcePages();
    SearchFiles.forEach(index, path -> draft(path, draftLinks(path)), this::data);
    for (FileModel file : index.files()) {
      addDocument(file);
    }
    itemPage(Urls.OVERVIEW, parts -> new FrontPage(parts).build(null));
    if (Urls.published(index.options(), Urls.OVERVIEW) != null) {
      addSitemap();
    }
    SiteLists.forEach(index, path -> draft(path, draftLinks(path)), this::itemPage);
    OtherPaths.of(index, files)
        .forEach(
            (other, path) ->
                files.put(
                    other,
                    files.get(path) instanceof SiteFile.Data copied
                        ? copied
                        : new SiteFile.Forward(path)));
    data(ListPages.ELEMENT_LIST, parts -> ListPages.elementList(index).getBytes(UTF_8));
    data(NO_JEKYLL, parts -> new byte[0]);
    for (String asset : Assets.names()) {
      data(Urls.ASSETS + asset, parts -> Assets.bundle(asset));
    }
    if (index.options().isOn(Option.JSON)) {
      data(ApiJson.PATH, parts -> new ApiJson(parts).build());
      data(ApiJson.SCHEMA, parts -> Assets.resource(ApiJson.SCHEMA));
      data(MarkdownPages.LIST, MarkdownPages::list);
      data(MarkdownPages.FULL, parts -> MarkdownPages.full(parts, path -> within(parts, path)));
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
                    kindOf(path) == SiteFile.Kind.ITEM_PAGE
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

  public SiteFile.Kind kindOf(String path) {
    return requireNonNull(files.get(path)).kind();
  }

  public SiteFrame frame() {
    return frame;
  }

  public Set<String> paths() {
    return files.keySet();
  }

  /// Makes one file. Returns what it depends on.
  public Set<PageKey> render(String path, Sink sink) throws IOException {
    SoftReference<Buffers> spare = idle.poll();
    Buffers buffers =
        Objects.requireNonNullElseGet(
            spare == null ? null : spare.get(),
            () -> new Buffers(new StringBuilder(), new Utf8Buffer()));
    Links links = new Links(this, path, false, buffers.text);
    PageParts parts = new PageParts(links, frame, false);
    SiteFile file = requireNonNull(files.get(path));
    if (file instanceof SiteFile.Page page) {
      View.Page variables = page.variables().apply(parts);
      if (!renderOverridden(variables, buffers.page)) {
        templates.render(variables, buffers.page);
      }
      sink.accept(buffers.page.take());
    } else if (file instanceof SiteFile.Forward forward) {
      // A type may move to another file, or get a file of its own.
      links.dependOn(PageKey.HIERARCHY);
      templates.render(
          new View.Forward(
              links.to("").url(),
              links.to(forward.target()).url(),
              Urls.published(index.options(), forward.target())),
          buffers.page);
      sink.accept(buffers.page.take());
    } else if (file instanceof SiteFile.Data data) {
      sink.accept(ByteBuffer.wrap(data.content().make(parts)));
    }
    idle.add(new SoftReference<>(buffers));
    return links.dependencies();
  }

  /// Returns false if the user has no templates, or they fail on this page.
  private boolean renderOverridden(View.Page view, Utf8Buffer page) {
    if (users.templates().isEmpty()) {
      return false;
    }
    try {
      overridden.get().render(view, page, users.folder());
      return true;
    } catch (IOException e) {
      templateFaults.put(String.valueOf(e.getMessage()), e);
      page.take();
      return false;
    }
  }

  /// One of the faults that the user's templates have shown so far.
  public Optional<IOException> templateFault() {
    return templateFaults.values().stream().findFirst();
  }

  /// The inputs that all pages depend on implicitly. If they change, every page is made again.
  public String fingerprint() {
    Options options = index.options();
    StringJoiner all = new StringJoiner("\n");
    for (Object part :
        List.of(
            OwnJar.build(),
            Jdk.RUNNING,
            index.release(),
            frame.title(),
            Artifacts.of(index).fingerprint(),
            frame.repository().fingerprint(),
            options.affecting(Option.Effect::onPages),
            options.linkedSites(),
            usersFiles.getValue())) {
      all.add(part.toString());
    }
    index.modules().forEach(module -> all.add(module.name()));

    index
        .packages()
        .forEach(
            entry ->
                all.add(
                    entry.folder()
                        + entry.dependency()
                        + entry.shown()
                        + entry.sources().isEmpty()));
    return all.toString();
  }

  /// What a file at this path is built from, whether or not the site has one there.
  public PageParts partsFor(String path) {
    return new PageParts(new Links(this, path, false, new StringBuilder()), frame, false);
  }

  /// The variables of a page that another file shows, and so depends on in the same way.
  private View.Page within(PageParts other, String path) {
    PageParts parts = partsFor(path);
    View.Page page = ((SiteFile.Page) requireNonNull(files.get(path))).variables().apply(parts);
    parts.links.dependencies().forEach(other.links::dependOn);
    return page;
  }

  private Links draftLinks(String path) {
    return new Links(this, path, true, new StringBuilder());
  }

  /// The variables of a page that is built only to learn its ids; null if the file is no page.
  private View.@Nullable Page draft(String path, Links links) {
    return files.get(path) instanceof SiteFile.Page page
        ? page.variables().apply(new PageParts(links, frame, true))
        : null;
  }

  @Override
  public SiteIndex index() {
    return index;
  }

  @Override
  public SourceMap sourceMap() {
    return sourceMap;
  }

  @Override
  public Jdk jdk() {
    return jdk.get();
  }

  @Override
  public JdkDocs jdkDocs(int release) {
    return jdkDocs.computeIfAbsent(release, JdkDocs::new);
  }

  @Override
  public boolean exists(String path) {
    return files.containsKey(path);
  }

  @Override
  public String behind(String path) {
    return files.get(path) instanceof SiteFile.Forward forward ? forward.target() : path;
  }

  @Override
  public Set<String> idsOn(String path) {
    // Read the ids from a draft of the page, so that they always match the real one.
    Set<String> known = ids.get(path);
    if (known == null) {
      Links links = draftLinks(path);
      known = draft(path, links) != null ? links.ids() : Set.of();
      ids.put(path, known);
    }
    return known;
  }
}
