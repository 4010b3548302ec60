package dev.docspan.internal.search;

import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonWriter;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.usage.Usages;
import dev.docspan.internal.index.usage.Use;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.LocalSymbol;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.page.ItemDocs;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.text.JsonText;
import dev.docspan.internal.text.Lines;
import dev.docspan.internal.urls.Definition;
import dev.docspan.internal.urls.Urls;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/// What scripts need to know of one source file: its declarations with who uses each, and its own
/// uses with their lines. So an edit that only moves lines changes no other file's data.
public final class ReferenceData {
  private static final int MAX_SIGNATURE = 300;

  private final Links links;
  private final FileModel file;
  private final Listing listing;
  private final Lines lines;
  private final DataScript script;
  private final JsonWriter json;
  private final Map<InputFile, Integer> ranks = new TreeMap<>();
  private final List<String> files = new ArrayList<>();
  private final Map<Symbol, DocumentedItem> documentedItems = new HashMap<>();
  private final Map<Symbol, SortedSet<InputFile>> users = new HashMap<>();
  private final Map<Symbol, List<Target>> subtypesAndOverriders = new HashMap<>();
  private final Map<String, List<Target>> overridden = new TreeMap<>();

  public ReferenceData(PageParts parts, FileModel file) {
    this.links = parts.links;
    this.script = new DataScript(links);
    this.json = script.json;
    this.file = file;
    this.listing = requireNonNull(file.listing());
    this.lines = new Lines(listing.text());
  }

  public static String path(SiteIndex index, InputFile file) {
    return DataScript.FOLDER + Urls.stem(index, file) + ".js";
  }

  public byte[] build() throws IOException {
    links.showCodeOf(file.file());
    if (file.file().overlay() > 0) {
      gatherOverlay();
    } else {
      file.items().forEach(this::gather);
    }
    json.beginObject().name("declarations").beginArray();
    for (int span = 0; span < listing.size(); span++) {
      DocumentedItem documented =
          listing.declares(span) ? documentedItems.remove(listing.target(span).symbol()) : null;
      if (documented != null) {
        declaration(documented, listing.start(span));
      }
    }
    json.endArray();
    overrides();
    JsonText.array(json.name("files"), files);
    uses();
    json.endObject();
    return script.packed();
  }

  private void gather(Item item) {
    String module = file.file().module();
    TypeEntry type =
        item instanceof TypeItem declared
            ? links.type(new Target(declared.symbol(), module, null))
            : null;
    if (type == null || type.enclosing() == null) {
      links.dependOn(PageKey.onUses(item.symbol()));
      Usages.of(links.index())
          .near(item.symbol())
          .values()
          .forEach(uses -> uses.forEach(this::addUser));
    }
    if (type == null) {
      documentedItems.put(item.symbol(), DocumentedItem.of(file, ""));
      return;
    }
    documentedItems.put(item.symbol(), DocumentedItem.of(type));
    for (MemberItem member : type.item().members()) {
      documentedItems.put(
          member.symbol(), DocumentedItem.of(new Member(type, member, Substitution.NONE)));
    }
    for (Ancestor ancestor : type.ancestors()) {
      TypeEntry supertype = ancestor.entry();
      type.overridesFrom(supertype)
          .forEach(
              (above, own) ->
                  overridden
                      .computeIfAbsent(Urls.sourceId(own.symbol()), key -> new ArrayList<>(1))
                      .add(supertype.target(requireNonNull(supertype.declared(above)))));
    }
    for (TypeEntry subtype : type.descendants()) {
      subtypesAndOverriders
          .computeIfAbsent(type.symbol(), key -> new ArrayList<>())
          .add(subtype.target());
      subtype
          .overridesFrom(type)
          .forEach(
              (above, below) ->
                  subtypesAndOverriders
                      .computeIfAbsent(above, key -> new ArrayList<>())
                      .add(subtype.target(below)));
    }
  }

  /// The index does not have an overlay's declarations, so only the file's own uses of them are
  /// listed.
  private void gatherOverlay() {
    for (Item declared : file.items().stream().flatMap(Item::withMembers).toList()) {
      documentedItems.put(
          declared.symbol(),
          new DocumentedItem(
              declared, file.comments().get(declared.symbol()), null, file.file().module(), ""));
    }
    for (int span = 0; span < listing.size(); span++) {
      if (!listing.declares(span) && documentedItems.containsKey(listing.target(span).symbol())) {
        users.put(listing.target(span).symbol(), new TreeSet<>(Set.of(file.file())));
      }
    }
  }

  private void addUser(Use use) {
    Definition definition = links.declaration(use.target());
    if (definition != null && definition.file().compareTo(file.file()) == 0) {
      users.computeIfAbsent(definition.symbol(), key -> new TreeSet<>()).add(use.file().file());
    }
  }

  /// Writes a declaration's id and its first and last line. If anything refers to it, also its
  /// signature, first sentence, using files, and each subtype's or overrider's file and id.
  private void declaration(DocumentedItem documented, int nameOffset) throws IOException {
    Symbol symbol = documented.item().symbol();
    Range range = documented.item().declaration().range();
    Comment comment = documented.comment();
    json.beginArray()
        .value(Urls.sourceId(symbol))
        .value(lines.at(comment != null ? comment.range().start() : range.start()))
        .value(lines.at(range.end()));
    if (users.containsKey(symbol) || subtypesAndOverriders.containsKey(symbol)) {
      json.value(signature(range, nameOffset));
      json.value(
              comment == null && (documented.type() == null || !documented.type().shown())
                  ? ""
                  : ItemDocs.plainSummary(documented, links))
          .beginArray();
      for (InputFile user : users.getOrDefault(symbol, Collections.emptySortedSet())) {
        json.value(rank(user));
      }
      json.endArray();
      for (Target below : subtypesAndOverriders.getOrDefault(symbol, List.of())) {
        Definition definition = links.declaration(below);
        if (definition != null) {
          json.value(rank(definition.file())).value(definition.id());
        }
      }
    }
    json.endArray();
  }

  /// Writes what each method overrides: the rank of its file, or else the URL of its docs, which
  /// may be empty; and its id.
  private void overrides() throws IOException {
    json.name("overrides").beginObject();
    for (Map.Entry<String, List<Target>> method : overridden.entrySet()) {
      json.name(method.getKey()).beginArray();
      for (Target above : method.getValue()) {
        Definition definition = links.declaration(above);
        Href docs = definition == null ? links.best(above) : null;
        json.beginArray();
        if (definition != null) {
          json.value(rank(definition.file())).value(definition.id());
        } else {
          json.value(docs == null ? "" : docs.url()).value(Urls.sourceId(above.symbol()));
        }
        json.endArray();
      }
      json.endArray();
    }
    json.endObject();
  }

  private int rank(InputFile other) {
    Integer known = ranks.putIfAbsent(other, files.size());
    if (known == null) {
      files.add(Urls.stem(links.index(), other));
    }
    return known != null ? known : files.size() - 1;
  }

  /// The declaration as it is written, from after its annotations to before its body or value.
  private String signature(Range range, int nameOffset) {
    String text = listing.text();
    int line = lines.at(nameOffset);
    int start = Math.max(Math.max(range.start(), lines.start(line)), nameOffset - MAX_SIGNATURE);
    if (start > range.start()
        && text.substring(start, Math.max(start, nameOffset)).isBlank()
        && !lines.line(line - 1).strip().startsWith("@")) {
      start = Math.max(range.start(), lines.start(line - 1));
    }
    StringBuilder signature = new StringBuilder();
    int depth = 0;
    for (int at = start; at < range.end() && signature.length() < MAX_SIGNATURE; at++) {
      char c = text.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (at > nameOffset && depth == 0 && (c == '{' || c == ';' || c == '=')) {
        break;
      }
      if (c > ' '
          || (!signature.isEmpty() && " (".indexOf(signature.charAt(signature.length() - 1)) < 0)) {
        signature.append(c > ' ' ? c : ' ');
      }
    }
    return signature.toString().strip();
  }

  /// Writes the line and column of each link, grouped by the declaration that it leads to, and then
  /// the text of those lines.
  private void uses() throws IOException {
    Map<String, List<Integer>> spans = new LinkedHashMap<>();
    IdentityHashMap<Target, Optional<List<Integer>>> byTarget = new IdentityHashMap<>();
    for (int span = 0; span < listing.size(); span++) {
      Target target = listing.target(span);
      if (!listing.declares(span) && !(target.symbol() instanceof LocalSymbol)) {
        Optional<List<Integer>> known = byTarget.get(target);
        if (known == null) {
          Definition definition = links.declaration(target);
          known =
              Optional.ofNullable(
                  definition == null
                      ? null
                      : spans.computeIfAbsent(definition.key(), key -> new ArrayList<>(2)));
          byTarget.put(target, known);
        }
        if (known.isPresent()) {
          known.get().add(span);
        }
      }
    }
    BitSet used = new BitSet();
    json.name("uses").beginObject();
    for (Map.Entry<String, List<Integer>> uses : spans.entrySet()) {
      json.name(uses.getKey()).beginArray();
      for (int span : uses.getValue()) {
        int line = lines.at(listing.start(span));
        used.set(line);
        json.value(line).value(listing.start(span) - firstWord(line));
      }
      json.endArray();
    }
    json.endObject().name("lines").beginObject();
    for (int line = used.nextSetBit(0); line >= 0; line = used.nextSetBit(line + 1)) {
      json.name(Integer.toString(line))
          .value(listing.text().substring(firstWord(line), lines.end(line)));
    }
    json.endObject();
  }

  private int firstWord(int line) {
    int at = lines.start(line);
    while (listing.text().charAt(at) <= ' ') {
      at++;
    }
    return at;
  }
}
