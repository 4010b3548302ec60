// Runs the site's pure scripts without a browser, and reads the data of a built site.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";

const SCRIPTS = new URL("../../main/resources/dev/docspan/internal/templates/js/", import.meta.url);
const PURE = {
  SearchIndex: "search-index",
  Stems: "stems",
  NameSearch: "name-search",
  TypeQuery: "type-query",
  TypeTable: "type-table",
  TypeSearch: "type-search",
  ItemSearch: "item-search",
  WordSearch: "word-search",
  ReferenceData: "reference-data",
};

const source = Object.values(PURE).map((name) => readFileSync(new URL(`${name}.js`, SCRIPTS)));
export const scripts = new Function(`${source.join("\n")}\nreturn {${Object.keys(PURE)}};`)();

/** The folder of a site that `ReaderIT` has built. */
export function site(name) {
  if (!process.env.DOCSPAN_SITES) throw new Error("Set DOCSPAN_SITES, or run `mvn verify`.");
  return join(process.env.DOCSPAN_SITES, name);
}

export function data(folder, name) {
  const script = readFileSync(join(folder, "site-data", `${name}.js`), "utf8");
  const value = JSON.parse(script.slice("docspan(".length, script.lastIndexOf(")")));
  return typeof value === "string" ? JSON.parse(inflateSync(Buffer.from(value, "base64"))) : value;
}

/** A site's entries, and its search by name or by type. */
export function searchOf(folder) {
  const entries = scripts.SearchIndex.read(
    data(folder, "site-names"),
    data(folder, "site-inherited"),
  );
  const byType = scripts.TypeSearch.over(entries, data(folder, "site-signatures"));
  const search = (query) => scripts.ItemSearch.search(entries, byType, query);
  return { entries, search };
}

export const placeOf = (entry) =>
  entry.page.replace(/\.html$/, "") + (entry.anchor && "#" + entry.anchor);
