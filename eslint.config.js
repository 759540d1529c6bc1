import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import { builtinModules } from "node:module";
import tseslint from "typescript-eslint";

/** A folder may import only from the folders listed before it. */
const LAYERS = ["doc", "syntax", "styles", "format", "files", "cli", "lsp"];
const RUNS_IN_BROWSERS = ["doc", "syntax", "styles", "format"];

/** These folders of `src/format` are handed a function that formats code, so they need not know how it is done. */
const HANDED_A_FORMATTER = ["containers", "parts"];

const restrictImports = (folder, patterns) => ({
  files: [`src/${folder}/**`],
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

function layerPatterns(layer) {
  // The two front ends stay out of each other's insides, and the parser knows nothing of layout.
  const sideways = { syntax: ["doc"], lsp: ["cli"] }[layer] ?? [];
  const patterns = [...LAYERS.slice(LAYERS.indexOf(layer) + 1), ...sideways].map((other) => ({
    regex: `^(\\.\\./)+${other}/`,
    message: `src/${layer} must not depend on src/${other}.`,
  }));
  if (RUNS_IN_BROWSERS.includes(layer)) {
    patterns.push({
      regex: `^(node:|(${builtinModules.join("|")})$)`,
      message: `src/${layer} also runs in browsers.`,
    });
  }
  return patterns;
}

const driverPattern = (folder) => ({
  regex: "^(\\.\\./)+((format|documents|inspect|lay-out)\\.js$|(lower|runic|transforms)/)",
  message: `src/format/${folder} must not depend on the driver or the lowering.`,
});

export default defineConfig(
  { ignores: ["**/dist", "**/node_modules"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["{src,playground,editors}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  LAYERS.map((layer) => restrictImports(layer, layerPatterns(layer))),
  HANDED_A_FORMATTER.map((folder) =>
    restrictImports(`format/${folder}`, [...layerPatterns("format"), driverPattern(folder)]),
  ),
);
