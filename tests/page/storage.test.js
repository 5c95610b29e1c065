// Nothing is lost: autosave, tabs, files, links and backdrops.
import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { openTab, shows, useSite } from "./support/editor.js";
import { downloaded, drop } from "./support/files.js";

/** @typedef {import("./support/editor.js").Editor} Editor */

const open = useSite();
const TEXT = 'title "Harbour"\n# Köln\nA cone:N B\n';

/** @param {Editor} editor */
async function documentNames(editor) {
  await editor.press("Menu");
  return editor.page.getByRole("list", { name: "Documents" }).locator("b").allInnerTexts();
}

test("a reload and a closed tab lose nothing, half-typed text included", async (context) => {
  const editor = await open(context);
  await editor.load(TEXT);
  await editor.type("B con");
  await editor.page.reload();
  assert.equal(await editor.text(), `${TEXT}B con`);
  await editor.textbox.fill(`${TEXT}B cone`);
  const url = editor.page.url();
  await editor.page.close();
  assert.equal(await (await openTab(editor.page.context(), url)).text(), `${TEXT}B cone`);
});

test("documents are listed by name, reopened, and deleted", async (context) => {
  const editor = await open(context);
  await editor.load(TEXT);
  await editor.load("C eq D\n");
  await editor.press("Menu");
  await editor.page.getByRole("textbox", { name: "Title" }).fill("Second");
  await editor.keys("Enter", "Escape");
  assert.deepEqual(await documentNames(editor), ["Second", "Harbour"]);
  await editor.page.getByRole("button", { name: /^Harbour/ }).click();
  assert.equal(await editor.text(), TEXT);
  await editor.press("Menu", "Delete Second", "Delete for good");
  await editor.keys("Escape");
  assert.deepEqual(await documentNames(editor), ["Harbour"]);
});

test("two tabs never overwrite each other", async (context) => {
  const first = await open(context);
  await first.load(TEXT);
  const second = await openTab(first.page.context(), first.page.url());
  await second.setText("second eq tab");
  await shows(first.alerts, /copy of its own/);
  await first.setText(`${TEXT}first eq tab`);
  await Promise.all([first.page.reload(), second.page.reload()]);
  assert.deepEqual([await first.text(), await second.text()], [`${TEXT}first eq tab`, "second eq tab"]);
});

const obstacles = {
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  },
  blocked: () => {
    const get = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) Object.defineProperty(window, name, { get });
  },
};
for (const [name, beforeLoad] of Object.entries(obstacles)) {
  test(`storage that is ${name} gives a warning and a download`, async (context) => {
    const editor = await open(context, { beforeLoad });
    await editor.setText(TEXT);
    await shows(editor.alerts, /not being saved/);
    assert.deepEqual(await downloaded(editor, () => editor.press("Download")), ["harbour.rhumb", TEXT]);
  });
}

test("a stored document that cannot be read is kept", async (context) => {
  const editor = await open(context);
  await editor.load(TEXT);
  await editor.page.goto(`${editor.page.url()}offline.js`);
  await editor.page.evaluate(() => Object.keys(localStorage).forEach((key) => localStorage.setItem(key, "garbled")));
  await editor.page.goBack();
  await editor.page.reload();
  await editor.setText("new eq work");
  assert.ok((await documentNames(editor)).includes("A document that cannot be read"));
  const entry = editor.page.getByRole("button", { name: /^A document that cannot/ });
  assert.equal((await downloaded(editor, () => entry.click()))[1], "garbled");
});

test("files are opened, dropped and saved, and a bad one changes nothing", async (context) => {
  const editor = await open(context);
  const [chooser] = await Promise.all([editor.page.waitForEvent("filechooser"), editor.press("Menu", "Open a file…")]);
  const buffer = Buffer.from(`\uFEFF${TEXT.replaceAll("\n", "\r\n")}`);
  await chooser.setFiles({ name: "a.rhumb", mimeType: "text/plain", buffer });
  await shows(editor.statements, /A is north of B/);
  assert.deepEqual(await downloaded(editor, () => editor.keys("Control+s")), ["harbour.rhumb", TEXT]);
  await drop(editor, { name: "b.rhumb", content: "C cone:W D" });
  await shows(editor.statements, /C is west of D/);
  await drop(editor, { name: "empty.rhumb", content: "" });
  await shows(editor.alerts, /empty\.rhumb is empty/);
  await drop(editor, { name: "program.exe", content: "MZ\0\0\0\u0001" });
  await shows(editor.alerts, /program\.exe is not a text file/);
  assert.deepEqual(await documentNames(editor), ["Untitled (C, D)", "Harbour"]);
});

test("a share link opens as a new document, and a cut-off one says so", async (context) => {
  const [author, reader] = [await open(context), await open(context)];
  await author.load(TEXT);
  await author.press("Menu", "Share as a link");
  const link = await author.page.getByRole("textbox", { name: "Link" }).inputValue();
  await reader.load("my eq own");
  await reader.page.goto(link.slice(0, -5));
  await shows(reader.alerts, /cut off/);
  assert.equal(await reader.text(), "my eq own");
  const tab = await openTab(reader.page.context(), link);
  assert.equal(await tab.text(), TEXT);
  assert.doesNotMatch(tab.page.url(), /#/);
  assert.deepEqual(await documentNames(tab), ["Harbour", "Untitled (my, own)"]);
});

test("a link of version 1 that another program made opens", async (context) => {
  const editor = await open(context);
  await editor.page.goto(`${editor.page.url()}#rhumb1=${deflateSync(TEXT).toString("base64url")}`);
  await shows(editor.statements, /A is north of B/);
});

const RED_PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"><path d="M0 0h40v30H0z" fill="red"/></svg>';

/**
 * Waits until the middle of the canvas is red, or is not.
 * @param {Editor} editor
 * @param {boolean} wanted
 */
const isRed = (editor, wanted) =>
  editor.page.waitForFunction((wanted) => {
    const [red, green] = document.querySelector("canvas")?.getContext("2d")?.getImageData(520, 470, 1, 1).data ?? [];
    return red - green > 80 === wanted;
  }, wanted);

test("a dropped picture becomes a backdrop that survives a reload", async (context) => {
  const editor = await open(context);
  await editor.press("Menu", "New");
  await drop(editor, { name: "plan.svg", type: "image/svg+xml", content: RED_PICTURE });
  await isRed(editor, true);
  await editor.page.reload();
  await isRed(editor, true);
  await editor.press("Menu", "Remove the backdrop");
  await isRed(editor, false);
  assert.equal(await editor.text(), "");
});

test("a backdrop is found where version 1 stored it", async (context) => {
  const editor = await open(context);
  await editor.page.evaluate(async (content) => {
    const request = indexedDB.open("rhumb", 1);
    request.onupgradeneeded = () => request.result.createObjectStore("pictures");
    await new Promise((opened) => (request.onsuccess = opened));
    const transaction = request.result.transaction("pictures", "readwrite");
    transaction.objectStore("pictures").put(new File([content], "plan.svg", { type: "image/svg+xml" }), "19b0a1c2d3e-7f");
    await new Promise((stored) => (transaction.oncomplete = stored));
  }, RED_PICTURE);
  await editor.load("#backdrop 19b0a1c2d3e-7f from -90, -90 to 90, 90\n");
  await isRed(editor, true);
});

test("the browser is asked to keep its storage once there is work to lose, and the menu warns", async (context) => {
  const beforeLoad = () => {
    // The blank page that a tab starts with has no storage.
    if (!isSecureContext) return;
    navigator.storage.persist = async () => ((document.body.dataset.asked += "!"), false);
    addEventListener("DOMContentLoaded", () => (document.body.dataset.asked = ""));
  };
  const editor = await open(context, { beforeLoad });
  const asked = () => editor.page.locator("body").getAttribute("data-asked");
  await editor.openExample("The treasure map");
  assert.equal(await asked(), "");
  await editor.setText("A cone:N B");
  await editor.setText("A cone:S B");
  assert.equal(await asked(), "!");
  await editor.press("Menu");
  await shows(editor.page.getByRole("dialog"), /Safari does after seven days without a visit/);
});
