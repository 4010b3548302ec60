// Source pages and references, on Guava's site.
import assert from "node:assert/strict";
import { describe } from "node:test";
import { skip } from "./browser.mjs";
import { arrive, assertBarNames, assertInView, byId, lineWith, press, read } from "./view.mjs";
import { visitsTo } from "./visits.mjs";

const COLLECT = "com/google/common/collect/";
const SOURCE = `src-html/${COLLECT}ImmutableList.html`;
const CHECKS = "com/google/common/base/Preconditions.html#checkState(boolean)";
const STATUS = "dialog [role=status]";

describe("a source page", { skip }, () => {
  const { scene } = visitsTo("guava");

  scene("a jump opens no card, but the pointer does", SOURCE, async ({ page, shown, gone }) => {
    await shown(".ranged");
    const line = await lineWith(page, "return indexOf(object) >= 0;");
    await read(page, line);
    await page.clock.install();
    await press(page, `${line} ~ a:text-is('indexOf')`);
    await assertBarNames(page, "indexOf");
    await page.clock.runFor(1000);
    assert.equal(await page.locator(".card:visible").count(), 0);
    await page.locator(":target").hover();
    await assertInView(page, ".card:has-text('public int indexOf')");
    await page.keyboard.press("Escape");
    await gone(".card");
  });

  scene("a long list has a count and a filter", CHECKS, async ({ page, shown }) => {
    await press(page, ":target .marks button");
    await assertInView(
      page,
      `${STATUS}:text-matches('^[0-9]+ references in 25 of [0-9]+ files.$')`,
    );
    await page.getByLabel("Filter references").fill("treemultiset");
    await shown(`${STATUS}:text-matches('^[0-9]+ of [0-9]+ references in [0-9]+ files.$')`);
    assert.deepEqual(await page.locator("dialog section:visible h3").allTextContents(), [
      `${COLLECT}TreeMultiset.java`,
    ]);
    await assertInView(page, "dialog section:visible mark");
  });

  scene(
    "a file that fails to load is tried again",
    CHECKS,
    async ({ page, shown, faults }) => {
      const refusals = { Verify: 1, CacheBuilder: 2 };
      await page.route(/site-data.*\/(Verify|CacheBuilder)\.js/, (route) =>
        refusals[/(\w+)\.js/.exec(route.request().url())[1]]-- > 0
          ? route.abort()
          : route.continue(),
      );
      // A page that is open already may get a request past a new route.
      await page.reload();
      await press(page, ":target .marks button");
      await assertInView(page, `${STATUS}:has-text('1 file could not be loaded')`);
      await shown("dialog h3:has-text('/Verify.java')");
      await page.getByRole("button", { name: "Try again" }).click();
      await shown("dialog h3:has-text('/CacheBuilder.java')");
      const files = await page.locator("dialog section h3").allTextContents();
      assert.equal(new Set(files).size, files.length);
      assert.equal(faults.splice(0).filter((fault) => /ERR_FAILED/.test(fault)).length, 3);
    },
    "phone",
  );

  scene(
    "an overriding method leads to the overridden one and its uses",
    `src-html/${COLLECT}RegularImmutableList.html`,
    async ({ page, shown }) => {
      await shown(".ranged");
      await page.locator(byId("RegularImmutableList.isPartialView()")).focus();
      await page.keyboard.press("r");
      await assertInView(page, ".overridden a:text-is('ImmutableCollection.isPartialView()')");
      assert.doesNotMatch(await page.locator("dialog").innerText(), /No code here/);
      await page.getByRole("button", { name: "Its references" }).click();
      await shown("dialog h2:has-text('References to ImmutableCollection.isPartialView()')");
      await shown("dialog section mark:text-is('isPartialView')");
      await page.keyboard.press("Escape");
      await page.locator(byId("RegularImmutableList.size()")).focus();
      await page.keyboard.press("r");
      await assertInView(page, ".overridden a[href*='/java/util/List.html#size()']");
    },
  );

  scene(
    "the line numbers and the member's name stay",
    `src-html/${COLLECT}ImmutableSortedMap.html#ImmutableSortedMap$Builder.buildOrThrow()`,
    async ({ page }) => {
      const line = await lineWith(page, "public ImmutableSortedMap<K, V> buildOrThrow()");
      const before = await page.locator(line).boundingBox();
      assert.equal(
        await page.locator("#source").evaluate((code) => (code.scrollTo(200, 0), code.scrollLeft)),
        200,
      );
      await assertInView(page, line);
      assert.deepEqual(await page.locator(line).boundingBox(), before);
      await assertBarNames(page, "buildOrThrow");
    },
    "phone",
  );

  scene(
    "a usage example leads to the call",
    `${COLLECT}ImmutableList.html#reverse()`,
    async ({ page }) => {
      const example = page.locator(":target .usage .text").first();
      const code = (await example.locator("pre").textContent()).split("\n")[0];
      await example.locator(".origin a").click();
      await arrive(page, "src-html");
      await assertInView(
        page,
        "#source :target:text-is('reverse'), #source :target :text-is('reverse')",
      );
      await assertInView(page, await lineWith(page, code));
    },
  );

  scene(
    "the file tree shows the file",
    `src-html/${COLLECT}Sets.html#line-1500`,
    async ({ page, phone, shown }) => {
      await page.locator(".tree").waitFor({ state: "attached" });
      await shown(".ranged");
      if (phone) await press(page, ".bar .toggle");
      await assertInView(page, ".tree [aria-current=page]:text-is('Sets.java')");
      if (phone) return;
      // The sidebar holds still under the pointer.
      await page.mouse.move(900, 400);
      await read(page, byId("Sets.powerSet(java.util.Set)"));
      await assertInView(page, ".sidebar [aria-current=location]:text-is('powerSet()')");
      await assertInView(page, ".tree [aria-current=page]");
    },
  );
});
