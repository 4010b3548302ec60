// Without a Content-Security-Policy, so that only the site's own escaping is tested.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch, skip } from "./browser.mjs";
import { site } from "./site.mjs";

const ATTACK = "<img src=x onerror=pwned()>";
const RISKY = "[onerror], [onload], [onclick], [onfocus], [onmouseover], iframe, body script";

test("hostile text stays text in every page, result, card and list", { skip }, async (t) => {
  const folder = site("hostile");
  const root = pathToFileURL(folder).href + "/";
  const files = readdirSync(folder, { recursive: true });
  const browser = await launch();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.setDefaultTimeout(10000);
  await page.exposeFunction("pwned", () => faults.push(`script ran on ${page.url()}`));
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("request", (request) => request.url().startsWith(root) || faults.push(request.url()));
  const check = async (selector) => {
    if (selector)
      await page
        .locator(selector)
        .filter({ hasText: ATTACK })
        .first()
        .waitFor({ state: "attached" });
    assert.equal(await page.locator(RISKY).count(), 0, page.url());
    const schemes = await page.$$eval("a[href]", (links) =>
      links.map((link) => new URL(link.getAttribute("href"), location.href).protocol),
    );
    assert.deepEqual(
      schemes.filter((scheme) => scheme !== "file:" && scheme !== "https:"),
      [],
    );
  };

  for (const file of files.filter((name) => name.endsWith(".html"))) {
    await page.goto(root + file);
    await check(".brand");
  }
  for (const query of ["attack", "attack&tab=words", "inherited", "String+->", "Target"]) {
    await page.goto(`${root}index.html?search=${query}`);
    await check(".results li");
  }
  for (const query of [ATTACK, `${ATTACK} ->`, "__proto__", "constructor -> __proto__"]) {
    await page.goto(`${root}index.html?search=${encodeURIComponent(query)}`);
    await page.locator(".results [role=status]:not(:empty)").waitFor();
    await check();
  }
  await page.goto(`${root}src-html/evil/User.html#${ATTACK}`);
  await page.locator("#source a:text-is('attack')").hover();
  await check(".card");
  await page.locator(".card button").click();
  await check("dialog[open]");
  assert.deepEqual(faults, []);

  const api = JSON.parse(readFileSync(join(folder, "api.json"), "utf8"));
  assert.ok(JSON.stringify(api).includes(ATTACK));
  for (const file of files.filter((name) => /\.(html|js|json|md|txt)$/.test(name))) {
    assert.doesNotMatch(readFileSync(join(folder, file), "utf8"), /modelVersion/, file);
  }
  assert.ok(!files.some((name) => name.endsWith("README.md")));

  await page.evaluate((markup) => document.body.insertAdjacentHTML("beforeend", markup), ATTACK);
  await page.waitForFunction(() => document.querySelector("[onerror]").complete);
  await page.evaluate(() => {});
  assert.equal(faults.length, 1, "this test notices markup that does get through");
});
