// The esbuild options for a program that is one file with its dependencies, which starts quickest.

/** Stands for jsonc-parser. Its main file is a UMD module, which cannot be bundled, and its writer is slow to load. */
export const JSON_READER = "./node_modules/jsonc-parser/lib/esm/impl/parser.js";

/** cosmiconfig's loaders for JavaScript, TypeScript and YAML are never used, and would bring in a compiler. */
export const withoutConfigLoaders = {
  name: "without-config-loaders",
  setup(build) {
    build.onLoad({ filter: /cosmiconfig[\\/]dist[\\/]loaders\.js$/ }, () => ({
      contents: "module.exports = {};",
    }));
  },
};

export const standalone = {
  format: "cjs",
  platform: "node",
  // Names stay, for the stack trace in a bug report.
  minifyWhitespace: true,
  // The notices of dependencies are in dist/licences.txt.
  legalComments: "none",
  // Code that V8 restores from a cache cannot use import(), so that becomes require().
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "bundleMeta.url" },
  banner: {
    js: '"use strict"; const bundleMeta = { get url() { return require("node:url").pathToFileURL(__filename).href; } };',
  },
  plugins: [withoutConfigLoaders],
};
