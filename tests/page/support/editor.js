// Drives the page as a user does: by roles and names, and with real pointer and key events.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, before } from "node:test";
import { ROOT, startSite } from "./browser.js";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").Locator} Locator */
/** @typedef {import("playwright-core").BrowserContextOptions} Options */
/** @typedef {[number, number]} Pair */

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** @param {string} path from the project's root */
export const readText = (path) => readFile(join(ROOT, path), "utf8");

/**
 * Degrees anticlockwise from east.
 * @param {Pair} target
 * @param {Pair} reference
 */
export const direction = ([x, y], [fromX, fromY]) => ((Math.atan2(y - fromY, x - fromX) * 180) / Math.PI + 360) % 360;

/**
 * The screen position so many pixels from another, in a direction of the plane.
 * @param {Pair} from
 * @param {number} degrees
 * @param {number} pixels
 * @returns {Pair}
 */
export function out([x, y], degrees, pixels) {
  const radians = (degrees * Math.PI) / 180;
  return [x + pixels * Math.cos(radians), y - pixels * Math.sin(radians)];
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export function assertBetween(value, low, high) {
  assert.ok(low <= value && value <= high, `${value} is not between ${low} and ${high}`);
}

/**
 * Waits until the element's text matches, and says what it was if it never does.
 * @param {Locator} locator
 * @param {RegExp} pattern
 */
export async function shows(locator, pattern) {
  await locator.filter({ hasText: pattern }).first().waitFor().catch(async () => {
    assert.fail(`expected ${pattern}, found ${JSON.stringify(await locator.allTextContents())}`);
  });
}

export class Editor {
  /** @param {Page} page */
  constructor(page) {
    this.page = page;
    this.verdict = page.getByRole("status", { name: "Verdict" });
    this.narration = page.getByRole("status", { name: "Narration" });
    this.textbox = page.getByRole("textbox", { name: "Network text" });
    this.statements = page.getByRole("list", { name: "Statements" }).getByRole("listitem");
    this.alerts = page.getByRole("alert");
    this.canvas = page.getByRole("application", { name: "Drawing" });
  }

  /** @param {string} name */
  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** @param {string[]} names */
  async press(...names) {
    for (const name of names) await this.button(name).click();
  }

  /** @param {string[]} keys */
  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /**
   * Types at once, as someone does who knows where the caret will be.
   * @param {string} text
   */
  type(text) {
    return this.page.keyboard.type(text);
  }

  /** @param {string} name */
  tab(name) {
    return this.page.getByRole("tab", { name }).click();
  }

  /** @param {string} text */
  async setText(text) {
    await this.tab("Text");
    await this.textbox.fill(text);
  }

  /**
   * Starts a new document with this text, and waits for its verdict.
   * @param {string} text
   */
  async load(text) {
    await this.press("Menu", "New");
    await this.setText(text);
    await shows(this.verdict, /^(Consistent|Inconsistent)/);
    await this.settle();
  }

  async text() {
    await this.tab("Text");
    return this.textbox.inputValue();
  }

  /** The places that the text gives, by name. */
  async places() {
    const lines = (await this.text()).matchAll(/^(?:point|pin) "?(.+?)"? at (\S+), (\S+)/gm);
    return Object.fromEntries([...lines].map(([, name, x, y]) => [name, /** @type {Pair} */ ([+x, +y])]));
  }

  /** A fingerprint of what the next frame shows on the canvas. */
  picture() {
    return this.canvas.evaluate(async (/** @type {HTMLCanvasElement} */ canvas) => {
      await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
      const pixels = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data;
      return new Int32Array(pixels?.buffer ?? new ArrayBuffer(0)).reduce((hash, pixel) => (Math.imul(hash, 31) + pixel) | 0, 0);
    });
  }

  /** Waits until the canvas has stopped changing. */
  async settle() {
    let [last, next] = [NaN, await this.picture()];
    while (last !== next) {
      await this.page.waitForTimeout(60);
      [last, next] = [next, await this.picture()];
    }
  }

  /**
   * Where a point is on the screen, which the field for renaming it gives away.
   * @param {string} name
   * @returns {Promise<Pair>}
   */
  async locate(name) {
    await this.tab("Points");
    await this.page.getByRole("list", { name: "Points" }).getByText(name, { exact: true }).first().click();
    await this.settle();
    await this.keys("F2");
    const field = this.page.getByRole("textbox", { name: "New name" });
    const [x, y] = await field.evaluate(({ style }) => [parseFloat(style.left), parseFloat(style.top)]);
    await this.keys("Escape", "Escape");
    return [x, y];
  }

  /** @param {Pair[]} positions */
  async click(...positions) {
    for (const [x, y] of positions) await this.page.mouse.click(x, y);
  }

  /**
   * @param {Pair} from
   * @param {Pair} to
   */
  async drag(from, to, steps = 6) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps });
    await this.page.mouse.up();
  }

  /**
   * @param {string} key
   * @param {() => Promise<unknown>} action
   */
  async holding(key, action) {
    await this.page.keyboard.down(key);
    await action();
    await this.page.keyboard.up(key);
  }

  /** @param {string[]} names */
  async select(...names) {
    await this.tab("Points");
    for (const name of names) await this.page.getByRole("checkbox", { name: `Add ${name} to the selection` }).check();
  }

  /** @param {string} title an example's, or its start */
  async openExample(title) {
    await this.press("Examples");
    await this.page.getByRole("button", { name: title }).click();
  }

  /**
   * Solves an example, and stands at the start of its run, with the workings shown.
   * @param {string} title
   */
  async watch(title) {
    await this.openExample(title);
    await this.press("Solve", "Skip to start");
    await this.tab("Run");
  }

  /** @param {string} name one of the Run tab's views */
  view(name) {
    return this.page.locator(`details[aria-label="${name}"]`);
  }

  async solve() {
    await this.press("Solve", "Skip to end");
    await shows(this.narration, /onsistent:/);
  }
}

/**
 * Opens the page in a tab, and waits for its first verdict.
 * @param {import("playwright-core").BrowserContext} context
 * @param {string} url
 */
export async function openTab(context, url) {
  const editor = new Editor(await context.newPage());
  await editor.page.goto(url);
  await shows(editor.verdict, /^(Consistent|Inconsistent|Unknown)/);
  return editor;
}

/**
 * Gives a file's tests one site, and each a new user's browser. An uncaught error fails the test.
 */
export function useSite() {
  /** @type {Awaited<ReturnType<typeof startSite>>} */
  let site;
  before(async () => void (site = await startSite()));
  after(() => site.close());

  /**
   * @param {import("node:test").TestContext} test
   * @param {Options & { beforeLoad?: () => void }} options
   */
  return async function open(test, { beforeLoad, ...options } = {}) {
    const context = await site.browser.newContext({ ...DESKTOP, serviceWorkers: "block", ...options });
    context.setDefaultTimeout(20_000);
    if (beforeLoad) await context.addInitScript(beforeLoad);
    /** @type {string[]} */
    const errors = [];
    context.on("weberror", (error) => errors.push(error.error().message));
    test.after(async () => {
      await context.close();
      assert.deepEqual(errors, []);
    });
    return openTab(context, site.url);
  };
}
