package dev.docspan.internal.render;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.external.JdkDocs;
import dev.docspan.internal.external.OutsideSite;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.LocalSymbol;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.urls.Definition;
import dev.docspan.internal.urls.SiteMap;
import dev.docspan.internal.urls.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/// Makes the links of one page, and none that is dead. It also keeps the page's ids apart, and
/// notes what the page depends on.
public final class Links {
  final SiteMap site;
  final String page;
  /// Whether this page is only being built to learn its ids.
  final boolean draft;
  /// The buffer that the page's comments or its code are rendered in, one after another.
  final StringBuilder buffer;

  private final StringBuilder url = new StringBuilder();

  private @Nullable InputFile overlay;
  private final SiteIndex index;
  private final Set<String> ids = new HashSet<>();
  private final List<Heading> headings = new ArrayList<>();
  private final Map<String, Integer> suffixes = new HashMap<>();
  private final Set<PageKey> dependencies = new HashSet<>();
  private final Map<String, String> ways = new HashMap<>();
  private final Set<TypeSymbol> consulted = new HashSet<>();
  private final IdentityHashMap<Target, Optional<Href>> docsFirst = new IdentityHashMap<>();

  public Links(SiteMap site, String page, boolean draft, StringBuilder buffer) {
    this.buffer = buffer;
    this.site = site;
    this.index = site.index();
    this.page = page;
    this.draft = draft;
    ids.addAll(List.of("site-nav", "site-nav-closed", "main-content"));
  }

  /// Says that the page shows the code of `file`. In an overlay, a name means the overlay's own
  /// declaration.
  public void showCodeOf(InputFile file) {
    dependOn(PageKey.onFile(file));
    overlay = file.overlay() > 0 ? file : null;
  }

  public String page() {
    return page;
  }

  public SiteIndex index() {
    return index;
  }

  /// A link to a file that the site is known to have.
  public Href to(String path, String fragment) {
    return new Href(
        Urls.relative(fresh(), page, path, fragment),
        path.startsWith(Urls.SOURCES) ? Href.Kind.SOURCE : Href.Kind.DOCS);
  }

  public Href to(String path) {
    return to(path, "");
  }

  public StringBuilder buffer() {
    buffer.setLength(0);
    return buffer;
  }

  /// An empty buffer for one URL. A page makes thousands.
  StringBuilder fresh() {
    url.setLength(0);
    return url;
  }

  public Href here(String id) {
    return to(page, id);
  }

  /// For item pages: the target's docs, here or outside; else its source.
  public @Nullable Href best(Target target) {
    Optional<Href> known = docsFirst.get(target);
    if (known == null) {
      Href docs = docs(target);
      docs = docs != null ? docs : outside(target);
      known = Optional.ofNullable(docs != null ? docs : source(target));
      docsFirst.put(target, known);
    }
    return known.orElse(null);
  }

  /// For source pages: the target's declaration; else its docs.
  @Nullable Href definition(Target target) {
    Href source = source(target);
    source = source != null ? source : best(target);
    // A package that has neither docs nor a package-info.java still has its files.
    PackageEntry entry =
        source == null && target.symbol() instanceof PackageSymbol name
            ? index.packageNamed(name.name(), target.module())
            : null;
    return entry != null && !entry.sources().isEmpty() ? to(Urls.filesPage(entry)) : source;
  }

  /// The target's docs in this site.
  public @Nullable Href docs(Target target) {
    String path = docsPage(target);
    TypeEntry type = type(target);
    if (type == null || !(type.documented(target.symbol()) instanceof MemberSymbol member)) {
      return path == null ? null : to(path);
    }
    TypeEntry shownOn = type.shown() ? type : subtypeShowing(type, member, target);
    List<String> anchors = shownOn == null ? List.of() : shownOn.members().anchors(member);
    return shownOn == null || anchors.isEmpty() ? null : to(shownOn.page(), anchors.get(0));
  }

  /// The page of a module, package or type, or that of a member's type.
  @Nullable String docsPage(Target target) {
    if (target.symbol() instanceof ModuleSymbol name) {
      ModuleEntry module = index.module(name.name());
      return module == null ? null : module.page();
    }
    if (target.symbol() instanceof PackageSymbol name) {
      PackageEntry entry = index.packageNamed(name.name(), target.module());
      return entry == null || !entry.shown() ? null : entry.page();
    }
    TypeEntry type = type(target);
    return type == null || !type.shown() ? null : type.page();
  }

  /// Picks one of the subtypes whose pages show an undocumented type's member: this page's, else
  /// the one that the reference went through, else the first.
  private @Nullable TypeEntry subtypeShowing(TypeEntry owner, MemberSymbol member, Target target) {
    TypeEntry found = null;
    for (TypeEntry candidate : index.pagesOf(owner, member)) {
      if (candidate.page().equals(page)) {
        return candidate;
      }
      boolean named =
          target.docPath() != null && target.docPath().startsWith(candidate.symbol().docPath());
      found = found == null || named ? candidate : found;
    }
    return found;
  }

  /// A link to the name in the target's [#declaration].
  public @Nullable Href source(Target target) {
    if (target.symbol() instanceof LocalSymbol) {
      return here(Urls.sourceId(target.symbol()));
    }
    Definition found = declaration(target);
    return found == null
        ? null
        : new Href(wayTo(found.page()).concat(found.fragment()), Href.Kind.SOURCE);
  }

  /// What stands before the `#` in a link to a page. It is empty for this one.
  private String wayTo(String path) {
    String way = ways.get(path);
    if (way == null) {
      way = path.equals(page) ? "" : Urls.relative(fresh(), page, path, "");
      ways.put(path, way);
    }
    return way;
  }

  /// The target's declaration, or the declaration that implies it.
  public @Nullable Definition declaration(Target target) {
    TypeSymbol type = target.type();
    if (type != null) {
      consulted.add(type);
    }
    Definition inOverlay =
        overlay == null ? null : site.sourceMap().findInOverlays(target, overlay);
    return inOverlay != null ? inOverlay : site.sourceMap().find(target);
  }

  /// The target's docs on another site, unless it is part of this one.
  @Nullable Href outside(Target target) {
    if (target.docPath() == null || type(target) != null) {
      return null;
    }
    OutsideSite linked =
        target.symbol() instanceof ModuleSymbol ? null : index.siteOf(target.packageName());
    if (linked != null) {
      String path = linked.pathOf(target, target.docPath());
      return path == null ? null : below(linked, path);
    }
    for (OutsideSite other :
        target.symbol() instanceof ModuleSymbol
            ? index.options().linkedSites()
            : List.<OutsideSite>of()) {
      if (other.packages().containsValue(target.module())) {
        return below(other, target.module() + "/" + target.docPath());
      }
    }
    return index
        .derived(JdkLinks.class, any -> new JdkLinks())
        .byTarget
        .computeIfAbsent(target, this::inJdk)
        .orElse(null);
  }

  /// The links into the JDK's docs, which are the same on every page.
  private static final class JdkLinks {
    final Map<Target, Optional<Href>> byTarget = new ConcurrentHashMap<>();
  }

  private Optional<Href> inJdk(Target target) {
    JdkDocs jdk = site.jdkDocs(Math.max(target.newerJdk(), index.release()));
    return Optional.ofNullable(jdk.pathOf(target, requireNonNull(target.docPath())))
        .map(
            path ->
                new Href(Urls.outside(fresh().append(jdk.site().url()), path), Href.Kind.OUTSIDE));
  }

  /// A link to a path, with an optional anchor, in another site.
  Href below(OutsideSite other, String path) {
    boolean relative = HtmlVocabulary.scheme(other.url()).isEmpty() && !other.url().startsWith("/");
    String base = (relative ? to("").url() : "") + other.url().replace(" ", "%20");
    return new Href(Urls.outside(fresh().append(base), path), Href.Kind.OUTSIDE);
  }

  /// The site's entry for the type that is the target or declares it.
  public @Nullable TypeEntry type(Target target) {
    TypeSymbol type = target.type();
    if (type == null) {
      return null;
    }
    consulted.add(type);
    return index.type(type, target.module());
  }

  /// Takes an id for this page; false if something on it has that already.
  public boolean claim(String id) {
    return ids.add(id);
  }

  /// Takes `wanted`, or that with the lowest number after it that makes it unique.
  public String unique(String wanted, String separator) {
    String id = wanted;
    while (!ids.add(id)) {
      id = wanted + separator + suffixes.merge(wanted, 1, Integer::sum);
    }
    return id;
  }

  /// A heading of the page's own description.
  public record Heading(String id, String words, int level) {}

  /// Those of the top two levels, for the sidebar.
  public List<Heading> headings() {
    return headings;
  }

  public Set<String> ids() {
    return ids;
  }

  public void dependOn(PageKey name) {
    dependencies.add(name);
  }

  /// Replaces the page's dependencies with one name that covers them all.
  public void dependOnlyOn(PageKey name) {
    consulted.clear();
    dependencies.clear();
    dependencies.add(name);
  }

  /// What the page depends on.
  public Set<PageKey> dependencies() {
    for (TypeSymbol type : consulted) {
      dependencies.add(site.sourceMap().dependencyOn(type));
    }
    return dependencies;
  }
}
