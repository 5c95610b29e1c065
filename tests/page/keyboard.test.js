// Keys on slow machines, other layouts and other browsers.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readText, shows, useSite } from "./support/editor.js";
import { downloaded, drop } from "./support/files.js";

/** @typedef {import("./support/editor.js").Editor} Editor */

const open = useSite();
const TWO = "point A at 0, 0\npoint B at 4, 3\nB cone:NE A\n";
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

/**
 * Presses the key at a letter's place on a US keyboard, which types `key` in the user's layout.
 * @param {Editor} editor
 * @param {string} key
 * @param {string} letter
 */
async function pressInLayout({ page }, key, letter, control = false) {
  const devtools = await page.context().newCDPSession(page);
  for (const type of /** @type {const} */ (["rawKeyDown", "keyUp"])) {
    await devtools.send("Input.dispatchKeyEvent", { type, key, code: `Key${letter}`, modifiers: control ? 2 : 0 });
  }
}

test("on a busy machine, what is typed after F2 or / still lands in the field", async (context) => {
  const editor = await open(context);
  await editor.load(TWO);
  await editor.select("A");
  await editor.canvas.focus();
  // The worst case: every piece of work seems to take long, and timers come after the next keys.
  await editor.page.evaluate(() => {
    const [now, later] = [Date.now, setTimeout];
    let lag = 0;
    Date.now = () => now() + (lag += 20);
    Object.assign(window, { setTimeout: (/** @type {() => void} */ call, delay = 0) => later(call, delay + 2000) });
  });
  await editor.keys("F2");
  await editor.type("spire\n");
  await editor.type("/spi");
  assert.equal(await editor.page.getByRole("searchbox").inputValue(), "spi");
  assert.equal(await editor.text(), TWO.replaceAll("A", "spire"));
});

for (const [layout, keys] of Object.entries({ "Caps Lock": "AISXZ", Russian: "фшычя", Greek: "αισχζ" })) {
  test(`shortcuts work with ${layout}`, async (context) => {
    const editor = await open(context);
    /** @param {string} letter */
    const press = (letter, control = false) => pressInLayout(editor, keys["AISXZ".indexOf(letter)], letter, control);
    await editor.load(TWO);
    await editor.canvas.focus();
    await press("S");
    assert.equal(await editor.button("Sector").getAttribute("aria-pressed"), "true");
    await press("A", true);
    await press("I");
    await press("X", true);
    assert.equal((await editor.textbox.inputValue()).trim(), "");
    await press("Z", true);
    assert.equal((await downloaded(editor, () => press("S", true)))[1], TWO.replaceAll("point", "pin"));
  });
}

test("copy and cut work in a browser that sends their events only for selected text", async (context) => {
  const beforeLoad = () => {
    for (const name of ["copy", "cut"]) {
      addEventListener(name, (event) => getSelection()?.isCollapsed && event.stopImmediatePropagation(), { capture: true });
    }
  };
  const editor = await open(context, { ...CLIPBOARD, beforeLoad });
  const clipboard = () => editor.page.evaluate(() => navigator.clipboard.readText());
  await editor.load(TWO);
  await editor.canvas.focus();
  await editor.keys("n", "Control+c");
  assert.equal(await clipboard(), "point A at 0, 0\n");
  await editor.keys("Control+a", "Control+x");
  assert.equal(await clipboard(), TWO);
  await shows(editor.verdict, /Nothing is stated yet/);
  assert.equal(await editor.canvas.and(editor.page.locator(":focus")).count(), 1);
});

test("cut and paste leave the document alone while Help covers it", async (context) => {
  const editor = await open(context, CLIPBOARD);
  await editor.load(TWO);
  for (const key of ["Control+x", "Control+v"]) {
    await editor.canvas.focus();
    await editor.keys("Control+a", "Control+c", "?", key, "Escape");
    assert.equal(await editor.text(), TWO, key);
  }
});

test("cut and paste leave the document alone while the playground covers it", async (context) => {
  const editor = await open(context, CLIPBOARD);
  await editor.load(TWO);
  for (const key of ["Control+x", "Control+v"]) {
    await editor.canvas.focus();
    await editor.keys("Control+a", "Control+c");
    await editor.press("Learn");
    await editor.page.getByRole("button", { name: "Algebra playground" }).click();
    await editor.keys(key, "Escape");
    assert.equal(await editor.text(), TWO, key);
  }
});

test("cut and paste keep comments and statements that are switched off", async (context) => {
  const editor = await open(context, CLIPBOARD);
  const text = await readText("tests/faults/cut-loses-off.rhumb");
  await editor.load(text);
  await editor.canvas.focus();
  await editor.keys("Control+a", "Control+x");
  assert.equal(await editor.textbox.inputValue(), "");
  await editor.keys("Control+v");
  assert.equal(await editor.text(), text);
});

test("the canvas has the focus once a document has been opened", async (context) => {
  const editor = await open(context);
  const ways = [
    () => editor.press("Menu", "New"),
    () => editor.openExample("The treasure map"),
    () => drop(editor, { name: "a.rhumb", content: 'title "Mine"\nA eq B' }),
    () => editor.press("Menu").then(() => editor.page.getByRole("button", { name: /^Mine/ }).click()),
  ];
  for (const openOne of ways) {
    await editor.button("Menu").focus();
    await openOne();
    await editor.canvas.and(editor.page.locator(":focus")).waitFor();
  }
});
