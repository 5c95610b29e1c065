// Presenting, embedding, links to a step, and pictures for slides.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Editor, openTab, shows, useSite } from "./support/editor.js";
import { downloaded, drop } from "./support/files.js";

const open = useSite();

/** @param {Editor} editor */
async function goToARevision(editor) {
  await editor.watch("A village");
  await editor.press("Step forward", "Step forward", "Step forward");
  return editor.narration.innerText();
}

test("a link opens at its step", async (context) => {
  const editor = await open(context);
  const narration = await goToARevision(editor);
  await editor.press("Menu", "Share as a link");
  const other = await openTab(editor.page.context(), await editor.page.getByRole("textbox", { name: "Link" }).inputValue());
  await other.button("Play").waitFor();
  assert.equal(await other.narration.innerText(), narration);
});

test("a presentation has large type and no tools, and the pointer still hits", async (context) => {
  const editor = await open(context);
  await goToARevision(editor);
  const size = () => editor.narration.evaluate((it) => parseFloat(getComputedStyle(it).fontSize));
  const normal = await size();
  await editor.press("Menu", "Present");
  assert.ok((await size()) > 1.3 * normal);
  assert.equal(await editor.button("Cone").and(editor.page.locator(".quiet")).count(), 0);
  await editor.keys("PageUp", "PageUp");
  await shows(editor.narration, /^Start from/);
  await editor.press("Close playback");
  await editor.click(await editor.locate("Mill"));
  assert.equal(await editor.page.getByRole("textbox", { name: "Name", exact: true }).inputValue(), "Mill");
  await editor.press("End the presentation");
  await editor.button("Menu").waitFor();
});

test("an embedded run plays in a frame, and touches no stored document", async (context) => {
  const editor = await open(context);
  const narration = await goToARevision(editor);
  await editor.press("Menu", "Share as a link", "Inside another page");
  const html = await editor.page.getByRole("textbox", { name: "Link" }).inputValue();
  await editor.page.goto(`${editor.page.url()}offline.js`);
  const stored = () => editor.page.evaluate(() => JSON.stringify(localStorage));
  const before = await stored();
  await editor.page.evaluate((html) => (document.body.innerHTML = html), html);
  const frame = editor.page.frameLocator("iframe");
  assert.equal(await frame.getByRole("status", { name: "Narration" }).innerText(), narration);
  await frame.getByRole("button", { name: "Skip to end" }).click();
  await shows(frame.getByRole("status", { name: "Verdict" }), /satisfies all 7/);
  assert.deepEqual([await frame.getByRole("button", { name: "Menu" }).count(), await stored()], [0, before]);
  const opened = editor.page.context().waitForEvent("page");
  await frame.getByRole("button", { name: "Open in Rhumb" }).click();
  await shows(new Editor(await opened).narration, /^Consistent/);
});

test("a view in mid-run exports as SVG, PNG and TikZ, and the SVG opens again", async (context) => {
  const editor = await open(context);
  const narration = await goToARevision(editor);
  /** @param {string} format */
  const exported = async (format) => {
    await editor.press("Menu", "Export…");
    return downloaded(editor, () => editor.page.getByRole("button", { name: new RegExp(`^${format}`) }).first().click());
  };
  const [[svgName, svg], [pngName, png], [texName, tex]] = [await exported("SVG"), await exported("PNG"), await exported("TikZ")];
  assert.deepEqual([svgName, pngName, texName], ["svg", "png", "tex"].map((it) => `a-village-from-hearsay.${it}`));
  assert.ok(png.slice(1, 4) === "PNG" && png.length > 20_000);
  assert.match(tex, /\\begin\{tikzpicture\}.*Church.*\\end\{tikzpicture\}/s);
  const words = await editor.page.evaluate((svg) => {
    const texts = new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text");
    return [...texts].map((it) => it.textContent).join(" ");
  }, svg);
  assert.ok(words.includes("Inn") && words.endsWith(narration), words);

  await editor.load("Other eq Thing");
  await drop(editor, { name: svgName, type: "image/svg+xml", content: svg });
  await editor.button("Play").waitFor();
  assert.equal(await editor.narration.innerText(), narration);
});
