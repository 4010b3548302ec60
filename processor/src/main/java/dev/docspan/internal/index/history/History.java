package dev.docspan.internal.index.history;

import com.google.common.collect.Iterables;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.lint.Presence;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.text.Versions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// What each version of a library changed in its public and protected API, as far as the baselines
/// tell.
public final class History {
  /// A type, or a member on its page, as some version has it.
  public record Entry(TypeEntry type, @Nullable Member member) {
    public Item item() {
      return member == null ? type.item() : member.item();
    }

    public DocumentedItem documented() {
      return member == null ? DocumentedItem.of(type) : DocumentedItem.of(member);
    }

    boolean isCovered() {
      return type.shown()
          && type.file().dependency().isEmpty()
          && type.isApi()
          && Access.PROTECTED.admits(item());
    }
  }

  /// The releases after `previous`, up to `version`. There may be some between the two that are no
  /// baselines.
  ///
  /// @param version empty for the site's own, if the `version` option is not given
  public record Span(String previous, String version) {
    /// The first of the versions that an author has named which lies in this span.
    public @Nullable String fitting(List<String> claims) {
      return Iterables.find(
          claims,
          claim ->
              Versions.ORDER.compare(claim, previous) > 0
                  && (Versions.numbersIn(version).isEmpty()
                      || Versions.ORDER.compare(claim, Versions.plain(version)) <= 0),
          null);
    }
  }

  private record Version(String name, SiteIndex index) {}

  private final SiteIndex site;

  // The earliest first, and the site's own last.
  private final List<Version> versions = new ArrayList<>();

  private History(SiteIndex site) {
    this.site = site;
    site.releases()
        .forEach(
            release ->
                versions.add(new Version(release.version(), ReleaseIndex.of(release, site))));
    versions.add(new Version(site.options().text(Option.VERSION), site));
  }

  public static History of(SiteIndex index) {
    return index.derived(History.class, History::new);
  }

  /// Whether there are baselines.
  public boolean isKnown() {
    return versions.size() > 1;
  }

  private List<Version> baselines() {
    return versions.subList(0, versions.size() - 1);
  }

  /// The packages of the baselines, of which the site may have none.
  public Stream<PackageEntry> earlierPackages() {
    return baselines().stream()
        .flatMap(version -> version.index.packages().stream())
        .filter(home -> !home.types().isEmpty());
  }

  /// When an item of the site came; null if the earliest baseline has it too.
  private @Nullable Span since(Entry item) {
    return item.isCovered()
        ? start(version -> Counterpart.in(version, item).entry() != null)
        : null;
  }

  /// When an item of the site came, if that is known and was not with the type that encloses it.
  public @Nullable Span ownSince(Entry item) {
    Span start = since(item);
    TypeEntry around = item.member != null ? item.type : item.type.enclosing();
    return start == null || (around != null && start.equals(since(new Entry(around, null))))
        ? null
        : start;
  }

  /// When a package of the site came; null if the earliest baseline has it too.
  public @Nullable Span since(PackageEntry home) {
    return isKnown()
            && home.shownTypes().stream().anyMatch(type -> new Entry(type, null).isCovered())
        ? start(version -> hasApiIn(version, home.name()))
        : null;
  }

  static boolean hasApiIn(SiteIndex version, String packageName) {
    PackageEntry home = version.packageNamed(packageName, "");
    return home != null && home.types().stream().anyMatch(TypeEntry::isApi);
  }

  /// When a deprecated item became so; null if it is so in the earliest baseline too.
  public @Nullable Span deprecatedSince(Entry item) {
    return item.isCovered() ? start(version -> Counterpart.in(version, item).deprecated()) : null;
  }

  private @Nullable Span start(Predicate<SiteIndex> holds) {
    for (int i = versions.size() - 2; i >= 0; i--) {
      if (!holds.test(versions.get(i).index)) {
        return spanAfter(i);
      }
    }
    return null;
  }

  private Span spanAfter(int baseline) {
    return new Span(versions.get(baseline).name, versions.get(baseline + 1).name);
  }

  /// Null without baselines, and for what is neither a type nor a member.
  public @Nullable Entry entryOf(Item item, String module) {
    TypeSymbol name = new Target(item.symbol(), module, null).type();
    TypeEntry type = name == null || !isKnown() ? null : site.type(name, module);
    return type == null
        ? null
        : new Entry(
            type,
            item instanceof MemberItem member ? new Member(type, member, Substitution.NONE) : null);
  }

  /// Whether each baseline has an item of the site, the earliest first; empty if they cannot tell.
  public Map<String, Presence> presence(Entry item) {
    Map<String, Presence> presence = new LinkedHashMap<>();
    for (Version version : item.isCovered() ? baselines() : List.<Version>of()) {
      presence.put(version.name, Counterpart.in(version.index, item).presence());
    }
    return presence;
  }

  /// What the site shows for an item of any version; null if it has nothing.
  public @Nullable Entry today(Entry item) {
    Entry now = Counterpart.in(site, item).entry();
    return now != null && now.type.shown() ? now : null;
  }

  /// The changes of each version but the earliest, the latest first.
  public List<Changes> changes() {
    List<Changes> all = new ArrayList<>();
    for (int i = versions.size() - 2; i >= 0; i--) {
      all.add(
          Changes.between(
              versions.get(i).index, versions.get(i + 1).index, spanAfter(i), this::isLeftOut));
    }
    return all;
  }

  /// Whether the site leaves an item out on purpose, of which a class file shows no sign.
  private boolean isLeftOut(Entry item) {
    TypeSymbol name = item.type.symbol();
    PackageEntry home = site.packageNamed(name.packageName(), "");
    for (TypeSymbol around = name; around != null; around = around.enclosing()) {
      TypeEntry type = site.type(around, "");
      if (type != null && type.hides(type.item())) {
        return true;
      }
    }
    TypeEntry type = site.type(name, "");
    MemberItem member =
        type == null || item.member == null
            ? null
            : type.declared(
                new MemberSymbol(
                    name, item.member.symbol().name(), item.member.symbol().parameters()));
    return (home != null && site.leavesOut(home))
        || (type != null && member != null && type.hides(member));
  }
}
