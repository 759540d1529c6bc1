// The entry of the stand-alone executables, as src/cli/bin.ts is that of the Node command.
import { asksForInit } from "../cli/init/dispatch.js";

// Without this, Windows would look for `git` in the working folder first.
if (process.platform === "win32") process.env.NoDefaultCurrentDirectoryInExePath = "1";

const words = process.argv.slice(2);

if (words[0] === "lsp") {
  (await import("../lsp/main.js")).main(words.slice(1));
} else if (asksForInit(words)) {
  process.exitCode = (await import("../cli/init/main.js")).main(words.slice(1));
} else {
  // Only argv0 has the name that the program was started by, which may be `runic`.
  process.exitCode = await (await import("../cli/main.js")).main(process.argv0, words);
}
