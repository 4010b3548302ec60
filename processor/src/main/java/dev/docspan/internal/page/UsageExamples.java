package dev.docspan.internal.page;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.usage.Usages;
import dev.docspan.internal.index.usage.Use;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Excerpt;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.urls.Definition;
import dev.docspan.internal.urls.Urls;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/// Chooses the real calls that are shown under a method. `docs/reading.md` states the rule.
final class UsageExamples {
  private static final int MOST = 3;

  private UsageExamples() {}

  static List<View.Notes> of(Member member, Links links) {
    if (!(member.item() instanceof MethodItem) || member.owner().isOutside()) {
      return List.of();
    }
    links.dependOn(PageKey.onUses(member.symbol()));
    List<Use> calls = new ArrayList<>();
    for (Use use : Usages.of(links.index()).of(member.symbol())) {
      if (use.call() != null && member.owner().equals(links.type(use.target()))) {
        calls.add(use);
      }
    }
    // The sort is stable, so calls of equal rank stay in the order of their files.
    calls.sort((a, b) -> rank(a) - rank(b));
    List<View.Note> notes = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < calls.size() && notes.size() < MOST; i++) {
      FileModel file = calls.get(i).file();
      Use.Call call = requireNonNull(calls.get(i).call());
      Listing listing = requireNonNull(file.listing());
      if (seen.add(call.statement().of(listing.text()).strip())) {
        Href place =
            links.to(
                Urls.sourcePage(links.index(), file.file()), Definition.callId(member.symbol()));
        notes.add(
            new View.Note(
                null,
                null,
                Excerpt.of(listing, call, links),
                new CodeLine().link(call.place().displayName(), place).html()));
      }
    }
    return notes.isEmpty() ? List.of() : List.of(new View.Notes("Usage", "usage", notes));
  }

  private static int rank(Use use) {
    return (use.file().isTest() ? 0 : use.file().dependency().isEmpty() ? 100 : 200)
        + requireNonNull(use.call()).lines();
  }
}
