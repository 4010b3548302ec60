// The corners of the search, on the small library in `testdata/reader`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { searchOf, site } from "./site.mjs";

const { search } = searchOf(site("corners"));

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
