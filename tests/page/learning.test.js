// Picking by hand, predicting, the playground and the lessons.
import assert from "node:assert/strict";
import { test } from "node:test";
import { out, shows, useSite } from "./support/editor.js";
import { drop } from "./support/files.js";

const open = useSite();

test("the learner picks a triangle, and then a branch", async (context) => {
  const editor = await open(context);
  await editor.watch("The treasure map");
  await editor.press("By hand");
  const picks = editor.page.getByRole("list", { name: "Picks" }).getByRole("button");
  const [, target, reference, via] = (await picks.last().innerText()).match(/(\w+), (\w+) by way of (\w+)/) ?? [];
  await picks.last().click();
  await shows(editor.narration, new RegExp(`^${target} is .* ${via}, and ${via} is .* ${reference}\\. So`));
  await editor.press("Search");
  await picks.filter({ hasText: "Treasure is east of Palm" }).click();
  await shows(editor.narration, /^Treasure is .* Palm\. Try case 1 of 2: east\./);
});

test("a wrong prediction is told what it missed, with a picture", async (context) => {
  const editor = await open(context);
  await editor.load("A cone:N B\nB cone:NE C\nC cone:E D");
  await editor.press("Solve", "Pause");
  await editor.tab("Run");
  await editor.press("Skip to start", "Predict");
  await shows(editor.narration, /Where can A be now, as seen from C\?$/);
  const mark = (/** @type {string} */ name) => editor.page.getByRole("checkbox", { name, exact: true }).click();
  const feedback = editor.page.getByRole("status", { name: "Feedback" });
  await mark("north");
  await mark("south");
  await editor.press("Check");
  await shows(feedback, /missed that A can be north-east.*cannot be south/s);
  await editor.page.getByRole("img", { name: "Counter-example" }).waitFor();
  await editor.press("Next revision");
  await mark("north-east");
  await mark("east");
  await editor.press("Check");
  await shows(feedback, /^Right/);
});

test("the playground follows petals, table entries and drags", async (context) => {
  const editor = await open(context);
  await editor.press("Learn");
  await editor.page.getByRole("button", { name: "Algebra playground" }).click();
  const results = editor.page.getByRole("list", { name: "Results" });
  await editor.page.getByRole("checkbox", { name: "east", exact: true }).first().click();
  await shows(results, /one pair\s*east.*B from A\s*west or south/s);
  await editor.page.getByRole("group", { name: "Table", exact: true }).getByRole("button", { name: "Projections" }).click();
  await editor.page.getByRole("button", { name: /^N ∘ E:/ }).click();
  await shows(results, /A from C\s*north and east/);

  const field = editor.page.getByRole("textbox", { name: "S", exact: true });
  await field.fill("[0, 40)");
  await field.press("Enter");
  const figure = editor.page.getByRole("application", { name: /^Vectors/ });
  const box = await figure.boundingBox();
  assert.ok(box);
  /** @type {[number, number]} */
  const centre = [box.x + box.width / 2, box.y + box.height / 2];
  const scale = box.width / 520;
  const labelOfB = async () => Number(await figure.locator("text", { hasText: "B" }).getAttribute("x"));
  const before = await labelOfB();
  await editor.drag(out(centre, 0, 80 * scale), out(centre, 0, 30 * scale));
  assert.ok((await labelOfB()) < before - 30);
  await editor.drag(out(centre, 0, 124 * scale), out(centre, 330, 124 * scale));
  assert.equal(await field.inputValue(), "[330, 40)");
  await editor.keys("Escape");
  await results.waitFor({ state: "detached" });
  const drawing = await editor.picture();
  await editor.press("Zoom in");
  assert.notEqual(await editor.picture(), drawing);
});

test("a whole lesson is taken, and the user's own work is there afterwards", async (context) => {
  const editor = await open(context);
  await editor.load("Mine cone:N Yours");
  await editor.press("Learn");
  await editor.page.getByRole("button", { name: "1. The two calculi" }).click();
  const lesson = editor.page.getByRole("complementary", { name: "Lesson" });
  const [task, reply] = ["Task", "Reply"].map((name) => lesson.getByRole("status", { name }));
  await shows(task, /Try it/);
  const left = (await editor.canvas.boundingBox())?.x ?? NaN;
  const [[x, y], [u, v]] = [await editor.locate("Bridge"), await editor.locate("Mill")];
  await editor.drag([left + u, v], out([left + x, y], 45, 200));
  await shows(task, /Done/);

  await editor.press("Next", "North-east");
  await shows(reply, /Not quite/);
  await editor.page.reload();
  await editor.press("East");
  await shows(reply, /Right/);

  await editor.press("Next");
  await shows(editor.page.getByRole("status", { name: "Tightest relation" }), /\[67\.5°, 90°\)/);
  await editor.press("Next");
  await shows(editor.verdict, /^Inconsistent/);
  await editor.page.getByRole("group", { name: "Cone atoms" }).getByRole("button", { name: "NE" }).click();
  await shows(task, /Done/);
  await editor.press("Next lesson");
  await shows(lesson, /Open and closed edges/);

  await editor.press("Close the lesson");
  assert.equal(await editor.text(), "Mine cone:N Yours");
  assert.equal(new URL(editor.page.url()).hash, "");
});

test("a teacher's own lesson opens from a file, and its words stay text", async (context) => {
  const editor = await open(context);
  await drop(editor, { name: "a.lesson", content: "lesson: Mine\npage: One\n  A NE B" });
  await shows(editor.alerts, /line 3, column 5/);
  await drop(editor, { name: "a.lesson", content: "lesson: Mine\npage: One\n<i>Look</i>\n  A cone:N B\nshow: run step=2" });
  await shows(editor.page.getByRole("complementary", { name: "Lesson" }), /<i>Look<\/i>/);
  await shows(editor.narration, /Statement 1 says that A is north of B/);
});
