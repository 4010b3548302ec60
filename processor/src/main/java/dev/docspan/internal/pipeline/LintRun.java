package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.index.IndexFacts;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.InputSource;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.lint.Finding;
import dev.docspan.internal.lint.Level;
import dev.docspan.internal.lint.Lint;
import dev.docspan.internal.lint.LintContext;
import dev.docspan.internal.lint.Linter;
import dev.docspan.internal.lint.PageFacts;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.store.StoredFindings;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.text.Lines;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// Runs the lints on the files that were just read, keeps what they find in the store, and reports
/// again what they found in the others.
final class LintRun {
  private final Options options;
  private final Messages messages;
  private final InputSource source;
  private final SiteIndex index;
  private final Linter linter;
  // For each lint that is switched on, the files that it has not seen as they are shown now.
  private final SortedMap<String, Set<InputFile>> unchecked = new TreeMap<>();

  LintRun(
      Options options, Messages messages, InputSource source, SiteIndex index, PageFacts pages) {
    this.options = options;
    this.messages = messages;
    this.source = source;
    this.index = index;
    this.linter =
        new Linter(
            options.lints(),
            options.extensions(),
            new LintContext(
                new IndexFacts(index), pages, source.compiler(), options.tags().titles().keySet()));
  }

  /// Checks a file that was just read, and reports its findings if the site shows it. Null if the
  /// check failed.
  @Nullable List<StoredFindings.Entry> check(Input input, InputFile placed, boolean shown) {
    try {
      List<Map.Entry<Symbol, Finding>> found =
          linter.check(input.subjects().get(), placed.module());
      if (found.isEmpty()) {
        return List.of();
      }
      if (shown && !source.failed()) {
        messages.report(input, Lists.transform(found, Map.Entry::getValue));
      }
      Lines lines = new Lines(input.text().get());
      return found.stream()
          .map(
              entry ->
                  new StoredFindings.Entry(
                      entry.getKey(), lines.at(entry.getValue().offset()), entry.getValue()))
          .toList();
    } catch (RuntimeException | StackOverflowError e) {
      messages.failure("check " + placed.path(), e);
      return null;
    }
  }

  private static long textHash(Input input) {
    try {
      return Checksums.ofText(input.text().get());
    } catch (UncheckedIOException editedSinceItWasRead) {
      return 0;
    }
  }

  private @Nullable List<StoredFindings.Entry> checkIfChanged(
      Input input,
      InputFile placed,
      boolean shown,
      StoredFindings.@Nullable OfFile before,
      UnchangedFiles unchanged) {
    if (before == null || !unchanged.stillHas(input, placed.module(), before.findings())) {
      return check(input, placed, shown);
    }
    if (shown && !before.findings().isEmpty()) {
      messages.report(input, Lists.transform(before.findings(), StoredFindings.Entry::finding));
    }
    return before.findings();
  }

  /// What the lints depend on beside the site's files.
  String settings() {
    return linter.names() + " " + options.shown() + options.tags() + options.version();
  }

  /// Goes through all files of the site, and returns the findings that the store is to keep.
  StoredFindings apply(
      ModelSet models, SiteLayout layout, StoredFindings before, UnchangedFiles unchanged) {
    Map<String, String> storedKeys = new HashMap<>();
    models.stored.forEach(old -> storedKeys.put(old.model().key(), old.storedKey()));
    SortedMap<String, StoredFindings.OfFile> kept = new TreeMap<>();
    Set<String> lints = ImmutableSortedSet.copyOf(linter.names());
    for (ModelSet.Entry entry : models.entries()) {
      FileModel model = layout.placed(entry.located());
      String key = entry.located().key();
      if (!model.isApi()
          || (entry.located().model() instanceof StoredModel && entry.input() != null)) {
        continue;
      }
      StoredFindings.OfFile findings;
      if (entry.input() != null) {
        List<StoredFindings.Entry> found =
            source.lacksDependencies()
                ? null
                : checkIfChanged(
                    entry.input(),
                    model.file(),
                    layout.shows(entry.located()),
                    before.files().get(key),
                    unchanged);
        findings =
            found == null
                ? null
                : new StoredFindings.OfFile(
                    entry.origin().checksum(),
                    found.isEmpty() ? 0 : textHash(entry.input()),
                    lints,
                    shownItems(model),
                    found);
      } else {
        findings = before.files().get(storedKeys.getOrDefault(key, key));
        findings =
            layout.shows(entry.located()) ? repeat(entry, model, findings, models) : findings;
      }
      if (findings != null) {
        kept.put(key, findings);
      }
    }
    if (!source.failed()) {
      reportConflicts(layout);
    }
    return new StoredFindings(kept);
  }

  /// `update` repeats all findings. A compile repeats the errors of its own source roots, as it
  /// would otherwise pass only because the file with the error needed no compiling.
  private StoredFindings.@Nullable OfFile repeat(
      ModelSet.Entry entry,
      FileModel model,
      StoredFindings.@Nullable OfFile stored,
      ModelSet models) {
    boolean updating = source.extent() == InputSource.Extent.STORED_FILES;
    Path file = models.routes.resolve(entry.origin());
    boolean valid = stored != null && stored.checksum() == entry.origin().checksum();
    if (updating && file != null && model.file().is(InputFile.Kind.JAVA) && shownItems(model) > 0) {
      Set<String> ran =
          stored != null && valid && shownItems(model) <= stored.shownItems()
              ? stored.lints()
              : Set.of();
      Sets.difference(linter.names(), ran)
          .forEach(
              lint -> unchecked.computeIfAbsent(lint, name -> new HashSet<>()).add(model.file()));
    }
    if (stored == null || !valid || stored.findings().isEmpty()) {
      return valid ? stored : null;
    }
    List<StoredFindings.Entry> shown =
        stored.findings().stream()
            .filter(found -> index.shows(found.item(), model.file().module()))
            .toList();
    boolean unchanged = Checksums.of(file) == stored.checksum();
    for (StoredFindings.Entry found :
        unchanged && !source.failed() ? shown : List.<StoredFindings.Entry>of()) {
      Level level = options.lints().of(found.finding().lint());
      if (updating && level != Level.ALLOW) {
        messages.report(file, found.line(), found.finding());
      } else if (level == Level.DENY && models.trees.contains(entry.origin().root())) {
        messages.report(
            file,
            found.line(),
            found
                .finding()
                .withHelp(
                    "an earlier compile found this; if another file has mended it, compile this one again"));
      }
    }
    // A finding quotes its comment, which `source=off` keeps only while it is shown.
    return options.source() || shown.size() == stored.findings().size()
        ? stored
        : new StoredFindings.OfFile(
            stored.checksum(), stored.textHash(), stored.lints(), shownItems(model), shown);
  }

  /// The number of a file's items that have docs in the site, as far as the file itself decides it.
  private int shownItems(FileModel model) {
    int count = 0;
    for (Item item : model.items()) {
      if (index.shows(item.symbol(), model.file().module())) {
        count +=
            1
                + (item instanceof TypeItem type
                    ? (int)
                        type.members().stream()
                            .filter(member -> index.admits(member, model))
                            .count()
                    : 0);
      }
    }
    return count;
  }

  private void reportConflicts(SiteLayout layout) {
    for (SiteLayout.Conflict conflict : layout.conflicts()) {
      InputFile file = layout.fileOf(conflict.winner());
      boolean overview = file.is(InputFile.Kind.OVERVIEW);
      reportConflict(
          layout.describe(conflict.winner()),
          layout.describe(conflict.loser()),
          overview ? "the overview" : file.path(),
          overview
              ? "choose one with `overview=FILE`"
              : "rename or remove one of them, or give each its own `out`");
    }
    for (TypeEntry type : index.duplicateTypes()) {
      reportConflict(
          requireNonNull(index.type(type.symbol(), type.target().module())).file().file().path(),
          type.file().file().path(),
          type.symbol().qualifiedName(),
          "rename one of the two types");
    }
  }

  private void reportConflict(String winner, String loser, String place, String help) {
    if (options.lints().of(Lint.DUPLICATE_SOURCE) != Level.ALLOW) {
      messages.report(
          null,
          0,
          new Finding(
              Lint.DUPLICATE_SOURCE.id(),
              0,
              "both " + winner + " and " + loser + " are " + place + "; the site shows the first",
              List.of(help)));
    }
  }

  /// Says which lints could not be run for want of a compile. Returns false if one of them is
  /// denied.
  boolean reportUnchecked() {
    List<String> denied =
        unchecked.keySet().stream().filter(lint -> options.lints().of(lint) == Level.DENY).toList();
    List<String> named = denied.isEmpty() ? List.copyOf(unchecked.keySet()) : denied;
    SortedSet<InputFile> files =
        named.stream()
            .flatMap(lint -> requireNonNull(unchecked.get(lint)).stream())
            .collect(Collectors.toCollection(TreeSet::new));
    if (!files.isEmpty()) {
      String text =
          files.first().path()
              + (files.size() > 1 ? " and " + (files.size() - 1) + " more files have" : " has")
              + " comments that were not checked for "
              + (named.size() > 3 ? "all lints" : "`" + String.join("`, `", named) + "`")
              + "; compile everything again with these options";
      if (denied.isEmpty()) {
        messages.note(text);
      } else {
        messages.warning(text);
      }
    }
    return denied.isEmpty();
  }
}
