package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Sets;
import dev.docspan.internal.comment.WrittenComments;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.incremental.FindingKeys;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.input.Heap;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.lint.BrokenUrl;
import dev.docspan.internal.lint.Finding;
import dev.docspan.internal.lint.Level;
import dev.docspan.internal.lint.Lint;
import dev.docspan.internal.lint.LintContext;
import dev.docspan.internal.lint.Linter;
import dev.docspan.internal.lint.Subject;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.resolve.Linker;
import dev.docspan.internal.store.StoredFindings;
import dev.docspan.internal.store.StoredModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// Runs the lints on each file for which something has changed that they look at, and reports the
/// findings.
final class LintRun {
  private final ModelSet models;
  private final LinkUpdate links;
  private final SiteIndex index;
  private final Options options;
  private final Messages messages;
  private final Linter linter;
  private final boolean hasExtensions;
  private final boolean hasLaterModels;
  private final Set<String> lints;
  // The files that the lints cannot check, each with those that have not seen it.
  private final SortedMap<InputFile, Set<String>> unchecked = new TreeMap<>();

  LintRun(
      ModelSet models, LinkUpdate links, SiteIndex index, LintContext context, Messages messages) {
    this.models = models;
    this.links = links;
    this.index = index;
    this.options = index.options();
    this.messages = messages;
    this.linter = new Linter(options.lints(), context);
    this.hasExtensions = !context.extensions().names().isEmpty();
    this.hasLaterModels =
        models.entries().stream()
            .anyMatch(entry -> entry.isLibraryCode() && entry.model().canBeLinked());
    this.lints = ImmutableSortedSet.copyOf(linter.names());
  }

  /// Goes through all files of the site, and returns the findings that the store is to keep.
  ///
  /// @param outside changes with the layout, the libraries and the baselines
  /// @param quiet whether nothing is to be reported, as javac has errors of its own
  StoredFindings apply(StoredFindings before, String outside, boolean quiet, Heap heap) {
    SiteLayout layout = models.layout();
    FindingKeys keys = new FindingKeys(index, options.affecting(Option.Effect::onLints) + outside);
    SortedMap<String, StoredFindings.OfFile> all = new TreeMap<>();
    for (ModelSet.Entry entry : models.entries()) {
      heap.check();
      StoredModel model = layout.placed(entry.model());
      ModelSet.Stored old = models.storedAs(entry.model());
      StoredFindings.OfFile earlier = old == null ? null : before.files().get(old.storedKey());
      earlier = earlier != null && earlier.checksum() == entry.origin().checksum() ? earlier : null;
      StoredFindings.OfFile findings =
          model.isApi() && model.dependency().isEmpty() && layout.shows(entry.model())
              ? findingsOf(entry, model, earlier, keys)
              : null;
      if (findings != null) {
        all.put(entry.model().key(), findings);
        if (!quiet) {
          report(entry, findings, earlier);
        }
      }
    }
    if (!quiet) {
      reportConflicts(layout);
    }
    return new StoredFindings(all);
  }

  private StoredFindings.@Nullable OfFile findingsOf(
      ModelSet.Entry entry,
      StoredModel model,
      StoredFindings.@Nullable OfFile earlier,
      FindingKeys keys) {
    Linker.Work work = links.of(entry);
    if (model.origin().isMerged()) {
      return work != null
              && (work.isLinked()
                  || (models.isMerge()
                      && model.comments().values().stream().anyMatch(BrokenUrl::hasWork)))
              && model.written().checkable()
          ? causedByMerge(entry, check(work, model, 0))
          : models.isMerge() ? null : earlier;
    }
    // An extension's lint may depend on anything.
    long key = work == null || hasExtensions ? 0 : keys.of(model);
    if (work != null && !work.isLinked() && key != 0 && earlier != null && earlier.key() == key) {
      return earlier;
    }
    return work != null && model.written().checkable()
        ? check(work, model, key)
        : asFoundEarlier(model, earlier);
  }

  /// Null if the check failed.
  private StoredFindings.@Nullable OfFile check(Linker.Work work, StoredModel model, long key) {
    String module = model.file().module();
    try {
      List<Subject> subjects =
          lints.isEmpty()
              ? List.of()
              : work.subjects(item -> index.shows(item, module), options.show() == Access.PRIVATE);
      WrittenComments written = model.written();
      return new StoredFindings.OfFile(
          model.origin().checksum(),
          written.textHash(),
          lints,
          subjects.stream().anyMatch(LintRun::looksAtOtherPages) ? 0 : key,
          linter.check(subjects, module).stream()
              .map(
                  found ->
                      new StoredFindings.Entry(
                          found.getKey(),
                          written.lineAt(found.getValue().offset()),
                          found.getValue()))
              .toList());
    } catch (RuntimeException | StackOverflowError e) {
      messages.failure("check " + model.file().path(), e);
      return null;
    }
  }

  /// Whether a comment's findings depend on text that no key covers, so that every run checks it.
  private static boolean looksAtOtherPages(Subject subject) {
    return subject.parsed() != null
        && (subject.resolutions().keySet().stream()
                .anyMatch(reference -> reference.form() == Reference.Form.LENDER)
            || BrokenUrl.hasWork(subject.parsed().comment()));
  }

  /// The findings on the links that led somewhere else in the file's own store. That store has
  /// reported the others, but for the URLs that only the whole site can tell.
  private StoredFindings.@Nullable OfFile causedByMerge(
      ModelSet.Entry entry, StoredFindings.@Nullable OfFile all) {
    List<Range> changed = links.changedReferences(entry);
    return all == null
        ? null
        : all.only(
            found ->
                found.finding().lint().equals(Lint.BROKEN_URL.id())
                    || changed.stream()
                        .anyMatch(
                            range ->
                                range.start() <= found.finding().offset()
                                    && found.finding().offset() <= range.end()));
  }

  /// For a file that an earlier release has compiled, or that was read with names missing.
  private StoredFindings.@Nullable OfFile asFoundEarlier(
      StoredModel model, StoredFindings.@Nullable OfFile earlier) {
    if (model.file().is(InputFile.Kind.JAVA)
        && model.items().stream()
            .anyMatch(item -> index.shows(item.symbol(), model.file().module()))) {
      // Since an earlier release checked a file, a compile may have changed what it links to.
      boolean outdated = hasLaterModels && !model.canBeLinked();
      unchecked.put(
          model.file(),
          Sets.difference(lints, earlier == null || outdated ? Set.of() : earlier.lints()));
    }
    // A finding quotes its comment, which `source=off` keeps only while it is shown.
    return earlier == null
        ? null
        : earlier.only(found -> index.shows(found.item(), model.file().module()));
  }

  /// Reports all findings of a file that was just read, and the new ones of any other. `update`
  /// repeats the rest. A compile repeats the errors of its own source roots, as it would otherwise
  /// pass only because the file with the error needed no compiling.
  private void report(
      ModelSet.Entry entry,
      StoredFindings.OfFile findings,
      StoredFindings.@Nullable OfFile earlier) {
    if (findings.findings().isEmpty()
        || (entry.input() == null && models.wasEdited(entry.model()))) {
      return;
    }
    Set<Finding> known =
        earlier == null || models.isMerge()
            ? Set.of()
            : earlier.findings().stream()
                .map(StoredFindings.Entry::finding)
                .collect(Collectors.toSet());
    Path file = models.routes.sourceOf(entry.origin());
    file = file == null && entry.origin().isMerged() ? Path.of(entry.file().path()) : file;
    for (StoredFindings.Entry found : findings.findings()) {
      Level level = options.lints().of(found.finding().lint());
      if (level == Level.ALLOW) {
        continue;
      }
      if (entry.input() != null && (models.isCompile() || !known.contains(found.finding()))) {
        messages.report(entry.input(), found.line(), found.finding());
      } else if (!known.contains(found.finding())) {
        messages.report(file, found.line(), found.finding());
      } else if (!models.isCompile()
          || (level == Level.DENY && models.trees.contains(entry.origin().root()))) {
        messages.repeat(file, found.line(), found.finding());
      }
    }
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
          (Path) null,
          0,
          new Finding(
              Lint.DUPLICATE_SOURCE.id(),
              0,
              "both " + winner + " and " + loser + " are " + place + "; the site shows the first",
              List.of(help)));
    }
  }

  /// Says which files only a compile can check. Returns false if a denied lint has not seen one.
  boolean reportUnchecked() {
    if (unchecked.isEmpty()) {
      return true;
    }
    SortedSet<String> denied =
        unchecked.values().stream()
            .flatMap(Set::stream)
            .filter(lint -> options.lints().of(lint) == Level.DENY)
            .collect(Collectors.toCollection(TreeSet::new));
    String files =
        unchecked.firstKey().path()
            + (unchecked.size() > 1
                ? " and " + (unchecked.size() - 1) + " more files have"
                : " has");
    if (denied.isEmpty()) {
      messages.note(
          files
              + " links and findings that only a compile can bring up to date; compile everything again");
    } else {
      messages.warning(
          files
              + " comments that were not checked for "
              + (denied.size() > 3 ? "all lints" : "`" + String.join("`, `", denied) + "`")
              + "; compile everything again with these options");
    }
    return denied.isEmpty();
  }
}
