// Dragging under constraints, the clipboard, and the other ways to edit.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertBetween, direction, shows, useSite } from "./support/editor.js";
import { scatter } from "./support/networks.js";

const open = useSite();
const THREE = "point A at 0, 0\npoint B at 4, 3\npoint C at 5, -2\n";

test("a dragged point takes along the points that must move, unless Alt is held", async (context) => {
  const editor = await open(context);
  await editor.load(`${THREE}B cone:NE A # kept\n`);
  const [x, y] = await editor.locate("A");
  await editor.drag([x, y], [x + 330, y + 20], 1);
  const places = await editor.places();
  assertBetween((await editor.locate("A"))[0] - x, 329, 331);
  assertBetween(direction(places.B, places.A), 60, 67.5);
  assert.deepEqual(places.C, [5, -2]);
  assert.match(await editor.text(), /B cone:NE A # kept/);

  await editor.press("Undo");
  await editor.settle();
  await editor.holding("Alt", () => editor.drag([x, y], [x + 330, y + 20]));
  await shows(editor.verdict, /breaks 1 of 1/);
  assert.deepEqual((await editor.places()).B, [4, 3]);
});

test("between two pinned lighthouses the ship stays in the shaded area", async (context) => {
  const editor = await open(context);
  await editor.load("pin West at 0, 0\npin East at 10, 0\npoint Ship at 5, 5\nShip cone:NE West\nShip cone:NW East\n");
  const [x, y] = await editor.locate("Ship");
  const colourAbove = async () => {
    await editor.settle();
    return editor.canvas.evaluate((/** @type {HTMLCanvasElement} */ canvas, [x, y]) => {
      return [...(canvas.getContext("2d")?.getImageData(x, y - 70, 1, 1).data ?? [])];
    }, [x, y]);
  };
  const [plainRed] = await colourAbove();
  await editor.click([x, y]);
  const [red, green] = await colourAbove();
  assert.ok(red < plainRed - 15 && green > red);
  await editor.drag([x, y], [x + 400, y]);
  const { Ship, West, East } = await editor.places();
  assert.deepEqual([West, East], [[0, 0], [10, 0]]);
  assertBetween(direction(Ship, East), 112.5, 114);
});

test("a marquee's points are described, copied and pasted as text", async (context) => {
  const editor = await open(context, { permissions: ["clipboard-read", "clipboard-write"] });
  await editor.load(THREE);
  await editor.drag([60, 140], [1000, 800]);
  await editor.press("Describe all pairs by cones");
  const described = `${THREE}B cone:NE A\nC cone:E A\nC cone:S B\n`;
  await editor.keys("Control+c");
  assert.equal(await editor.page.evaluate(() => navigator.clipboard.readText()), described);
  await editor.keys("Control+v");
  assert.match(await editor.text(), /point C2 at .*\nB2 cone:NE A2\n/);
  await editor.keys("Control+x");
  assert.equal(await editor.text(), described);
});

test("the context menu switches a statement off, and the list switches it on", async (context) => {
  const editor = await open(context);
  const text = `${THREE}B cone:NE A\nB cone:S C\nC cone:S A\n`;
  await editor.load(text);
  const [a, b] = [await editor.locate("A"), await editor.locate("B")];
  await editor.page.mouse.click((a[0] + b[0]) / 2, (a[1] + b[1]) / 2, { button: "right" });
  await editor.press("Switch off");
  await shows(editor.verdict, /^Consistent/);
  await editor.tab("Statements");
  await editor.page.getByRole("checkbox", { name: "Use statement 1" }).check();
  await shows(editor.verdict, /^Inconsistent/);
  assert.equal(await editor.text(), text);
});

test("a long list has pages, and search finds a point", async (context) => {
  const editor = await open(context);
  await editor.load(scatter(100, 250));
  await editor.tab("Statements");
  await editor.press("Next page", "Next page");
  assert.equal(await editor.statements.count(), 50);
  await editor.keys("/");
  await editor.type("P7\n");
  assert.equal(await editor.page.getByRole("textbox", { name: "Name" }).inputValue(), "p7");
});

test("bearings are kept with the document, and leave its statements as they are", async (context) => {
  const editor = await open(context);
  await editor.load("A [10, 60) B");
  await editor.press("Menu");
  await editor.page.getByRole("switch", { name: "Angles as compass bearings" }).click();
  await editor.page.reload();
  await shows(editor.statements, /A is on bearings \(030°, 080°\] from B/);
  assert.equal(await editor.text(), "rhumb 2\nangles bearings\nA [10, 60) B\n");
});

test("names that look like markup stay text", async (context) => {
  const editor = await open(context);
  await editor.load('title "<i>x</i>"\n<script>x</script> cone:N "<img src=x>"\n"<img src=x>" cone:N <script>x</script>');
  await editor.tab("Statements");
  await shows(editor.page.getByRole("group", { name: "Argument" }), /<img src=x>/);
  assert.equal(await editor.page.locator(".app :is(script, img, i)").count(), 0);
});
