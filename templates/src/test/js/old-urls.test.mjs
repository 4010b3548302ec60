// Links that were made for javadoc's pages.
import { describe, test } from "node:test";
import { skip } from "./browser.mjs";
import { visitsTo } from "./visits.mjs";

const LINKS = [
  ["m/p/Box.html#put(int,T)", "put(int,T)"],
  ["m/p/Box.html#put-int-T-", "put(int,T)"],
  ["p/Box.html#put(int,%20java.lang.Object)", "put(int,java.lang.Object)"],
  ["p/Box.html#Box-int:A-", "<init>(int[])"],
  ["src-html/m/p/Box.html#line.2", "line-2"],
];

describe("an old link", { skip }, () => {
  const { visit } = visitsTo("flat");

  for (const from of ["file", "http"]) {
    test(`reaches its member (${from})`, () =>
      visit(from, "desktop", "index.html", async ({ page, root }) => {
        for (const [link, id] of LINKS) {
          await page.goto(root + link);
          await page.locator(`[id="${id}"]:target`).waitFor({ state: "attached" });
        }
      }));
  }

  test("reaches its page without JavaScript", () =>
    visit(
      "http",
      "desktop",
      "m/p/Box.html",
      ({ page, root }) => page.waitForURL(`${root}p/Box.html`),
      {
        javaScriptEnabled: false,
      },
    ));
});
