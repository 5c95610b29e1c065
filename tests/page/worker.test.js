// Long runs, stale answers, and a worker that dies.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readText, shows, useSite } from "./support/editor.js";
import { pigeonholes } from "./support/networks.js";

const open = useSite();
const ENDLESS = pigeonholes(16);

test("a long run shows progress, leaves the page alive, and can be stopped", async (context) => {
  const editor = await open(context);
  await editor.setText(ENDLESS);
  await shows(editor.verdict, /^Solving/);
  const progress = editor.page.getByRole("progressbar", { name: "Progress" });
  await shows(progress, /\d/);
  await progress.filter({ hasNotText: await progress.innerText() }).waitFor();
  const [worker] = editor.page.workers().slice(-1);
  const closed = new Promise((resolve) => worker.once("close", resolve));
  await editor.press("Zoom in", "Stop");
  await shows(editor.verdict, /^Unknown\. Stopped/);
  await closed;
  await editor.setText("A cone:N B");
  await shows(editor.verdict, /^Consistent/);
});

test("an edit during a long run gets its own verdict", async (context) => {
  const editor = await open(context);
  await editor.setText(ENDLESS);
  await editor.button("Stop").waitFor();
  await editor.setText("A cone:N B\nB cone:N A");
  await shows(editor.verdict, /^Inconsistent\. 2 statements/);
});

test("a worker that fails is restarted with a message, and nothing is lost", async (context) => {
  const editor = await open(context);
  await editor.load("A cone:N B # mine");
  await editor.page.workers().at(-1)?.evaluate("setTimeout(() => { throw new Error('out of order'); })");
  await shows(editor.alerts, /restarted/);
  assert.equal(await editor.text(), "A cone:N B # mine");
  await editor.solve();
});

test("a worker that dies in silence is restarted too", async (context) => {
  const editor = await open(context);
  await editor.page.workers().at(-1)?.evaluate("setTimeout(() => close())");
  await editor.setText("A cone:N B\nB cone:N A");
  await shows(editor.alerts, /restarted/);
  await shows(editor.verdict, /^Inconsistent/);
});

test("a solver that cannot be loaded gives Unknown, and is tried again", async (context) => {
  const editor = await open(context);
  let failures = 1;
  await editor.page.route("**/app-*.js", (route) => (route.request().resourceType() === "fetch" && failures-- > 0 ? route.abort() : route.continue()));
  await editor.page.reload();
  await shows(editor.verdict, /^Unknown\. The solver could not be loaded/);
  await editor.solve();
});

test("a hard question shows its outer bound, and stopping it keeps the worker", async (context) => {
  const editor = await open(context);
  await editor.load(await readText("tests/faults/easy-verdict-hard-question.rhumb"));
  const workers = editor.page.workers();
  const relation = editor.page.getByRole("status", { name: "Tightest relation" });
  await editor.select("Eye", "p0");
  await shows(relation, /≈160°/);
  await editor.press("Stop");
  await editor.page.getByText(/^Not finished: stopped/).waitFor();
  await shows(relation, /≈160°/);
  await editor.page.getByRole("checkbox", { name: "Add p0 to the selection" }).uncheck();
  await editor.select("Wall");
  await shows(relation, /^Wall is due north of Eye\. 90°/);
  assert.ok(workers.some((worker) => worker === editor.page.workers().at(-1)));
});
