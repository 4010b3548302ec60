package dev.docspan.internal.lookup.answer;

import static java.util.stream.Collectors.joining;

import dev.docspan.internal.export.ApiJson;
import dev.docspan.internal.export.Markdown;
import dev.docspan.internal.lint.Failure;
import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.library.Excerpt;
import dev.docspan.internal.lookup.library.Library;
import dev.docspan.internal.lookup.search.Search;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.site.Site;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/// The questions that can be asked about the libraries of a catalogue.
public final class Answers {
  private static final int MOST_LISTED = 50;

  private interface Writer {
    Answer of(Subject subject) throws IOException;
  }

  private final Program program;
  private @Nullable Search search;

  public Answers(Program program) {
    this.program = program;
  }

  /// One line that says why a question has failed.
  public static String messageFor(Throwable thrown) {
    Throwable cause = thrown instanceof UncheckedIOException wrapper ? wrapper.getCause() : thrown;
    if (cause instanceof IOException io) {
      return Failure.reason(io);
    }
    return cause instanceof OutOfMemoryError
        ? "out of memory; give Java a larger heap, as with DOCSPAN_OPTS=-Xmx2g"
        : Failure.describe("answer", thrown).fault() + "; this is a bug in DocSpan";
  }

  public Answer doc(Catalogue catalogue, String name) throws IOException {
    return answer(catalogue, name, subject -> Answer.found(Docs.markdown(subject)));
  }

  public Answer source(Catalogue catalogue, String name) throws IOException {
    return answer(catalogue, name, Code::of);
  }

  public Answer uses(Catalogue catalogue, String name) throws IOException {
    return answer(catalogue, name, subject -> Uses.of(subject, catalogue));
  }

  /// If one item fits best it answers, and the others are named below. Else all are listed.
  private Answer answer(Catalogue catalogue, String name, Writer writer) throws IOException {
    Finder.Result found = new Finder(catalogue, name).find();
    if (!found.failure().isEmpty()) {
      return Answer.notFound(found.failure());
    }
    if (found.best().size() != 1) {
      List<Candidate> all = new ArrayList<>();
      found.best().forEach(subject -> all.add(subject.candidate()));
      all.addAll(found.listed());
      return Answer.found(
          "Several items fit "
              + Markdown.code(name)
              + ". Ask for one by more of its name:\n\n"
              + list(all, found.best().size()));
    }
    Answer answer = writer.of(found.best().get(0));
    return !answer.isFound() || found.listed().isEmpty()
        ? answer
        : Answer.found(answer.text() + "\n## Others of this name\n\n" + list(found.listed(), 0));
  }

  /// The first `read` of the candidates are known to have the member that was asked for.
  private static String list(List<Candidate> candidates, int read) {
    StringJoiner lines = new StringJoiner("\n");
    for (int i = 0; i < Math.min(candidates.size(), MOST_LISTED); i++) {
      Candidate each = candidates.get(i);
      lines.add(
          "- "
              + (each.symbol() instanceof PackageSymbol ? "package " : "")
              + Markdown.code(
                  each.qualifiedName()
                      + (i < read && !each.member().isEmpty() ? "#" + each.member() : ""))
              + " ("
              + Markdown.escape(each.library().label())
              + ")");
    }
    return lines
        + (candidates.size() > MOST_LISTED
            ? "\n- and " + (candidates.size() - MOST_LISTED) + " more"
            : "");
  }

  /// A file of the form of `api.json`, with the entries of all items that fit best.
  public Answer json(Catalogue catalogue, String name) throws IOException {
    Finder.Result found = new Finder(catalogue, name).find();
    if (found.best().isEmpty()) {
      return Answer.notFound(
          found.failure().isEmpty() ? doc(catalogue, name).text() : found.failure());
    }
    Excerpt all = new Excerpt(catalogue);
    Set<Library> libraries = new LinkedHashSet<>();
    for (Subject subject : found.best()) {
      libraries.add(subject.candidate().library());
      for (StoredModel model : subject.excerpt().models()) {
        Library home = subject.excerpt().homeOf(model);
        // In a library's own file, the ids of the JDK's types have no module.
        boolean dropsModule =
            !home.module().isEmpty() && subject.candidate().library().module().isEmpty();
        all.put(home, List.of(dropsModule ? model.with(model.file().in("", 0)) : model));
      }
    }
    for (Subject subject : found.best()) {
      // A type's entry names its subtypes.
      if (subject.members().isEmpty()) {
        all.put(subject.candidate().library(), subject.candidate().library().declarations());
      }
    }
    Site site = all.site(found.best().get(0).site().index().options().show());
    return Answer.found(
        new ApiJson(site.partsFor(ApiJson.PATH))
            .excerpt(
                libraries.stream().map(Library::label).collect(joining(", ")),
                found.best().stream()
                    .flatMap(each -> Docs.entries(each, site.index()).stream())
                    .toList()));
  }

  /// How a search is to go.
  ///
  /// @param more the sentence that says how to get more results
  public record Query(String text, boolean byWords, int limit, boolean json, String more) {}

  public Answer search(Catalogue catalogue, Query query) throws IOException {
    if (search == null) {
      search = new Search(program);
    }
    Search.Results results =
        query.byWords
            ? search.byWords(catalogue, query.text, query.limit)
            : search.byNameOrType(catalogue, query.text, query.limit);
    if (results.total() == 0) {
      return Answer.notFound(
          "Nothing in " + catalogue.describe(results.searched()) + " fits `" + query.text + "`.");
    }
    SearchResults shown = new SearchResults(catalogue, results);
    return Answer.found(query.json ? shown.json() : shown.markdown(query.more));
  }
}
