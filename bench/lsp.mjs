// The language server's warm round trip: from sending a formatting request to holding its edits.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";

const PROGRAM = fileURLToPath(new URL("../dist/jlformat.cjs", import.meta.url));

/** Twenty lines, with no formatting to speak of. */
const definitions = (n) => `struct Particle${n}{T<:Real}
position::Vector{T}
  mass :: T
end

"""
Moves every particle by one step.
"""
function advance${n}!(particles::Vector{Particle${n}{T}},Δt;damping=0.${n}) where {T}
  energy=zero(T)
  for (i,p) in enumerate(particles)
      # The wall reflects.
      if p.position[1]>${n}&&!isnan(p.mass)
        p.position.*= -damping
      end
      energy+=kinetic(p,Δt)
  end
  return Dict(:energy=>energy,:count=>length(particles))
end

`;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function measure(connection, uri, { lines, warmUp, runs }) {
  let version = 0;
  /** Sends the text first, as typing would, so that nothing can be answered from memory. */
  async function roundTrip(text) {
    const textDocument = { uri, version: ++version };
    await connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    const start = performance.now();
    const options = { tabSize: 4, insertSpaces: true };
    const edits = await connection.sendRequest("textDocument/formatting", { textDocument, options });
    return { edits, ms: performance.now() - start };
  }
  async function warmMs(text) {
    const times = [];
    for (let run = 0; run < warmUp + runs; run++) times.push((await roundTrip(`${text}# ${run}\n`)).ms);
    return median(times.slice(warmUp));
  }

  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "julia", version, text: "" },
  });
  const messy = Array.from({ length: Math.ceil(lines / 20) }, (_, n) => definitions(n)).join("");
  const first = await roundTrip(messy);
  if (first.edits.length === 0) throw new Error("the server did not format the generated file");
  const formatted = TextDocument.applyEdits(TextDocument.create(uri, "julia", 0, messy), first.edits);
  return {
    lines,
    firstMs: first.ms,
    formattedMs: await warmMs(formatted),
    oneEditMs: await warmMs(`${formatted}report( energy )\n`),
    messyMs: await warmMs(messy),
    messyEdits: first.edits.length,
  };
}

/**
 * Resolves to medians in milliseconds: `formattedMs` for a file that needs no change, `oneEditMs` for one with a
 * single untidy line, and `messyMs` for one that needs `messyEdits` edits. `firstMs` is the one cold request.
 */
export async function measureLspRoundTrip({ lines = 2000, warmUp = 20, runs = 30 } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "jlformat-bench-"));
  writeFileSync(join(folder, ".formatter.toml"), "margin = 92\n");
  const server = spawn(process.execPath, [PROGRAM, "lsp"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const exited = once(server, "exit").then(() => connection.dispose());
  connection.listen();
  try {
    await connection.sendRequest("initialize", { processId: process.pid, rootUri: null, capabilities: {} });
    return await measure(connection, pathToFileURL(join(folder, "bench.jl")).href, { lines, warmUp, runs });
  } finally {
    server.kill();
    await exited;
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const result = await measureLspRoundTrip();
  console.log(`Language server, formatting round trip for ${result.lines} lines:`);
  for (const [ms, what] of [
    [result.formattedMs, "warm, already formatted"],
    [result.oneEditMs, "warm, one untidy line"],
    [result.messyMs, `warm, untidy throughout (${result.messyEdits} edits)`],
    [result.firstMs, "the first request, untidy throughout"],
  ]) {
    console.log(`${ms.toFixed(1).padStart(8)} ms  ${what}`);
  }
}
