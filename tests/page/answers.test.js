// What the solver in the worker says, and how the page shows it.
import assert from "node:assert/strict";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "./support/browser.js";
import { assertBetween, direction, readText, shows, useSite } from "./support/editor.js";

const open = useSite();
const CYCLE = "Mill cone:N Bridge\nBridge cone:N Farm\nPond cone:E Mill\nMill cone:S Farm\n";

test("the classic cases give their expected verdicts", async (context) => {
  const editor = await open(context);
  const names = await readdir(join(ROOT, "tests/cases/classic"));
  assert.ok(names.length >= 40);
  for (const name of names) {
    const text = await readText(`tests/cases/classic/${name}`);
    await editor.setText(text);
    await shows(editor.verdict, /^(Consistent|Inconsistent|Unknown)/);
    const verdict = (await editor.verdict.innerText()).match(/^\w+/)?.[0].toLowerCase();
    assert.equal(verdict, text.match(/# expect: (\w+)/)?.[1], name);
  }
});

test("the verdict says how it was checked", async (context) => {
  const editor = await open(context);
  await editor.load(await readText("tests/cases/classic/octagon.rhumb"));
  const proof = editor.page.getByRole("group").filter({ hasText: "How sure?" });
  assert.equal(await proof.innerText(), "How sure?");
  await proof.getByText("How sure?").click();
  assert.match(await proof.innerText(), /exact arithmetic/);
  await editor.load(await readText("tests/cases/classic/langley.rhumb"));
  await shows(proof, /Checked to \d{3,} bits/);
});

test("a conflict is marked, argued, and repaired by one click", async (context) => {
  const editor = await open(context);
  await editor.load(CYCLE);
  await editor.tab("Statements");
  await shows(editor.verdict, /^Inconsistent\. 3 statements/);
  await shows(editor.page.getByRole("group", { name: "Argument" }), /Mill.*north of.*statement \d/is);
  const marks = (await editor.statements.allInnerTexts()).map((row) => row.includes("conflict"));
  assert.deepEqual(marks, [true, true, false, true]);

  await editor.page.getByRole("button", { name: /^Widen .*statement 4/ }).click();
  await shows(editor.verdict, /^Consistent/);
  assert.match(await editor.text(), /^Mill .*cone:S.* Farm$/m);
  await editor.press("Undo");
  await editor.tab("Statements");
  await editor.press("Remove statement 2");
  await shows(editor.verdict, /^Consistent/);
  assert.equal(await editor.text(), CYCLE.replace("Bridge cone:N Farm\n", ""));
});

test("two points clicked in Langley's triangle give the 30° ray", async (context) => {
  const editor = await open(context);
  await editor.load(await readText("static/examples/langley.rhumb"));
  const [from, to] = [await editor.locate("F"), await editor.locate("E")];
  await editor.click(from);
  await editor.holding("Shift", () => editor.click(to));
  await shows(editor.page.getByRole("status", { name: "Tightest relation" }), /^E is north-east of F\. ≈?30°, anticlockwise from east$/);
  for (const name of ["Cone atoms", "Projection atoms"]) {
    const possible = editor.page.getByRole("group", { name }).getByRole("button", { disabled: false });
    assert.deepEqual(await possible.allInnerTexts(), ["NE"]);
  }
});

test("a click on a possible atom shows a layout in which it holds", async (context) => {
  const editor = await open(context);
  await editor.load("point A at 2, 2\npoint B at 2, 0\npoint C at 0, 0\nA cone:N B\nB cone:E C\n");
  await editor.select("C", "A");
  const cones = editor.page.getByRole("group", { name: "Cone atoms" });
  await cones.getByRole("button", { name: "N", exact: true }).click();
  await cones.getByRole("button", { name: "N", exact: true, pressed: true }).waitFor();
  const places = await editor.places();
  assertBetween(direction(places.A, places.C), 67.5, 112.5);
  await shows(editor.verdict, /satisfies both/);
});

test("implied statements are marked, and another solution differs", async (context) => {
  const editor = await open(context);
  await editor.load("point A at 0, 2\npoint B at 0, 0\nA cone:N | cone:S B\nA (0, 360) B\n");
  await editor.tab("Statements");
  await editor.press("Mark implied");
  await shows(editor.statements.nth(1), /implied/);
  assert.doesNotMatch(await editor.statements.nth(0).innerText(), /implied/);
  await editor.press("Another solution", "Another solution");
  await shows(editor.alerts, /all the different solutions/);
  const places = await editor.places();
  assertBetween(direction(places.A, places.B), 247.5, 292.5);
});

test("a network that holds only if points coincide says so", async (context) => {
  const editor = await open(context);
  await editor.load("A [10, 20] B\nB [10, 20] C\nC [10, 20] A\n");
  await editor.tab("Statements");
  await shows(editor.page.getByRole("region", { name: "Points that must coincide" }), /only if A, B and C are at one place/);
});
