import assert from "node:assert/strict";
import { describe } from "node:test";
import { skip } from "./browser.mjs";
import { visitsTo } from "./visits.mjs";

const PACKAGE = "org.example.recall/org/example/recall/";
const CACHE = `${PACKAGE}Cache.html`;
const SOURCE = `src-html/${PACKAGE}Cache.html`;
const RESULT = ".results li a";

describe("the reader", { skip }, () => {
  const { feature } = visitsTo("example");

  feature(
    "searching by name, with the keyboard and the history",
    CACHE,
    async ({ page, root, loaded, shown, gone }) => {
      assert.match(await page.title(), /^Cache /);
      assert.deepEqual(
        loaded.filter((url) => /search|site-names|signatures|summaries|words/.test(url)),
        [],
      );
      await page.keyboard.press("/");
      await page.keyboard.type("Builder.cap");
      await shown(
        `${RESULT}:has-text("Cache.Builder capacity(int)"):has-text("Sets the most entries")`,
      );
      await gone("#class-description");
      assert.deepEqual(
        loaded.filter((url) => /signatures|words/.test(url)),
        [],
      );
      await page.waitForURL(/\?search=Builder\.cap$/);
      await page.keyboard.press("ArrowDown");
      await page.keyboard.press("Enter");
      await page.waitForURL(`${root}${PACKAGE}Cache.Builder.html#capacity(int)`);
      await page.goBack();
      await shown(RESULT);
      await page.goBack();
      await shown("#class-description");
      await page.goForward();
      await shown(RESULT);
      await page.keyboard.press("Escape");
      await shown("#class-description");
      await page.keyboard.press("s");
      await page.keyboard.type("time to");
      await page.keyboard.press("Enter");
      await shown(":target:text('time to live')");
    },
  );

  feature(
    "searching by type and by words, from a URL",
    "index.html?search=Stats+-%3E+double",
    async ({ page, root, shown }) => {
      await shown(`${RESULT}:has-text("Stats.hitRate")`);
      await page.getByRole("searchbox").fill("List<int -> ");
      await shown("[role=status]:has-text('Expected “>”')");
      await page.getByRole("searchbox").fill("head queue");
      await page.getByRole("tab", { name: "Words" }).click();
      await shown(`${RESULT}:has(strong:text-is("Cache")) mark:text("queue")`);
      await page.goto(`${root}index.html?search=BC&go_to_first=true`);
      await page.waitForURL(/BoundedCache\.html$/);
    },
  );

  feature("references and usage examples", CACHE, async ({ page, loaded, shown }) => {
    const find = page.locator("[id='find(K)']");
    assert.match(
      await find.locator(".usage .text").first().innerText(),
      /heights\.find\("Eiger"\).*CacheTest/s,
    );
    assert.deepEqual(
      loaded.filter((url) => /Cache\.js/.test(url)),
      [],
    );
    await find.getByRole("button", { name: "References" }).click();
    await shown("dialog .heirs :text('BoundedCache.find(Object)')");
    await page
      .locator(
        "dialog section:has-text('CacheTest.java') a:has-text('aFullCacheDropsTheOldest') mark:text-is('find')",
      )
      .click();
    await page.waitForURL(/CacheTest\.html#line-\d+$/);
    await page.goBack();
    await page.getByRole("button", { name: "Close" }).click();
    await page.locator(".title").getByRole("button", { name: "References" }).click();
    await shown("dialog .heirs :text-is('BoundedCache')");
  });

  feature(
    "cards, marks and line ranges on a source page",
    SOURCE,
    async ({ page, shown, gone }) => {
      await page.locator("#source a:text-is('Stats')").first().hover();
      await shown(
        ".card:has-text('public record Stats(long hits, long misses)'):has-text('How often a cache')",
      );
      await page.keyboard.press("Escape");
      await gone(".card");
      await page.mouse.move(0, 0);
      await page.locator("#source [id='known~1']").focus();
      await shown(".card:has-text('Optional<V> known = find(key);')");
      assert.deepEqual(await page.locator(".same").allInnerTexts(), ["known", "known", "known"]);
      await page.keyboard.press("r");
      await shown(
        "dialog a:has-text('return known.get();'):has-text('Cache.get(Object, Function)')",
      );
      await page.keyboard.press("Escape");
      await page.locator("#line-10").click();
      await page.locator("#line-20").click({ modifiers: ["Shift"] });
      await page.waitForURL(/#line-10-20$/);
      await page.reload();
      await shown(".band");
      const [band, first] = [
        await page.locator(".band").boundingBox(),
        await page.locator("#line-10").boundingBox(),
      ];
      assert.ok(Math.abs(band.y - first.y) < 2 && Math.round(band.height / first.height) === 11);
    },
  );

  feature("the sidebar", CACHE, async ({ page, root, shown, gone, phone }) => {
    const open = () => phone && page.getByRole("link", { name: "Menu" }).click();
    await open();
    await shown(".sidebar .logo");
    await shown(".sidebar .siblings [aria-current]:text-is('Cache')");
    if (phone) {
      await page.keyboard.press("Escape");
      await gone(".sidebar");
    } else {
      await page.locator(".handle").hover();
      await page.mouse.down();
      await page.mouse.move(400, 300);
      await page.mouse.up();
      await page.locator(".handle").press("ArrowRight");
      await page.getByRole("button", { name: "Sidebar" }).click();
      await page.reload();
      await gone(".sidebar");
      await page.getByRole("button", { name: "Sidebar" }).click();
      assert.equal((await page.locator(".sidebar").boundingBox()).width, 416);
    }
    await page.goto(root + SOURCE);
    await open();
    await shown(".sidebar a:text-is('capacity()')");
    await page.locator(".tree a:text-is('Stats.java')").click();
    await page.waitForURL(/Stats\.html$/);
  });

  feature("themes, folding, help, copying and print", CACHE, async ({ page, shown, gone }) => {
    const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await ground();
    await page.emulateMedia({ colorScheme: "dark" });
    const dark = await ground();
    assert.notEqual(dark, light);
    await page.getByLabel("Theme").selectOption("light");
    // The choice must hold before there is a body to draw.
    await page.addInitScript(() =>
      new MutationObserver(
        () => document.body && (window.early ??= document.documentElement.dataset.theme),
      ).observe(document, { childList: true, subtree: true }),
    );
    await page.reload();
    assert.deepEqual([await ground(), await page.evaluate(() => window.early)], [light, "light"]);

    const docs = "[id='find(K)'] > .text";
    await page.keyboard.press("-");
    await gone(docs);
    await page.locator(".summary a:text-is('find')").click();
    await shown(docs);
    await gone("[id='stats()'] > .text");
    await page.locator("[id='find(K)'] .fold").click();
    await gone(docs);
    await page.keyboard.press("+");
    await shown("[id='stats()'] > .text");
    await page.keyboard.press("?");
    await shown("dialog .help");
    await page.keyboard.press("Escape");
    await gone("dialog");

    const copied = async (button) => {
      await button.click();
      await shown("button:text-is('Copied')");
      return page.evaluate(() => navigator.clipboard.readText());
    };
    assert.doesNotMatch(await page.locator(docs).innerText(), /Cache\.of/);
    assert.match(
      await copied(page.locator(docs).getByText("Copy")),
      /^Cache<String, Integer> heights.*\nheights\.put/,
    );
    await page.locator(docs).getByText("Hidden lines").click();
    await shown(`${docs} .revealed:has-text('Cache.of(10)')`);
    await gone("button:text-is('Copied')");
    assert.equal(await copied(page.getByText("Copy import")), "import org.example.recall.Cache;");

    await page.keyboard.press("-");
    await page.emulateMedia({ media: "print" });
    await shown(docs);
    assert.equal(await page.locator("button:visible, input:visible, .sidebar:visible").count(), 0);
  });

  feature(
    "reading without JavaScript",
    CACHE,
    async ({ page, shown }) => {
      assert.equal(await page.locator("button, input, select").count(), 0);
      await page.getByRole("link", { name: "Uses" }).click();
      await page.waitForURL(/class-use\/Cache\.html$/);
      await shown("dd:has-text('aFullCacheDropsTheOldest()')");
      await page.getByRole("link", { name: "CacheTest.java" }).click();
      await page.locator("#source a:text-is('capacity')").click();
      await shown("#source :target:text-is('capacity')");
    },
    { javaScriptEnabled: false },
  );

  feature("an example's buttons end above its output", CACHE, async ({ page }) => {
    const frame = page.locator(".code-frame:has(+ .output-mark)").first();
    const buttons = await frame.locator(".code-buttons").boundingBox();
    const output = await frame.locator("+ .output-mark").boundingBox();
    assert.ok(buttons.y + buttons.height <= output.y);
  });

  feature("breadcrumbs", `${PACKAGE}Cache.Builder.html`, async ({ page, root }) => {
    const crumbs = page.getByRole("navigation", { name: "Breadcrumbs" }).getByRole("link");
    const trail = ["Overview", "org.example.recall", "org.example.recall", "Cache"];
    for (const above of [
      CACHE,
      `${PACKAGE}package-summary.html`,
      "org.example.recall/module-summary.html",
      "index.html",
    ]) {
      assert.deepEqual(await crumbs.allTextContents(), trail);
      await crumbs.last().click();
      await page.waitForURL(root + above);
      trail.pop();
    }
    assert.equal(await crumbs.count(), 0);
  });

  feature("Collapse all", CACHE, async ({ page, shown, gone, phone }) => {
    // A phone has no room for the button.
    if (phone) return gone(".fold-all");
    const state = () =>
      Promise.all(
        [".member > .text", ".member > header", ".fold[aria-expanded=true]"].map((selector) =>
          page.locator(`${selector}:visible`).count(),
        ),
      );
    const open = await state();
    assert.ok(open.every((count) => count > 3));
    await page.getByRole("button", { name: "Collapse all" }).click();
    assert.deepEqual(await state(), [0, open[1], 0]);
    await shown("#class-description");
    await page.getByRole("button", { name: "Expand all" }).click();
    assert.deepEqual(await state(), open);
    await page.keyboard.press("-");
    await shown("button:text-is('Expand all')");
  });
});
