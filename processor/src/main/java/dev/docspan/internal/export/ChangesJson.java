package dev.docspan.internal.export;

import com.google.common.base.Strings;
import com.google.gson.stream.JsonWriter;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.history.History;
import dev.docspan.internal.page.ChangeList;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.render.Href;
import java.io.IOException;
import java.util.List;

/// The `changes` of `api.json`.
record ChangesJson(PageParts parts, JsonWriter json) {
  void write() throws IOException {
    json.name("changes").beginArray();
    for (History.Changes changes : History.of(parts.index).changes()) {
      json.beginObject()
          .name("version")
          .value(Strings.emptyToNull(changes.version()))
          .name("previous")
          .value(changes.previous());
      write("added", changes.added());
      write("deprecated", changes.deprecated());
      write("removed", changes.removed());
      json.endObject();
    }
    json.endArray();
  }

  private void write(String name, List<History.Entry> entries) throws IOException {
    json.name(name).beginArray();
    for (History.Entry entry : entries) {
      Member member = entry.member();
      Href href = ChangeList.link(entry, parts.links);
      json.beginObject()
          .name("id")
          .value(
              ApiJson.id(entry.type().target(), parts.index)
                  + (member == null ? "" : "#" + member.symbol().signature()))
          .name("signature")
          .value(Markdown.textOf(ChangeList.signature(entry, parts)))
          .name("url")
          .value(href == null ? null : href.url())
          .endObject();
    }
    json.endArray();
  }
}
