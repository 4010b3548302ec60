// The reader keeps their place, on Guava's site and on that of three versions.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { chosen, skipOf } from "./browser.mjs";
import {
  arrive,
  assertBarNames,
  assertInView,
  assertReads,
  back,
  byId,
  lineWith,
  press,
  read,
  settle,
  topOf,
  until,
} from "./view.mjs";
import { visitsTo } from "./visits.mjs";

const LIST = "com/google/common/collect/ImmutableList.html";
const SOURCE = `src-html/${LIST}`;
const REVERSE = byId("reverse()");
const skip = skipOf(chosen);

describe(`the reader's place in ${chosen}`, { skip }, () => {
  const { scene, visit } = visitsTo("guava", chosen);

  scene(
    "Menu, Close; and Menu, a link, Back",
    LIST,
    async ({ page, gone }) => {
      const top = await read(page, REVERSE);
      await press(page, ".bar .toggle");
      await press(page, ".sidebar .toggle");
      await assertReads(page, REVERSE, top, "reverse");
      for (const [link, url] of [
        ["builder", "#builder()"],
        ["Overview", "index.html"],
      ]) {
        await press(page, ".bar .toggle");
        await page.locator(`.sidebar a:text-is('${link}')`).click();
        await arrive(page, url);
        await gone(".sidebar");
        await back(page);
        await assertReads(page, REVERSE, top, "reverse");
      }
    },
    "phone",
  );

  // Firefox's driver cannot switch scripts off.
  if (chosen === "Chromium") {
    test("Menu, Close without JavaScript", () =>
      visit(
        "http",
        "phone",
        `${LIST}#reverse()`,
        async ({ page, shown, gone }) => {
          const before = await page.locator(REVERSE).boundingBox();
          await page.mouse.click(350, 24);
          await shown(".sidebar");
          await page.locator(".sidebar .toggle").click();
          await gone(".sidebar");
          assert.deepEqual(await page.locator(REVERSE).boundingBox(), before);
        },
        { javaScriptEnabled: false },
      ));
  }

  scene("a member's link, scrolling on, a search, Esc", `${LIST}#of()`, async ({ page, shown }) => {
    const top = await read(page, REVERSE);
    await page.keyboard.press("/");
    await page.keyboard.type("map");
    await shown(".results li");
    await page.keyboard.press("Escape");
    await assertReads(page, REVERSE, top, "reverse");
  });

  scene("Collapse all and Expand all, far down", `${LIST}#of()`, async ({ page, gone, phone }) => {
    const top = await read(page, REVERSE);
    await page
      .locator(`${byId("of()")} .src`)
      .first()
      .evaluate((link) => link.focus({ preventScroll: true }));
    await page.keyboard.press("-");
    await gone(`${REVERSE} > .text`);
    await assertInView(page, REVERSE);
    await assertBarNames(page, "reverse");
    await assertInView(page, `${REVERSE} :focus`);
    await page.keyboard.press("+");
    await assertReads(page, REVERSE, top, "reverse");
    if (phone) return;
    await press(page, ".fold-all");
    await assertBarNames(page, "reverse");
    await press(page, ".side");
    await assertInView(page, REVERSE);
    await assertBarNames(page, "reverse");
  });

  for (const start of ["ImmutableList.of()", "line-100-104"]) {
    scene(
      `scrolling on from ${start}, a jump within the file, Back`,
      `${SOURCE}#${start}`,
      async ({ page, shown }) => {
        await shown(".ranged");
        const line = await lineWith(page, "return indexOf(object) >= 0;");
        const top = await read(page, line);
        await press(page, `${line} ~ a:text-is('indexOf')`);
        await assertBarNames(page, "indexOf");
        await back(page);
        await assertReads(page, line, top, "contains");
        await page.evaluate(() => void setTimeout(() => location.reload((window.old = true))));
        await until(
          page,
          () =>
            !window.old &&
            performance.getEntriesByType("navigation")[0].type === "reload" &&
            document.querySelector(".ranged") !== null,
        );
        await assertReads(page, line, top, "contains");
      },
    );
  }

  scene(
    "a window that gets narrower",
    LIST,
    async ({ page }) => {
      const top = await read(page, byId("reverse()"));
      await page.setViewportSize({ width: 900, height: 800 });
      await until(page, () => innerWidth === 900);
      await assertReads(page, byId("reverse()"), top, "reverse");
      await page.setViewportSize({ width: 700, height: 800 });
      await assertBarNames(page, "reverse");
      await assertInView(page, `${byId("reverse()")} .marks`);
    },
    "desktop",
  );

  scene("a reload before the place was noted", `${LIST}#reverse()`, async ({ page }) => {
    await assertInView(page, byId("reverse()"));
    await page.evaluate(() => {
      window.old = true;
      setTimeout(() => location.reload(history.replaceState(null, "")));
    });
    await until(page, () => !window.old && document.querySelector(".tools") !== null);
    await assertInView(page, byId("reverse()"));
  });

  scene(
    "a link far down in inherited members, Back",
    "com/google/common/collect/ImmutableSortedMultiset.html",
    async ({ page }) => {
      const group = page
        .locator(
          ".inherited:has(a:text('SortedMultiset')), .inherited:has(a:text('ImmutableMultiset'))",
        )
        .first();
      await group.evaluate((element) => {
        element.open = true;
        element.scrollIntoView();
      });
      await group.locator(".sentence").first().waitFor();
      const link = `${byId(await group.getAttribute("id"))} li:nth-child(6) a`;
      const top = await read(page, link);
      await press(page, link);
      await arrive(page, "Multiset.html#");
      await back(page);
      await group.locator(".sentence").first().waitFor();
      await assertReads(page, link, top);
    },
  );

  scene("More results, one of those, Back", "index.html?search=get", async ({ page }) => {
    const result = ".results li:nth-child(60) a";
    await page.getByRole("button", { name: "More results" }).click();
    await page.locator(".results li:last-child code:not(:empty)").waitFor();
    const top = await read(page, result);
    await press(page, result);
    await arrive(page, ".html#");
    await back(page);
    await assertReads(page, result, top);
    await page.keyboard.press("ArrowDown");
    await assertInView(page, ".results li:nth-child(61) a:focus");
  });

  scene("Enter in the search field, Back, an arrow key", LIST, async ({ page }) => {
    await page.getByRole("searchbox").fill("Joiner");
    await page.keyboard.press("Enter");
    await arrive(page, "/Joiner.html");
    await back(page);
    await assertInView(page, ".results li:first-child a");
    await page.keyboard.press("ArrowDown");
    await assertInView(page, ".results li a:focus");
  });

  scene(
    "all files of the references, one of those, Back",
    "com/google/common/base/Preconditions.html#checkState(boolean)",
    async ({ page, shown }) => {
      const reference = "dialog section:nth-child(30) a";
      await press(page, ":target .marks button");
      await page.getByRole("button", { name: "Show all" }).click();
      await shown("dialog [role=status]:not(:has-text(' of '))");
      await page
        .locator(reference)
        .first()
        .evaluate((link) => link.scrollIntoView({ block: "center" }));
      const top = await topOf(page, reference);
      await press(page, reference);
      await arrive(page, "#line-");
      await back(page);
      await assertReads(page, reference, top);
      await page.keyboard.press("Escape");
      await assertBarNames(page, "checkState");
    },
  );

  scene("a filter of the members, one of those, Back", LIST, async ({ page }) => {
    const names = () => page.locator(".member:visible .name").allTextContents();
    await page.getByLabel("Filter members").fill("sorted");
    const top = await read(page, ".filter");
    await press(page, ".summary dt a:visible");
    await assertBarNames(page, "sortedCopyOf");
    await press(page, ":target .marks .src");
    await arrive(page, "src-html");
    await back(page);
    await assertBarNames(page, "sortedCopyOf");
    await back(page);
    await assertReads(page, ".filter", top);
    assert.deepEqual(await names(), ["sortedCopyOf", "sortedCopyOf"]);
  });

  scene("a doc comment belongs to the member after it", SOURCE, async ({ page }) => {
    await read(
      page,
      await lineWith(page, "Returns a view of this immutable list in reverse order"),
    );
    await assertBarNames(page, "reverse");
  });

  scene(
    "dragging over marked lines selects only those",
    `${SOURCE}#line-300-310`,
    async ({ page, shown }) => {
      await shown(".band");
      const [from, to] = [await topOf(page, "#line-302"), await topOf(page, "#line-305")];
      const right = page.viewportSize().width - 30;
      await page.mouse.move(right, from + 8);
      await page.mouse.down();
      await page.mouse.move(right, to + 8, { steps: 3 });
      await page.mouse.up();
      const selected = await page.evaluate(() => String(getSelection()));
      assert.equal(selected.split("\n").length, 4, selected.slice(0, 400));
    },
  );

  scene(
    "the rest of the arrival line is no link",
    `${SOURCE}#ImmutableList.reverse()`,
    async ({ page, phone }) => {
      const y = (await topOf(page, ":target")) + 8;
      const x = page.viewportSize().width - (phone ? 20 : 40);
      assert.equal(
        await page.evaluate((at) => document.elementFromPoint(...at).id, [x, y]),
        "source",
      );
    },
  );

  scene(
    "a second shift-click keeps the range's first line",
    `${SOURCE}#line-300`,
    async ({ page, shown }) => {
      await shown(".band");
      const top = await topOf(page, "#line-300");
      await press(page, "#line-304");
      await page.keyboard.down("Shift");
      for (const [line, first, last] of [
        [301, 301, 304],
        [298, 298, 304],
        [307, 304, 307],
      ]) {
        await press(page, `#line-${line}`);
        await arrive(page, `#line-${first}-${last}`);
        await settle(page);
        const band = await page.locator(".band").boundingBox();
        assert.ok(Math.abs(band.y - (await topOf(page, `#line-${first}`))) < 2);
        assert.ok(Math.abs(band.y + band.height - (await topOf(page, `#line-${last + 1}`))) < 2);
      }
      await assertReads(page, "#line-300", top);
    },
  );
});

describe(`the reader's place in another version, in ${chosen}`, { skip }, () => {
  const { scene } = visitsTo("versions", chosen);

  async function choose(page, phone, version) {
    if (phone) await press(page, ".bar .toggle");
    await page.getByLabel("Version").selectOption(version);
    await arrive(page, `/${version}/`);
    await page.locator(".versions").waitFor({ state: "attached" });
  }

  scene(
    "the member stays, and the bar has the version",
    "2.0/m/p/Shelf.html#m3()",
    async ({ page, phone }) => {
      await assertInView(page, ".tools .release:text-is('2.0')");
      const top = await read(page, byId("m20()"));
      await choose(page, phone, "1.9");
      await assertInView(page, byId("m20()"));
      await assertBarNames(page, "m20");
      await assertInView(page, ".tools .release:text-is('Old: 1.9')");
      assert.equal(await page.locator(".missing").count(), 0);
      await back(page);
      await assertReads(page, byId("m20()"), top, "m20");
    },
  );

  scene("the member stays behind a search", "1.9/p/Shelf.html", async ({ page, phone }) => {
    await read(page, byId("m18()"));
    await page.getByRole("searchbox").fill("m2");
    await assertInView(page, ".results li:first-child");
    await choose(page, phone, "2.0");
    await assertInView(page, ".results li:first-child");
    await page.keyboard.press("Escape");
    await assertInView(page, byId("m18()"));
    await assertBarNames(page, "m18");
  });

  scene("the line of code stays", "1.9/src-html/p/Shelf.html#line-20", async ({ page, phone }) => {
    const old = await lineWith(page, "return 20;");
    const top = await read(page, old);
    await assertBarNames(page, "m20");
    await choose(page, phone, "2.0");
    const line = await lineWith(page, "return 20;");
    assert.notEqual(line, old);
    await until(page, () => location.search === "");
    await assertReads(page, line, top, "m20");
  });

  scene(
    "a missing member or page is named",
    "2.0/m/p/Shelf.html#added()",
    async ({ page, root, phone }) => {
      await assertBarNames(page, "added");
      await choose(page, phone, "1.10");
      await assertInView(page, ".missing:text-is('added() is not in version 1.10.')");
      await page.goto(`${root}2.0/src-html/m/p/Shelf.html#Shelf.added()`);
      await assertBarNames(page, "added");
      await choose(page, phone, "1.9");
      await assertInView(page, ".missing:text-is('Shelf.added() is not in version 1.9.')");
      await page.goto(`${root}2.0/m/p/Bag.html`);
      await choose(page, phone, "1.9");
      await assertInView(page, ".missing:text-is('Class Bag is not in version 1.9.')");
    },
  );
});
