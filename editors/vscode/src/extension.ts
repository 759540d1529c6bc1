import { commands, window, workspace, type ExtensionContext, type LogOutputChannel } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { registerConfigHelp } from "./config-help.js";
import { findInstalledServer } from "./find-server.js";

/** Other schemes, such as `git`, hold read-only copies, whose errors would show twice. */
const DOCUMENTS = [
  ...["julia", "juliamarkdown", "markdown", "quarto"].flatMap((language) => [
    { language, scheme: "file" },
    { language, scheme: "untitled" },
  ]),
  { language: "julia", scheme: "vscode-notebook-cell" },
];

let client: LanguageClient | undefined;
/** Starts and stops wait for each other, so that there are never two servers. */
let lastChange: Promise<void> = Promise.resolve();

/** A workspace's own jlformat is code from that workspace, so it runs only once the user trusts it. */
function chooseServer(context: ExtensionContext): string {
  const mayUseInstalled = workspace.isTrusted && !workspace.getConfiguration("jlformat").get("useBundled");
  const folders = (mayUseInstalled ? (workspace.workspaceFolders ?? []) : [])
    .filter(({ uri }) => uri.scheme === "file")
    .map(({ uri }) => uri.fsPath);
  return findInstalledServer(folders) ?? context.asAbsolutePath("dist/server/jlformat.cjs");
}

async function stop(): Promise<void> {
  const stopping = client;
  client = undefined;
  // A server that never started, or has crashed, cannot be stopped in order, and need not be.
  await stopping?.dispose().catch(() => {});
}

async function start(program: string, log: LogOutputChannel): Promise<void> {
  log.info(`Starting ${program}`);
  // As a module, it runs on VS Code's own Node, so none has to be installed.
  const server = { module: program, args: ["lsp"], transport: TransportKind.stdio };
  client = new LanguageClient("jlformat", server, { documentSelector: DOCUMENTS, outputChannel: log });
  // The client tells the user of a failure itself.
  await client.start().catch((error: unknown) => log.error(String(error)));
}

export function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("jlformat", { log: true });
  const restart = (): Promise<void> =>
    (lastChange = lastChange.then(stop, stop).then(() => start(chooseServer(context), log)));
  context.subscriptions.push(
    log,
    commands.registerCommand("jlformat.restart", restart),
    commands.registerCommand("jlformat.showLog", () => log.show()),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration("jlformat") && restart()),
    ...registerConfigHelp(context.asAbsolutePath("dist/config-schema.json")),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return (lastChange = lastChange.then(stop, stop));
}
