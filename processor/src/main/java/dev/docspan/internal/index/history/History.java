package dev.docspan.internal.index.history;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multimaps;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.lint.Presence;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Release;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// What each version of a library changed in its public and protected API, as far as the baselines
/// tell. Each of them has an index of its own, so that it has the same rules as the site's.
public final class History {
  /// A type, or a member on its page, as some version has it.
  public record Entry(TypeEntry type, @Nullable Member member) {}

  /// How a version differs from the one before it. The members of a type that came or went are not
  /// listed.
  ///
  /// @param version empty for the site's own, if the `version` option is not given
  public record Changes(
      String version,
      String previous,
      List<Entry> added,
      List<Entry> deprecated,
      List<Entry> removed) {}

  /// The version in which something began, and the latest one that is known to be without it.
  public record Start(String version, String previous) {}

  private record Version(String name, SiteIndex index) {}

  private final SiteIndex site;
  // The earliest first, and the site's own last.
  private final List<Version> versions = new ArrayList<>();

  History(SiteIndex site, List<Release> releases) {
    this.site = site;
    releases.forEach(
        release ->
            versions.add(
                new Version(
                    release.version(), new SiteIndex(filesOf(release), Map.of(), site.options()))));
    versions.add(new Version(site.options().text(Option.VERSION), site));
  }

  private static List<FileModel> filesOf(Release release) {
    List<FileModel> files = new ArrayList<>();
    Multimaps.index(release.types(), type -> type.symbol().packageName())
        .asMap()
        .forEach(
            (name, types) ->
                files.add(
                    CompiledModel.of(
                        new InputFile(InputFile.Kind.JAVA, "", name, "classes.java"),
                        ImmutableList.copyOf(types),
                        ImmutableList.of(),
                        Map.of(),
                        new CompiledModel.Code(
                            null, release.outsideTypes(), ImmutableList.of(), false, 0))));
    return files;
  }

  /// Whether there are baselines.
  public boolean isKnown() {
    return versions.size() > 1;
  }

  /// The packages of the baselines, of which the site may have none.
  public Stream<PackageEntry> earlierPackages() {
    return versions.subList(0, versions.size() - 1).stream()
        .flatMap(version -> version.index.packages().stream());
  }

  /// Since when an item of the site has been there; null if the earliest baseline has it too.
  private @Nullable Start since(Entry item) {
    return start(item, old -> old.presence().isUsable());
  }

  /// As [#since], but null also if the item came with the type that encloses it.
  public @Nullable Start ownSince(Entry item) {
    Start start = since(item);
    TypeEntry around = item.member != null ? item.type : item.type.enclosing();
    return start == null || (around != null && start.equals(since(new Entry(around, null))))
        ? null
        : start;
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

  /// Since when a deprecated item has been so; null if that is so in the earliest baseline too.
  public @Nullable Start deprecatedSince(Entry item) {
    return start(item, Counterpart::deprecated);
  }

  private @Nullable Start start(Entry item, Predicate<Counterpart> holds) {
    for (int i = versions.size() - 2; i >= 0 && covers(item); i--) {
      if (!holds.test(in(versions.get(i), item))) {
        return new Start(versions.get(i + 1).name, versions.get(i).name);
      }
    }
    return null;
  }

  /// Whether each baseline has an item of the site, the earliest first; empty if they cannot tell.
  public Map<String, Presence> presence(Entry item) {
    Map<String, Presence> presence = new LinkedHashMap<>();
    for (Version version :
        covers(item) ? versions.subList(0, versions.size() - 1) : List.<Version>of()) {
      presence.put(version.name, in(version, item).presence());
    }
    return presence;
  }

  /// The member that a type of any version declares or inherits with the signature of `wanted`.
  public static @Nullable Member memberOf(TypeEntry type, Member wanted) {
    return Counterpart.find(type, wanted);
  }

  private static boolean covers(Entry item) {
    return item.type.shown()
        && item.type.file().dependency().isEmpty()
        && Counterpart.isApi(item.type)
        && (item.member == null || Access.PROTECTED.admits(item.member.item()));
  }

  private static Counterpart in(Version version, Entry item) {
    return Counterpart.in(version.index, item.type, item.member);
  }

  /// The changes of each version but the earliest, the latest first.
  public List<Changes> changes() {
    List<Changes> all = new ArrayList<>();
    for (int i = versions.size() - 1; i > 0; i--) {
      Version now = versions.get(i);
      Version before = versions.get(i - 1);
      Changes changes =
          new Changes(
              now.name, before.name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      compare(
          now,
          before,
          (item, old) -> {
            if (!old.presence().isUsable()) {
              changes.added.add(item);
            } else if (!old.deprecated() && in(now, item).deprecated()) {
              changes.deprecated.add(item);
            }
          });
      compare(
          before,
          now,
          (item, later) -> {
            if (!later.presence().isUsable()) {
              changes.removed.add(item);
            }
          });
      List.of(changes.added, changes.deprecated, changes.removed)
          .forEach(list -> list.removeIf(this::isLeftOut));
      all.add(changes);
    }
    return all;
  }

  /// Gives each item of one version with its counterpart in the other.
  private static void compare(
      Version version, Version other, BiConsumer<Entry, Counterpart> action) {
    for (PackageEntry home : version.index.ownPackages()) {
      for (TypeEntry type : home.shownTypes()) {
        Entry whole = new Entry(type, null);
        if (!covers(whole)) {
          continue;
        }
        Counterpart counterpart = in(other, whole);
        action.accept(whole, counterpart);
        for (Member member :
            counterpart.presence().isUsable() ? type.members().shown() : List.<Member>of()) {
          Entry item = new Entry(type, member);
          if (covers(item)) {
            action.accept(item, in(other, item));
          }
        }
      }
    }
  }

  /// Whether the site leaves an item out on purpose, of which a class file shows no sign.
  private boolean isLeftOut(Entry item) {
    PackageEntry home = site.packageNamed(item.type.symbol().packageName(), "");
    TypeEntry type = site.type(item.type.symbol(), "");
    if (type == null) {
      return home != null && !site.canShow(home);
    }
    MemberSymbol name = item.member == null ? null : item.member.symbol();
    MemberItem member =
        name == null
            ? null
            : type.declared(new MemberSymbol(type.symbol(), name.name(), name.parameters()));
    return (!type.shown()
            && (Counterpart.isApi(type) || !site.canShow(requireNonNull(type.home()))))
        || (member != null && type.hides(member));
  }

  public static History of(SiteIndex index) {
    return index.derived(History.class, site -> new History(site, site.releases()));
  }
}
