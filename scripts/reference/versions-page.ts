import { format } from "../../src/index.js";
import type { Change } from "../../src/styles/compat/change.js";
import { CHANGES } from "../../src/styles/compat/changes/index.js";
import { compareToRelease, type Peer, PEERS, versionNumber } from "../../src/styles/compat/version.js";
import { STYLE_TITLES } from "../../src/styles/style.js";
import { codeBlock, withOptions } from "./markdown.js";

/** A row's example, formatted by the first version that the row holds for, and without `compat`. */
export function exampleOfChange(
  peer: Peer,
  { from, styles, example }: Change,
): { theirs: string; usual: string } {
  const options = { style: styles?.[0] ?? (peer === "Runic" ? "runic" : "default"), ...example.with };
  return {
    theirs: format(example.code, { ...options, compat: `${peer} ${from ?? PEERS[peer].oldest}` }),
    usual: format(example.code, options),
  };
}

function spanOf(peer: Peer, { from, until }: Change): string {
  if (!from && until === "2.0.0") return `${peer} 1`;
  return [peer, from && `from ${from}`, until && `${from ? "until" : "before"} ${until}`]
    .filter(Boolean)
    .join(" ");
}

/** `blueAddsNoReturn` is "Blue adds no return". */
function titleOf(name: string): string {
  const titles: Readonly<Record<string, string | undefined>> = { ...STYLE_TITLES, default: undefined };
  const words = name.split(/(?=[A-Z])/).map((word) => titles[word.toLowerCase()] ?? word.toLowerCase());
  return words.join(" ").replace(/^./, (first) => first.toUpperCase());
}

function entry(peer: Peer, name: string, change: Change): string {
  const { theirs, usual } = exampleOfChange(peer, change);
  const styles = change.styles?.map((style) => STYLE_TITLES[style]).join(", ");
  return [
    `### ${titleOf(name)}`,
    `${styles ? `${styles}: ` : ""}${change.description}`,
    `In those versions${withOptions(change.example.with)}:`,
    codeBlock(theirs),
    "Without `compat`:",
    codeBlock(usual),
  ].join("\n\n");
}

/** Those that ended first come first. */
function byAge(a: Change, b: Change): number {
  const compare = (x: string, y: string): number => compareToRelease(versionNumber(x), y);
  return compare(a.until ?? "999.0.0", b.until ?? "999.0.0") || compare(a.from ?? "0.0.0", b.from ?? "0.0.0");
}

function sections(peer: Peer): string[] {
  const spans = new Map<string, string[]>();
  for (const [name, change] of Object.entries(CHANGES[peer]).sort(([, a], [, b]) => byAge(a, b))) {
    const span = spanOf(peer, change);
    spans.set(span, [...(spans.get(span) ?? []), entry(peer, name, change)]);
  }
  return [...spans].flatMap(([span, entries]) => [`## ${span}`, ...entries]);
}

export function versionsPage(): string {
  return `<!-- Generated from src/styles/compat/changes by \`npm run reference\`. -->

# Versions

JuliaFormatter and Runic have changed their output over time. \`compat\` asks for that of the version that a project uses:

\`\`\`toml
compat = "JuliaFormatter 1" # or "JuliaFormatter 2.3", "JuliaFormatter 2.10.1", "Runic 1.9"
\`\`\`

- Letter case does not matter. A partial number means the newest version that jlformat knows under it.
- jlformat knows JuliaFormatter from 1.0 to ${PEERS.JuliaFormatter.newest}, and Runic from 1.0 to ${PEERS.Runic.newest}. Any other version gives the nearest,
  with a warning from config files and the command.
- \`"Runic …"\` implies the Runic style. A style of the other tool is an error.
- Options that you set win over a version's defaults.
- Unset, the output is that of JuliaFormatter 2.12 or Runic 1.10, but for the few entries below that cover those versions too.
- With a minor version named, the output is [frozen](guarantees.md#frozen-output).

Every JuliaFormatter 1 is taken to be 1.0.62. What is known of JuliaFormatter after 2.12 is partial: only the changes listed here.
For some changes within JuliaFormatter 2, the version is inferred from repositories that it formatted. What a version does that
[can damage code](differences.md) is not reproduced, and rewrites inside macros stay behind \`transform_syntax_in_macros\`.

A version does all that is listed under each heading that covers it; "until" excludes the version that it names. The examples are
jlformat's own output.

${(Object.keys(PEERS) as Peer[]).flatMap(sections).join("\n\n")}
`;
}
