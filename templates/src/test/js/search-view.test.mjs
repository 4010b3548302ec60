// The search as a reader meets it, on the small library in `testdata/reader`.
import assert from "node:assert/strict";
import { describe } from "node:test";
import { skip } from "./browser.mjs";
import { visitsTo } from "./visits.mjs";

/** Types a query, and gives the kind and name of each result. */
async function results(page, query) {
  const status = page.locator(".results [role=status]");
  await page.getByRole("searchbox").focus();
  await status.evaluate((element) => element.replaceChildren());
  await page.getByRole("searchbox").fill(query);
  await status.filter({ hasText: /^(?!Loading)./ }).waitFor();
  return page.$$eval(".results li a", (links) =>
    links.map((link) => `${link.children[0].textContent} ${link.children[1].textContent}`),
  );
}

/** Runs in the page: the words of the results that stand on more than one line. */
function brokenWords() {
  const broken = [];
  const texts = document.createTreeWalker(
    document.querySelector(".results ol"),
    NodeFilter.SHOW_TEXT,
  );
  for (let node; (node = texts.nextNode());) {
    for (const word of node.data.matchAll(/\p{L}+/gu)) {
      const range = new Range();
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      if (range.getClientRects().length > 1) broken.push(word[0]);
    }
  }
  return broken;
}

/** Runs in the page: whether a field has room for its placeholder. */
function hintFits(field) {
  const style = getComputedStyle(field);
  const pen = document.createElement("canvas").getContext("2d");
  pen.font = style.font;
  const room = field.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
  return pen.measureText(field.placeholder).width <= room;
}

describe("the search", { skip }, () => {
  const { feature } = visitsTo("corners");

  feature("filters, members and slips", "index.html", async ({ page, root, shown }) => {
    for (const [query, ...expected] of [
      ["field: size", "field Terms.size"],
      ["interface: holder", "interface Holder"],
      ["record: holder"],
      ["type: formats", "class Formats"],
      ["constructor: terms", "constructor Terms"],
      [
        "package: phones",
        "package corners.of.a.search.whose.results.have.qualified.names.wider.than.phones",
      ],
      ["method: -> int[]", "method Holder.counts"],
      ["Holder#count", "method Holder.count", "method Holder.counts"],
      ["Base#count"],
      ["Overlaods", "interface Overloads"],
      ["Terms#shirnk", "method Terms.shrink"],
      ["first in, first out", "term first in, first out"],
    ]) {
      assert.deepEqual(await results(page, query), expected, query);
    }
    assert.deepEqual(await results(page, "metod: put"), []);
    await shown("[role=status]:has-text('“metod:” is not a filter')");
    assert.deepEqual(await results(page, "Strnig -> Base"), []);
    await shown("[role=status]:has-text('Did you mean “String”?')");

    await results(page, "Overloads#put(List<String>, Set<String>)");
    await page.keyboard.press("Enter");
    await page.waitForURL(/Overloads\.html#put\(java.util.List,java.util.Set\)$/);
    await page.goto(`${root}index.html?search=term:size&go_to_first=true`);
    await shown("#class-description span:target:text-is('size')");
  });

  feature(
    "words with composed and decomposed letters",
    "index.html?search=x&tab=words",
    async ({ page }) => {
      const word = "r\u00e9sum\u00e9";
      for (const form of ["NFC", "NFD"]) {
        assert.deepEqual(await results(page, word.normalize(form)), [
          "method Accents.composed",
          "method Accents.decomposed",
        ]);
        assert.deepEqual(await page.locator(".results mark").allTextContents(), [word, word]);
      }
      assert.deepEqual(await results(page, "resume"), ["method Accents.plain"]);
    },
  );

  feature(
    "the hint and the results fit",
    "corners/of/a/search/Base.html",
    async ({ page, shown, phone }) => {
      await shown(`[placeholder='${phone ? "Search" : "Search, or press ? for help"}']`);
      assert.ok(await page.getByRole("searchbox").evaluate(hintFits));
      for (const query of ["distant", "Formats#of", "phones"]) {
        assert.notDeepEqual(await results(page, query), []);
        await shown(".results :is(code, .sentence):not(:empty), .results .kind:text-is('package')");
        assert.deepEqual(await page.evaluate(brokenWords), [], query);
      }
    },
  );
});
