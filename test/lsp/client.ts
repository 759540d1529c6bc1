import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, vi } from "vitest";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { BIN, commandLine } from "../cli/project.js";
import { workspace, type Tree } from "../files/workspace.js";

export const range = (line: number, character: number, endLine: number, endCharacter: number) => ({
  start: { line, character },
  end: { line: endLine, character: endCharacter },
});

/** Starts the server as a process in a fresh workspace, and talks to it as an editor would. */
export async function startServer(
  tree: Tree = {},
  { program = BIN, args = [], capabilities = {}, cwd = "../home", initializes = true } = {},
) {
  const files = workspace(tree);
  const child = spawn(...commandLine(["lsp", ...args], program), { cwd: files.path(cwd), env: files.env });
  const exited = new Promise((done) => child.on("exit", done));
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  onTestFinished(async () => {
    connection.dispose();
    child.kill();
    await exited;
  });

  const popUps = [];
  const log = [];
  const registrations = [];
  const published = new Map();
  connection.onNotification("window/showMessage", ({ message }) => void popUps.push(message));
  connection.onNotification("window/logMessage", ({ message }) => void log.push(message));
  connection.onNotification("textDocument/publishDiagnostics", (all) => void published.set(all.uri, all));
  connection.onRequest("client/registerCapability", (all) => void registrations.push(...all.registrations));
  connection.listen();

  const uriOf = (name: string) => (name.includes(":") ? name : pathToFileURL(files.path(name)).href);
  async function initialize() {
    const params = { processId: process.pid, rootUri: uriOf(""), capabilities };
    const result = await connection.sendRequest("initialize", params);
    await connection.sendNotification("initialized", {});
    return result;
  }
  const initialized = initializes ? await initialize() : undefined;

  /** The editor's side of a document that the server has been told of. */
  function track(uri: string, text: string) {
    const document = TextDocument.create(uri, "", 1, text);
    const request = (method: string, params = {}) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri },
        options: { tabSize: 4, insertSpaces: true },
        ...params,
      });
    return {
      uri,
      edits: () => request("formatting"),
      format: async (method = "formatting", params = {}) =>
        TextDocument.applyEdits(document, await request(method, params)),
      change(...contentChanges) {
        TextDocument.update(document, contentChanges, document.version + 1);
        const textDocument = { uri, version: document.version };
        void connection.sendNotification("textDocument/didChange", { textDocument, contentChanges });
      },
      close: () => connection.sendNotification("textDocument/didClose", { textDocument: { uri } }),
      /** Waits for those of the present version. */
      async diagnostics() {
        await eventually(() => expect(published.get(uri)?.version).toBe(document.version));
        return published.get(uri).diagnostics;
      },
    };
  }

  function open(name: string, text: string, languageId = "julia") {
    const textDocument = { uri: uriOf(name), languageId, version: 1, text };
    void connection.sendNotification("textDocument/didOpen", { textDocument });
    return track(textDocument.uri, text);
  }

  const heard = { popUps, log, registrations, published };
  return { ...files, ...heard, child, exited, connection, initialize, initialized, uriOf, open, track };
}

export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 20 });
