// The service worker. The network comes first, so a new release shows on the next load; when it
// fails or dawdles, the last release that was stored whole takes its place.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const HOME = worker.registration.scope;
// Copies of Rhumb under several paths of one host share its caches.
const CACHE = `rhumb-1 ${HOME}`;
const PATIENCE_MS = 4000;

/**
 * Past the browser's own cache, which may go on serving an old page for days.
 * @param {string | Request} page
 */
const revalidate = (page) => fetch(new Request(page, { cache: "no-cache" }));

/** @param {string} address the page's own, since some hosts serve only one of `/` and `/index.html` */
async function storeRelease(address) {
  const page = await revalidate(address);
  if (!page.ok || page.redirected) return;
  const links = [...(await page.clone().text()).matchAll(/<link[^>]*\shref="([^"]+)"/g)];
  const hashed = [...new Set(links.map((link) => new URL(link[1], HOME).href))];
  const cache = await caches.open(CACHE);
  const stored = (await cache.keys()).map((request) => request.url);
  // All or nothing, and the page last: a broken download leaves the old release usable.
  await cache.addAll(hashed.filter((url) => !stored.includes(url)));
  await cache.put(HOME, page);
  const current = [HOME, ...hashed];
  await Promise.all(stored.filter((url) => !current.includes(url)).map((url) => cache.delete(url)));
}

/**
 * What a file is stored under. The page has two names.
 * @param {string} url
 */
function keyOf(url) {
  const { origin, pathname } = new URL(url);
  return (origin + pathname).replace(/index\.html$/, "");
}

/** @param {Request} request */
async function respond(request) {
  const address = keyOf(request.url);
  const stored = await caches.match(address, { cacheName: CACHE, ignoreVary: true });
  if (!stored) return fetch(request);
  // Every other file has a hash in its name.
  if (address !== HOME) return stored;
  const fresh = revalidate(request).then((response) => (response.status < 400 ? response : stored));
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, stored));
  return Promise.race([fresh.catch(() => stored), late]);
}

worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
// The page asks on each load. Offline it fails, and what is stored stays.
worker.addEventListener("message", (event) => {
  const { url } = /** @type {Client} */ (event.source);
  // A copy in a folder below this one may ask too, before it has a worker of its own.
  if (keyOf(url) === HOME) event.waitUntil(storeRelease(url).catch(() => {}));
});
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method === "GET" && request.url.startsWith(HOME)) event.respondWith(respond(request));
});
