// Plain Solve, as it plays and as a video.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { PHONE, assertBetween, shows, useSite } from "./support/editor.js";

const open = useSite();
const CHAIN = "point A at 0, 0\npoint B at 3, 1\npoint C at 1, 3\nA cone:N B\nB cone:NE C\n";

test("Solve keeps the list in view, moves within a step, and ticks the warnings off one by one", async (context) => {
  const editor = await open(context);
  await editor.press("Solve");
  await shows(editor.narration, /So Church is/);
  const pictures = new Set();
  for (let frame = 0; frame < 4; frame++) {
    pictures.add(await editor.picture());
    await editor.page.waitForTimeout(200);
  }
  assert.equal(pictures.size, 4);
  assert.ok((await editor.statements.last().isVisible()) && (await editor.button("Undo").isDisabled()));
  const counts = editor.page.getByRole("list", { name: "Statements" }).evaluate((list) => new Promise((resolve) => {
    const seen = new Set([4]);
    new MutationObserver(() => {
      seen.add(list.querySelectorAll(".broken").length);
      if (seen.has(0)) resolve([...seen]);
    }).observe(list, { subtree: true, attributes: true });
  }));
  await editor.press("Skip to end");
  assertBetween(/** @type {number[]} */ (await counts).length, 4, 5);
  await editor.press("Show the workings");
  await editor.view("Matrix").waitFor();
});

test("the run is saved as a WebM video that plays", async (context) => {
  const editor = await open(context, { viewport: { width: 1000, height: 640 } });
  await editor.load(CHAIN);
  await editor.press("Menu", "Export…");
  const saved = editor.page.waitForEvent("download", { timeout: 60_000 });
  await editor.page.getByRole("button", { name: /^Video/ }).click();
  const download = await saved;
  assert.match(download.suggestedFilename(), /\.webm$/);
  const { duration, width, pictures } = await editor.page.evaluate(async (base64) => {
    const video = Object.assign(document.createElement("video"), { muted: true, playbackRate: 4 });
    video.src = URL.createObjectURL(await (await fetch(`data:video/webm;base64,${base64}`)).blob());
    const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (new OffscreenCanvas(64, 64).getContext("2d"));
    const seen = new Set();
    video.ontimeupdate = () => {
      pen.drawImage(video, 0, 0, 64, 64);
      seen.add(pen.getImageData(0, 0, 64, 64).data.join());
    };
    await video.play();
    video.playbackRate = 4;
    await new Promise((ended) => (video.onended = ended));
    return { duration: video.currentTime, width: video.videoWidth, pictures: seen.size };
  }, await readFile(await download.path(), "base64"));
  assertBetween(duration, 9, 20);
  assert.ok(width === 1280 && pictures > 4, `${width} wide, ${pictures} pictures`);
  await shows(editor.verdict, /satisfies both/);
});

test("a recording that is interrupted says that nothing was saved", async (context) => {
  const editor = await open(context);
  await editor.press("Solve", "Save as a video");
  await shows(editor.alerts, /Recording/);
  await editor.press("Close playback");
  await shows(editor.alerts, /Nothing was exported/);
});

test("on a phone a run leaves the map half the screen, and some of the list", async (context) => {
  const editor = await open(context, PHONE);
  await editor.press("Solve", "Pause");
  const bar = await editor.page.getByRole("region", { name: "Playback" }).boundingBox();
  const row = await editor.statements.first().boundingBox();
  assert.ok(bar && row && bar.y > 844 / 2 && row.y + row.height < 844, JSON.stringify([bar, row]));
});
