// Times searching and scrolling in Chromium, on the sites of java.base and commons-lang3.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launch } from "./browser.mjs";

const [base, lang3] = process.argv.slice(2).map((site) => pathToFileURL(resolve(site)).href + "/");
const NAMES = [
  "ConcurrentHashMap",
  "String#indexOf",
  "CHM",
  "files.readall",
  "ArayList",
  "method:toString",
  "java.util.stream",
];
const TYPES = [
  "String -> int",
  "List<T>, int -> T",
  "-> Optional",
  "Path ->",
  "ArrayList -> int",
  "Map<K, V>, K -> V",
  "T -> T",
  "byte[], Charset -> String",
  "Stream<T> -> List<T>",
];
const PAGES = [
  `${base}src-html/java.base/java/lang/Character.html`,
  `${lang3}org/apache/commons/lang3/StringUtils.html`,
  `${lang3}src-html/org/apache/commons/lang3/StringUtils.html`,
];

function report(what, times) {
  times.sort((a, b) => a - b);
  const at = (share) => times[Math.floor(share * (times.length - 1))].toFixed(0);
  console.log(`${what}: median ${at(0.5)} ms, 95% ${at(0.95)}, most ${at(1)} (${times.length})`);
}

/** Runs in the page: the time from an input event until the results are laid out. */
function answer(query) {
  return new Promise((done) => {
    const field = document.querySelector("input[type=search]");
    const observer = new MutationObserver(() => {
      observer.disconnect();
      document.body.getBoundingClientRect();
      const time = performance.now() - start;
      setTimeout(() => done(time), 100);
    });
    observer.observe(document.querySelector(".results [role=status]"), { childList: true });
    field.value = query;
    const start = performance.now();
    field.dispatchEvent(new Event("input"));
  });
}

/** Runs in the page: the length of each frame, while scrolling by 200 pixels in each. */
async function frames() {
  const times = [];
  scrollTo(0, document.body.scrollHeight / 2);
  let last = await new Promise(requestAnimationFrame);
  while (times.length < 300) {
    scrollBy(0, 200);
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times;
}

const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
const start = performance.now();
await page.goto(`${base}index.html?search=x`);
await page.locator(".results li").first().waitFor();
report("first search, with loading", [performance.now() - start]);
const typed = NAMES.flatMap((name) => [...name].map((_, i) => name.slice(0, i + 1)));
for (const [what, queries] of [
  ["keystroke of a name", typed],
  ["search by type", TYPES],
]) {
  const times = [];
  for (const query of queries) times.push(await page.evaluate(answer, query));
  report(what, times);
}
for (const url of PAGES) {
  const name = url.replace(base, "").replace(lang3, "");
  const opened = [];
  for (let i = 0; i < 5; i++) {
    await page.goto("about:blank");
    await page.goto(url);
    opened.push(
      await page.evaluate(
        () =>
          new Promise((done) =>
            requestAnimationFrame(() => setTimeout(() => done(performance.now()))),
          ),
      ),
    );
  }
  report(`${name}, until all is loaded and drawn`, opened);
  report(`${name}, a frame of scrolling`, await page.evaluate(frames));
}
await browser.close();
