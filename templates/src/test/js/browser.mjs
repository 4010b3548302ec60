// Starts an installed browser, and serves a site from a sub-path under a strict policy.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { chromium, firefox } from "playwright-core";

const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

const onPath = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

const PROGRAMS = {
  // The headless shell is Chromium without its windows, which take half the time of a test.
  Chromium:
    process.env.CHROMIUM ??
    onPath("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"),
  Firefox: process.env.FIREFOX ?? onPath("firefox-esr", "firefox"),
};

/** Why the tests in a browser are skipped, if they are. */
export const skipOf = (name) =>
  !PROGRAMS[name] && !process.env.CI && `needs ${name} on the PATH, or ${name.toUpperCase()}`;
export const skip = skipOf("Chromium");

/** The browser of a suite that runs in both. */
export const chosen = process.env.DOCSPAN_BROWSER ?? "Chromium";

// Playwright would wait for ever for a page that Firefox has kept in memory for Back.
const firefoxUserPrefs = { "browser.sessionhistory.max_total_viewers": 0 };

export function launch(name = "Chromium") {
  const executablePath = PROGRAMS[name];
  if (!executablePath) {
    throw new Error(`There is no ${name} on the PATH; install it, or set ${name.toUpperCase()}.`);
  }
  // Playwright 1.65 and later send a command that Firefox ESR does not know.
  return name === "Firefox"
    ? firefox.launch({ channel: "moz-firefox", executablePath, firefoxUserPrefs })
    : chromium.launch({ executablePath });
}

export async function serve(folder) {
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname);
    const file = join(folder, path.slice("/some/docs/".length));
    const found = path.startsWith("/some/docs/") && extname(file) in TYPES && existsSync(file);
    response.writeHead(found ? 200 : 404, {
      "Content-Type": TYPES[extname(file)] ?? "text/plain",
      "Content-Security-Policy": POLICY,
    });
    response.end(found ? readFileSync(file) : "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { server, root: `http://127.0.0.1:${server.address().port}/some/docs/` };
}
