// Searching and filtering in a large library, on Guava's site.
import assert from "node:assert/strict";
import { describe } from "node:test";
import { skip } from "./browser.mjs";
import { arrive, assertInView, read } from "./view.mjs";
import { visitsTo } from "./visits.mjs";

const LIST = "com/google/common/collect/ImmutableList.html";
const first = (name) =>
  `.results li:first-child a${name.includes(".") ? `:has-text('${name}')` : `[href$='/${name}.html']`}`;
const status = (pattern) => `.results [role=status]:text-matches('${pattern}')`;

describe("finding", { skip }, () => {
  const { scene } = visitsTo("guava");

  scene("new results start at their top", LIST, async ({ page }) => {
    await read(page, "[id='reverse()']");
    await page.getByRole("searchbox").fill("set");
    await assertInView(page, ".results li:first-child");
    await read(page, ".results li:last-child");
    await page.getByRole("searchbox").fill("Multimap");
    await assertInView(page, first("Multimap"));
  });

  scene(
    "Enter waits for the scripts and the index",
    "index.html",
    async ({ page, shown }) => {
      const gates = { "search.js": null, "site-names.js": null };
      for (const name of Object.keys(gates)) {
        const open = new Promise((resolve) => (gates[name] = resolve));
        await page.route(`**/${name}`, (route) => open.then(() => route.continue()));
      }
      // A page that is open already may get a request past a new route.
      await page.reload();
      await page.getByRole("searchbox").pressSequentially("Stopwatch");
      await page.keyboard.press("Enter");
      await shown("input[aria-busy]");
      gates["search.js"]();
      await assertInView(page, status("^Loading"));
      gates["site-names.js"]();
      await arrive(page, "Stopwatch.html");
      await assertInView(page, "h1:has-text('Stopwatch')");
    },
    "phone",
  );

  scene("plain wording", "index.html", async ({ page }) => {
    for (const [tab, query, name, said] of [
      ["Names", "expire after writing", "CacheBuilder.expireAfterWrite", "^2 results.$"],
      [
        "Names",
        "levenshtein, or: a common prefix",
        "Strings.commonPrefix",
        "^No name fits.*some of",
      ],
      ["Names", "note: probabilistic", null, "^No name fits"],
      ["Names", "throws if index < 0", null, "^No name fits"],
      ["Words", "expire after writing", "CacheBuilder.expireAfterWrite", "^[0-9]+ results.$"],
    ]) {
      await page.getByRole("searchbox").fill(query);
      await page.getByRole("tab", { name: tab }).click();
      await assertInView(page, status(said));
      await assertInView(page, name ? first(name) : ".results li:first-child");
    }
  });

  scene("inherited members, generic names and receivers", "index.html", async ({ page }) => {
    await page.getByRole("searchbox").fill("ImmutableList#size");
    await assertInView(
      page,
      `${first("ImmutableList.size")}[href$='.html#size()'][href*='/java/util/']`,
    );
    await page.getByRole("searchbox").fill("ImmutableList<E>");
    await assertInView(page, first("ImmutableList"));
    await page.getByRole("searchbox").fill("Iterable<T> -> List<T>");
    await assertInView(page, ".results li:first-child code:has-text('(Iterable<')");
    const names = await page.locator(".results strong").allTextContents();
    for (const alone of ["Lists.newArrayList", "ImmutableList.copyOf"]) {
      assert.ok(names.slice(0, names.indexOf("Ordering.sortedCopy")).includes(alone), `${names}`);
    }
  });

  scene("the member filter", LIST, async ({ page, gone }) => {
    const filter = page.getByLabel("Filter members");
    const rows = () => page.locator(".summary dt:visible").allTextContents();
    await read(page, ".filter");
    await filter.fill("copyOf(Iterab");
    assert.deepEqual(await rows(), [
      "copyOf(…)",
      "copyOf(Iterable<? extends E>)",
      "sortedCopyOf(Iterable<? extends E>)",
    ]);
    await filter.fill("copyOf(");
    await assertInView(page, ".summary dt:has-text('copyOf(E[])')");
    await filter.fill("notify");
    await assertInView(
      page,
      ".filter span:text-matches('^0 of [0-9]+, and') a:text-is('2 inherited')",
    );
    await assertInView(page, ".inherited li a:text-is('notifyAll')");
    await filter.fill("");
    await gone(".inherited li a:text-is('notifyAll')");
  });

  scene(
    "the first link skips to the sidebar",
    LIST,
    async ({ page }) => {
      await page.keyboard.press("Tab");
      await assertInView(page, ".skip:focus");
      await page.keyboard.press("Enter");
      await assertInView(page, ".sidebar :focus");
    },
    "desktop",
  );
});
