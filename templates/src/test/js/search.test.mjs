// The corners of the search, on the small library in `testdata/reader`.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { scripts, searchOf, site } from "./site.mjs";

const { entries, search } = searchOf(site("corners"));

/** The names of the results that are members of one type, in their order. */
const found = (type, query) =>
  search(query)
    .filter((entry) => entry.type?.name === type)
    .map((entry) => entry.name);

test("a primitive has its box's supertypes, though the project names no box", () => {
  const all = ["ofInt", "ofNumber", "ofComparable", "ofBounded"];
  assert.deepEqual(found("Formats", "int -> String"), all);
  assert.deepEqual(found("Formats", "Integer -> String"), all);
  assert.deepEqual(found("Formats", "double -> String"), all.slice(1));
  assert.deepEqual(found("Formats", "char -> String"), ["ofComparable"]);
  assert.deepEqual(found("Holder", "-> Number"), ["count", "number"]);
});

test("varargs take elements, below the exact matches", () => {
  const spread = ["strings", "chars", "any"];
  assert.deepEqual(found("Base", "String -> Base"), ["exact", "exactAmong", ...spread]);
  assert.deepEqual(found("Base", "String, String, String -> Base"), spread);
  assert.deepEqual(found("Base", "int, double -> Base"), ["numbers", "any"]);
  assert.deepEqual(found("Base", "String, int -> Base"), ["any"]);
});

test("varargs take one array, but not with elements beside it", () => {
  const arrays = ["strings", "array", "chars", "any"];
  assert.deepEqual(found("Base", "String[] -> Base"), arrays);
  assert.deepEqual(found("Base", "String... -> Base"), arrays);
  assert.deepEqual(found("Base", "String[], String -> Base"), ["any"]);
  assert.deepEqual(found("Base", "String, String[] -> Base"), ["any"]);
});

test("every result but void is an Object, and one declared so is first", () => {
  const all = ["object", "text", "counts", "value", "count", "number"];
  assert.deepEqual(found("Holder", "-> Object"), all);
  assert.deepEqual(found("Holder", "Holder<T> -> Object"), all);
  assert.deepEqual(found("Holder", "Holder<String> -> Object"), all);
});

test("a variable's result has the supertypes of what it stands for", () => {
  assert.deepEqual(found("Holder", "Holder<String> -> CharSequence"), ["text", "value"]);
  assert.deepEqual(found("Holder", "Holder<Integer> -> CharSequence"), ["text"]);
  assert.deepEqual(found("Holder", "Holder<CharSequence> -> String"), ["text"]);
});

test("an overload is found by parameters with type arguments and names", () => {
  const sets = "put(java.util.List,java.util.Set)";
  const grid = "put(int[][],java.lang.String...)";
  for (const [query, ...anchors] of [
    ["put(List<String>, Set<String>)", sets],
    ["Overloads#put(final List<String> keys, @Beta Set<String>values)", sets],
    ["put(List<String>, Set<Str", sets],
    ["put(Map<String, List<String>>, Set<? extends T>)", "put(java.util.Map,java.util.Set)"],
    ["put(int[] [] grid, String ...names)", grid],
    ["put(int[][], String[])", grid],
    ["put(int[][], String..", grid],
    ["put(Set<String>, List<String>)"],
  ]) {
    assert.deepEqual(
      search(query).map((entry) => entry.anchor),
      anchors,
      query,
    );
  }
});

test("a term leads to its own anchor, whatever else wants that id", () => {
  const anchors = (query) => search(query).map((entry) => entry.anchor);
  assert.deepEqual(anchors("field: size"), ["size"]);
  // The type's, that of `shrink`, and the two of `grow`.
  assert.deepEqual(anchors("term: size"), ["size-1", "size-4", "size-2", "size-3"]);
  assert.deepEqual(anchors("term: order"), ["order-1"]);
  assert.deepEqual(anchors("term: class-summary"), ["class-summary-1"]);
  assert.deepEqual(anchors("term: unanchored"), [""]);

  const escaped = (text) =>
    text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  for (const { kind, name, page, anchor } of entries) {
    if (kind !== "term" || name === "unanchored") continue;
    const markup = readFileSync(join(site("corners"), page), "utf8");
    assert.ok(markup.includes(` id="${escaped(anchor)}">${escaped(name)}</`), name);
  }
});

test("a term is found though it looks like another kind of query", () => {
  for (const term of [
    "first in, first out",
    "String, int",
    "key -> value",
    "Holder<T> & co",
    "jdk:tool",
    "type: erasure",
    "cost (amortized)",
  ]) {
    for (const query of [term, term.toUpperCase(), term.slice(0, -2), `term: ${term}`]) {
      assert.equal(search(query)[0]?.name, term, query);
    }
  }
  assert.deepEqual(found("Terms", "String, int"), ["shrink"]);
  assert.throws(() => search("first in, last -> out"), { message: /^Expected/ });
  assert.throws(() => search("tern:other"), { message: /is not a filter/ });
});

test("a comma or a colon in a sentence is no fault", () => {
  for (const query of ["first in, last out", "jre:other", "types: which are there"]) {
    assert.deepEqual(search(query), [], query);
  }
});

test("the forms of a word have one stem", () => {
  for (const line of readFileSync(new URL("stems.txt", import.meta.url), "utf8").split("\n")) {
    const [stem, ...words] = line.startsWith("#") ? [] : line.split(/:? /);
    for (const word of words) assert.equal(scripts.Stems.of(word), stem, word);
  }
});

test("the project's own items come before a dependency's better matches", () => {
  const all = scripts.SearchIndex.read([
    ["a/package-\torg.acme:text:1.0", "pa", "cJoin"],
    ["z/package-", "pz", "cJoiner"],
  ]);
  assert.deepEqual(
    scripts.ItemSearch.search(all, null, "Join").map((entry) => [entry.page, entry.dependency]),
    [
      ["z/Joiner.html", ""],
      ["a/Join.html", "org.acme:text:1.0"],
    ],
  );
});
