package dev.docspan.internal.lookup.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.lookup.answer.Answers;
import dev.docspan.internal.lookup.cache.Cache;
import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.library.Library;
import dev.docspan.internal.lookup.library.ProjectLibrary;
import dev.docspan.internal.lookup.library.SiteLibrary;
import dev.docspan.internal.lookup.library.StoreOptions;
import dev.docspan.internal.lookup.library.Tier;
import dev.docspan.internal.lookup.library.Workspace;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.site.Site;
import dev.docspan.internal.site.SiteFile;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.codec.Digest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The site of a workspace as its files are now. No page is made until it is asked for.
final class LiveSite {
  /// A file of the site, and the number of the state that it is from.
  record File(ByteBuffer content, boolean isPage, String version) {}

  private final Workspace workspace;
  private final Program program;
  private final Path scratch;
  private final Templates templates = new Templates();
  private final Problems problems = new Problems();
  private final String start = Long.toHexString(System.nanoTime());
  private @Nullable Catalogue catalogue;
  private @Nullable OtherLibraries others;
  private @Nullable Site site;
  private @Nullable StoreOptions options;
  private List<WatchedSources> sources = List.of();
  private CompletableFuture<?> dependencies = CompletableFuture.completedFuture(null);
  private String failure = "";
  private int changes;
  private int builds;
  private volatile String state = "";

  LiveSite(Workspace workspace, Program program, Path scratch) {
    this.workspace = workspace;
    this.program = program;
    this.scratch = scratch;
    templates.preload();
  }

  /// A version on the first line, which changes whenever open pages are to reload, and then the
  /// [Problems].
  String state() {
    return state;
  }

  /// Looks at the disk, and reads what has changed. After a failure the site stays as it was.
  synchronized void refresh() throws IOException {
    boolean changed;
    String failed = "";
    try {
      changed = readChanges();
    } catch (IOException | RuntimeException | AssertionError e) {
      if (changes == 0) {
        throw e;
      }
      failed = "error: " + Answers.messageFor(e);
      changed = false;
    }
    if (changed || !failed.equals(failure)) {
      failure = failed;
      List<String> all = new ArrayList<>(failure.isEmpty() ? List.of() : List.of(failure));
      sources.forEach(each -> all.addAll(each.problems()));
      problems.update(all).forEach(program.progress()::say);
      publish();
    }
  }

  private void publish() {
    site = null;
    state = start + "-" + ++changes + "\n" + problems.text();
  }

  private boolean readChanges() throws IOException {
    Catalogue now = workspace.current();
    boolean changed = !now.equals(catalogue);
    if (changed) {
      begin(now);
    }
    for (WatchedSources each : sources) {
      changed |= each.readChanges();
    }
    for (WatchedSources each : changed ? sources : List.<WatchedSources>of()) {
      Digest visible = new Digest();
      sources.stream()
          .filter(other -> each.library.visible().contains(other.library))
          .forEach(other -> visible.add(other.declarations()));
      each.follow(visible.value());
    }
    return changed;
  }

  private void begin(Catalogue now) throws IOException {
    Cache.delete(scratch.resolve("build-" + builds));
    Path folder = scratch.resolve("build-" + ++builds);
    OtherLibraries fresh = new OtherLibraries(now);
    for (Library library : fresh.subjects()) {
      fresh.read(library);
    }
    List<WatchedSources> watched = new ArrayList<>();
    for (ProjectLibrary set : workspace.sourceSets()) {
      if (!set.set.isTests) {
        watched.add(new WatchedSources(set, program, folder.resolve("store-" + watched.size())));
      }
    }
    Path list = program.cache().put(folder, "element-list", fresh.elementList().getBytes(UTF_8));
    options = new StoreOptions(folder, settings(fresh, watched, list), program.progress());
    sources = watched;
    others = fresh;
    catalogue = now;
    dependencies = CompletableFuture.runAsync(() -> readAhead(now, fresh), LiveSite::inBackground);
  }

  /// The options of the project or the site, after a link that leads to the other libraries here.
  private static List<Setting> settings(
      OtherLibraries others, List<WatchedSources> watched, Path list) {
    List<Setting> all = new ArrayList<>(List.of(new Setting(Option.LINK, "/," + list)));
    all.add(
        new Setting(
            Option.TITLE, others.subjects().stream().map(Library::label).collect(joining(", "))));
    for (Library library : others.subjects()) {
      if (library instanceof SiteLibrary made) {
        made.settings().stream()
            .filter(each -> each.option().effect().onPages() && each.option() != Option.BASELINE)
            .forEach(all::add);
      }
    }
    // As in a merged site, the lists of all modules add up, and the top project has the last word.
    for (int i = watched.size() - 1; i >= 0; i--) {
      all.addAll(watched.get(i).library.settings(Option.Effect::onPages));
    }
    return all;
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "docspan-dependencies");
    thread.setDaemon(true);
    thread.start();
  }

  /// Reads the direct dependencies, so that the search has them.
  private void readAhead(Catalogue of, OtherLibraries into) {
    Runtime heap = Runtime.getRuntime();
    // The project's own pages come first.
    synchronized (this) {
      site = null;
    }
    for (Library library : of.in(Tier.DIRECT)) {
      try {
        if (heap.totalMemory() - heap.freeMemory() < heap.maxMemory() * 0.7 && into.read(library)) {
          synchronized (this) {
            site = null;
          }
        }
      } catch (IOException | RuntimeException e) {
        program.progress().say("warning: " + Answers.messageFor(e));
      }
    }
  }

  /// Null if the site has no such file.
  @Nullable File get(String path) throws IOException {
    CompletableFuture<?> pending;
    OtherLibraries libraries;
    synchronized (this) {
      if (others == null || path.endsWith(".html")) {
        refresh();
      }
      pending = dependencies;
      libraries = requireNonNull(others);
    }
    if (path.matches("site-data/site-(names|signatures)\\.js")) {
      pending.join();
    }
    boolean grown = libraries.readFor(path);
    Site current;
    String version;
    synchronized (this) {
      if (grown) {
        // The search's data in an open page no longer fits.
        publish();
      }
      current = site();
      version = state.substring(0, state.indexOf('\n'));
    }
    if (!current.exists(path)) {
      return null;
    }
    List<ByteBuffer> made = new ArrayList<>();
    current.render(
        path, content -> made.add(ByteBuffer.allocate(content.remaining()).put(content).flip()));
    return new File(made.get(0), current.kindOf(path) != SiteFile.Kind.DATA, version);
  }

  /// Where the page is that `path` means, if that is elsewhere; else null.
  synchronized @Nullable String moved(String path) {
    return others == null ? null : others.inModule(path);
  }

  private Site site() throws IOException {
    if (site == null) {
      Map<InputFile, StoredModel> models = new LinkedHashMap<>();
      Stream.concat(
              sources.stream().flatMap(each -> each.models().stream()),
              requireNonNull(others).models().stream())
          .forEach(model -> models.putIfAbsent(model.file(), model));
      StoreOptions chosen = requireNonNull(options);
      site =
          new Site(
              new SiteIndex(models.values(), Map.of(), chosen.options),
              templates,
              new TreeMap<>(),
              chosen.extensions);
    }
    return site;
  }
}
