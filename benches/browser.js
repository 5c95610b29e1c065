// Benchmarks of the page, run by scripts/bench-browser. With no arguments it runs them all.
//
//   size              the first load, gzipped
//   edit [FOLDER]     from an edit to its verdict (tests/cases/small)
//   worker [FOLDER]   the worker's time against `rhumb solve` (tests/cases/places)
//   stop              from Stop to the verdict, and to the worker's end
//   drag              main-thread work per frame while dragging with the constraints kept
//   bands             the same with a band of distances on every statement
//   view [FILE]       the same while panning and zooming (1,000 scattered points)
//   play              frames a second while examples play
//   run               work per frame while scrubbing through a run of over a million revisions
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { ROOT, startSite } from "../tests/page/support/browser.js";
import { DESKTOP, openTab, out, shows } from "../tests/page/support/editor.js";
import { pigeonholes, scatter } from "../tests/page/support/networks.js";

/** @typedef {import("../tests/page/support/editor.js").Editor} Editor */

/** @param {number[]} values */
const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** @param {number[]} times in milliseconds */
function spread(times) {
  const sorted = times.toSorted((a, b) => a - b);
  /** @param {number} share */
  const at = (share) => `${sorted[Math.ceil(share * sorted.length) - 1].toFixed(1)} ms`;
  return `median ${at(0.5)}, 95th percentile ${at(0.95)}, worst ${at(1)} (${times.length} samples)`;
}

/** @param {string} folder */
const networksIn = (folder) => readdirSync(folder).filter((name) => name.endsWith(".rhumb"));

/**
 * In one event, as pasting does. Playwright's `fill` sends two for every line.
 * @param {HTMLTextAreaElement} textbox
 * @param {string} text
 */
function paste(textbox, text) {
  textbox.value = text;
  textbox.dispatchEvent(new InputEvent("input", { bubbles: true }));
}

/**
 * Types a text, and times its verdict.
 * @param {Editor} editor
 * @param {string} text
 * @returns {Promise<{ time: number, verdict: string }>}
 */
function timeVerdict(editor, text) {
  return editor.textbox.evaluate((/** @type {HTMLTextAreaElement} */ textbox, text) => {
    const status = /** @type {Element} */ (document.querySelector("[aria-label=Verdict]"));
    textbox.value = text;
    const start = performance.now();
    textbox.dispatchEvent(new InputEvent("input", { bubbles: true }));
    return new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        const verdict = status.textContent?.match(/^(Consistent|Inconsistent|Unknown)/)?.[0];
        if (!verdict) return;
        observer.disconnect();
        resolve({ time: performance.now() - start, verdict });
      });
      observer.observe(status, { subtree: true, childList: true, characterData: true });
    });
  }, text);
}

/** Runs in the worker, and logs how long it takes over its next request. */
function logNextRequest() {
  // The first byte of a message is its variant in src/web/services/solver/protocol.rs.
  const [STARTED, DONE] = [1, 3];
  const post = self.postMessage;
  let start = NaN;
  self.postMessage = (/** @type {Uint8Array} */ message) => {
    if (message[0] === STARTED) start = performance.now();
    if (message[0] === DONE) {
      console.log(performance.now() - start);
      self.postMessage = post;
    }
    post(message);
  };
}

/**
 * A program's exit status and time.
 * @param {string} program
 * @param {string[]} flags
 */
function timeProcess(program, flags) {
  const start = performance.now();
  const { status } = spawnSync(program, flags, { stdio: "ignore" });
  return { status, time: performance.now() - start };
}

/**
 * All that the main thread does for each of `count` inputs, up to and including its frame.
 * @param {Editor} editor
 * @param {number} count
 * @param {(index: number) => Promise<unknown>} input
 */
async function timeFrames({ page }, count, input) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable");
  const busy = async () => {
    // Playwright's own `evaluate` would add its bookkeeping to the main thread's time.
    await devtools.send("Runtime.evaluate", { expression: "new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))", awaitPromise: true });
    const { metrics } = await devtools.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
  };
  const totals = [await busy()];
  for (let index = 0; index < count; index++) {
    await input(index);
    totals.push(await busy());
  }
  return totals.slice(1).map((total, index) => total - totals[index]);
}

/**
 * @param {Editor} editor
 * @param {boolean} hasDistances
 */
async function timeDrags(editor, hasDistances) {
  await editor.load(scatter(100, 250, hasDistances));
  const times = [];
  for (const name of ["p3", "p20", "p57"]) {
    const start = await editor.locate(name);
    await editor.tab("Statements");
    await editor.page.mouse.move(...start);
    await editor.page.mouse.down();
    times.push(...(await timeFrames(editor, 100, (step) => editor.page.mouse.move(...out(start, step * 6, step * 2.5)))));
    await editor.page.mouse.up();
    await shows(editor.verdict, /satisfies all 250/);
    await editor.press("Undo");
  }
  console.log(`dragging among 100 points and 250 statements${hasDistances ? " with distances" : ""}: ${spread(times)}`);
}

/** @type {Record<string, (editor: Editor, path?: string) => Promise<void>>} */
const BENCHMARKS = {
  async size() {
    const names = readdirSync(join(ROOT, "dist"));
    const bytes = names.map((name) => gzipSync(readFileSync(join(ROOT, "dist", name)), { level: 9 }).length);
    const parts = names.flatMap((name, index) => (name.endsWith(".wasm") ? [`${name} ${Math.round(bytes[index] / 1000)} kB`] : []));
    console.log(`first load: ${Math.round(bytes.reduce((a, b) => a + b) / 1000)} kB gzipped (${parts.join(", ")})`);
  },

  async edit(editor, folder = join(ROOT, "tests/cases/small")) {
    const times = [];
    for (const name of networksIn(folder)) {
      const text = readFileSync(join(folder, name), "utf8").trimEnd();
      await timeVerdict(editor, text.slice(0, text.lastIndexOf("\n")));
      await editor.page.waitForTimeout(200);
      times.push((await timeVerdict(editor, text)).time);
    }
    console.log(`typing the last statement, to its verdict: ${spread(times)}`);
  },

  async worker(editor, folder = join(ROOT, "tests/cases/places")) {
    /** @type {Record<string, number[]>} */
    const ratios = {};
    // Node is slow to start any process, which must not count as the solver's time.
    const startUp = Math.min(...Array.from({ length: 20 }, () => timeProcess("true", []).time));
    console.log("| file | native, ms | worker, ms | ratio |\n| --- | --- | --- | --- |");
    for (const name of networksIn(folder)) {
      let [native, worker] = [Infinity, Infinity];
      for (let round = 0; round < 5; round++) {
        const { status, time } = timeProcess(process.env.RHUMB ?? "rhumb", ["solve", "--json", join(folder, name)]);
        native = Math.min(native, time - startUp);
        await editor.page.workers().at(-1)?.evaluate(logNextRequest);
        const logged = editor.page.waitForEvent("console");
        const { verdict } = await timeVerdict(editor, readFileSync(join(folder, name), "utf8"));
        if (verdict !== ["Consistent", "Inconsistent"][status ?? -1]) throw new Error(`${name}: ${verdict}, but status ${status}`);
        worker = Math.min(worker, Number((await logged).text()));
        // A worker that is stopped in the middle of explaining takes a while to go.
        const workers = editor.page.workers();
        await timeVerdict(editor, "");
        while (workers.some((old) => editor.page.workers().slice(0, -1).includes(old))) await editor.page.waitForTimeout(50);
      }
      (ratios[name.replace(/-.*/, "")] ??= []).push(worker / native);
      console.log(`| ${name} | ${native.toFixed(1)} | ${worker.toFixed(1)} | ${(worker / native).toFixed(2)} |`);
    }
    for (const [family, all] of Object.entries(ratios)) {
      console.log(`${family}: geometric mean ${geometricMean(all).toFixed(2)}, worst ${Math.max(...all).toFixed(2)}`);
    }
  },

  async stop(editor) {
    const [shown, gone] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
    for (let round = 0; round < 10; round++) {
      await editor.textbox.evaluate(paste, pigeonholes(15 + round));
      await editor.button("Stop").waitFor();
      const closed = new Promise((resolve) => editor.page.workers().at(-1)?.once("close", resolve));
      const start = performance.now();
      const time = await editor.button("Stop").evaluate(async (/** @type {HTMLElement} */ button) => {
        const start = performance.now();
        button.click();
        await new Promise((drawn) => requestAnimationFrame(drawn));
        return document.querySelector("[aria-label=Verdict]")?.textContent?.startsWith("Unknown") ? performance.now() - start : NaN;
      });
      shown.push(time);
      await closed;
      gone.push(performance.now() - start);
    }
    console.log(`Stop, to the next frame with its verdict: ${spread(shown)}`);
    console.log(`Stop, to the end of the worker's thread: ${spread(gone)}`);
  },

  drag: (editor) => timeDrags(editor, false),

  bands: (editor) => timeDrags(editor, true),

  async play(editor) {
    await editor.tab("Statements");
    for (const title of ["A village", "The treasure map", "Muddled", "The plot", "German", "French"]) {
      await editor.openExample(title);
      await editor.settle();
      await editor.press("Solve");
      await editor.button("Pause").waitFor();
      /** @type {number[]} */
      const gaps = await editor.narration.evaluate(async (narration) => {
        const frame = () => new Promise(requestAnimationFrame);
        const times = [await frame()];
        while (!/^(Consistent|Inconsistent):/.test(narration.textContent ?? "")) times.push(await frame());
        return times.slice(1).map((time, index) => time - times[index]);
      });
      const seconds = gaps.reduce((a, b) => a + b) / 1000;
      console.log(`${title}: ${seconds.toFixed(0)} s at ${(gaps.length / seconds).toFixed(1)} frames a second; between frames, ${spread(gaps)}`);
    }
  },

  async run(editor) {
    await editor.load(Array.from({ length: 149 }, (_, index) => `p${index + 1} cone:N p${index}`).join("\n"));
    await editor.press("Solve", "Skip to start");
    await editor.tab("Run");
    const { x, y, width } = (await editor.page.getByRole("slider").boundingBox()) ?? { x: NaN, y: NaN, width: NaN };
    const { mouse } = editor.page;
    await mouse.move(x + 8, y + 8);
    await mouse.down();
    console.log(`scrubbing: ${spread(await timeFrames(editor, 100, (step) => mouse.move(x + width * 0.019 * (50 - Math.abs(50 - step)), y + 8)))}`);
  },

  async view(editor, file) {
    await timeVerdict(editor, file ? readFileSync(file, "utf8") : scatter(1000, 3000));
    await editor.tab("Statements");
    await editor.settle();
    await editor.press("Pan");
    const { mouse } = editor.page;
    await mouse.move(500, 450);
    await mouse.down();
    console.log(`panning: ${spread(await timeFrames(editor, 100, (step) => mouse.move(...out([500, 450], step * 9, step))))}`);
    await mouse.up();
    console.log(`zooming: ${spread(await timeFrames(editor, 100, (step) => mouse.wheel(0, step % 24 < 12 ? -100 : 100)))}`);
  },
};

const [chosen, path] = process.argv.slice(2);
if (chosen && !Object.hasOwn(BENCHMARKS, chosen)) throw new Error(`choose from: ${Object.keys(BENCHMARKS).join(", ")}`);
const site = await startSite();
try {
  for (const name of chosen ? [chosen] : Object.keys(BENCHMARKS)) {
    const context = await site.browser.newContext({ ...DESKTOP, serviceWorkers: "block" });
    const editor = await openTab(context, site.url);
    await editor.tab("Text");
    await BENCHMARKS[name](editor, path);
    await context.close();
  }
} finally {
  await site.close();
}
