// The timeline and the views of a run.
import assert from "node:assert/strict";
import { test } from "node:test";
import { shows, useSite } from "./support/editor.js";

const open = useSite();

test("the timeline scrubs both ways, in three sizes of step", async (context) => {
  const editor = await open(context);
  await editor.watch("The treasure map");
  const [slider, size] = [editor.page.getByRole("slider"), editor.page.getByRole("combobox", { name: "Step size" })];
  const lengths = [];
  for (const label of ["Every revision", "Changes only", "Decisions only"]) {
    await size.selectOption({ label });
    lengths.push(Number(await slider.getAttribute("max")));
  }
  assert.ok(lengths[0] > lengths[1] && lengths[1] > lengths[2], `${lengths}`);
  const [first, text] = [await editor.narration.innerText(), await editor.text()];
  const box = await slider.boundingBox();
  assert.ok(box);
  await editor.drag([box.x + 8, box.y + 8], [box.x + box.width, box.y + 8]);
  await shows(editor.narration, /^Consistent/);
  assert.notEqual(await editor.text(), text);
  await editor.drag([box.x + box.width - 8, box.y + 8], [box.x, box.y + 8]);
  assert.deepEqual([await editor.narration.innerText(), await editor.text()], [first, text]);
  await editor.press("Search");
  await editor.keys("ArrowRight");
  await shows(editor.narration, /Try case 1 of 2/);
});

test("the revision, the matrix and the queue follow the step, and light each other", async (context) => {
  const editor = await open(context);
  await editor.load("point A at 0, 4\npoint B at 0, 2\npoint C at -2, 0\nA cone:N B\nB cone:NE C");
  await editor.press("Solve", "Skip to start", "Step forward");
  await editor.tab("Run");
  const cell = editor.view("Matrix").getByRole("button", { name: /^A is .* C$/ });
  const queue = editor.page.getByRole("list", { name: "Queue" }).getByRole("button");
  assert.equal(await cell.getAttribute("aria-label"), "A is anywhere relative to C");
  assert.deepEqual(await queue.allInnerTexts(), ["A, B", "B, C"]);
  await editor.press("Step forward");
  const terms = editor.view("Revision").getByRole("button");
  const result = "A is north-east or north of C";
  assert.deepEqual(await terms.evaluateAll((all) => all.map((it) => it.ariaLabel?.split(": ")[1])), [
    "A is north of B", "B is north-east of C", result, result, "A is anywhere relative to C", result,
  ]);
  assert.deepEqual([await cell.getAttribute("aria-label"), await queue.allInnerTexts()], [result, ["B, C", "A, C"]]);
  await editor.page.waitForTimeout(3600);
  const plain = await editor.picture();
  await queue.last().hover();
  await cell.and(editor.page.locator(".lit")).waitFor();
  assert.notEqual(await editor.picture(), plain);
  await cell.click();
  await shows(editor.page.getByRole("region", { name: "Why", exact: true }), /rests on statements 1 and 2.*Statement 1 says.*So A is/s);
});

test("the search tree keeps a failed branch, and a click goes to it", async (context) => {
  const editor = await open(context);
  await editor.watch("The treasure map");
  await editor.press("Skip to end");
  const cases = editor.page.getByRole("list", { name: "Cases" }).getByRole("button");
  await shows(cases.last(), /a solution/);
  await cases.filter({ hasText: "no direction is left" }).click();
  await shows(editor.narration, /Try case 1 of 2: north\./);
  await editor.page.locator(".tree .ahead").first().click();
  await shows(editor.narration, /Try case 2 of 2/);
});

test("a large search tree is folded, and scrolls to the present node", async (context) => {
  const editor = await open(context);
  await editor.watch("The treasure map");
  await editor.page.getByRole("switch", { name: "Propagation" }).click();
  await editor.page.getByRole("row", { name: "no propagation" }).waitFor();
  await editor.press("Simplex");
  const list = editor.page.getByRole("list", { name: "Cases" });
  await shows(list, /every case below fails \(\d+ cases folded\)/);
  const [whole, present] = [await list.boundingBox(), await list.locator("[aria-current]").boundingBox()];
  assert.ok(whole && present && present.y >= whole.y && present.y + present.height <= whole.y + whole.height + 1);
});

test("a leaf shows its inequalities, and then the sum or the solution", async (context) => {
  const editor = await open(context);
  await editor.watch("Only the simplex");
  await editor.press("Simplex");
  const rows = editor.page.getByRole("list", { name: "Inequalities" }).getByRole("listitem");
  await shows(editor.view("Simplex"), /x of A.* = 0.*0 > 0/s);
  assert.deepEqual([await rows.count(), await rows.filter({ hasText: /×.*statement \d+/s }).count()], [12, 6]);
  await editor.watch("Where is the ship");
  await editor.press("Simplex");
  await shows(editor.view("Simplex"), /the pins.*One solution.*West Light\s*0, 0/s);
});

test("methods are compared, and without the simplex stage nothing is called consistent", async (context) => {
  const editor = await open(context);
  await editor.watch("Only the simplex");
  await editor.page.getByRole("switch", { name: "Simplex stage" }).click();
  await shows(editor.verdict, /^Unknown\. Only path-consistent/);
  const rows = editor.page.getByRole("table", { name: "Work done" }).getByRole("row");
  assert.match((await rows.allInnerTexts()).join("\n"), /everything on\s+\d+\s+0\s+1\s+no simplex\s+\d+\s+0\s+0/);
  await editor.press("Close playback");
  await shows(editor.verdict, /^Inconsistent/);
});

test("a run of a million steps can be scrubbed, and says what it leaves out", async (context) => {
  const editor = await open(context);
  await editor.load(Array.from({ length: 149 }, (_, index) => `p${index + 1} cone:N p${index}`).join("\n"));
  await editor.press("Solve", "Skip to end", "Step back");
  await editor.tab("Run");
  await shows(editor.page.getByRole("tabpanel"), /change nothing are left out.*9 of 150 points/s);
  const [revisions] = await editor.page.getByRole("table", { name: "Work done" }).getByRole("cell").allInnerTexts();
  assert.ok(Number(revisions) > 1e6);
});
