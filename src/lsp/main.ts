// The entry of dist/lsp.cjs.
import { inspect } from "node:util";
import { createConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { Lifecycle } from "./lifecycle.js";
import { Server } from "./server.js";

const USAGE = `Usage: jlformat lsp [--stdio]

Runs the language server on standard input and output. It is meant to be started by an editor.
To format a file or folder that is named lsp, write ./lsp
`;

/** VS Code's client adds its process id, which the protocol library reads for itself. */
const KNOWN_WORD = /^(--stdio|--clientProcessId(=\d+)?|\d+)$/;

/** `words` are the arguments after `lsp`. */
export function main(words: readonly string[]): void {
  if (words.includes("--help") || words.includes("-h")) return void process.stdout.write(USAGE);
  const unknown = words.find((word) => !KNOWN_WORD.test(word));
  if (unknown !== undefined) {
    process.stderr.write(`error: jlformat lsp does not take ${JSON.stringify(unknown)}\n\n${USAGE}`);
    process.exitCode = 2;
    return;
  }

  const writer = new StreamMessageWriter(process.stdout);
  const lifecycle = new Lifecycle(writer);
  const connection = createConnection(new StreamMessageReader(process.stdin), writer, {
    messageStrategy: lifecycle,
  });
  for (const event of ["end", "close"])
    process.stdin.on(event, () => process.exit(lifecycle.phase === "stopped" ? 0 : 1));
  // An editor restarts a crashed server only a few times. Nothing here is left half done by an exception.
  process.on("uncaughtException", (error) => process.stderr.write(`jlformat lsp: ${inspect(error)}\n`));
  // Once the editor is gone, writing about a failed write would fail in turn, without end.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => process.exit(1));
  new Server(connection, lifecycle).listen();
}
