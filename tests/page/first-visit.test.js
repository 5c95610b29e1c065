// What a first visit meets.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, shows, useSite } from "./support/editor.js";
import { scatter } from "./support/networks.js";

/** @typedef {import("./support/editor.js").Locator} Locator */

const open = useSite();

/**
 * Whether nothing covers its middle, and it is not scrolled away.
 * @param {Locator} locator
 */
const isInSight = (locator) => locator.evaluate((element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
});

test("the first screen says what Rhumb is for, and has no word that needs a lesson", async (context) => {
  const editor = await open(context);
  const words = await editor.page.locator("body").innerText();
  assert.match(words, /Rhumb tells you if it can all be true/);
  assert.doesNotMatch(words, /calculus|simplex|bits|arithmetic/i);
  await shows(editor.verdict, /^Consistent, but not as drawn/);
  await shows(editor.page.getByRole("list", { name: "Colours" }), /rough direction.*broken/);
  await shows(editor.statements.first(), /^Statement 1Mill/);
});

test("the points of a new statement are named by typing", async (context) => {
  const editor = await open(context);
  await editor.press("Menu", "New", "Cone");
  await editor.drag([300, 500], [600, 500]);
  await editor.type("farm\nfarm\n");
  await shows(editor.alerts, /already a point called farm/);
  await editor.keys("Control+a");
  await editor.type("church\n");
  await shows(editor.statements, /church is east of farm/);
  await editor.page.mouse.dblclick(600, 500);
  await editor.type("chapel\n");
  await shows(editor.statements, /chapel is east of farm/);
  await editor.drag([600, 500], [600, 250]);
  await editor.keys("Control+z");
  assert.equal(await editor.statements.count(), 1);
});

for (const [name, options] of Object.entries({ desktop: {}, phone: PHONE })) {
  test(`on a ${name} a new conflict is explained in sight, and an example opens at its instructions`, async (context) => {
    const editor = await open(context, options);
    await editor.load(scatter(30, 60));
    await editor.tab("Statements");
    await editor.statements.last().scrollIntoViewIfNeeded();
    await editor.page.getByRole("textbox", { name: "Add a statement" }).fill("p1 cone:N p0");
    await editor.type("\np0 cone:N p1\n");
    await shows(editor.page.getByRole("group", { name: "Argument" }), /statement 6\d/i);
    assert.ok(await isInSight(editor.page.getByRole("heading", { name: "Why not" })));
    await editor.settle();
    const before = await editor.picture();
    await editor.press("Zoom to the conflict");
    await editor.settle();
    assert.notEqual(await editor.picture(), before);
    await editor.press("Menu");
    await editor.page.getByRole("dialog").getByRole("button", { name: "Examples" }).click();
    await editor.page.getByRole("button", { name: "German" }).click();
    await shows(editor.verdict, /^Consistent/);
    assert.ok(await isInSight(editor.page.locator(".note")));
  });
}

test("asking, describing and importing each have a button on the first screen", async (context) => {
  const editor = await open(context);
  const [inn, mill] = [await editor.locate("Inn"), await editor.locate("Mill")];
  await editor.tab("Statements");
  await editor.press("Ask about two points");
  await editor.click(inn, mill);
  await shows(editor.page.getByRole("status", { name: "Tightest relation" }), /^Mill is .* of Inn/);
  await editor.keys("Escape");
  await editor.press("Describe this drawing", "Describe neighbours by cones");
  assert.ok((await editor.statements.count()) > 7);
  const [chooser] = await Promise.all([editor.page.waitForEvent("filechooser"), editor.press("Import a table…")]);
  await chooser.setFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("target,relation,reference\nA,cone:N,B\n") });
  await shows(editor.statements, /A is north of B/);
  await shows(editor.alerts, /new document\. The one before is in the menu/);
});

test("at 200% zoom no word is broken, no heading of the matrix is cut, and the ticks are clear of the narration", async (context) => {
  const editor = await open(context, { viewport: { width: 640, height: 400 } });
  const brokenWords = () => editor.page.evaluate(() => {
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const broken = [];
    while (texts.nextNode()) {
      for (const { 0: word, index } of texts.currentNode.textContent?.matchAll(/[a-z]{2,}/gi) ?? []) {
        const range = new Range();
        range.setStart(texts.currentNode, index);
        range.setEnd(texts.currentNode, index + word.length);
        if (range.getClientRects().length > 1) broken.push(word);
      }
    }
    return broken;
  });
  assert.deepEqual(await brokenWords(), []);
  await editor.setText((await editor.text()).replaceAll("Bridge", "Lighthouse"));
  await editor.press("Solve", "Pause", "Show the workings");
  assert.deepEqual(await brokenWords(), []);
  const cut = await editor.view("Matrix").locator("th").evaluateAll((all) => all.filter((it) => it.scrollWidth > it.clientWidth + 1).length);
  const [narration, tick] = [await editor.narration.boundingBox(), await editor.page.locator(".timeline i").first().boundingBox()];
  await editor.press("Step forward", "Step forward", "Step forward");
  assert.ok(await editor.narration.evaluate((it) => it.scrollHeight <= it.clientHeight + 1));
  assert.ok(cut === 0 && narration && tick && tick.y > narration.y + narration.height + 8);
});
