// Files in and out of the page.
import { readFile } from "node:fs/promises";

/** @typedef {import("./editor.js").Editor} Editor */

/**
 * @param {Editor} editor
 * @param {{ name: string, type?: string, content: string }} file
 */
export async function drop(editor, file) {
  const dataTransfer = await editor.page.evaluateHandle(({ name, type, content }) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], name, { type }));
    return transfer;
  }, file);
  await editor.canvas.dispatchEvent("drop", { dataTransfer });
}

/**
 * @param {Editor} editor
 * @param {() => Promise<unknown>} start
 */
export async function downloaded(editor, start) {
  const [download] = await Promise.all([editor.page.waitForEvent("download"), start()]);
  return [download.suggestedFilename(), await readFile(await download.path(), "utf8")];
}
