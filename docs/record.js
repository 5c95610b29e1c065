// Saves each frame of Solve on the first example, for scripts/record: node record.js FOLDER FRAME_RATE.
// The page's clock is moved by hand, so that a slow machine drops no frame.
import { join } from "node:path";
import { startSite } from "../tests/page/support/browser.js";
import { openTab } from "../tests/page/support/editor.js";

const [folder, frameRate] = process.argv.slice(2);
const FRAME_MS = 1000 / Number(frameRate);
const [OPENING_MS, ENDING_MS] = [1500, 5000];

const site = await startSite();
try {
  const context = await site.browser.newContext({ viewport: { width: 1280, height: 780 }, serviceWorkers: "block" });
  await context.clock.install();
  const editor = await openTab(context, site.url);
  await context.clock.pauseAt(Date.now() + 1000);
  let count = 0;
  /** @param {number} milliseconds */
  const film = async (milliseconds) => {
    for (let time = 0; time < milliseconds; time += FRAME_MS) {
      await context.clock.runFor(FRAME_MS);
      await editor.page.evaluate(advanceStyles, FRAME_MS);
      await editor.page.screenshot({ path: join(folder, `${count++}.png`) });
    }
  };
  await film(OPENING_MS);
  await editor.keys("Control+Enter");
  await editor.narration.waitFor();
  while (!(await editor.narration.innerText()).startsWith("Consistent")) await film(FRAME_MS);
  await film(ENDING_MS);
} finally {
  await site.close();
}

/**
 * Animations in the style sheets do not follow the page's clock.
 * @param {number} milliseconds
 */
function advanceStyles(milliseconds) {
  for (const animation of document.getAnimations()) {
    const time = animation.playState === "paused" ? Number(animation.currentTime) : 0;
    animation.pause();
    animation.currentTime = time + milliseconds;
  }
}
