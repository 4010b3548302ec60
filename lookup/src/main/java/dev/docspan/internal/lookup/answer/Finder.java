package dev.docspan.internal.lookup.answer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.docspan.internal.export.MarkdownItems;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.library.Excerpt;
import dev.docspan.internal.lookup.library.Library;
import dev.docspan.internal.lookup.library.ProjectLibrary;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.site.Site;
import dev.docspan.internal.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/// Works out what a typed name means. It makes the models of the likeliest candidates only.
final class Finder {
  /// The most types that are read to tell which of them has a member.
  private static final int MOST_READ = 12;

  /// What was found.
  ///
  /// @param best those that fit equally well, if they could be read
  /// @param listed the candidates to name: all, if there is no one best, and else the others
  /// @param failure what to say if nothing fits
  record Result(List<Subject> best, List<Candidate> listed, String failure) {}

  private final Catalogue catalogue;
  private final String typed;
  private final Name name;
  private String failure = "";

  Finder(Catalogue catalogue, String typed) {
    this.catalogue = catalogue;
    this.typed = typed.strip();
    this.name = Name.parse(typed);
  }

  Result find() throws IOException {
    List<Candidate> all = Candidates.of(name, catalogue);
    int read = 0;
    for (int from = 0, to; from < all.size(); from = to) {
      Candidate first = all.get(from);
      for (to = from; to < all.size() && all.get(to).rank().equals(first.rank()); to++) {
        read++;
      }
      if (read > MOST_READ) {
        List<Candidate> listed = new ArrayList<>(List.of(first));
        listed.addAll(Candidates.besides(first, all.subList(from, all.size())));
        return from == 0 || failure.isEmpty()
            ? new Result(List.of(), listed, "")
            : new Result(List.of(), List.of(), failure);
      }
      List<Subject> best = new ArrayList<>();
      for (Candidate candidate : all.subList(from, to)) {
        Optional.ofNullable(read(candidate)).ifPresent(best::add);
      }
      if (!best.isEmpty()) {
        return new Result(best, Candidates.besides(first, all.subList(to, all.size())), "");
      }
    }
    return new Result(List.of(), List.of(), failure.isEmpty() ? unknown() : failure);
  }

  /// Null if the candidate turns out not to fit.
  private @Nullable Subject read(Candidate candidate) throws IOException {
    Library library = candidate.library();
    Excerpt excerpt = new Excerpt(catalogue);
    boolean isOwn = library instanceof ProjectLibrary;
    if (!(candidate.symbol() instanceof TypeSymbol symbol)) {
      excerpt.put(library, library.modelsOf(candidate.qualifiedName()));
      Site site = excerpt.site(isOwn ? Access.PACKAGE : Access.PROTECTED);
      PackageEntry home = site.index().packageNamed(candidate.qualifiedName(), "");
      return home == null ? null : new Subject(candidate, excerpt, site, home, null, List.of());
    }
    excerpt.add(library, List.of(symbol));
    Site site = excerpt.site(isOwn || !library.isApi(symbol) ? Access.PACKAGE : Access.PROTECTED);
    TypeEntry type = site.index().type(symbol, "");
    if (type == null) {
      fail(library.label() + " has " + symbol.qualifiedName() + ", but this JDK cannot read it.");
      return null;
    }
    List<Member> members = List.of();
    if (!candidate.member().isEmpty()) {
      members = members(type, candidate.member(), site);
      type =
          members.isEmpty()
              ? MemberLookup.inheritedType(type, candidate.member(), site.index())
              : type;
    }
    return type == null
        ? null
        : new Subject(candidate, excerpt, site, requireNonNull(type.home()), type, members);
  }

  private List<Member> members(TypeEntry type, String word, Site site) {
    String owner = type.symbol().qualifiedName();
    List<Member> overloads = MemberLookup.named(type, word);
    if (overloads.isEmpty()) {
      String meant =
          Spelling.nearest(
              word,
              MemberLookup.all(type).stream().map(member -> member.symbol().simpleName()).toList());
      fail(
          word.equals(Name.NEW)
              ? owner + " has no constructor."
              : owner
                  + " has no member `"
                  + word
                  + "`."
                  + (meant == null
                      ? ""
                      : " Did you mean `" + type.symbol().name() + "#" + meant + "`?"));
      return overloads;
    }
    List<String> parameters = name.parameters();
    List<Member> found =
        parameters == null ? overloads : MemberLookup.withParameters(overloads, parameters);
    if (found.isEmpty()) {
      MarkdownItems items = new MarkdownItems(site.partsFor(type.page()));
      fail(
          owner
              + " has no `"
              + overloads.get(0).symbol().simpleName()
              + "` with these parameters. It has:"
              + overloads.stream()
                  .map(member -> "\n  " + items.declaration(member))
                  .collect(joining()));
    }
    return found;
  }

  /// The likeliest candidate's failure is the one to tell of.
  private void fail(String text) {
    failure = failure.isEmpty() ? text : failure;
  }

  private String unknown() throws IOException {
    String meant = name.words().isEmpty() ? null : Suggestions.forName(name, catalogue);
    return "Nothing is called `"
        + typed
        + "` in "
        + catalogue.describe(catalogue.libraries())
        + ". "
        + (meant != null
            ? "Did you mean `" + meant + "`?"
            : "A member needs its type, as in `List#add`; `search` finds it without.");
  }
}
