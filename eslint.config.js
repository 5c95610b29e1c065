import css from "@eslint/css";
import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/"] },
  { files: ["**/*.js"], rules: { ...js.configs.recommended.rules, eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  {
    // Keeps out what the oldest supported browsers lack.
    files: ["static/styles/*.css"],
    language: "css/css",
    plugins: { css },
    rules: {
      "css/use-baseline": ["error", {
        available: 2023,
        // The page is usable where these are ignored, and `user-select` comes with Safari's prefix.
        allowProperties: ["accent-color", "content-visibility", "overscroll-behavior", "resize", "user-select"],
        allowPropertyValues: { "font-family": ["ui-monospace"] },
        // Old and universal as the size of a grid's track, which is its only use here.
        allowFunctions: ["fit-content"],
      }],
    },
  },
  {
    // These run in Node and pass functions into the page.
    files: ["docs/*.js", "benches/**", "tests/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  { files: ["static/offline.js"], languageOptions: { sourceType: "script", globals: globals.serviceworker } },
  {
    files: ["static/start-worker.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.worker, initSync: "readonly" } },
  },
];
