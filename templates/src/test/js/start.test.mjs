// What tells a newcomer where to start: the front page, the diagrams and the summaries.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { skip } from "./browser.mjs";
import { arrive, assertInView, press, read } from "./view.mjs";
import { visitsTo } from "./visits.mjs";

const COLLECT = "com/google/common/collect/";

describe("the front page of several artifacts", { skip }, () => {
  const { scene } = visitsTo("artifacts");

  scene("it says what the library is, and how to get it", "index.html", async ({ page, shown }) => {
    await assertInView(page, ".lead:text-is('Tools for a shop.')");
    for (const [tool, line] of [
      ["Maven", "  <artifactId>shop-all</artifactId>"],
      ["Gradle", 'implementation("org.acme:shop-all:1.0")'],
    ]) {
      await press(page, `figure:has-text('${tool}') button`);
      await shown(`figure:has-text('${tool}') button:text-is('Copied')`);
      assert.ok((await page.evaluate(() => navigator.clipboard.readText())).includes(line));
    }
    await read(page, "#main-types");
    await assertInView(page, "#main-types + dl dd:text-is('The Cart.')");
  });

  scene("a type leads to its artifact and its packages", "shop/pay/Card.html", async ({ page }) => {
    await press(page, ".crumbs a:text-is('shop-pay')");
    await arrive(page, "index.html");
    await assertInView(page, "h2:target + p:text-is('The pay.')");
    await assertInView(page, "h2:target ~ dl dt:has-text('shop.pay')");
  });
});

/** Runs in the page: the lines that are only a stub, and the words that are on two lines. */
function badBreaks() {
  const faults = [];
  for (const code of document.querySelectorAll(".members > div > :is(dt, .result) > code")) {
    if (!code.checkVisibility()) continue;
    const texts = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
    const lines = [];
    let last = -Infinity;
    for (let node; (node = texts.nextNode());) {
      for (const piece of node.data.matchAll(/\w+|\S/g)) {
        const range = new Range();
        range.setStart(node, piece.index);
        range.setEnd(node, piece.index + piece[0].length);
        const boxes = range.getClientRects();
        if (boxes.length > 1) faults.push(piece[0]);
        if (boxes[0].top > last + 8) lines.push("");
        last = boxes[0].top;
        lines[lines.length - 1] += piece[0];
      }
    }
    faults.push(...lines.slice(1).filter((line) => /^(\w,?){0,2}[>)]+$/.test(line)));
  }
  return document.documentElement.scrollWidth > innerWidth ? ["too wide", ...faults] : faults;
}

describe("a type's page", { skip }, () => {
  const { scene, visit } = visitsTo("guava");

  scene("the diagram of its family", `${COLLECT}ListMultimap.html`, async ({ page }) => {
    const box = (name) => page.locator(`.family text:text-is('${name}')`).boundingBox();
    await read(page, ".family");
    const [above, self, below] = await Promise.all(
      ["Multimap", "ListMultimap", "ArrayListMultimap"].map(box),
    );
    assert.ok(above.y < self.y && self.y < below.y);
    const fill = () =>
      page.locator(".family .self text").evaluate((text) => getComputedStyle(text).fill);
    const light = await fill();
    await page.emulateMedia({ colorScheme: "dark" });
    assert.notEqual(await fill(), light);
    await press(page, ".family a:has(:text-is('Multimap')) text");
    await arrive(page, "/Multimap.html");
    await read(page, ".family");
    await press(page, ".family .more text:text-matches('^and [0-9]+ more$')");
    await assertInView(page, "#direct-subinterfaces");
  });

  test("each name of a diagram is in its box and on a phone's screen, without a script", () =>
    visit(
      "http",
      "phone",
      "index.html",
      async ({ page, root }) => {
        for (const path of [
          `${COLLECT}ForwardingObject`,
          `${COLLECT}ImmutableSortedMultiset`,
          "com/google/common/util/concurrent/ListeningScheduledExecutorService",
        ]) {
          await page.goto(`${root}${path}.html`);
          let before = { x: 0, y: 0, width: 0 };
          assert.ok((await page.locator(".family > :is(a, g)").count()) > 2);
          for (const each of await page.locator(".family > :is(a, g)").all()) {
            const [frame, text] = await Promise.all(
              ["rect", "text"].map((part) => each.locator(part).boundingBox()),
            );
            assert.ok(text.x >= frame.x && text.x + text.width <= frame.x + frame.width, path);
            assert.ok(frame.x >= 0 && frame.x + frame.width <= 390 && text.height > 10, path);
            assert.ok(frame.y > before.y + 10 || frame.x >= before.x + before.width, path);
            before = frame;
          }
        }
      },
      { javaScriptEnabled: false },
    ));

  test("no word of a summary breaks, and no stub stands alone, at any width", () =>
    visit("file", "desktop", "index.html", async ({ page, root }) => {
      for (const type of ["ImmutableSortedMap", "Multimaps"]) {
        await page.goto(`${root}${COLLECT}${type}.html`);
        await page.$$eval(".summary details", (all) => all.forEach((each) => (each.open = true)));
        for (const width of [360, 390, 600, 840, 1000, 1160, 1280, 1600]) {
          await page.setViewportSize({ width, height: 800 });
          assert.deepEqual(await page.evaluate(badBreaks), [], `${type} at ${width}`);
        }
      }
    }));

  scene(
    "methods with the JDK's docs are not folded",
    `${COLLECT}ImmutableList.html`,
    async ({ page }) => {
      await read(page, ".summary dt a:text-is('indexOf')");
      await assertInView(page, ".summary dt a:text-is('indexOf')");
    },
    "desktop",
  );
});
