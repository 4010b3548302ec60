package dev.docspan.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.input.Jdk;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.SourceFile;
import dev.docspan.internal.render.Dependencies;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.render.SiteMap;
import dev.docspan.internal.render.Urls;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;

/// The files of a site, each a function of the index. Any of them can be made at any time, on any
/// thread.
public final class Site implements SiteMap {
  /// Takes a file's content, which is valid only during the call.
  public interface Sink {
    void accept(ByteBuffer content) throws IOException;
  }

  /// The buffers that a page is built in. Reusing them keeps javac's heap from growing.
  private record Buffers(StringBuilder text, Utf8Buffer page) {}

  private static final List<String> ASSETS =
      List.of("base.css", "items.css", "text.css", "source.css", "icon.svg");

  private final SiteIndex index;
  private final String title;
  private final Jdk jdk = new Jdk();
  // For each path, what builds its content: a record of View for a page, else the bytes.
  private final SortedMap<String, Function<PageParts, Object>> files = new TreeMap<>();
  private final ConcurrentLinkedQueue<Buffers> idle = new ConcurrentLinkedQueue<>();
  private final Map<String, Set<String>> ids = new ConcurrentHashMap<>();
  private final Supplier<Templates> templates = Suppliers.memoize(Templates::new);

  public Site(SiteIndex index) {
    this.index = index;
    this.title = index.title();
    addItemPages();
    addSourcePages();
    for (FileModel file : index.files()) {
      addDocument(file);
    }
    files.putIfAbsent(Urls.OVERVIEW, parts -> new ContainerPages(parts).overview(null));
    files.put(ListPages.ALL_TYPES, parts -> new ListPages(parts).allTypes());
    files.put(ListPages.ALL_PACKAGES, parts -> new ListPages(parts).allPackages());
    files.put(ListPages.DEPRECATED, parts -> new ListPages(parts).deprecated());
    files.put(ListPages.CONSTANTS, parts -> new ListPages(parts).constants());
    files.put(ListPages.ELEMENT_LIST, parts -> ListPages.elementList(index).getBytes(UTF_8));
    for (String asset : ASSETS) {
      files.put("resource-files/" + asset, parts -> Templates.resource(asset));
    }
  }

  private void addItemPages() {
    for (ModuleEntry module : index.modules()) {
      files.put(module.page(), parts -> new ContainerPages(parts).ofModule(module));
    }
    for (PackageEntry entry : index.shownPackages()) {
      files.put(entry.page(), parts -> new ContainerPages(parts).ofPackage(entry));
      for (TypeEntry type : entry.shownTypes()) {
        files.put(type.page(), parts -> new TypePage(parts, type).build());
      }
    }
  }

  private void addSourcePages() {
    if (index.options().source()) {
      files.put(Urls.ALL_FILES, parts -> new SourcePages(parts).allFiles());
    }
    for (PackageEntry entry : index.packages()) {
      if (!entry.sources().isEmpty()) {
        files.put(Urls.filesPage(entry), parts -> new SourcePages(parts).filesOf(entry));
      }
      for (FileModel file : entry.sources()) {
        files.put(
            Urls.sourcePage(file.file()), parts -> new SourcePages(parts).source(file, entry));
      }
    }
  }

  private void addDocument(FileModel file) {
    SourceFile name = file.file();
    if (name.name().startsWith("doc-files/")
        && !index.showsDocFiles(name.packageName(), name.module())) {
      return;
    }
    if (name.name().startsWith("doc-files/") && file.items().isEmpty()) {
      files.put(
          name.path(),
          parts -> {
            parts.links.dependOn(Dependencies.onFile(name));
            return requireNonNull(file.attachment()).bytes();
          });
    } else if (!file.items().isEmpty() && file.items().get(0) instanceof DocumentItem document) {
      String path = name.moduleFolder() + document.symbol().path();
      files.putIfAbsent(
          path,
          parts ->
              path.equals(Urls.OVERVIEW)
                  ? new ContainerPages(parts).overview(file)
                  : new ContainerPages(parts).document(file, document, path));
    }
  }

  public Set<String> paths() {
    return files.keySet();
  }

  /// Makes one file. Returns what it depends on, by the names of [Dependencies].
  public Set<String> render(String path, Sink sink) throws IOException {
    Buffers buffers =
        Objects.requireNonNullElseGet(
            idle.poll(), () -> new Buffers(new StringBuilder(), new Utf8Buffer()));
    Links links = new Links(this, path, false, buffers.text);
    Object content = build(path, links);
    if (content instanceof byte[] bytes) {
      sink.accept(ByteBuffer.wrap(bytes));
    } else {
      templates.get().render((Record) content, buffers.page);
      sink.accept(buffers.page.take());
    }
    idle.add(buffers);
    return links.dependencies();
  }

  /// What every page may depend on without saying so. If this changes, all are made again.
  public String fingerprint() {
    Options options = index.options();
    StringJoiner all = new StringJoiner("\n");
    for (Object part :
        List.of(
            Templates.build(),
            jdk.docsUrl(),
            title,
            options.version(),
            options.show(),
            options.exclude(),
            options.source(),
            options.linkedSites(),
            options.url())) {
      all.add(part.toString());
    }
    index.modules().forEach(module -> all.add(module.name()));
    index
        .packages()
        .forEach(entry -> all.add(entry.folder() + entry.shown() + entry.sources().isEmpty()));
    return all.toString();
  }

  private Object build(String path, Links links) {
    return requireNonNull(files.get(path)).apply(new PageParts(links, title));
  }

  @Override
  public SiteIndex index() {
    return index;
  }

  @Override
  public Jdk jdk() {
    return jdk;
  }

  @Override
  public boolean exists(String path) {
    return files.containsKey(path);
  }

  @Override
  public Set<String> idsOn(String path) {
    // Building a draft of the page is the one way to know its ids that cannot disagree with it.
    Set<String> known = ids.get(path);
    if (known == null) {
      Links draft = new Links(this, path, true, new StringBuilder());
      known = build(path, draft) instanceof Record ? draft.ids() : Set.of();
      ids.put(path, known);
    }
    return known;
  }
}
