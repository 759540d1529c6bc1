/** Writes a `.formatter.toml`, with a comment on why beside each key. */
import { stringify } from "smol-toml";
import { OPTION_NAMES } from "../../styles/option-table.js";
import { FILE_KEYS } from "../config/keys.js";
import type { Candidate } from "./candidate.js";
import { HEADER } from "./configs.js";
import type { Values } from "./evidence/clue.js";

const KEY_ORDER = [...new Set(["style", "compat", "margin", ...OPTION_NAMES, ...Object.keys(FILE_KEYS)])];

/** A line that is longer keeps its comment close, and does not push all the others away. */
const MAX_COMMENT_COLUMN = 44;

function assignment(name: string, value: unknown): string {
  if (!Array.isArray(value)) return stringify({ [name]: value ?? "nothing" }).trim();
  const items = value.map((item) => assignment("item", item).slice("item = ".length));
  return `${name} = [${items.join(", ")}]`;
}

export function configText(keys: Candidate): string {
  const names = KEY_ORDER.filter((name) => name in keys && name !== "override");
  const lines = names.map((name) => assignment(name, keys[name].value));
  const column = Math.max(0, ...lines.map(({ length }) => (length <= MAX_COMMENT_COLUMN ? length : 0)));
  // A file's name may hold a line break, which would end the comment.
  const comment = (name: string): string => `# ${keys[name].why.replace(/\p{Cc}/gu, "?")}`;
  const tables = ((keys.override?.value ?? []) as Values[]).flatMap((table) => [
    "",
    `[[override]] ${comment("override")}`,
    ...Object.entries(table).map(([name, value]) => assignment(name, value)),
  ]);
  const body = lines.map((line, index) => `${line.padEnd(column)} ${comment(names[index])}`);
  return `${[HEADER, ...body, ...tables].join("\n")}\n`;
}
