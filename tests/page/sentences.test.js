// Sentences and bearings: typed, pasted, corrected and asked.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertBetween, direction, openTab, shows, useSite } from "./support/editor.js";
import { drop } from "./support/files.js";

/** @typedef {import("./support/editor.js").Editor} Editor */

const open = useSite();
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const PARAGRAPH = "The hall is east of the yard and north of the barn. The pond is nrth of the hall. South of the barn is a well.";

/** @param {Editor} editor */
const addField = (editor) => editor.page.getByRole("textbox", { name: "Add a statement" });

/**
 * @param {Editor} editor
 * @param {string} sentence
 */
async function say(editor, sentence) {
  await editor.tab("Statements");
  await addField(editor).click();
  await editor.type(`${sentence}\n`);
}

test("a sentence is completed, shown before it is added, and added by Enter", async (context) => {
  const editor = await open(context);
  await editor.load("point Bridge at 0, 0\n");
  await editor.tab("Statements");
  const before = await editor.picture();
  await addField(editor).click();
  await editor.type("The Old Mill is north-e");
  await editor.keys("Tab");
  await editor.type("br");
  await editor.page.getByRole("option", { name: "Bridge" }).click();
  assert.equal(await addField(editor).inputValue(), "The Old Mill is north-east of Bridge");
  assert.deepEqual(await editor.page.locator(".chip").allInnerTexts(), ["Old Mill new", "Bridge"]);
  assert.notEqual(await editor.picture(), before);
  assert.equal(await editor.statements.count(), 0);

  await editor.keys("Enter");
  await shows(editor.statements, /Old Mill is north-east of Bridge/);
  await shows(editor.verdict, /satisfies/);
  assert.equal(await addField(editor).and(editor.page.locator(":focus")).inputValue(), "");
  await editor.keys("Control+z");
  assert.equal(await editor.text(), "point Bridge at 0, 0\n");
});

test("a refusal names the words, shows code as code, and its suggestion can be taken", async (context) => {
  const editor = await open(context, PHONE);
  await editor.press("Menu", "New");
  await say(editor, "Mill is north of Bridge in winter");
  assert.equal(await editor.alerts.locator("code").innerText(), "in winter");
  assert.equal(await editor.statements.count(), 0);
  await editor.press("Try Mill is north of Bridge");
  await editor.keys("Enter");
  await shows(editor.statements, /Mill is north of Bridge/);

  await editor.setText("Mill cone:NEE Bridge");
  await editor.alerts.locator("code").first().waitFor();
  assert.doesNotMatch(await editor.page.locator(".app").innerText(), /`/);
});

for (const place of ["the canvas", "the field"]) {
  test(`a paragraph pasted into ${place} is laid out in one step, and what is unread can be corrected`, async (context) => {
    const editor = await open(context, CLIPBOARD);
    await editor.press("Menu", "New");
    await editor.page.evaluate((text) => navigator.clipboard.writeText(text), PARAGRAPH);
    await (place === "the canvas" ? editor.canvas : addField(editor)).focus();
    await editor.keys("Control+v");
    await shows(editor.verdict, /satisfies all 3/);
    await shows(editor.page.getByRole("status", { name: "Warning" }), /One sentence was not understood/);
    await editor.press("Try The pond is north of the hall.");
    await shows(editor.verdict, /satisfies all 4/);
    const { pond, hall } = await editor.places();
    assertBetween(direction(pond, hall), 67.5, 112.5);
    await editor.press("Undo", "Undo");
    assert.equal(await editor.text(), "");
  });
}

test("a dropped file of prose is laid out", async (context) => {
  const editor = await open(context);
  await drop(editor, { name: "farm.txt", content: PARAGRAPH });
  await shows(editor.page.getByRole("region", { name: "Not understood" }), /The pond is nrth of the hall/);
  await shows(editor.verdict, /satisfies all 3/);
});

test("a statement is edited in place, and the reading changes what it means", async (context) => {
  const editor = await open(context);
  await editor.load("pin Mill at 1, 10\npin Bridge at 0, 0\nMill is south of Bridge # by the map\n");
  await editor.tab("Statements");
  await editor.statements.getByRole("button", { name: /Mill is south of Bridge/ }).hover();
  await editor.press("Edit statement 1");
  await editor.keys("Control+a");
  await editor.type("Mill lies to the north of Bridge\n");
  await shows(editor.verdict, /^Consistent/);
  await editor.press("Exact");
  await shows(editor.verdict, /^Inconsistent/);
  assert.match(await editor.text(), /^reading exact\n.*^Mill lies to the north of Bridge # by the map$/ms);
});

test("a typed question gets must be, may be or cannot be, with a layout for each possibility", async (context) => {
  const editor = await open(context);
  await editor.load("Tower is north of Mill\nMill is east of Inn\n");
  const answer = editor.page.getByRole("status", { name: "Answer" });
  await say(editor, "Where is Tower from Inn?");
  await shows(editor.page.getByRole("status", { name: "Tightest relation" }), /^Tower is north, north-east or east of Inn\./);
  await say(editor, "Is Tower south of Inn?");
  await shows(answer, /^Tower cannot be south of Inn/);
  await say(editor, "Is Tower further north than Mill?");
  await shows(answer, /^Tower must be further north than Mill/);
  await say(editor, "Is Tower north of Inn?");
  await shows(answer, /^Tower may be north of Inn/);
  for (const [button, isNorth] of [["Show it true", true], ["Show it false", false]]) {
    const before = await editor.text();
    await editor.press(String(button));
    await editor.page.waitForFunction((old) => document.querySelector("textarea")?.value !== old, before);
    const { Tower, Inn } = await editor.places();
    assert.equal(Math.abs(direction(Tower, Inn) - 90) < 22.5, isNorth);
  }
});

test("bearings hold in the fields, and for whoever opens the link", async (context) => {
  const editor = await open(context);
  await editor.load("point Light at 0, 0\npoint Ship at 3, 3\nShip [10, 60) Light\n");
  await editor.press("Menu");
  await editor.page.getByRole("switch", { name: "Angles as compass bearings" }).click();
  await editor.keys("Escape");
  await editor.tab("Statements");
  await editor.statements.getByRole("button", { name: /Ship is/ }).click();
  await editor.page.getByRole("textbox", { name: "Relation" }).fill("[305, 325]");
  await editor.keys("Enter");
  await shows(editor.statements, /\[305°, 325°\]/);
  await editor.press("Menu", "Share as a link");
  const link = await editor.page.getByRole("textbox", { name: "Link" }).inputValue();
  const reader = await open(context);
  await shows((await openTab(reader.page.context(), link)).statements, /Ship is on bearings \[305°, 325°\] from Light/);
});

test("with bearings on, the Sector tool draws a bearing with a tolerance", async (context) => {
  const editor = await open(context);
  await editor.load("angles bearings\n");
  await editor.press("Sector");
  await editor.drag([400, 500], [600, 300]);
  await editor.page.getByRole("textbox", { name: "Tolerance" }).fill("3");
  await editor.keys("Enter");
  assert.match(await editor.text(), /^B bearing:045±3 A$/m);
});
