package dev.docspan.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.gson.stream.JsonWriter;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Guides;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.history.History;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.text.JsonText;
import dev.docspan.internal.text.Lines;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// `api.json`: every item that has a page or an anchor. `api.schema.json` describes it.
public final class ApiJson {
  public static final String PATH = "api.json";
  public static final String SCHEMA = "api.schema.json";
  private static final int FORMAT = 1;

  private final PageParts parts;
  private final Links links;
  private final JsonText text = new JsonText(new StringBuilder());
  private final JsonWriter json = text.writer();
  private Lines lines = new Lines("");

  public ApiJson(PageParts parts) {
    this.parts = parts;
    this.links = parts.links;
  }

  /// One entry of the file: a package, a type of it, or a member that the type's page has.
  public record Entry(PackageEntry home, @Nullable TypeEntry type, @Nullable Member member) {}

  private void begin(String title, String version) throws IOException {
    json.beginObject()
        .name("format")
        .value(FORMAT)
        .name("title")
        .value(title)
        .name("version")
        .value(Strings.emptyToNull(version))
        .name("url")
        .value(Strings.emptyToNull(parts.index.options().text(Option.URL)));
    json.name("items").beginArray();
  }

  /// A file of the same form that has only these entries.
  public String excerpt(String title, List<Entry> entries) throws IOException {
    json.setIndent("  ");
    begin(title, "");
    for (Entry entry : entries) {
      if (entry.type == null) {
        ofPackage(entry.home);
      } else if (entry.member == null) {
        type(entry.type);
      } else {
        member(entry.type, entry.member);
      }
    }
    json.endArray().name("guides").beginArray().endArray().endObject();
    return text + "\n";
  }

  public byte[] build() throws IOException {
    SiteIndex index = parts.index;
    begin(parts.siteTitle(), index.options().text(Option.VERSION));
    for (ModuleEntry module : index.modules()) {
      container(
          new Target(new ModuleSymbol(module.name()), module.name(), null),
          "module",
          module.page(),
          "",
          module.info());
    }
    for (PackageEntry entry : index.ownPackages()) {
      ofPackage(entry);
      for (TypeEntry type : entry.shownTypes()) {
        type(type);
        for (Member member : type.members().shown()) {
          member(type, member);
        }
      }
    }
    json.endArray().name("guides").beginArray();
    for (DocumentedItem guide : index.guides().all()) {
      json.beginObject()
          .name("title")
          .value(Guides.item(guide).title())
          .name("url")
          .value(links.to(Guides.page(guide)).url());
      new CommentJson(parts, guide, json).write();
      json.endObject();
    }
    json.endArray();
    if (History.of(index).isKnown()) {
      new ChangesJson(parts, json).write();
    }
    json.endObject();
    links.dependOnlyOn(PageKey.ANY_TEXT);
    return (text + "\n").getBytes(UTF_8);
  }

  /// A target's id, such as `java.base/java.util.List#add(java.lang.Object)`.
  static String id(Target target, SiteIndex index) {
    Symbol symbol = target.symbol();
    TypeSymbol type = target.type();
    // Which module the JDK's types are in depends on --release, and says nothing about the library.
    // A class that was compiled apart from its descriptor is in no module to javac.
    TypeEntry own = type == null ? null : index.type(type, target.module());
    PackageEntry home =
        own != null
            ? own.home()
            : symbol instanceof PackageSymbol name
                ? index.packageNamed(name.name(), target.module())
                : null;
    String known = home != null ? home.module() : target.module();
    String module = index.module(known) == null ? "" : known + "/";
    return symbol instanceof ModuleSymbol name
        ? name.name() + "/"
        : module
            + (type == null ? target.packageName() : type.qualifiedName())
            + (symbol instanceof MemberSymbol member ? "#" + member.signature() : "");
  }

  private String id(Target target) {
    return id(target, parts.index);
  }

  private void start(String id, String kind, String name, String parent, Href url)
      throws IOException {
    json.beginObject()
        .name("id")
        .value(id)
        .name("kind")
        .value(kind.replace(' ', '-'))
        .name("name")
        .value(name)
        .name("parent")
        .value(Strings.emptyToNull(parent))
        .name("url")
        .value(url.url());
  }

  private void ofPackage(PackageEntry entry) throws IOException {
    container(
        entry.target(),
        "package",
        entry.page(),
        entry.module().isEmpty() ? "" : entry.module() + "/",
        entry.info());
  }

  private void container(
      Target target, String kind, String page, String parent, @Nullable FileModel info)
      throws IOException {
    start(
        id(target),
        kind,
        target.symbol() instanceof PackageSymbol name ? name.name() : target.module(),
        parent,
        links.to(page));
    json.name("signature")
        .value(
            info == null
                ? kind + " " + target.symbol().displayName()
                : Markdown.textOf(parts.signatures.container(info.items().get(0))));
    if (info != null) {
      common(DocumentedItem.of(info, page), info, Substitution.NONE);
    }
    json.endObject();
  }

  private void type(TypeEntry type) throws IOException {
    TypeEntry outer = type.enclosing();
    start(
        id(type.target()),
        type.item().kind().noun(),
        type.symbol().name(),
        id(outer != null ? outer.target() : requireNonNull(type.home()).target()),
        links.to(type.page()));
    json.name("signature").value(Markdown.textOf(parts.signatures.type(type)));
    common(DocumentedItem.of(type), type.file(), Substitution.NONE);
    ids(
        "supertypes",
        type.ancestors().stream()
            .filter(above -> above.direct() && !above.entry().isUndocumented())
            .map(above -> above.entry().target()));
    ids(
        "subtypes",
        type.descendants().stream()
            .filter(
                below ->
                    below.shown()
                        && below.ancestors().stream()
                            .anyMatch(above -> above.direct() && above.entry().equals(type)))
            .map(TypeEntry::target));
    json.endObject();
  }

  private void member(TypeEntry type, Member member) throws IOException {
    MemberItem item = member.item();
    // An excerpt may have a member that no page shows.
    List<String> anchors =
        type.members().shown(member.symbol()) == null
            ? List.of(item.anchor())
            : type.members().anchors(member.symbol());
    boolean own = member.owner().equals(type);
    Href url = links.to(type.page(), anchors.get(0));
    Substitution substitution = member.substitution().within(item);
    start(
        id(type.target()) + "#" + member.symbol().signature(),
        item.kind().noun(),
        member.symbol().simpleName(),
        id(type.target()),
        url);
    JsonText.array(json.name("anchors"), anchors);
    json.name("declaredIn").value(own ? null : id(member.owner().target()));
    json.name("signature")
        .value(
            Markdown.textOf(
                parts.signatures.member(member, type.item().kind().isInterface(), url)));
    TypeRef result = item instanceof FieldItem field ? field.type() : ((MethodItem) item).returns();
    json.name("type").value(result == null ? null : spell(substitution.apply(result)));
    json.name("constant")
        .value(
            item instanceof FieldItem field && field.constant() != null
                ? field.constant().literal()
                : null);
    if (item instanceof MethodItem method && !method.thrown().isEmpty()) {
      JsonText.array(
          json.name("throws"),
          method.thrown().stream().map(thrown -> spell(substitution.apply(thrown))).toList());
    }
    common(
        DocumentedItem.of(member),
        member.owner().isOutside() ? null : member.owner().file(),
        substitution);
    ids(
        "overrides",
        type.members().overridden(member.symbol()).stream()
            .filter(above -> !above.owner().isUndocumented())
            .map(Member::target));
    json.endObject();
  }

  private void common(
      DocumentedItem documented, @Nullable FileModel file, Substitution substitution)
      throws IOException {
    Item item = documented.item();
    JsonText.array(
        json.name("modifiers"),
        item.declaration().modifiers().stream().map(Modifier::keyword).toList());
    ids("annotations", item.declaration().annotations().stream().map(Annotation::type));
    if (documented.isDeprecated()) {
      Declaration.Deprecation declared =
          requireNonNullElse(
              item.declaration().deprecation(), new Declaration.Deprecation("", false));
      json.name("deprecated")
          .beginObject()
          .name("since")
          .value(Strings.emptyToNull(declared.since()))
          .name("forRemoval")
          .value(declared.forRemoval())
          .endObject();
    }
    if (!item.parameters().isEmpty()) {
      json.name("parameters").beginArray();
      for (Parameter parameter : item.parameters()) {
        json.beginObject()
            .name("name")
            .value(parameter.name())
            .name("type")
            .value(spell(substitution.apply(parameter.type())))
            .name("varargs")
            .value(parameter.varargs())
            .endObject();
      }
      json.endArray();
    }
    new CommentJson(parts, documented, json).write();
    Listing listing =
        file == null
                || !parts.index.options().isOn(Option.SOURCE)
                || item.declaration().impliedBy() != null
            ? null
            : file.listing();
    if (file != null && listing != null) {
      lines = lines.text().equals(listing.text()) ? lines : new Lines(listing.text());
      json.name("source")
          .beginObject()
          .name("file")
          .value(file.file().path())
          .name("url")
          .value(parts.source(documented.target()));
      position("start", item.declaration().range().start());
      position("end", item.declaration().range().end());
      json.endObject();
    }
  }

  private void position(String name, int offset) throws IOException {
    json.name(name)
        .beginObject()
        .name("line")
        .value(lines.at(offset))
        .name("column")
        .value(offset - lines.start(lines.at(offset)) + 1)
        .endObject();
  }

  private void ids(String name, Stream<Target> targets) throws IOException {
    List<String> ids = targets.map(this::id).toList();
    if (!ids.isEmpty()) {
      JsonText.array(json.name(name), ids);
    }
  }

  /// A type as Java writes it, with qualified names and no annotations.
  private static String spell(TypeRef type) {
    if (type instanceof TypeRef.Array array) {
      return spell(array.component()) + "[]";
    }
    if (type instanceof TypeRef.Wildcard wildcard) {
      return wildcard.bound() == null
          ? "?"
          : (wildcard.lower() ? "? super " : "? extends ") + spell(wildcard.bound());
    }
    return type.spell(false)
        + (type instanceof TypeRef.Named named && !named.arguments().isEmpty()
            ? named.arguments().stream().map(ApiJson::spell).collect(joining(", ", "<", ">"))
            : "");
  }
}
