package dev.docspan.internal.search;

import com.google.gson.stream.JsonWriter;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.render.Href;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/// The members that the site's types inherit from outside it, for a search such as `Box#size`.
///
/// `heirs` has, for each type of the names' data, the ranks of its own among `members`. Each of
/// those has a letter for its kind and its anchor, then the type that declares it, its signature,
/// and the URL of its docs, which may be empty.
public final class InheritedData {
  private final PageParts parts;
  private final DataScript script;
  private final JsonWriter json;
  private final Map<MemberSymbol, Integer> ranks = new HashMap<>();
  private final List<Member> members = new ArrayList<>();

  public InheritedData(PageParts parts) {
    this.parts = parts;
    this.script = new DataScript(parts.links);
    this.json = script.json;
  }

  public byte[] build() throws IOException {
    json.beginObject().name("heirs").beginArray();
    for (PackageEntry entry : parts.index.shownPackages()) {
      for (TypeEntry type : entry.shownTypes()) {
        heir(type);
      }
    }
    json.endArray().name("members").beginArray();
    for (Member member : members) {
      Href docs = parts.links.best(member.target());
      json.beginArray()
          .value(SearchSection.letter(member.item().kind()) + member.item().anchor())
          .value(member.owner().symbol().qualifiedName())
          .value(parts.signatures.plain(member))
          .value(docs == null ? "" : docs.url())
          .endArray();
    }
    json.endArray().endObject();
    parts.links.dependOnlyOn(PageKey.EVERYTHING);
    return script.bytes();
  }

  private void heir(TypeEntry type) throws IOException {
    json.beginArray();
    for (Ancestor ancestor : type.ancestors()) {
      if (ancestor.entry().isOutside()) {
        List<Member> inherited = new ArrayList<>(type.members().inheritedFrom(ancestor));
        // The order of an outline's members depends on its class file.
        inherited.sort(Comparator.comparing(member -> member.symbol().signature()));
        for (Member member : inherited) {
          json.value(rank(member));
        }
      }
    }
    json.endArray();
  }

  private int rank(Member member) {
    return ranks.computeIfAbsent(
        member.symbol(),
        symbol -> {
          members.add(new Member(member.owner(), member.item(), Substitution.NONE));
          return members.size() - 1;
        });
  }
}
