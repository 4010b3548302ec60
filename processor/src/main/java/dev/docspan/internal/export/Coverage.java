package dev.docspan.internal.export;

import dev.docspan.internal.example.Example;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.inheritance.Inheritance;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.page.ItemDocs;
import dev.docspan.internal.page.PageParts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// Which of a package's items have docs, and which examples.
///
/// @param couldHaveExamples the types, and the methods and constructors that override nothing
public record Coverage(
    String name,
    int items,
    List<String> withoutDocs,
    int couldHaveExamples,
    List<String> withoutExamples) {
  /// One for each module, and then one for each package that the site shows.
  public static List<Coverage> of(SiteIndex index) {
    List<Coverage> all = new ArrayList<>();
    for (ModuleEntry module : index.modules()) {
      Tally tally = new Tally();
      tally.add(module.name() + "/", PageParts.documented(module), false);
      all.add(tally.of("module " + module.name()));
    }
    for (PackageEntry entry : index.ownPackages()) {
      Tally tally = new Tally();
      if (!entry.name().isEmpty()) {
        tally.add(entry.name(), PageParts.documented(entry), false);
      }
      for (TypeEntry type : entry.shownTypes()) {
        tally.add(type.symbol().qualifiedName(), DocumentedItem.of(type), false);
        for (Member member : type.members().shown()) {
          // Nobody can write a comment on what the compiler declares, or on a dependency's member.
          if (member.item().declaration().impliedBy() == null && !member.owner().isOutside()) {
            tally.add(
                type.symbol().qualifiedName() + "#" + member.symbol().signature(),
                DocumentedItem.of(member),
                !type.members().overridden(member.symbol()).isEmpty());
          }
        }
      }
      all.add(tally.of(entry.name().isEmpty() ? "(unnamed)" : entry.name()));
    }
    return all;
  }

  public static Coverage total(List<Coverage> all) {
    return new Coverage(
        "Total",
        all.stream().mapToInt(Coverage::items).sum(),
        all.stream().flatMap(part -> part.withoutDocs.stream()).toList(),
        all.stream().mapToInt(Coverage::couldHaveExamples).sum(),
        all.stream().flatMap(part -> part.withoutExamples.stream()).toList());
  }

  public int documented() {
    return items - withoutDocs.size();
  }

  public int withExamples() {
    return couldHaveExamples - withoutExamples.size();
  }

  private static final class Tally {
    // These tags say nothing of what an item does, so they do not count as docs.
    private static final Set<String> BOOKKEEPING = Set.of("author", "since", "version", "serial");
    private final List<String> withoutDocs = new ArrayList<>();
    private final List<String> withoutExamples = new ArrayList<>();
    private int items;
    private int couldHaveExamples;

    void add(String name, @Nullable DocumentedItem documented, boolean overrides) {
      items++;
      Comment comment = documented == null ? null : documented.comment();
      boolean hasDocs =
          documented != null
              && (ItemDocs.description(documented) != null
                  || (comment != null
                      && comment.tags().stream().anyMatch(tag -> !BOOKKEEPING.contains(tag.name())))
                  || (overrides && Inheritance.outside(documented, null) != null));
      if (!hasDocs) {
        withoutDocs.add(name);
      }
      if (documented != null
          && !overrides
          && (documented.item() instanceof TypeItem || documented.item() instanceof MethodItem)) {
        couldHaveExamples++;
        if (comment == null || Example.in(comment, true).isEmpty()) {
          withoutExamples.add(name);
        }
      }
    }

    Coverage of(String name) {
      return new Coverage(name, items, withoutDocs, couldHaveExamples, withoutExamples);
    }
  }
}
