// The service worker.
import assert from "node:assert/strict";
import { test } from "node:test";
import { startSite } from "./support/browser.js";
import { DESKTOP, openTab } from "./support/editor.js";

/**
 * Waits until the stored release is the one whose page has these words.
 * @param {import("playwright-core").Page} page
 * @param {string} words
 */
async function stored(page, words) {
  const home = () => page.evaluate(async () => (await (await caches.match(new URL(".", location.href)))?.text()) ?? "");
  for (let tries = 0; !(await home()).includes(words); tries++) {
    assert.ok(tries < 200, `"${words}" was never stored`);
    await page.waitForTimeout(100);
  }
}

/** @type {Record<string, import("./support/browser.js").Host>} */
const HOSTS = {
  "a plain host": {},
  "a host that sends max-age": { headers: { "cache-control": "max-age=600" } },
  "a host that sends Last-Modified": { headers: { "last-modified": new Date(0).toUTCString() } },
  "a host with no index pages": { lacksIndex: true },
};

for (const [kind, host] of Object.entries(HOSTS)) {
  test(`after one visit to ${kind} the page works offline, and it takes up a new release`, async (context) => {
    let release = "release one";
    const site = await startSite({ ...host, rewrite: (name, body) => (name === "index.html" ? `${body}`.replace("Place points", release) : body) });
    const url = site.url + (host.lacksIndex ? "index.html" : "");
    context.after(() => site.close());
    const user = await site.browser.newContext(DESKTOP);
    /** @type {string[]} */
    const requests = [];
    user.on("request", (request) => requests.push(request.url().replace(/^blob:/, "")));
    /** @param {import("playwright-core").Page} page */
    const releaseOf = (page) => page.locator("meta[name=description]").getAttribute("content");

    await stored((await openTab(user, url)).page, release);
    release = "release two";
    const { page } = await openTab(user, url);
    assert.match((await releaseOf(page)) ?? "", /^release two/);
    await stored(page, release);

    site.unplug();
    const offline = await openTab(user, url);
    assert.match((await releaseOf(offline.page)) ?? "", /^release two/);
    await offline.solve();
    assert.deepEqual(requests.filter((asked) => !asked.startsWith(new URL(site.url).origin)), []);
  });
}
