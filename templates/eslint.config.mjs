import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target"] },
  js.configs.recommended,
  // Classic scripts, as a page on file:// can load no module.
  { files: ["src/main/**"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["src/test/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
