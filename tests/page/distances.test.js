// Stating distances, changing them and dragging under them, with real pointer events.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertBetween, direction, out, shows, useSite } from "./support/editor.js";

/** @typedef {import("./support/editor.js").Pair} Pair */
/** @typedef {import("./support/editor.js").Editor} Editor */

const open = useSite();

/**
 * @param {Pair} from
 * @param {Pair} to
 */
const apart = ([x, y], [u, v]) => Math.hypot(u - x, v - y);

/** @param {Editor} editor */
const lengthBox = (editor) => editor.page.getByRole("textbox", { name: /^Length from/ });

test("a distance is drawn, typed, changed in the panel and removed", async (context) => {
  const editor = await open(context);
  await editor.press("Menu", "New", "Distance");
  await editor.drag([300, 560], [540, 380]);
  assert.equal(await lengthBox(editor).inputValue(), "5");
  await editor.type("far\n");
  await shows(editor.alerts, /is not a distance/);
  await lengthBox(editor).fill("500 m");
  await editor.keys("Enter");
  await shows(editor.statements, /B is exactly 500 m from A/);
  await shows(editor.verdict, /^Consistent\. The drawing satisfies the statement/);

  await editor.drag([540, 380], [720, 500]);
  await editor.keys("Escape");
  assert.equal(await editor.statements.count(), 1);
  await editor.press("Cone");
  await editor.drag([300, 560], [540, 380]);
  const field = editor.page.getByRole("textbox", { name: "Distance" });
  await field.fill("400 to 600");
  await editor.keys("Enter");
  await shows(editor.statements, /B is 400 to 600 m north-east of A/);
  await field.fill("");
  await editor.keys("Enter");
  assert.match(await editor.text(), /^rhumb 2\nunit m\n[^]*\nB cone:NE A\n$/);
});

test("a grip moves the far edge, and one Undo takes that back", async (context) => {
  const editor = await open(context);
  const text = "rhumb 2\nunit km\npoint A at 0, 0\npoint B at 4, 0\npoint C at 9, 3\nB any A dist:3..5\n";
  await editor.load(text);
  await editor.press("Fit to view");
  const [a, b] = [await editor.locate("A"), await editor.locate("B")];
  const scale = apart(a, b) / 4;
  await editor.click(out(a, 0, scale));
  await editor.drag(out(out(a, 0, 5 * scale), 90, 34), out(a, 10, 7 * scale));
  assert.match(await editor.text(), /\nB any A dist:3\.\.7\n$/);
  await editor.press("Undo");
  assert.equal(await editor.text(), text);
});

test("a four-bar linkage swings, stops at its limit and comes back", async (context) => {
  const editor = await open(context);
  await editor.load(
    "pin P at 0, 0\npin Q at 7, 0\npoint A at 3, 4\npoint B at 7, 4\npoint Far at -3, -5\n" +
      "A any P dist:5\nB any A dist:4\nB any Q dist:4\n",
  );
  await editor.press("Fit to view");
  const [p, a] = [await editor.locate("P"), await editor.locate("A")];
  const { mouse } = editor.page;
  await mouse.move(...a);
  await mouse.down();
  for (const degrees of [70, 90, 110, 60, 10, -30]) await mouse.move(...out(p, degrees, apart(p, a)), { steps: 8 });
  await mouse.up();
  await shows(editor.verdict, /^Consistent\. The drawing satisfies all 3/);
  const { P, Q, A, B } = await editor.places();
  assertBetween(direction(A, P), 329, 331);
  for (const share of [apart(P, A) / 5, apart(A, B) / 4, apart(Q, B) / 4]) assertBetween(share, 1 - 1e-9, 1 + 1e-9);
  assertBetween((direction(B, A) - direction(Q, A) + 360) % 360, 1, 179);
});

test("on a narrow phone the toolbar fits, and two taps open the box", async (context) => {
  const editor = await open(context, { ...PHONE, viewport: { width: 375, height: 667 } });
  const [menu, tools] = await Promise.all([".menu", ".toolbar"].map((card) => editor.page.locator(card).boundingBox()));
  assert.ok(menu && tools && menu.x + menu.width < tools.x && tools.x + tools.width < 375);
  await editor.press("Menu", "New", "Point");
  const { touchscreen } = editor.page;
  const tapBoth = async () => {
    await touchscreen.tap(70, 250);
    await touchscreen.tap(310, 160);
  };
  await tapBoth();
  await editor.press("Distance");
  await tapBoth();
  await editor.settle();
  assert.equal(await lengthBox(editor).inputValue(), "4.3");
  await editor.type("3 to 5 km\n");
  await shows(editor.statements, /B is 3 to 5 km from A/);
});
