// What the release build holds.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { DIST } from "./support/browser.js";

/** @param {string} ending */
const files = (ending) => readdirSync(DIST).filter((name) => name.endsWith(ending)).map((name) => readFileSync(join(DIST, name)));

test("the download is at most 1,200 kB gzipped", () => {
  const bytes = files("").reduce((sum, file) => sum + gzipSync(file).length, 0);
  assert.ok(bytes <= 1_200_000, `${bytes} bytes`);
});

test("panics keep their messages", () => {
  assert.ok(files(".wasm")[0].includes("index out of bounds: the len is"));
});

test("each user-select has the prefixed form that Safari needs", () => {
  const styles = files(".html").join("");
  /** @param {RegExp} pattern */
  const values = (pattern) => [...styles.matchAll(pattern)].map((match) => match[1]);
  const plain = values(/[^-]user-select: *(\w+)/g);
  assert.ok(plain.length > 0);
  assert.deepEqual(values(/-webkit-user-select: *(\w+)/g), plain);
});
