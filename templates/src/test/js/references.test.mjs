import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import { data, scripts, site } from "./site.mjs";

const unescape = (html) =>
  html
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&quot;", '"')
    .replaceAll("&amp;", "&");

/** For each declaration, the links on the source pages that point at it. */
function linksByTarget(folder, files) {
  const links = new Map();
  for (const file of files) {
    const page = readFileSync(join(folder, "src-html", `${file}.html`), "utf8");
    const code = page.slice(page.indexOf('<a id="line-1">'), page.indexOf("</pre>"));
    for (const [i, line] of code.split("\n").entries()) {
      const textBefore = (end) => unescape(line.slice(0, end).replace(/<[^>]*>/g, "")).trimStart();
      for (const link of line.matchAll(/<a href="([^"#]*)#([^"~]*)">/g)) {
        const path = link[1]
          ? posix.join(posix.dirname(file), link[1]).slice(0, -".html".length)
          : file;
        const target = `${path}#${decodeURIComponent(unescape(link[2]))}`;
        if (!links.has(target)) links.set(target, []);
        links
          .get(target)
          .push(`${file}:${i + 1}:${textBefore(link.index).length}: ${textBefore()}`);
      }
    }
  }
  return links;
}

for (const name of ["guava", "example"]) {
  test(`${name}: the references shown for a symbol are exactly the links that point at it`, (t) => {
    const files = readdirSync(join(site(name), "src-html"), { recursive: true })
      .map((file) => file.replaceAll("\\", "/"))
      .filter((file) => file.endsWith(".html") && !/(all|package)-files/.test(file))
      .filter((file) => !readFileSync(join(site(name), "src-html", file)).includes("/forward.js"))
      .map((file) => file.slice(0, -".html".length));
    const stored = new Map(files.map((file) => [file, data(site(name), file)]));
    const links = linksByTarget(site(name), files);
    let count = 0;
    for (const [file, own] of stored) {
      for (const [id] of own.declarations) {
        const shown = scripts.ReferenceData.declaration(own, id).users.flatMap((user) => {
          const mentions = scripts.ReferenceData.mentions(stored.get(user), file, id);
          assert.notEqual(mentions.length, 0, `${user} uses ${id}`);
          return mentions.map(({ line, column, text }) => `${user}:${line}:${column}: ${text}`);
        });
        assert.deepEqual(shown.sort(), (links.get(`${file}#${id}`) ?? []).sort(), `${file}#${id}`);
        links.delete(`${file}#${id}`);
        count += shown.length;
      }
    }
    assert.deepEqual([...links.keys()], []);
    assert.ok(count > files.length * 5);
    t.diagnostic(`${count} references in ${files.length} files`);
  });
}
