import js from "@eslint/js";
import globals from "globals";

const DEFINED_BY_THE_BUILD = {
  GRAMMAR: false,
  LANGUAGES: false,
  PORTUGUESE: false,
  SAMPLE_GRAMMARS: false,
  STARTER: false,
  WELCOME: false,
  WORKER: false,
};

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...DEFINED_BY_THE_BUILD } },
    rules: { curly: "error", eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
  { files: ["tests/**", "*/build.js", "bundling.js"], languageOptions: { globals: globals.node } },
];
