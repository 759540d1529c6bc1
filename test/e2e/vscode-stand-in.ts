import { createRequire } from "node:module";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";

const disposable = { dispose() {} };

/** Whatever is not given is a class, or an event or registration that nothing comes of. */
const lenient = (given = {}) =>
  new Proxy(given, {
    get: (target, name: string) =>
      name in target || name === "then" ? target[name] : /^[A-Z]/.test(name) ? class {} : () => disposable,
  });

/**
 * Loads a packaged extension with a stand-in for the `vscode` module: just enough for the real language client
 * to start the real server and relay its edits. It is no test of VS Code itself.
 */
export function loadExtension(folder: string, root: string, isTrusted: boolean) {
  const log = [];
  const handlers = {};
  const capture =
    (name: string) =>
    (...args) => ((handlers[name] = args.at(-1)), disposable);
  const uriOf = (path: string) => ({
    scheme: "file",
    fsPath: path,
    toString: () => pathToFileURL(path).href,
  });
  const note = (line: string) => log.push(line);
  const settings = {};

  const workspace = lenient({
    isTrusted,
    workspaceFolders: [{ uri: uriOf(root), name: "project" }],
    textDocuments: [],
    notebookDocuments: [],
    getConfiguration: () => ({ get: (name, fallback) => settings[name] ?? fallback }),
    onDidGrantWorkspaceTrust: capture("trust"),
  });
  const vscode = lenient({
    version: "1.91.0",
    env: { appName: "Stand-in", language: "en" },
    Uri: { file: uriOf, parse: (uri: string) => uriOf(fileURLToPath(uri)) },
    workspace,
    window: lenient({
      showErrorMessage: async (message) => void note(message),
      visibleTextEditors: [],
      tabGroups: lenient({ all: [] }),
      createOutputChannel: () => lenient({ info: note, error: note }),
    }),
    commands: { registerCommand: (name, run) => capture(name)(run) },
    languages: lenient({
      match: () => 10,
      createDiagnosticCollection: () => lenient(),
      registerDocumentFormattingEditProvider: capture("formatting"),
      registerCompletionItemProvider: capture("completion"),
      registerHoverProvider: capture("hover"),
    }),
    EventEmitter: class {
      event = () => disposable;
      fire() {}
      dispose() {}
    },
    MarkdownString: class {
      constructor(public value) {}
    },
    CompletionItem: class {
      constructor(public label) {}
    },
    Hover: class {
      constructor(public contents) {}
    },
    TextEdit: class {
      constructor(
        public range,
        public newText,
      ) {}
    },
  });

  const { main } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const path = join(folder, main);
  const module = { exports: {} };
  const require = (name: string) => (name === "vscode" ? vscode : createRequire(path)(name));
  compileFunction(readFileSync(path, "utf8"), ["module", "exports", "require"], { filename: path })(
    module,
    module.exports,
    require,
  );

  const context = { subscriptions: [], asAbsolutePath: (name: string) => join(folder, name) };
  const { activate, deactivate } = module.exports;
  return { activate: () => activate(context), deactivate, log, handlers, workspace, settings, uriOf };
}
