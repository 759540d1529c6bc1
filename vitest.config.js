import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/{e2e,executable,vscode}/**"],
    testTimeout: 120_000,
  },
});
