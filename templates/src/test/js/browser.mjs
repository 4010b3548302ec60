// Starts the installed Chromium, and serves a site from a sub-path under a strict policy.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { chromium } from "playwright-core";

const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

// The headless shell is Chromium without its windows, which take half the time of a test.
export const executable =
  process.env.CHROMIUM ??
  ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

/** Why a test of the browser is skipped, if it is. */
export const skip = !executable && !process.env.CI && "needs Chromium on the PATH, or CHROMIUM";

export function launch() {
  if (!executable)
    throw new Error("There is no Chromium on the PATH; install it, or set CHROMIUM.");
  return chromium.launch({ executablePath: executable });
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
