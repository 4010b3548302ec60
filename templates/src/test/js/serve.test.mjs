// `ServeIT` runs this on a project that `docspan serve` is serving.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { launch, skip } from "./browser.mjs";

const { DOCSPAN_URL: root, DOCSPAN_FILE: file } = process.env;
let browser;
let page;

before(async () => {
  if (skip) return;
  browser = await launch();
  page = await browser.newPage({ viewport: { width: 1100, height: 500 } });
  page.setDefaultTimeout(90_000);
});
after(() => browser?.close());

const edit = (old, now) => writeFileSync(file, readFileSync(file, "utf8").replace(old, now));

test("a save reloads the page in place, and shows what it has broken", { skip }, async () => {
  const methods = Array.from({ length: 30 }, (_, i) => `/** Step ${i}. */ public void m${i}() {}`);
  edit("/** Gives", `${methods.join("\n")}\n/** Gives`);
  await page.goto(`${root}app/Room.html#floor()`);
  const member = page.locator("[id='m25()']");
  await member.evaluate((element) => {
    element.scrollIntoView();
    // The reload comes before the page has had a quiet moment to note its place.
    setInterval(() => dispatchEvent(new Event("scroll")), 20);
  });
  const top = () => member.evaluate((element) => Math.round(element.getBoundingClientRect().top));
  const before = await top();

  edit("Step 25.", "Stride {@link #flor()} <script>.");
  const fresh = page.locator("#live-findings[open] li.new");
  await fresh.first().waitFor();
  assert.match(await fresh.first().innerText(), /Room\.java:\d+: warning: .*broken-link.*flor/);
  assert.match(await page.locator("main").innerText(), /Stride/);
  assert.ok(Math.abs((await top()) - before) <= 2);

  edit("public void m3()", "public void m3(");
  await page.locator("#live-findings li.new", { hasText: "last good" }).waitFor();
  assert.match(await page.locator("main").innerText(), /Stride/);
  edit("public void m3(", "public void m3()");
  edit("Stride {@link #flor()} <script>.", "Mended.");
  await page.locator("main", { hasText: "Mended." }).waitFor();
  assert.equal(await page.locator("#live-findings").count(), 0);
});

test("the search finds a dependency, whose references have the project", { skip }, async () => {
  await page.goto(`${root}index.html?search=Square.scale(int)&go_to_first=true`);
  await page.waitForURL(/shapes\/Square\.html#scale\(int\)/);
  await page.locator("[id='scale(int)']").getByRole("button", { name: "References" }).click();
  await page.locator("dialog[open]", { hasText: "new shapes.Square(3).scale(2)" }).waitFor();
});
