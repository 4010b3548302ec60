package dev.docspan.internal.export;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import com.google.gson.stream.JsonWriter;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.history.Aspect;
import dev.docspan.internal.index.history.Changes;
import dev.docspan.internal.index.history.History;
import dev.docspan.internal.page.ChangeList;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.text.JsonText;
import java.io.IOException;
import java.util.List;

/// The `changes` of `api.json`.
record ChangesJson(PageParts parts, JsonWriter json) {
  void write() throws IOException {
    json.name("changes").beginArray();
    for (Changes changes : History.of(parts.index).changes()) {
      json.beginObject()
          .name("version")
          .value(Strings.emptyToNull(changes.span().version()))
          .name("previous")
          .value(changes.span().previous());
      write("added", changes.added());
      write("deprecated", changes.deprecated());
      write("removed", changes.removed());
      JsonText.array(json.name("addedPackages"), changes.addedPackages());
      JsonText.array(json.name("removedPackages"), changes.removedPackages());
      json.name("changed").beginArray();
      for (Changes.Change change : changes.changed()) {
        List<String> declarations = ChangeList.declarations(change);
        begin(change.after());
        JsonText.array(json.name("aspects"), Lists.transform(change.aspects(), Aspect::id));
        json.name("before")
            .value(declarations.get(0))
            .name("after")
            .value(declarations.get(1))
            .endObject();
      }
      json.endArray().endObject();
    }
    json.endArray();
  }

  private void write(String name, List<History.Entry> entries) throws IOException {
    json.name(name).beginArray();
    for (History.Entry entry : entries) {
      begin(entry);
      json.endObject();
    }
    json.endArray();
  }

  private void begin(History.Entry entry) throws IOException {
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
        .value(href == null ? null : href.url());
  }
}
