package dev.docspan.internal.page;

import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Html;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// The variables of the templates. Each record's components are all that its template can see.
public final class View {
  private View() {}

  /// The variables of a whole page.
  public sealed interface Page {
    /// The name of the template that renders it.
    default String template() {
      return this instanceof Forward
          ? "forward.ftlh"
          : this instanceof TypePage
              ? "type.ftlh"
              : this instanceof SourcePage
                  ? "source.ftlh"
                  : this instanceof TreePage ? "tree.ftlh" : "index.ftlh";
    }
  }

  /// What `layout.ftlh` puts around every page.
  ///
  /// @param root the relative URL of the site's root: empty, or ending in a slash
  /// @param logo its URL
  /// @param icon its URL
  /// @param canonical where the page is published
  /// @param styles the URLs of the user's style sheets
  /// @param folder the folder of the package whose types a script adds to the sidebar
  public record Layout(
      String title,
      String siteTitle,
      String version,
      String root,
      @Nullable String logo,
      @Nullable String folder,
      List<String> styles,
      List<Link> crumbs,
      List<Menu> menus,
      @Nullable Html footer,
      String icon,
      String description,
      @Nullable String canonical) {}

  public record Link(String text, String url, String style) {
    Link(String text, Href href) {
      this(text, href.url(), href.style());
    }
  }

  /// A part of the sidebar, whose title may be a link.
  ///
  /// @param neighbours whether a script adds the packages, or the package's other types or files,
  ///     here
  public record Menu(String title, @Nullable String url, List<Link> links, boolean neighbours) {
    Menu(String title, @Nullable String url, List<Link> links) {
      this(title, url, links, false);
    }
  }

  /// The top of an item page.
  public record Heading(
      String kind,
      String name,
      List<Badge> badges,
      @Nullable String source,
      @Nullable Html declaration,
      @Nullable String uses,
      @Nullable String importName) {
    public Heading(
        String kind,
        String name,
        List<Badge> badges,
        @Nullable String source,
        @Nullable Html declaration) {
      this(kind, name, badges, source, declaration, null, null);
    }
  }

  public record Badge(String style, String text, @Nullable Html detail, @Nullable String hint) {
    Badge(String style, String text) {
      this(style, text, null, null);
    }
  }

  /// An item's docs.
  ///
  /// @param origin the method that the description is inherited from
  public record Docs(
      @Nullable Deprecation deprecation,
      @Nullable Html origin,
      Html body,
      List<Notes> notes,
      Html footnotes) {}

  public record Deprecation(String label, Html reason) {}

  /// The block tags of one kind, or a relation such as "Overrides".
  ///
  /// @param style `terms`, `prose` or `names`; `many` for a list that starts folded
  public record Notes(String title, String style, List<Note> entries) {}

  /// One block tag.
  ///
  /// @param origin the method that it is inherited from, if the description is not
  public record Note(@Nullable String id, @Nullable Html term, Html text, @Nullable Html origin) {
    Note(Html text) {
      this(null, null, text, null);
    }
  }

  /// A titled list of items, each with a line about it.
  ///
  /// @param about the artifact whose packages these are
  /// @param aliases its other anchors
  public record Table(
      String id, String title, List<Row> rows, @Nullable About about, List<String> aliases) {
    Table(String id, String title, List<Row> rows) {
      this(id, title, rows, null, List.of());
    }

    Table with(List<String> otherIds) {
      return new Table(id, title, rows, about, otherIds);
    }
  }

  /// What a library or one of its artifacts is, and how to depend on it. Each part may be empty.
  public record About(String description, String coordinates, List<Lines> builds) {}

  /// What goes into the file of one build tool.
  public record Lines(String tool, String text) {}

  /// @param docs more than a line, after `text`
  public record Row(
      @Nullable String id, Html name, List<Badge> badges, Html text, @Nullable Docs docs) {
    Row(@Nullable String id, Html name, List<Badge> badges, Html text) {
      this(id, name, badges, text, null);
    }
  }

  /// `forward.ftlh`: a page that sends the reader on to `url`.
  ///
  /// @param canonical where that page is published
  public record Forward(String root, String url, @Nullable String canonical) implements Page {}

  /// `index.ftlh`: the overview, a module, a package, a document, or one of the lists.
  public record IndexPage(
      Layout layout,
      Heading heading,
      String docsId,
      @Nullable Docs docs,
      List<Table> tables,
      @Nullable About about)
      implements Page {
    IndexPage with(About library) {
      return new IndexPage(layout, heading, docsId, docs, tables, library);
    }
  }

  /// The variables of `type.ftlh`.
  ///
  /// @param formerIds anchors of sections that the page no longer has; they lead to the summary
  public record TypePage(
      Layout layout,
      Heading heading,
      @Nullable Family family,
      Docs docs,
      List<Table> nested,
      List<Summary> summary,
      List<Table> performance,
      List<Section> sections,
      List<Inherited> inherited,
      List<Relatives> relatives,
      List<String> formerIds)
      implements Page {}

  /// The diagram of a type's nearest relatives.
  ///
  /// @param lines the data of an SVG path
  public record Family(String width, String height, String lines, List<Box> boxes) {}

  /// A name in that diagram. The middle of its baseline is at `textX` and `textY`.
  public record Box(
      String text,
      @Nullable String url,
      String style,
      String x,
      String y,
      String width,
      String textX,
      String textY) {}

  /// The summary of the members of one kind.
  ///
  /// @param minor the rows of the deprecated members, if there are others
  public record Summary(String id, String title, List<MemberRow> rows, List<MemberRow> minor) {}

  /// One member, or the many overloads of one name.
  ///
  /// @param type its result; empty for a constructor, and for overloads whose results differ
  public record MemberRow(
      Html type, Html name, List<Badge> badges, Html text, List<MemberRow> overloads) {}

  /// The members of one kind, in full.
  public record Section(String id, String title, @Nullable String hint, List<Detail> members) {}

  /// One member.
  ///
  /// @param aliases its other anchors
  /// @param hoverNames the anchors that IDEs look for
  public record Detail(
      String id,
      List<String> aliases,
      List<String> hoverNames,
      Html signature,
      List<Badge> badges,
      @Nullable String source,
      Docs docs) {}

  /// The members inherited from one supertype.
  public record Inherited(String id, Html from, boolean open, List<Html> members) {}

  /// Supertypes or subtypes.
  public record Relatives(String id, String title, List<Relative> types) {}

  public record Relative(Html type, @Nullable String source) {}

  /// The variables of `tree.ftlh`.
  public record TreePage(Layout layout, Heading heading, List<Tree> trees) implements Page {}

  /// The types of one kind, each below its supertypes.
  public record Tree(String id, String title, List<Branch> roots) {}

  public record Branch(Html type, List<Branch> subtypes) {}

  /// The variables of `source.ftlh`.
  public record SourcePage(
      Layout layout,
      String stem,
      String name,
      @Nullable Link docs,
      @Nullable String repository,
      Html code)
      implements Page {}
}
