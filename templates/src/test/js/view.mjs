// Scrolls as a reader does, and asks what is in view.
import assert from "node:assert/strict";

export const byId = (id) => `[id="${id}"]`;

/** Waits until scrolling that the browser or a script has put off would have happened. */
export function settle(page) {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

/** How far below the top of the window something starts. */
export async function topOf(page, selector) {
  await settle(page);
  return page
    .locator(selector)
    .first()
    .evaluate((element) => element.getBoundingClientRect().top);
}

/** Scrolls something to where the bar names it, and gives its distance from the top. */
export async function read(page, selector) {
  await page
    .locator(selector)
    .first()
    .evaluate((element) => {
      const bar = document.querySelector(".tools").getBoundingClientRect().bottom;
      const below = element.closest("#source") ? innerHeight / 4 + 8 : 20;
      scrollBy(0, element.getBoundingClientRect().top - bar - below);
    });
  return topOf(page, selector);
}

/** Waits until something starts between the bar and the foot of the window, with nothing over it. */
export async function assertInView(page, selector) {
  const element = await page.locator(selector).first().elementHandle();
  const isInView = (each) => {
    const { left, top, width, height } = each.getBoundingClientRect();
    const hit = document.elementFromPoint(
      left + Math.min(width / 2, 9),
      top + Math.min(height / 2, 9),
    );
    return each.contains(hit);
  };
  await page.waitForFunction(isInView, element).catch(() => {});
  await settle(page);
  assert.ok(await element.evaluate(isInView), `${selector} is at ${await topOf(page, selector)}`);
}

export async function assertBarNames(page, name) {
  const label = page.locator(".where > :last-child");
  await label.filter({ hasText: new RegExp(`^${name}$`) }).waitFor();
  await assertInView(page, ".where > :last-child");
  assert.ok(await label.evaluate((text) => text.scrollWidth <= text.clientWidth + 1), "it is cut");
}

/** Asserts that the reader still has something where `read` put it. */
export async function assertReads(page, selector, top, name) {
  await assertInView(page, selector);
  const now = await topOf(page, selector);
  assert.ok(Math.abs(now - top) < 2, `${selector} has moved from ${top} to ${now}`);
  if (name) await assertBarNames(page, name);
}

/** Playwright's own `goBack` never returns from a step within a page in Firefox. */
export async function back(page) {
  const from = await page.evaluate(() => location.href);
  await page.evaluate(() => void setTimeout(() => history.back()));
  await until(page, (left) => location.href !== left && document.readyState === "complete", from);
}

/** Waits for a condition in the page, also across a navigation. */
export async function until(page, holds, value) {
  for (const end = Date.now() + 10000; Date.now() < end;) {
    if (await page.evaluate(holds, value).catch(() => false)) return;
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
  assert.fail(`${holds} does not hold for ${value}`);
}

/** Waits for a page whose URL has some text. */
export const arrive = (page, text) =>
  until(page, (part) => location.href.includes(part) && document.readyState === "complete", text);

/** The selector of the first line of a source page that has some text. */
export async function lineWith(page, text) {
  const lines = (await page.locator("#source").textContent()).split("\n");
  assert.ok(
    lines.some((line) => line.includes(text)),
    text,
  );
  return `#line-${1 + lines.findIndex((line) => line.includes(text))}`;
}

/** Clicks where something is now. Playwright's own click may scroll first. */
export async function press(page, selector) {
  await assertInView(page, selector);
  const { x, y } = await page
    .locator(selector)
    .first()
    .evaluate((element) => element.getClientRects()[0].toJSON());
  await page.mouse.click(x + 5, y + 5);
}
