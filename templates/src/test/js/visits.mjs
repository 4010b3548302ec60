// Opens the pages of a built site in a browser, for the tests of one suite.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch, serve } from "./browser.mjs";
import { site } from "./site.mjs";

export const SIZES = { desktop: { width: 1280, height: 800 }, phone: { width: 390, height: 800 } };

/** Call it inside `describe`. */
export function visitsTo(name, program = "Chromium") {
  let browser;
  let served;
  before(async () => {
    browser = await launch(program);
    served = await serve(site(name));
  });
  after(async () => {
    served?.server.close();
    await browser?.close();
  });

  /** Runs `check` on a fresh page. An error, or a request that leaves the site, fails it. */
  async function visit(from, size, path, check, options = {}) {
    const root = from === "file" ? pathToFileURL(site(name)).href + "/" : served.root;
    const context = await browser.newContext({ viewport: SIZES[size], ...options });
    try {
      if (program === "Chromium") {
        await context.grantPermissions(["clipboard-read", "clipboard-write"]);
      }
      const page = await context.newPage();
      const faults = [];
      const loaded = [];
      page.setDefaultTimeout(10000);
      page.on("console", (message) => faults.push(message.text()));
      page.on("pageerror", (error) => faults.push(error.stack));
      page.on("request", (request) =>
        (request.url().startsWith(root) ? loaded : faults).push(request.url()),
      );
      await page.goto(root + path);
      const shown = (selector) => page.locator(selector).first().waitFor();
      const gone = (selector) => page.locator(selector).first().waitFor({ state: "hidden" });
      await check({ page, root, loaded, faults, shown, gone, phone: size === "phone" });
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  }

  function atSizes(sizes, title, path, check, options) {
    for (const size of sizes) {
      const from = size === "desktop" ? "file" : "http";
      test(`${title} (${from}, ${size})`, () => visit(from, size, path, check, options));
    }
  }

  /** A test on a desktop from a file, and on a phone from a server. */
  function feature(title, path, check, options) {
    atSizes(Object.keys(SIZES), title, path, check, options);
  }

  /** The same, or at only one size. Firefox takes twice as long, and gets the desktop by default. */
  function scene(title, path, check, only = program === "Firefox" ? "desktop" : undefined) {
    atSizes(only ? [only] : Object.keys(SIZES), title, path, check);
  }

  return { visit, feature, scene };
}
