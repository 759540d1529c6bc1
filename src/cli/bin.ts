#!/usr/bin/env node
// The entry of dist/jlformat.cjs. It only picks a bundle, so that no front end pays for loading another.
/* eslint-disable @typescript-eslint/no-require-imports -- the bundles are separate files, loaded on demand */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { asksForInit } from "./init/dispatch.js";
import { codeCachePath, runBundle } from "./run-bundle.js";

function loadCompiled(bundle: string): unknown {
  const cache = codeCachePath(bundle);
  if (existsSync(cache)) return runBundle(bundle, require, readFileSync(cache)).exports;
  // The package was built with another Node. From version 22 on, Node can keep a cache of its own.
  (require("node:module") as { enableCompileCache?: () => void }).enableCompileCache?.();
  return require(bundle);
}

function runCommand(program: string, words: readonly string[]): void {
  const { main } = loadCompiled(join(__dirname, "cli.cjs")) as typeof import("./main.js");
  void main(program, words).then((status) => (process.exitCode = status));
}

function runInit(words: readonly string[]): void {
  process.exitCode = (require(join(__dirname, "init.cjs")) as typeof import("./init/main.js")).main(words);
}

function runServer(words: readonly string[]): void {
  (require(join(__dirname, "lsp.cjs")) as { main(words: readonly string[]): void }).main(words);
}

// Without this, Windows would look for `git` in the working folder first.
if (process.platform === "win32") process.env.NoDefaultCurrentDirectoryInExePath = "1";

const [, program, ...words] = process.argv;

if (words[0] === "lsp") runServer(words.slice(1));
else if (asksForInit(words)) runInit(words.slice(1));
else runCommand(program, words);
