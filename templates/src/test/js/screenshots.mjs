// Makes the README's screenshots from the example's site, which `mvn package` builds.
import { fileURLToPath } from "node:url";
import { launch } from "./browser.mjs";

const project = new URL("../../../../", import.meta.url);
const site = new URL("testdata/example/target/docspan/", project);
const cache = "org.example.recall/org/example/recall/Cache.html";
const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1180, height: 720 } });
const save = (name) =>
  page.screenshot({ path: fileURLToPath(new URL(`docs/images/${name}.png`, project)) });

await page.goto(new URL(cache, site).href);
await save("item-page");
await page.emulateMedia({ colorScheme: "dark" });
await page.goto(new URL(`src-html/${cache}#Cache.stats()`, site).href);
await page.locator("#source a:text-is('Stats')").first().hover();
await page.locator(".card").waitFor();
await save("source-page");
await browser.close();
