package dev.docspan.internal.site;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.external.JdkDocs;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.Artifacts;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.page.View;
import dev.docspan.internal.page.frame.SiteFrame;
import dev.docspan.internal.page.template.TemplateSet;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.page.template.UsersTemplates;
import dev.docspan.internal.page.template.Utf8Buffer;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.text.OwnJar;
import dev.docspan.internal.urls.SiteMap;
import dev.docspan.internal.urls.SourceMap;
import dev.docspan.internal.urls.Urls;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/// Makes the files of a site, any of them at any time and on any thread.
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
  private final SiteFiles files;
  private final ConcurrentLinkedQueue<SoftReference<Buffers>> idle = new ConcurrentLinkedQueue<>();
  private final Map<String, Set<String>> ids = new ConcurrentHashMap<>();
  private final Templates templates;
  private final UsersTemplates users;
  private final SiteFrame frame;
  private final Supplier<TemplateSet> overridden;
  private final SortedMap<String, IOException> templateFaults = new ConcurrentSkipListMap<>();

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
    this.files = new SiteFiles(index, custom, path -> draft(path, draftLinks(path)), this::within);
  }

  public SiteFile.Kind kindOf(String path) {
    return requireNonNull(files.get(path)).kind();
  }

  public SiteFrame frame() {
    return frame;
  }

  public Set<String> paths() {
    return files.paths();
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
            files.checksumOfUsersFiles())) {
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
    return files.get(path) != null;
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
