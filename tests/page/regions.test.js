// Where a point can be, and answers and runs with distances, with real pointer events.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { PHONE, shows, useSite } from "./support/editor.js";

/** @typedef {import("./support/editor.js").Editor} Editor */

const open = useSite();

/** @param {Editor} editor */
const region = (editor) => editor.page.getByRole("status", { name: "Region" });

test("a fix shows itself, follows a dragged pin, is exported and can be put away", async (context) => {
  const editor = await open(context);
  assert.equal(await region(editor).count(), 0);
  await editor.openExample("A fix off Gannet Head");
  await shows(region(editor), /^Ship is in an area of 0\.5\d+ nmi²/);

  await editor.press("Menu", "Export…");
  const download = editor.page.waitForEvent("download");
  await editor.page.getByRole("button", { name: /SVG/ }).click();
  const svg = await readFile(await (await download).path(), "utf8");
  for (const words of ["122° ± 4°", "198° ± 5°", "Ship is in an area of 0.5"]) assert.ok(svg.includes(words), words);
  await editor.keys("Escape");

  const [x, y] = await editor.locate("Tern Rock");
  await editor.holding("Alt", () => editor.drag([x, y], [x + 45, y]));
  await shows(region(editor), /^Ship is in an area of 0\.[0-4]/);
  await editor.keys("Escape");
  await editor.settle();
  const before = await editor.picture();
  await editor.press("Put the region away");
  assert.equal(await region(editor).count(), 0);
  assert.notEqual(await editor.picture(), before);
});

test("any point can be asked about, from its panel, its menu or the sentence field", async (context) => {
  const editor = await open(context);
  await editor.load("pin P at 0, 0\npoint A at 3, 0\npoint B at 3, 2\npoint C at 1, 2\nA any P dist:2..4\nB cone:N A");
  await editor.page.mouse.click(...(await editor.locate("C")), { button: "right" });
  await editor.page.getByRole("dialog").getByText("Where can it be?").click();
  await shows(region(editor), /^C can be anywhere.*Pin a point/);
  await editor.click(await editor.locate("A"));
  await editor.press("Where can it be?");
  await editor.click([60, 400]);
  await shows(region(editor), /^A is in an area of 37\.\d square units with a hole/);
  await editor.tab("Statements");
  await editor.page.getByLabel("Add a statement").fill("Where can B be?");
  await editor.keys("Enter");
  await shows(region(editor), /^B is in a region that (has|may have) no end/);
  assert.equal(await region(editor).count(), 3);
});

test("the bad call of a plot is singled out, and widening it mends the plot", async (context) => {
  const editor = await open(context, PHONE);
  await editor.press("Menu");
  await editor.page.getByRole("dialog").getByText("Examples").click();
  await editor.page.getByRole("button", { name: "The plot that will not close" }).click();
  const suspects = editor.page.getByRole("list", { name: "Suspects" }).getByRole("listitem");
  await shows(suspects, /Spring is 235 .*The rest put Spring 25\d\.\d to 25\d\.\d ft from Post/);
  assert.equal(await suspects.count(), 1);
  await shows(editor.page.getByRole("group"), /How sure.*with bounds on rounding/);
  await suspects.getByRole("button", { name: /^Widen to .* ft/ }).tap();
  await shows(editor.verdict, /^Consistent/);
});

test("a puzzle's distance is answered, and its run has a chapter on distances", async (context) => {
  const editor = await open(context);
  await editor.watch("The courier's round");
  const text = await editor.text();
  await editor.page.getByRole("region", { name: "Playback" }).getByRole("button", { name: "Distances" }).click();
  await shows(editor.narration, /Now the distances join them/);
  await editor.press("Step forward");
  await shows(editor.narration, /^Start from a guess/);
  assert.equal(await editor.text(), text);
  await editor.press("Skip to end", "Close playback");
  await shows(editor.verdict, /satisfies all 4/);
  await editor.select("Depot", "Quay");
  await shows(editor.page.getByRole("status", { name: "How far" }), /^Quay is 5 km from Depot/);
});
