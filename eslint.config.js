import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".*/", "_*/", "dist/", "**/site-packages/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: ["error", "smart"],
      "no-var": "error",
      "prefer-const": ["error", { destructuring: "all" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
    },
  },
  { files: ["**/web/worker.js"], languageOptions: { globals: globals.worker } },
  { files: ["**/runtime_sources/bytecode.js", "tests/page/*.mjs"], languageOptions: { globals: globals.node } },
  { files: ["book/_static/*.js", "tools/*.js"], languageOptions: { sourceType: "script" } },
  {
    // These are joined into one script and share their names, which tsc follows from file to file.
    files: ["**/search_static/*.js"],
    languageOptions: { sourceType: "script" },
    rules: { "no-undef": "off", "no-unused-vars": ["error", { vars: "local" }] },
  },
];
