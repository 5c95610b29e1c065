// Serves the release build from a sub-path, as a static host would, and opens it in a browser.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const DIST = process.env.RHUMB_DIST ?? join(ROOT, "dist");
const SUB_PATH = "/some/folder/";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * How a host differs from the plainest one.
 * @typedef {object} Host
 * @property {(name: string, body: Buffer) => Buffer | string} [rewrite] changes files as they are served
 * @property {Record<string, string>} [headers]
 * @property {boolean} [lacksIndex] a folder's address gives no page
 */

/**
 * @param {import("node:http").IncomingMessage} request
 * @param {import("node:http").ServerResponse} response
 * @param {Host} host
 */
async function serveFile(request, response, { rewrite = (_name, body) => body, headers, lacksIndex }) {
  const { pathname } = new URL(request.url ?? "/", "http://localhost");
  const name = pathname.slice(SUB_PATH.length) || (lacksIndex ? "" : "index.html");
  const body = pathname.startsWith(SUB_PATH) && (await readFile(join(DIST, name)).catch(() => null));
  if (body) response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "text/plain", ...headers }).end(rewrite(name, body));
  else response.writeHead(404).end();
}

/** @param {string} variable */
export function browserPath(variable) {
  const path = process.env[variable];
  if (!path) throw new Error(`set ${variable} to the browser's path, or use the scripts`);
  return path;
}

/** @param {Host} host */
export async function startServer(host = {}) {
  const server = createServer((request, response) => serveFile(request, response, host));
  await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}${SUB_PATH}`, unplug: () => server.close().closeAllConnections() };
}

/**
 * A server, and Chromium.
 * @param {Host} [host]
 */
export async function startSite(host) {
  const browser = await chromium.launch({ executablePath: browserPath("CHROMIUM"), args: ["--disable-quic"] });
  const { url, unplug } = await startServer(host);
  return {
    browser,
    url,
    unplug,
    async close() {
      await browser.close();
      unplug();
    },
  };
}
