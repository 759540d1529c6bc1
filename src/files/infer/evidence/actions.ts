/** The published actions and reusable workflows that run a formatter. */
import type { Peer } from "../../../styles/compat/version.js";
import type { Table } from "../../config/toml.js";
import { type Finding, toolNamed, usableSettings } from "./clue.js";
import { readFlags, runicSettings } from "./flags.js";
import { namedVersion } from "./versions.js";

interface Action {
  readonly name: RegExp;
  readonly tool: Peer;
  /** What it installs unless it is told otherwise. Left out, the newest. */
  readonly version?: string;
  readonly style?: string;
}

/** The first that matches counts. */
const ACTIONS: readonly Action[] = [
  { name: /runic/i, tool: "Runic" },
  { name: /^julia-actions\/julia-format$/i, tool: "JuliaFormatter", version: "1" },
  { name: /^TuringLang\/actions\/Format$/i, tool: "JuliaFormatter", version: "1" },
  { name: /^SciML\/\.github\/.*\/format-/i, tool: "JuliaFormatter", version: "1", style: "sciml" },
  { name: /^control-toolbox\/CTActions\/.*\/formatter\./i, tool: "JuliaFormatter", style: "blue" },
  { name: /^QuantumKitHub\/.*\/FormatCheck\./i, tool: "Runic" },
  { name: /julia-?format/i, tool: "JuliaFormatter" },
];

/** An organisation's own workflow for formatting may name its tool in an input. */
function toolOfInputs(inputs: Table): Peer | undefined {
  const keys = Object.keys(inputs).map((key) => key.replace(/[-_]version$/i, ""));
  return [inputs.formatter, ...keys].map(toolNamed).find(Boolean);
}

export function readAction(uses: string, inputs: Table): Finding[] {
  const [name] = uses.split("@");
  // A local one is read where it stands.
  if (name.startsWith(".")) return [];
  const action = ACTIONS.find((known) => known.name.test(name));
  const tool = toolOfInputs(inputs) ?? action?.tool;
  if (!tool) return [];
  const usual = tool === action?.tool ? action : undefined;
  const version = Object.entries(inputs).find(([key]) =>
    /^((julia-?)?formatter[-_]|runic[-_])?version$/i.test(key),
  );
  const versions = namedVersion(version?.[1] ?? usual?.version);
  if (typeof inputs.args === "string")
    return [{ ...readFlags(tool, inputs.args.trim().split(/\s+/)), versions }];

  const given = tool === "Runic" ? runicSettings(inputs.docstrings, inputs.extensions) : [];
  const folders = tool === "Runic" ? undefined : (inputs.paths ?? inputs.directory);
  const run = {
    settings: usableSettings([["style", inputs.style ?? usual?.style], ...given]),
    paths: typeof folders === "string" ? folders.trim().split(/[\s,]+/) : undefined,
  };
  return [{ tool, versions, run }];
}
