package dev.docspan.internal.lookup.answer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.export.ApiJson;
import dev.docspan.internal.export.Markdown;
import dev.docspan.internal.export.MarkdownItems;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.lookup.library.Library;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/// The docs of a package, a type or a member.
final class Docs {
  private Docs() {}

  static String markdown(Subject subject) throws IOException {
    TypeEntry type = subject.type();
    MarkdownItems items =
        new MarkdownItems(
            subject.site().partsFor(type == null ? subject.home().page() : type.page()));
    StringJoiner text = new StringJoiner("\n");
    if (type == null) {
      Library library = subject.candidate().library();
      Set<String> remarks = new LinkedHashSet<>();
      for (TypeEntry each :
          subject.home().sources().isEmpty() ? subject.home().types() : List.<TypeEntry>of()) {
        remarks.add(subject.remarkOn(each));
      }
      return text.add(
              heading(
                  "package " + subject.name(), library, remarks.stream().findFirst().orElse("")))
          .add(items.of(subject.home()))
          .toString();
    }
    if (subject.members().isEmpty()) {
      String title = type.item().kind().noun() + " " + subject.name();
      return text.add(heading(title, subject.libraryOf(type), subject.remarkOn(type)))
          .add(items.of(type))
          .toString();
    }
    text.add(heading(subject.name(), subject.libraryOf(type), subject.remarkOn(type)));
    for (Member member : subject.members()) {
      if (subject.members().size() > 1) {
        text.add("## " + Markdown.code(overload(member)) + "\n");
      }
      TypeEntry owner = member.owner();
      if (!owner.equals(type) && !owner.isUndocumented()) {
        String remark = subject.remarkOn(owner);
        text.add(
            ("Inherited from "
                        + Markdown.code(owner.symbol().qualifiedName())
                        + (subject.libraryOf(owner).equals(subject.libraryOf(type))
                            ? ". "
                            : ", in " + Markdown.escape(subject.libraryOf(owner).label()) + ". ")
                        + (remark.equals(subject.remarkOn(type)) ? "" : Markdown.escape(remark)))
                    .strip()
                + "\n");
      }
      text.add(items.of(type, member));
    }
    return text.toString();
  }

  /// The title of an answer, and where its subject is from.
  static String heading(String title, Library library, String remark) {
    return "# "
        + Markdown.escape(title)
        + "\n\n"
        + Markdown.escape(("From " + library.label() + ". " + remark).strip())
        + "\n";
  }

  /// A member's name with its parameters, in the form that asks for just this overload.
  static String overload(Member member) {
    return member.symbol().simpleName()
        + member
            .item()
            .anchor()
            .replaceFirst("^[^(]*", "")
            .replaceAll("(?<=[(,])([^(,.]+\\.(?!\\.))+", "")
            .replace(",", ", ");
  }

  /// The entries that `api.json` has for it: a package with its types, a type with its members.
  static List<ApiJson.Entry> entries(Subject subject, SiteIndex index) {
    PackageEntry home =
        requireNonNull(index.packageNamed(subject.home().name(), subject.home().module()));
    List<ApiJson.Entry> entries = new ArrayList<>();
    if (subject.type() == null) {
      entries.add(new ApiJson.Entry(home, null, null));
      home.shownTypes().forEach(type -> entries.add(new ApiJson.Entry(home, type, null)));
      return entries;
    }
    TypeEntry type = requireNonNull(index.type(subject.type().symbol(), ""));
    if (subject.members().isEmpty()) {
      entries.add(new ApiJson.Entry(home, type, null));
      type.members().shown().forEach(member -> entries.add(new ApiJson.Entry(home, type, member)));
    }
    for (Member member : subject.members()) {
      // An inherited member's entry is that of the type which declares it.
      TypeEntry owner = index.type(member.owner().symbol(), "");
      Member shown = type.members().shown(member.symbol());
      entries.add(
          shown != null || owner == null
              ? new ApiJson.Entry(home, type, requireNonNullElse(shown, member))
              : new ApiJson.Entry(
                  home, owner, new Member(owner, member.item(), Substitution.NONE)));
    }
    return entries;
  }
}
