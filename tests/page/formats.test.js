// Other programs' files, in and out.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readText, shows, useSite } from "./support/editor.js";
import { downloaded, drop } from "./support/files.js";

const open = useSite();

test("each format opens by its content, and the page asks what a file leaves open", async (context) => {
  const editor = await open(context);
  const choose = (/** @type {string} */ name) => editor.page.getByRole("dialog").getByRole("button", { name }).click();
  await drop(editor, { name: "a.txt", content: "((A N B) (b (NE eq) C))" });
  await shows(editor.statements, /B is north and east of or at the same place as C/);
  await drop(editor, { name: "b.txt", content: "1 # one\n0 1 ( N )\n.\n1 # two\n0 1 ( S )\n.\n" });
  await choose("Network 2");
  await shows(editor.statements, /0 is due south of 1/);
  await drop(editor, { name: "c.txt", content: "Reference;Target;Relation\nKo\u0308ln;<script>;N or NE\nKöln;=1+1;West" });
  await choose("Cones");
  await shows(editor.statements, /"<script>" is north or north-east of Köln/);
  assert.equal(await editor.text(), "<script> cone:N | cone:NE Köln\n=1+1 cone:W Köln\n");
  await drop(editor, { name: "d.txt", content: '{"type":"Feature","properties":{"name":"Suva"},"geometry":{"type":"Point","coordinates":[178,-18]}}' });
  await shows(editor.alerts, /Mercator/);
  assert.equal(await editor.text(), "pin Suva at 0, 0\n");
});

test("a failed import leaves the open document alone", async (context) => {
  const editor = await open(context);
  await editor.load("Mine cone:N mine");
  await shows(editor.page.getByRole("status", { name: "Warning" }), /differ only in case/);
  await drop(editor, { name: "a.csv", content: "name,x,y\nA,1,2\nB,NaN,3" });
  await shows(editor.alerts, /a\.csv was not opened: line 3, column 3: the x NaN is not a number/);
  await drop(editor, { name: "a.csp", content: "99999999\n." });
  await shows(editor.alerts, /more than 10000 points/);
  await drop(editor, { name: "a.rhumb", content: "A NE B" });
  await shows(editor.alerts, /Line 1, column 3/);
  await editor.press("Close");
  assert.equal(await editor.text(), "Mine cone:N mine");
});

test("a network is exported, or the statement that cannot be is named", async (context) => {
  const editor = await open(context);
  /** @param {string} name */
  const ask = async (name) => {
    await editor.press("Menu", "Export…");
    await editor.page.getByRole("button", { name }).click();
  };
  await editor.load("point A at 0, 2\npoint B at 0, 0\nA proj:N B");
  assert.equal((await downloaded(editor, () => ask("SparQ")))[1], "((A N B))\n");
  assert.equal((await downloaded(editor, () => ask("Solution as CSV")))[1], "name,x,y,pinned\nA,0,2,no\nB,0,0,no\n");
  await editor.setText("A proj:N B\nB ray:30 C");
  await ask("GQR");
  await shows(editor.alerts, /line 2 cannot be written \(B is at exactly 30° from C\)/);
  assert.match((await downloaded(editor, () => ask("SMT-LIB")))[1], /check-sat/);
  await shows(editor.alerts, /rounded/);
});

test("an autosave record of version 1 opens whole", async (context) => {
  const editor = await open(context);
  const [key, ...value] = (await readText("tests/released/1/autosave.txt")).split("\n");
  await editor.page.goto(`${editor.page.url()}offline.js`);
  await editor.page.evaluate(([key, value]) => (localStorage.clear(), localStorage.setItem(key, value)), [key, value.join("\n")]);
  await editor.page.goto(editor.page.url().replace("offline.js", ""));
  assert.equal(await editor.text(), await readText("tests/released/1/saved.rhumb"));
});
