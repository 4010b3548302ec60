package dev.docspan.internal.pipeline;

import com.google.common.collect.Sets;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.lint.Failure;
import dev.docspan.internal.site.Site;
import dev.docspan.internal.site.SiteFile;
import dev.docspan.internal.store.Manifest;
import dev.docspan.internal.store.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Writes the files of a site that are out of date, and deletes those that it no longer has.
final class PageUpdate {

  private final Store store;
  private final Site site;
  private final ParallelJobs jobs;
  private final Set<String> inputs;
  private final SortedMap<String, Manifest.Entry> files = new ConcurrentSkipListMap<>();
  // Many files depend on the same.
  private final Map<PageKey, String> keys = new ConcurrentHashMap<>();

  /// `inputs` are the paths of those files in the site's folder that the site is made from.
  PageUpdate(Store store, Site site, ParallelJobs jobs, Set<String> inputs) {
    this.inputs = inputs;
    this.store = store;
    this.site = site;
    this.jobs = jobs;
  }

  /// `touched` is what `ChangeImpact` found; null to make every file again.
  void apply(OwnFiles own, String fingerprint, @Nullable Set<PageKey> touched) throws IOException {
    Manifest before = own.manifest();
    files.putAll(before.files());
    List<String> gone = List.copyOf(Sets.difference(files.keySet(), site.paths()));
    // First, as a file system that ignores case may know a new page by the name of an old one.
    for (String path : gone) {
      try {
        store.delete(store.resolve(path));
        files.remove(path);
      } catch (IOException e) {
        jobs.fail("delete " + path, e);
      }
    }
    List<String> stale =
        new ArrayList<>(
            touched == null || !before.fingerprint().equals(fingerprint)
                ? site.paths()
                : stale(Set.copyOf(PageKey.stored(touched)), gone));
    stale.removeIf(this::isTheUsersOwn);
    if (stale.isEmpty() && gone.isEmpty()) {
      return;
    }
    claim(stale, own.recovered());
    Map<SiteFile.Kind, List<String>> lanes = new TreeMap<>();
    for (String path : stale) {
      lanes.computeIfAbsent(site.kindOf(path), kind -> new ArrayList<>()).add(path);
    }
    jobs.forEach(List.copyOf(lanes.values()), path -> "write " + path, this::write);
    store.save(new Manifest(fingerprint, files));
    site.templateFault()
        .ifPresent(fault -> jobs.fail("use the templates", new Failure.InTemplate(fault)));
  }

  /// Notes which files are out of date, for the run that is to write them.
  ///
  /// @param touched as for [#apply]
  static void postpone(Store store, Manifest before, @Nullable Set<PageKey> touched)
      throws IOException {
    SortedMap<String, Manifest.Entry> files = new TreeMap<>(before.files());
    Set<String> keys = touched == null ? Set.of() : Set.copyOf(PageKey.stored(touched));
    files.replaceAll(
        (path, entry) ->
            Collections.disjoint(keys, entry.dependencies()) ? entry : Manifest.Entry.PLANNED);
    Manifest after = new Manifest(touched == null ? "" : before.fingerprint(), files);
    if (!after.equals(before)) {
      store.save(after);
    }
  }

  /// Deletes the pages of earlier compiles, which `html=off` would leave to go out of date.
  static void deleteAll(Store store, Manifest before) throws IOException {
    if (!before.files().isEmpty()) {
      for (String path : before.files().keySet()) {
        store.delete(store.resolve(path));
      }
      store.save(new Manifest("", new TreeMap<>()));
    }
  }

  /// Whether the user's own file stands in for this one: a guide for its Markdown page, an image
  /// for its copy.
  private boolean isTheUsersOwn(String path) {
    return !files.containsKey(path)
        && site.kindOf(path) == SiteFile.Kind.DATA
        && (path.equals(Site.NO_JEKYLL) ? sizeOf(path) > 0 : inputs.contains(path));
  }

  /// Negative if there is no such file.
  private long sizeOf(String path) {
    try {
      return Store.sizeOf(store.resolve(path));
    } catch (IOException e) {
      return -1;
    }
  }

  private List<String> stale(Set<String> touched, List<String> gone) {
    Set<String> stale = new TreeSet<>();
    for (String path : site.paths()) {
      Manifest.Entry entry = files.get(path);
      if (entry == null
          || !Collections.disjoint(touched, entry.dependencies())
          || entry.size() < 0
          || sizeOf(path) != entry.size()) {
        stale.add(path);
      }
    }
    // An author's link to a page holds only while that page, and the anchor on it, are there.
    Set<String> pages =
        Set.copyOf(
            PageKey.stored(
                Stream.concat(stale.stream(), gone.stream()).map(PageKey::onPage).toList()));
    files.forEach(
        (path, entry) -> {
          if (site.exists(path) && !Collections.disjoint(pages, entry.dependencies())) {
            stale.add(path);
          }
        });
    return List.copyOf(stale);
  }

  /// Lists new files as DocSpan's before they are written, so that a compile that is killed leaves
  /// none that the next would take for someone else's.
  private void claim(List<String> paths, boolean evenIfPresent) throws IOException {
    int known = files.size();
    for (String path : paths) {
      if (!files.containsKey(path)
          && ((evenIfPresent && site.kindOf(path) == SiteFile.Kind.DATA) || sizeOf(path) < 0)) {
        files.put(path, Manifest.Entry.PLANNED);
      }
    }
    if (files.size() > known) {
      store.save(new Manifest("", files));
    }
  }

  private void write(String path) throws IOException {
    Path file = store.resolve(path);
    int[] size = {0};
    Set<PageKey> dependencies =
        site.render(
            path,
            content -> {
              size[0] = content.remaining();
              if (files.containsKey(path)) {
                store.write(file, content);
              } else if (!Store.holds(file, content)) {
                throw new IOException(
                    file
                        + " was not written by DocSpan, and is left as it is; remove it, or choose another `out`");
              }
            });
    files.replace(
        path,
        new Manifest.Entry(
            size[0],
            dependencies.stream()
                .map(key -> keys.computeIfAbsent(key, each -> each.stored()))
                .toList()));
  }
}
