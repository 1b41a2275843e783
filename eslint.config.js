import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "pkg", "target", ".fuzz", "test-results"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { languageOptions: { globals: globals.browser } },
  // The syntax that Safari 16.4 reads, and for the one script that turns older browsers away, ES5.
  { files: ["www/**", "npm/**"], languageOptions: { ecmaVersion: 2023 } },
  {
    files: ["www/supported.js"],
    languageOptions: { ecmaVersion: 5, sourceType: "script", globals: { Uint8Array: "readonly" } },
    rules: { "no-var": "off" },
  },
  { ignores: ["www/**"], languageOptions: { globals: globals.node } },
];
