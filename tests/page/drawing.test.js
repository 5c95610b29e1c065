// Drawing a network with real pointer events, solving it, and checking the places that result.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertBetween, direction, out, readText, shows, useSite } from "./support/editor.js";

/** @typedef {import("./support/editor.js").Pair} Pair */

const open = useSite();
/** @type {Pair[]} */
const [A, B, C] = [[300, 560], [640, 280], [760, 620]];

/** @param {import("node:test").TestContext} context */
async function withThreePoints(context) {
  const editor = await open(context);
  await editor.press("Menu", "New", "Point");
  await editor.click(A, B, C);
  return editor;
}

test("a network drawn by hand is solved into places that satisfy it", async (context) => {
  const editor = await withThreePoints(context);
  await editor.press("Cone");
  await editor.drag(A, B);
  await shows(editor.statements, /B is north-east of A/);
  await editor.click(out(A, 90, 45));
  await editor.press("Projection");
  await editor.drag(B, C);
  await editor.press("Sector");
  await editor.drag(A, C);
  await editor.drag(out(A, 10, 104), out(A, 40, 104));
  await editor.drag(out(A, 340, 104), out(A, 20, 104));
  assert.match(await editor.text(), /\nB cone:N A\nC proj:SE B\nC \[20, 40\) A\n$/);
  await shows(editor.verdict, /^Consistent, but not as drawn\. The drawing breaks 2 of 3/);

  await editor.press("Solve");
  await shows(editor.narration, /Can all 3 statements hold/);
  await editor.page.getByRole("combobox", { name: "Speed" }).selectOption("4×");
  await shows(editor.verdict, /^Consistent\. The drawing satisfies all 3/);
  const places = await editor.places();
  assertBetween(direction(places.B, places.A), 68.5, 111.5);
  assertBetween(direction(places.C, places.B), 271, 359);
  assertBetween(direction(places.C, places.A), 21, 39);

  await editor.press("Undo");
  await shows(editor.verdict, /breaks 2 of 3/);
  await editor.press("Redo");
  assert.deepEqual(await editor.places(), places);
});

test("the rose adds alternatives, and a click on an edge closes it", async (context) => {
  const editor = await withThreePoints(context);
  await editor.keys("c");
  await editor.drag(A, B);
  await editor.click(out(A, 180, 78));
  await editor.keys("s");
  await editor.drag(C, B);
  await editor.click(out(C, 125, 200));
  assert.match(await editor.text(), /\nB cone:NE \| cone:W A\nB \[95, 125\] C\n$/);
});

test("a point is moved, renamed, pinned and deleted, one step of undo each", async (context) => {
  const editor = await withThreePoints(context);
  const start = await editor.text();
  await editor.press("Select");
  await editor.drag(A, [A[0] + 120, A[1] - 60]);
  const [before, after] = [start, await editor.text()].map((text) => text.match(/A at (.*), (.*)/)?.slice(1).map(Number) ?? []);
  assert.deepEqual(after.map((value, axis) => Math.round(value - before[axis])), [2, 1]);
  await editor.page.mouse.dblclick(...B);
  await editor.type("<b>Old Pier</b>\n");
  await editor.press("Pin");
  assert.match(await editor.text(), /^pin "<b>Old Pier<\/b>" at /m);
  await editor.click(C);
  await editor.keys("Delete");
  assert.deepEqual(Object.keys(await editor.places()), ["A", "<b>Old Pier</b>"]);
  await editor.press("Undo", "Undo", "Undo", "Undo");
  assert.equal(await editor.text(), start);
});

test("panning, zooming and fitting change the view and not the text", async (context) => {
  const editor = await open(context);
  const [text, start] = [await editor.text(), await editor.locate("Bridge")];
  await editor.canvas.focus();
  await editor.holding("Space", () => editor.drag([200, 700], [260, 660]));
  const panned = await editor.locate("Bridge");
  assert.deepEqual(panned.map((value, axis) => Math.round(value - start[axis])), [60, -40]);
  await editor.page.mouse.move(panned[0] - 100, panned[1]);
  await editor.page.mouse.wheel(0, -120);
  assertBetween((await editor.locate("Bridge"))[0] - panned[0], 15, 30);
  await editor.press("Fit to view");
  assert.deepEqual(await editor.locate("Bridge"), start);
  assert.equal(await editor.text(), text);
});

test("the details panel edits a statement exactly", async (context) => {
  const editor = await open(context);
  await editor.load("A [30, 60) B # kept\n");
  await editor.tab("Statements");
  await editor.statements.first().click();
  await editor.page.getByRole("textbox", { name: "From" }).fill("pi/7");
  await editor.keys("Enter");
  await editor.press("Include the last edge", "Projections", "S", "Flip");
  assert.equal(await editor.text(), "B [8pi/7, 240] | proj:N A # kept\n");
  await editor.page.getByRole("textbox", { name: "Relation" }).fill("NE");
  await editor.keys("Enter");
  assert.equal(await editor.text(), "B cone:NE A # kept\n");
  await editor.page.getByRole("textbox", { name: "Relation" }).fill("cone:up");
  await editor.keys("Enter");
  await shows(editor.alerts, /not a relation/);
  assert.equal(await editor.text(), "B cone:NE A # kept\n");
});

test("a typing mistake shows its line and cause, and keeps the drawing", async (context) => {
  const editor = await open(context);
  await editor.load("A cone:N B\n");
  const drawn = await editor.picture();
  await editor.textbox.fill("A cone:N B\nB cone:NNE C\n");
  await shows(editor.alerts, /Line 2, column 3: .*not a direction/);
  assert.equal(await editor.picture(), drawn);
  await editor.press("Point");
  await editor.click([200, 300]);
  await shows(editor.alerts, /Line 2 of the text has a mistake/);
  await editor.press("Go there");
  await editor.keys(...Array(6).fill("ArrowRight"), "Delete");
  await shows(editor.verdict, /^Consistent/);
  assert.equal(await editor.text(), "A cone:N B\nB cone:NE C\n");
});

test("playback pauses, steps both ways, and visibly shrinks a sector", async (context) => {
  const editor = await open(context);
  const text = await editor.text();
  await editor.press("Solve", "Pause", "Skip to start");
  const told = [await editor.narration.innerText()];
  while (!/ So .*, given what was known/.test(told.at(-1) ?? "")) {
    assert.ok(told.length < 30, "no revision narrowed a sector");
    await editor.press("Step forward");
    told.push(await editor.narration.innerText());
  }
  const wide = await editor.picture();
  await editor.page.waitForTimeout(1100);
  assert.notEqual(await editor.picture(), wide);
  for (const earlier of told.slice(0, -1).reverse()) {
    await editor.press("Step back");
    assert.equal(await editor.narration.innerText(), earlier);
  }
  assert.equal(await editor.text(), text);
  await editor.page.getByRole("combobox", { name: "Speed" }).selectOption("4×");
  await editor.press("Play");
  await shows(editor.narration, /^Consistent/);
  assert.notEqual(await editor.text(), text);
});

test("real towns, pasted as text, become a map with the towns apart", async (context) => {
  const editor = await open(context);
  await editor.load(await readText("tests/cases/places/towns-de.rhumb"));
  await editor.solve();
  await shows(editor.verdict, /satisfies all 64/);
  const places = await editor.places();
  assertBetween(direction(places.Berlin, places.Leipzig), 22.5, 67.5);
  assertBetween(direction(places.Hamburg, places.Munich), 45, 135);
  const all = Object.values(places);
  const gaps = all.flatMap(([x, y], index) => all.slice(0, index).map(([u, v]) => Math.hypot(x - u, y - v)));
  assert.equal(all.length, 25);
  assertBetween(Math.max(...gaps) / Math.min(...gaps), 1, 40);
});

test("every example opens and gets a verdict, and one is refuted only by the simplex stage", async (context) => {
  const editor = await open(context);
  await editor.press("Examples");
  const titles = await editor.page.getByRole("dialog").locator("b").allInnerTexts();
  assert.ok(titles.length >= 6);
  for (const title of [...titles, "Only the simplex"]) {
    await editor.page.getByRole("dialog").getByRole("button", { name: title }).click();
    await shows(editor.page.getByRole("heading"), new RegExp(title.replace("?", ".")));
    await shows(editor.verdict, /^(Consistent|Inconsistent)/);
    await editor.press("Examples");
  }
  await editor.keys("Escape");
  await editor.solve();
  await editor.press("Step back", "Show the workings");
  await shows(editor.narration, /simplex method finds .* something false/);
});
