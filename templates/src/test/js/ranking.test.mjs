import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { placeOf, scripts, searchOf, site } from "./site.mjs";

const sites = { guava: searchOf(site("guava")), lang3: searchOf(site("lang3")) };
const first = (name, query, count = 1) => sites[name].search(query).slice(0, count).map(placeOf);

function isWanted(entry, wanted) {
  const place = placeOf(entry);
  const ending = wanted.includes("(") ? place : place.replace(/\(.*/, "");
  const pattern = wanted.replace(/[.()[\]]/g, "\\$&").replace("*", "\\w+");
  return new RegExp(`/${pattern}$`).test(ending);
}

test("the wanted item is first for 90% of the queries, and in the first five for all", (t) => {
  const ranks = [];
  let library;
  for (const line of readFileSync(new URL("queries.txt", import.meta.url), "utf8").split("\n")) {
    if (line.startsWith("[")) library = line.slice(1, -1);
    if (!line.includes(" => ")) continue;
    const [query, answers] = line.split(/ +=> /);
    const results = sites[library].search(query);
    const rank =
      1 + results.findIndex((entry) => answers.split(" | ").some((one) => isWanted(entry, one)));
    if (rank !== 1) t.diagnostic(`${query}: rank ${rank}, after ${first(library, query, 3)}`);
    ranks.push(rank);
  }
  const firsts = ranks.filter((rank) => rank === 1).length;
  t.diagnostic(`${firsts} of ${ranks.length} first`);
  assert.ok(ranks.length >= 60 && firsts >= ranks.length * 0.9);
  assert.deepEqual(
    ranks.filter((rank) => rank < 1 || rank > 5),
    [],
  );
});

for (const [name, { entries, search }] of Object.entries(sites)) {
  test(`${name}: every type's exact name finds it first`, () => {
    const types = entries.filter((entry) => scripts.SearchIndex.TYPES.includes(entry.kind));
    assert.ok(types.length > 200);
    for (const type of types) {
      // Two packages may each have a type of one name, and then only its package tells them apart.
      assert.equal(search(type.title)[0].title, type.title);
      assert.equal(search(`${type.owner}.${type.name}`)[0], type);
    }
  });

  test(`${name}: every result lands on an anchor of its own`, () => {
    const pages = new Map();
    for (const { page, anchor } of entries) {
      if (!pages.has(page)) pages.set(page, readFileSync(join(site(name), page), "utf8"));
      const id = anchor.replaceAll("<", "&lt;").replaceAll(">", "&gt;");
      assert.ok(!anchor || pages.get(page).includes(` id="${id}"`), `${page}#${anchor}`);
    }
    assert.equal(new Set(entries.map(placeOf)).size, entries.length);
  });

  test(`${name}: any text gives results or a reason`, () => {
    const pieces = [
      ...'<>,()[]#.:?* "\\ßİ名',
      "->",
      "...",
      "List",
      "T",
      "int",
      "method:",
      "extends",
    ];
    let seed = 7;
    const next = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    for (let round = 0; round < Number(process.env.DOCSPAN_FUZZ ?? 150); round++) {
      const query = Array.from({ length: 1 + next(7) }, () => pieces[next(pieces.length)]).join("");
      try {
        assert.ok(Array.isArray(search(query)));
        scripts.WordSearch.search(entries.slice(0, 9), (entry) => entry.title, query);
        scripts.WordSearch.excerpt("List<T> (of) int", query);
      } catch (error) {
        assert.match(error.message, /^Expected|^This project mentions|is not a filter/, query);
      }
    }
  });
}

test("types come before members, and deprecated items last", () => {
  assert.equal(first("guava", "range")[0], "com/google/common/collect/Range");
  const exact = sites.lang3.search("capitalize").filter((entry) => entry.name === "capitalize");
  const flags = exact.map((entry) => entry.deprecated);
  assert.ok(flags.includes(true));
  assert.deepEqual(flags, flags.toSorted());
});

test("a supertype's match ranks below the exact ones", () => {
  const places = sites.guava.search("ArrayList -> int").map(placeOf);
  assert.ok(places.includes("com/google/common/collect/Iterables#size(java.lang.Iterable)"));
  const ranked = sites.guava.search("Collection -> int[]").map(placeOf);
  assert.equal(ranked[0], "com/google/common/primitives/Ints#toArray(java.util.Collection)");
  const byList = sites.guava.search("List<T>, int -> List<List<T>>").map(placeOf);
  assert.match(byList[0], /Lists#partition/);
  const reversed = sites.guava.search("List<T> -> Iterable<T>").map(placeOf);
  assert.ok(reversed.findIndex((place) => /Lists#reverse/.test(place)) >= 0);
  assert.ok(
    !sites.guava
      .search("Iterable<T> -> List<T>")
      .map(placeOf)
      .some((place) => /Lists#reverse/.test(place)),
  );
});

test("order, boxing and left-out parameters are no obstacle; receivers and constructors count", () => {
  const has = (query, pattern) =>
    sites.guava.search(query).some((entry) => pattern.test(placeOf(entry)));
  assert.ok(has("int, List<T> -> List<List<T>>", /Lists#partition/));
  assert.ok(has("Integer, String -> String", /Strings#repeat/));
  assert.ok(has("char -> String", /Strings#padStart/));
  assert.ok(has("Stopwatch -> boolean", /Stopwatch#isRunning/));
  assert.ok(has("String -> EventBus", /EventBus#<init>\(java.lang.String\)/));
  assert.ok(has("Path ->", /MoreFiles#touch/));
  assert.ok(!has("List<String> -> int[]", /Ints#toArray/));
  assert.ok(!has("Map<K, V> -> ImmutableMap<V, K>", /ImmutableMap#copyOf\(java.util.Map/));
});

test("a query that cannot be parsed says why", () => {
  for (const [query, reason] of [
    ["List<String -> int", "Expected “>” after “String”, but found “->”."],
    ["int, -> int", "Expected a type after “,”, but found “->”."],
    ["->", "Expected a type after “->”."],
    ["int -> int -> int", "Expected the end after “int”, but found “->”."],
    ["Strnig -> int", "This project mentions no type called “Strnig”. Did you mean “String”?"],
    ["List<".repeat(99), /nest 20 deep/],
    ["metod: add", /^“metod:” is not a filter/],
  ]) {
    assert.throws(() => sites.guava.search(query), { message: reason });
  }
});
