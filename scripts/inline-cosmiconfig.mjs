// An esbuild plugin that puts cosmiconfig's search into the library's own files, without its loaders. One of
// those asks for `typescript`, which would stop users from bundling `jlformat/node`.
import { createRequire, isBuiltin } from "node:module";
import { withoutConfigLoaders } from "./standalone.mjs";

const isInDependency = /node_modules[\\/](cosmiconfig|env-paths)[\\/]/;

export const inlineCosmiconfig = {
  name: "inline-cosmiconfig",
  setup(build) {
    build.onResolve({ filter: /^[^.]/, namespace: "file" }, ({ path, importer }) => {
      if (!path.startsWith("cosmiconfig/") && !isInDependency.test(importer)) return undefined;
      // An ES module has no `require`, so Node's own modules reach CommonJS code by way of an import.
      if (isBuiltin(path)) return { path: path.replace(/^node:/, ""), namespace: "builtin" };
      return { path: createRequire(importer).resolve(path) };
    });
    build.onResolve({ filter: /./, namespace: "builtin" }, ({ path }) => ({ path, external: true }));
    build.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `export * from "node:${path}"; export { default } from "node:${path}";`,
    }));
    withoutConfigLoaders.setup(build);
  },
};
