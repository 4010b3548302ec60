// What a page tells at a glance, on the small library in `testdata/reader`.
import assert from "node:assert/strict";
import { describe } from "node:test";
import { skip } from "./browser.mjs";
import { visitsTo } from "./visits.mjs";

const FOLDER = "corners/of/a/search/";
const GLANCE = `${FOLDER}Glance.html`;

describe("a page at a glance", { skip }, () => {
  const { feature } = visitsTo("corners");

  feature(
    "a name in an example has a card, and is copied as text",
    GLANCE,
    async ({ page, shown }) => {
      await page.locator(".card").waitFor({ state: "attached" });
      await page.locator(".language-java a:text-is('builder')").focus();
      await shown(".card:has-text('Glance.Maker builder()'):has-text('Makes a builder.')");
      await page.keyboard.press("Escape");
      await page.getByRole("button", { name: "Copy", exact: true }).first().click();
      await shown("button:text-is('Copied')");
      assert.match(
        await page.evaluate(() => navigator.clipboard.readText()),
        /^Glance glance = Glance.builder\(\).build\(\);\nglance.a\(\);\s*$/,
      );
    },
  );

  feature("a row of overloads opens into them", GLANCE, async ({ page, shown, gone }) => {
    await gone(".summary dd:text-is('Makes two.')");
    await page.getByText("4 overloads").click();
    await shown(".summary dd:text-is('Makes two.')");
    await page.getByText("1 deprecated").click();
    await shown(".summary a:text-is('worn')");
  });

  feature("the filter leaves the members of a name", GLANCE, async ({ page, shown, gone }) => {
    await page.getByLabel("Filter members").fill("OR");
    await shown(".filter :text-is('1 of 27')");
    assert.deepEqual(await page.locator(".summary :is(h3, dt):visible").allTextContents(), [
      "Methods",
      "worn()",
    ]);
    await gone("#constructor-detail");
    await page.evaluate(() => (location.hash = "a()"));
    await shown("[id='a()']");
  });

  feature("inherited members get their first sentences", GLANCE, async ({ page, shown }) => {
    await page.locator("#inherited-members").scrollIntoViewIfNeeded();
    await page.locator(".inherited .code").first().scrollIntoViewIfNeeded();
    await shown(".inherited li:has-text('legacy') .sentence:text-is('Is handed down.')");
  });

  feature(
    "the bar names the member, and no anchor lands under it",
    `${GLANCE}#k()`,
    async ({ page, shown, phone }) => {
      await shown(".where:has-text('Class Glance › k')");
      const bar = await page.locator(".tools").boundingBox();
      assert.ok(
        bar.y >= 0 && (await page.locator("[id='k()']").boundingBox()).y >= bar.y + bar.height,
      );
      if (!phone) await shown(".sidebar [aria-current=location]:text-is('k')");
    },
  );

  feature(
    "the bar names the file and the member after a jump",
    `src-html/${GLANCE}#Glance.s()`,
    async ({ shown }) => {
      await shown(".where:has-text('Glance.java › Glance.s')");
    },
  );

  feature(
    "the sidebar has subheadings, and a type has one link to its uses",
    GLANCE,
    async ({ page, shown }) => {
      assert.deepEqual(await page.locator(".sidebar .sub").allTextContents(), ["In a build"]);
      await shown(".title button:text-is('References')");
      assert.equal(await page.locator(".uses").count(), 0);
    },
  );

  feature(
    "the sidebar lists the packages, whose names break at dots",
    `${FOLDER}package-summary.html`,
    async ({ page }) => {
      await page.locator(".sidebar [aria-current=page]").waitFor({ state: "attached" });
      assert.equal(await page.locator(".sidebar .neighbours + ul a").count(), 2);
      const broken = await page.$$eval(".rows dt a, h1", (names) =>
        names
          .flatMap((name) => [...name.childNodes])
          .filter((node) => {
            const range = new Range();
            range.selectNode(node);
            return (
              node.nodeType === Node.TEXT_NODE &&
              node.data.trim() &&
              range.getClientRects().length > 1
            );
          })
          .map((node) => node.data),
      );
      assert.deepEqual(broken, []);
    },
  );

  feature(
    "only a page with another language loads highlight.js",
    GLANCE,
    async ({ page, root, loaded, shown }) => {
      await shown(".language-xml .hljs-name:text-is('item')");
      assert.equal(
        (await page.locator(".language-xml").textContent()).trim(),
        '<item name="glance"/>',
      );
      loaded.length = 0;
      await page.goto(`${root}${FOLDER}Plain.html`);
      assert.deepEqual(
        loaded.filter((url) => url.includes("highlight")),
        [],
      );
    },
  );
});
