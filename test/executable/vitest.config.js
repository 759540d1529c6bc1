import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { executablePath, hostPlatform } from "../../scripts/executables/platforms.mjs";

// The command's tests need bash, symbolic links and Unix permissions.
const folders = process.platform === "win32" ? ["executable"] : ["executable", "cli", "lsp"];

export default defineConfig({
  test: {
    include: folders.map((folder) => `test/${folder}/**/*.test.ts`),
    env: { JLFORMAT_EXECUTABLE: resolve(process.env.JLFORMAT_EXECUTABLE ?? executablePath(hostPlatform())) },
    testTimeout: 120_000,
  },
});
