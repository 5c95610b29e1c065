// Touch, the keyboard, and screen readers.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { PHONE, assertBetween, shows, useSite } from "./support/editor.js";

/** @typedef {import("./support/editor.js").Pair} Pair */
/** @typedef {import("./support/editor.js").Editor} Editor */

const open = useSite();

/**
 * Puts fingers down, moves each in a straight line, and lifts them.
 * @param {Editor} editor
 * @param {[Pair, Pair][]} strokes
 */
async function swipe(editor, ...strokes) {
  const screen = await editor.page.context().newCDPSession(editor.page);
  for (let step = 0; step <= 5; step++) {
    const touchPoints = strokes.map(([[x, y], [u, v]], id) => ({ id, x: x + ((u - x) * step) / 5, y: y + ((v - y) * step) / 5 }));
    await screen.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
  }
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

test("on a phone one finger draws, and two zoom without drawing", async (context) => {
  const editor = await open(context, PHONE);
  await editor.press("Menu", "New", "Cone");
  await swipe(editor, [[150, 330], [240, 240]]);
  await shows(editor.statements, /B is north-east of A/);
  await editor.page.touchscreen.tap(150, 285);
  await shows(editor.statements, /B is north of A/);
  const text = await editor.text();
  await swipe(editor, [[175, 285], [160, 285]], [[215, 285], [230, 285]]);
  assert.equal(await editor.text(), text);
  const [a, b] = [await editor.locate("A"), await editor.locate("B")];
  assertBetween((b[0] - a[0]) / 90, 1.7, 1.8);
  assert.equal(await editor.page.evaluate(() => document.documentElement.scrollWidth), 390);
});

test("a network is drawn, changed and solved by keyboard alone", async (context) => {
  const editor = await open(context);
  await editor.keys("Tab", "Enter");
  await editor.button("New").waitFor();
  await editor.keys("Enter");
  assert.equal(await editor.canvas.and(editor.page.locator(":focus")).count(), 1);
  await editor.keys("p", "Enter", "Enter", "F2");
  await editor.type("Mill\n");
  await editor.keys("c", "Enter", "n", "Enter");
  await shows(editor.statements, /A is south-east of Mill/);
  const relation = editor.page.getByRole("textbox", { name: "Relation" }).and(editor.page.locator(":focus"));
  for (let tabs = 0; !(await relation.count()); tabs++) {
    assert.ok(tabs < 30, "the relation is out of reach");
    await editor.keys("Tab");
  }
  await editor.type("proj:W\n");
  await shows(editor.verdict, /breaks 1 of 1/);
  await editor.keys("Control+Enter");
  await shows(editor.verdict, /satisfies/);
});

test("with reduced motion the solution appears at once", async (context) => {
  const editor = await open(context, { reducedMotion: "reduce" });
  await editor.solve();
  const first = await editor.picture();
  await editor.page.waitForTimeout(300);
  assert.equal(await editor.picture(), first);
});

for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
  test(`axe-core finds nothing serious in the ${colorScheme} theme`, async (context) => {
    const editor = await open(context, { colorScheme });
    await editor.page.evaluate(axe.source);
    /** @type {Record<string, () => Promise<unknown>>} */
    const states = {
      "a cone": () => editor.statements.nth(0).click(),
      "a sector": () => editor.statements.nth(5).click(),
      "a point": () => editor.select("Mill"),
      "two points": () => editor.select("Inn").then(() => editor.page.getByRole("group", { name: "Cone atoms" }).waitFor()),
      "three points": () => editor.select("Farm"),
      "a run": () => editor.press("Solve", "Pause"),
      "a revision": () => editor.tab("Run").then(() => editor.press("Skip to start", "Step forward", "Step forward")),
      "a reason": () => editor.view("Revision").getByRole("button").last().click(),
      "a pick": () => editor.press("By hand"),
      "a prediction": () => editor.press("Predict", "Check"),
      "a leaf and a tree": () => editor.watch("The treasure map").then(() => editor.press("Simplex")),
      "a lesson and the playground": async () => {
        await editor.press("Learn");
        await editor.page.getByRole("button", { name: "3. Composition" }).click();
        await editor.press("Any");
      },
      "a mistake": () => editor.press("Close the lesson").then(() => editor.setText("A cone:")),
      "a conflict": async () => {
        await editor.setText("A cone:N B\nB cone:N A\n#off A eq B");
        await editor.tab("Statements");
        await editor.button("Remove statement 1").waitFor();
      },
      "a typed sentence": () => editor.page.getByRole("textbox", { name: "Add a statement" }).fill("Mill is north of A"),
      "its completions": () => editor.page.getByRole("textbox", { name: "Add a statement" }).fill("Mill is north of "),
      "a refusal": () => editor.type("A in winter\n"),
      "an unread sentence": () => editor.setText("A is north of B\n#unread C is nrth of A").then(() => editor.tab("Statements")),
      "the menu": () => editor.press("Menu"),
      "the share link": () => editor.press("Share as a link"),
      "the help": () => editor.keys("Escape", "?"),
    };
    for (const [name, enter] of Object.entries(states)) {
      await enter();
      const { violations } = /** @type {axe.AxeResults} */ (await editor.page.evaluate("axe.run()"));
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      assert.deepEqual(serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`)), [], name);
    }
  });
}
