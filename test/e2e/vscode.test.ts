import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { workspace } from "../files/workspace.js";
import { startServer } from "../lsp/client.js";
import { findTool } from "./tools.js";
import { loadExtension } from "./vscode-stand-in.js";
import { buildVsix } from "./vsix.js";

/** The unpacked .vsix, far from any node_modules. */
let extension: string;
let bundled: string;

beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), "jlformat-vsix-"));
  execFileSync(findTool("unzip"), ["-q", buildVsix(), "-d", folder]);
  extension = join(folder, "extension");
  bundled = join(extension, "dist/server/jlformat.cjs");
  return () => rmSync(folder, { recursive: true });
});

const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));

describe("the .vsix", () => {
  test("holds a server that starts and formats", async () => {
    const tree = { ".formatter.toml": "indent = 2\nformat_markdown = true" };
    const { open } = await startServer(tree, { program: bundled, args: ["--stdio"] });
    expect(await open("a.jl", "if a\nf( 1 )\nend").format()).toBe("if a\n  f(1)\nend\n");
    expect(await open("a.md", "```julia\nf( 1 )\n```\n", "markdown").format()).toBe("```julia\nf(1)\n```\n");
  });

  test("has the formatter's version and its schema", () => {
    const { version, contributes } = readJson(extension, "package.json");
    expect(version).toBe(readJson("package.json").version);
    expect(readJson(extension, contributes.tomlValidation[0].url)).toEqual(readJson("config-schema.json"));
  });
});

describe("the extension, on a stand-in for VS Code", () => {
  function load({ isTrusted = true, isInstalled = false } = {}) {
    const { root, path } = workspace();
    const installed = path("node_modules/jlformat/dist/jlformat.cjs");
    if (isInstalled) cpSync(join(bundled, ".."), join(installed, ".."), { recursive: true });
    const loaded = loadExtension(extension, root, isTrusted);
    onTestFinished(() => loaded.deactivate());
    return { ...loaded, path, installed };
  }

  test("starts the bundled server, and formats through it", async () => {
    const { activate, log, handlers, workspace, uriOf, path } = load();
    const document = { uri: uriOf(path("a.jl")), languageId: "julia", version: 1, getText: () => "f(a,b)\n" };
    workspace.textDocuments.push(document);
    await activate();
    expect(log).toEqual([`Starting ${bundled}`]);
    const token = { isCancellationRequested: false, onCancellationRequested: () => ({ dispose() {} }) };
    const edits = await handlers.formatting.provideDocumentFormattingEdits(document, { tabSize: 4 }, token);
    expect(edits).toMatchObject([{ newText: " " }]);
  });

  test("runs the workspace's jlformat only once it is trusted, and unless told not to", async () => {
    const { activate, log, handlers, workspace, settings, installed } = load({
      isTrusted: false,
      isInstalled: true,
    });
    await activate();
    workspace.isTrusted = true;
    await handlers.trust();
    settings.useBundled = true;
    await handlers["jlformat.restart"]();
    const news = log.filter((line) => !line.includes("exited successfully"));
    expect(news).toEqual([bundled, installed, bundled].map((program) => `Starting ${program}`));
  });

  test("completes and explains the keys of a config", async () => {
    const { activate, handlers } = load();
    await activate();
    const at = (text: string, character = text.length) => [
      { lineAt: () => ({ text }) },
      { line: 0, character },
    ];
    const labels = (text: string) =>
      handlers.completion.provideCompletionItems(...at(text)).map(({ label }) => label);
    expect(labels("mar")).toEqual(expect.arrayContaining(["margin", "style", "exclude"]));
    expect(labels("style = ")).toContain('"blue"');
    expect(labels('style = "b')).toContain("blue");
    expect(labels("trailing_zero = ")).toEqual(["true", "false"]);
    expect(labels("trailing_comma = ")).toEqual(["true", "false", '"nothing"']);
    expect(labels("# a comment")).toEqual([]);
    expect(handlers.hover.provideHover(...at("margin = 80", 2)).contents.value).toContain("line width");
  });
});
