// A short run in Firefox. Playwright needs its own build of Firefox, so this uses Puppeteer.
import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { browserPath, startServer } from "./support/browser.js";
import { DESKTOP, assertBetween, direction } from "./support/editor.js";

/** @typedef {import("puppeteer-core").Page} Page */

const VERDICT = "[aria-label=Verdict]";
const TEXT = "[aria-label='Network text']";

/**
 * @param {Page} page
 * @param {string[]} names
 */
async function press(page, ...names) {
  for (const name of names) await page.locator(`::-p-xpath(//button[@aria-label="${name}" or .="${name}"])`).click();
}

/**
 * @param {Page} page
 * @param {import("puppeteer-core").KeyInput[]} keys
 */
async function pressWithControl({ keyboard }, ...keys) {
  await keyboard.down("Control");
  for (const key of keys) await keyboard.press(key);
  await keyboard.up("Control");
}

/**
 * Waits until the element's text matches, and says what it was if it never does.
 * @param {Page} page
 * @param {string} selector
 * @param {RegExp} pattern
 */
async function shows(page, selector, pattern) {
  const read = () => page.evaluate((selector) => document.querySelector(selector)?.textContent ?? "", selector);
  for (let tries = 0; tries < 300 && !pattern.test(await read()); tries++) await new Promise((later) => setTimeout(later, 100));
  assert.match(await read(), pattern);
}

/** @param {Page} page */
async function text(page) {
  await press(page, "Text");
  return page.$eval(TEXT, (area) => /** @type {HTMLTextAreaElement} */ (area).value);
}

test("in Firefox a network is drawn, typed, solved, cut, pasted and still there after a reload", async (context) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: browserPath("FIREFOX"), defaultViewport: DESKTOP.viewport });
  context.after(() => browser.close());
  const server = await startServer();
  context.after(server.unplug);
  const page = await browser.newPage();
  /** @type {unknown[]} */
  const errors = [];
  page.on("pageerror", (error) => void errors.push(error));
  await page.goto(server.url);
  await shows(page, VERDICT, /^Consistent/);

  await press(page, "Menu", "New", "Cone");
  await page.mouse.move(400, 500);
  await page.mouse.down();
  await page.mouse.move(600, 300, { steps: 6 });
  await page.mouse.up();
  await shows(page, "[role=tabpanel]", /B is north-east of A/);

  await press(page, "Text");
  await page.click(TEXT);
  await pressWithControl(page, "End");
  await page.keyboard.type("point Mill at 0, 90\nMill (200, 215) A");
  await shows(page, VERDICT, /^Consistent.*breaks 1 of 2/);

  await press(page, "Solve", "Skip to end");
  await shows(page, VERDICT, /satisfies both/);
  const solved = await text(page);
  const [mill, a] = ["Mill", "A"].map((name) => solved.match(`point ${name} at (.+), (.+)`) ?? []);
  assertBetween(direction([+mill[1], +mill[2]], [+a[1], +a[2]]), 200, 215);

  await page.focus("canvas");
  await pressWithControl(page, "a", "x");
  await shows(page, VERDICT, /Nothing is stated yet/);
  await pressWithControl(page, "v");
  await shows(page, VERDICT, /satisfies both/);

  const before = await text(page);
  await page.reload();
  await shows(page, VERDICT, /^Consistent.*satisfies both/);
  assert.equal(await text(page), before);
  assert.deepEqual(errors, []);
});
