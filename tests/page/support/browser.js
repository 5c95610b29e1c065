// Serves the release build from a sub-path, as a static host would, and opens it in Chromium.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const DIST = process.env.RHUMB_DIST ?? join(ROOT, "dist");
const SUB_PATH = "/some/folder/";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** @typedef {(name: string, body: Buffer) => Buffer | string} Rewrite */

/**
 * @param {import("node:http").IncomingMessage} request
 * @param {import("node:http").ServerResponse} response
 * @param {Rewrite} rewrite
 */
async function serveFile(request, response, rewrite) {
  const { pathname } = new URL(request.url ?? "/", "http://localhost");
  const name = pathname.slice(SUB_PATH.length) || "index.html";
  const body = pathname.startsWith(SUB_PATH) && (await readFile(join(DIST, name)).catch(() => null));
  if (body) response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "text/plain" }).end(rewrite(name, body));
  else response.writeHead(404).end();
}

/**
 * A site and a browser. `rewrite` may change the files as they are served.
 * @param {Rewrite} rewrite
 */
export async function startSite(rewrite = (_name, body) => body) {
  if (!process.env.CHROMIUM) throw new Error("set CHROMIUM to the browser's path, or use the scripts");
  const server = createServer((request, response) => serveFile(request, response, rewrite));
  await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-quic"] });
  const unplug = () => server.close().closeAllConnections();
  return {
    browser,
    url: `http://127.0.0.1:${port}${SUB_PATH}`,
    unplug,
    async close() {
      await browser.close();
      unplug();
    },
  };
}
