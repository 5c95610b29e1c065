// Which Rust the scripts choose, on machines whose tools are stand-ins.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const TOOLCHAIN = fileURLToPath(new URL("../../scripts/lib/toolchain.sh", import.meta.url));
const WASM_STD = "lib/rustlib/wasm32-unknown-unknown/lib/libstd-0.rlib";

/**
 * The version of the compiler that `need_rust` leaves on the path. Debian's is 1.96, and is there
 * already from an earlier run.
 * @param {import("node:test").TestContext} context
 * @param {{ installed: string, rustupCanDownload: boolean }} machine
 */
function chosenCompiler(context, { installed, rustupCanDownload }) {
  const home = mkdtempSync(join(tmpdir(), "rhumb-"));
  context.after(() => rmSync(home, { recursive: true }));
  /** @param {string} version */
  const rustc = (version) => `if [ "$1" = --version ]; then echo "rustc ${version}"; else echo "$HOME/${version}"; fi`;
  const active = `\${RUSTUP_TOOLCHAIN:-${installed}}`;
  const programs = {
    "bin/cc": "",
    "bin/apt-get": "exit 1",
    "bin/rustc": rustc(active),
    "bin/rustup": `
      [ "$1 $2" = "toolchain list" ] && exec echo ${installed}-host
      ${rustupCanDownload} || exit 1
      std=$HOME/${active}/${WASM_STD}
      if [ "$1 $2" = "target add" ]; then mkdir -p "$(dirname "$std")" && touch "$std"; fi`,
    "tools/debian-rust/rustc": rustc("1.96.0"),
    [`1.96.0/${WASM_STD}`]: "",
  };
  for (const [name, script] of Object.entries(programs)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const env = { HOME: home, PATH: `${home}/bin:/usr/bin:/bin`, RHUMB_TOOLS: `${home}/tools` };
  const script = 'set -euo pipefail; . "$0"; need_rust; rustc --version';
  return execFileSync("bash", ["-c", script, TOOLCHAIN], { cwd: home, env, encoding: "utf8", stdio: "pipe" }).trim();
}

test("rustup adds the target where it can, even if Debian's Rust was used before", (context) => {
  assert.equal(chosenCompiler(context, { installed: "1.99.0", rustupCanDownload: true }), "rustc 1.99.0");
});

test("an old default toolchain gets a recent one beside it", (context) => {
  assert.equal(chosenCompiler(context, { installed: "1.70.0", rustupCanDownload: true }), "rustc 1.95.0");
});

test("Debian's Rust stands in where rustup cannot download", (context) => {
  for (const installed of ["1.99.0", "1.70.0"]) {
    assert.equal(chosenCompiler(context, { installed, rustupCanDownload: false }), "rustc 1.96.0");
  }
});
