package dev.docspan.internal.lookup.answer;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.export.Markdown;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.lookup.library.Library;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.text.Lines;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.StringJoiner;

/// An item's source, with line numbers.
final class Code {
  private Code() {}

  static Answer of(Subject subject) throws IOException {
    TypeEntry type = subject.type();
    Library library = type == null ? subject.candidate().library() : subject.libraryOf(type);
    StringJoiner text = new StringJoiner("\n").add(Docs.heading(subject.name(), library, ""));
    if (type == null) {
      FileModel info = subject.home().info();
      return info == null || !info.hasListing()
          ? Answer.notFound("The package " + subject.name() + " has no package-info.java.")
          : Answer.found(text.add(lines(subject, info, info.items().get(0))).toString());
    }
    Set<String> parts = new LinkedHashSet<>();
    String reason = "";
    for (Member member : subject.members()) {
      TypeEntry owner = member.owner();
      if (owner.isOutside() || !owner.file().hasListing()) {
        reason = subject.remarkOn(owner);
      } else {
        parts.add(lines(subject, owner.file(), member.item()));
      }
    }
    if (subject.members().isEmpty() && type.file().hasListing()) {
      parts.add(lines(subject, type.file(), type.item()));
    }
    if (parts.isEmpty()) {
      return Answer.notFound(
          "There is no source of "
              + subject.name()
              + " in "
              + library.label()
              + ". "
              + (reason.isEmpty() ? subject.remarkOn(type) : reason));
    }
    parts.forEach(text::add);
    return Answer.found(text.toString());
  }

  /// The lines of a declaration and its comment, or of the one that implies it.
  private static String lines(Subject subject, FileModel file, Item item) {
    Symbol implier = item.declaration().impliedBy();
    Item written =
        file.items().stream()
            .flatMap(Item::withMembers)
            .filter(each -> each.symbol().equals(implier))
            .findFirst()
            .orElse(item);
    Lines lines = new Lines(requireNonNull(file.listing()).text());
    Range range = written.declaration().range();
    Comment comment = file.comments().get(written.symbol());
    int first =
        lines.at(
            comment == null || comment.range().equals(Range.NONE)
                ? range.start()
                : comment.range().start());
    // What a whole type implies is shown by the type's head.
    int last =
        implier != null && written instanceof TypeItem
            ? Math.max(first, written.declaration().line())
            : lines.at(range.end());
    int width = Integer.toString(last).length();
    StringJoiner code = new StringJoiner("\n");
    for (int line = first; line <= last; line++) {
      code.add(numbered(line, width, lines.line(line)));
    }
    Library library = subject.excerpt().homeOf(file);
    boolean isElsewhere = !library.equals(subject.candidate().library());
    return (implier == null ? "" : "Nobody wrote this member; it is generated from ")
        + Markdown.code(library.pathOf((StoredModel) file))
        + (isElsewhere ? " in " + Markdown.escape(library.label()) : "")
        + (first == last ? ", line " + first : ", lines " + first + " to " + last)
        + ":\n\n"
        + Markdown.fence("java", code.toString())
        + "\n";
  }

  static String numbered(int line, int width, String code) {
    String number = Integer.toString(line);
    return (" ".repeat(Math.max(0, width - number.length())) + number + "  " + code)
        .stripTrailing();
  }
}
