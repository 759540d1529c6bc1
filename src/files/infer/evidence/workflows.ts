/** The YAML of GitHub Actions, GitLab and their kin, and the TOML of task runners. */
import { isTable } from "../../config/keys.js";
import type { Table } from "../../config/toml.js";
import { readAction } from "./actions.js";
import type { Finding, Variables } from "./clue.js";
import { readJulia } from "./julia.js";
import { fromElsewhere, readShell } from "./shell.js";

/** The keys under which one service or another has shell commands. */
const COMMAND_KEY =
  /^(run|cmds?|commands?|entry|bash|install|(\w+_)?script|(julia-?)?(format|fmt|lint)[\w-]*)$/;

/** What a job inherits from the levels above it. */
interface Scope {
  /** Those of the environment by their names, and the rest as `matrix.name` and `inputs.name`. */
  readonly variables: Variables;
  readonly shell: unknown;
  readonly folder: unknown;
}

export const tableAt = (value: unknown, ...keys: string[]): Table =>
  !isTable(value) ? {} : keys.length === 0 ? value : tableAt(value[keys[0]], ...keys.slice(1));

/** `${{ env.VERSION }}`. One that is not known becomes a word that is valid in both the shell and Julia. */
function expand(text: string, { variables }: Scope): string {
  const valueOf = (_: string, name: string): string =>
    variables.get(name.trim().replace(/^env\./, "")) ?? "$unknown";
  return text.replace(/\$\{\{([^}]*)\}\}/g, valueOf);
}

function enter(table: Table, outer: Scope): Scope {
  const variables = new Map(outer.variables);
  const define = (prefix: string, values: Table): void => {
    for (const [name, given] of Object.entries(values)) {
      const value: unknown = Array.isArray(given) ? given[0] : isTable(given) ? given.default : given;
      if (typeof value === "string") variables.set(prefix + name, expand(value, { ...outer, variables }));
    }
  };
  define("inputs.", { ...tableAt(table, "inputs"), ...tableAt(table, "on", "workflow_call", "inputs") });
  define("matrix.", tableAt(table, "strategy", "matrix"));
  define("", { ...tableAt(table, "env"), ...tableAt(table, "variables") });
  const { shell = outer.shell, "working-directory": folder = outer.folder } = {
    ...tableAt(table, "defaults", "run"),
    ...table,
  };
  return { variables, shell, folder };
}

function readCommands(text: string, scope: Scope): Finding[] {
  const { variables, shell, folder = "." } = scope;
  const isJulia = typeof shell === "string" && /^julia\b/.test(shell);
  const findings = isJulia
    ? readJulia(expand(text, scope), { variables })
    : readShell(expand(text, scope), variables);
  return folder === "." ? findings : findings.map(fromElsewhere);
}

function readNode(node: unknown, outer: Scope, key: string): Finding[] {
  if (typeof node === "string") return COMMAND_KEY.test(key) ? readCommands(node, outer) : [];
  if (Array.isArray(node)) return node.flatMap((item) => readNode(item, outer, key));
  if (!isTable(node)) return [];
  const scope = enter(node, outer);
  const inputs = Object.entries(tableAt(node, "with")).map(([name, value]) => [
    name,
    expand(`${value}`, scope),
  ]);
  const used = typeof node.uses === "string" ? readAction(node.uses, Object.fromEntries(inputs)) : [];
  // `formatter: runic` is an input, and no command.
  const rest = Object.entries(node).filter(([name]) => name !== "with");
  return [...used, ...rest.flatMap(([name, child]) => readNode(child, scope, name))];
}

export function readWorkflow(document: unknown): Finding[] {
  return readNode(document, { variables: new Map(), shell: undefined, folder: undefined }, "");
}
