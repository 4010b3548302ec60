// Three sites that the `versions` command has tied together.
import assert from "node:assert/strict";
import { describe } from "node:test";
import axe from "axe-core";
import { skip } from "./browser.mjs";
import { visitsTo } from "./visits.mjs";

async function choose(page, phone, version) {
  if (phone) await page.getByRole("link", { name: "Menu" }).click();
  await page.getByLabel("Version").selectOption(version);
}

describe("the versions", { skip }, () => {
  const { feature } = visitsTo("versions");

  feature("the front page leads to the latest", "index.html", async ({ page, root }) => {
    await page.waitForURL(`${root}2.0/index.html`);
    await page.getByLabel("Version").waitFor({ state: "attached" });
    assert.deepEqual(await page.locator(".versions option").allTextContents(), [
      "2.0",
      "1.10",
      "1.9",
    ]);
    assert.equal(await page.locator(".old-version").count(), 0);
  });

  feature("the menu keeps the item", "1.9/p/Box.html", async ({ page, root, phone }) => {
    await choose(page, phone, "1.10");
    await page.waitForURL((url) => url.href.startsWith(`${root}1.10/p/Box.html`));
  });

  feature(
    "a page that is missing gives way to its package",
    "2.0/m/p/Bag.html",
    async ({ page, root, phone }) => {
      await choose(page, phone, "1.9");
      await page.waitForURL(`${root}1.9/p/package-summary.html`);
    },
  );

  feature(
    "an old version leads to the member in the latest",
    "1.9/p/Box.html#put()",
    async ({ page, root, shown }) => {
      await shown(".old-version a:text-is('Go to 2.0')");
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
      assert.deepEqual(
        violations.map((fault) => fault.id),
        [],
      );
      await page.getByRole("link", { name: "Old: 1.9" }).click();
      await page.waitForURL(`${root}2.0/m/p/Box.html#put()`);
    },
  );
});
