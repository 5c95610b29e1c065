import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  {
    // These run in Node and pass functions into the page.
    files: ["benches/**", "tests/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  { files: ["static/offline.js"], languageOptions: { sourceType: "script", globals: globals.serviceworker } },
  {
    files: ["static/start-worker.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.worker, initSync: "readonly" } },
  },
];
