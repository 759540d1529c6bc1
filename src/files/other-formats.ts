/** Much that is not Julia parses as Julia: `comment: false` in YAML would come out as `comment:false`. */
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { basename } from "node:path";
import { EXTENSIONS, FILE_NAMES, INTERPRETERS } from "./format-names.js";
import { hasOwnExtension } from "./language.js";

const HEAD_BYTES = 2048;
const SHEBANG = /^#![ \t]*(?:\S*\/env[ \t]+(?:(?:-\S*|\S+=\S*)[ \t]+)*)?(?:\S*\/)?(\S+)/;
/** Julia's manual suggests this start for a script: a shell runs the line that Julia takes for a comment. */
const SHELL_WRAPPER = /^#!.*\r?\n(?:\s*#.*\r?\n)*?\s*#=/;

/** Data and notes that Linguist, which lists languages, leaves out. */
const MORE_EXTENSIONS = " conf cov dat lock log mem mtx ndjson ";
const MORE_FILE_NAMES = " AUTHORS CHANGELOG NEWS NOTICE README VERSION ";
/** A backup or a template is what it was without these: `config.yml.example`, `a.yml~`. */
const COPY_SUFFIXES = /(?<=.)(?:~|\.(?:bak|backup|orig|old|example|sample|template|dist|in))+$/i;

/** Searching the text is quicker than making a set of it, for the few names of a run. */
function isListed(table: string, word: string): boolean {
  if (!/^\S+$/.test(word)) return false;
  for (let at = table.indexOf(word); at >= 0; at = table.indexOf(word, at + 1)) {
    if (table[at - 1] <= " " && table[at + word.length] <= " ") return true;
  }
  return false;
}

/** A pipe is not read, since that could be done only once. */
function headOf(path: string): string {
  try {
    if (!statSync(path).isFile()) return "";
    const descriptor = openSync(path, "r");
    try {
      const bytes = Buffer.alloc(HEAD_BYTES);
      return bytes.toString("utf8", 0, readSync(descriptor, bytes, 0, HEAD_BYTES, 0));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return "";
  }
}

/**
 * Says why a file is known to be of a format that we do not handle, by its name or its `#!` line. Undefined
 * for an unknown name, which counts as Julia. `text` stands in for the file's content.
 */
export function otherFormatOf(path: string, text?: string): string | undefined {
  if (hasOwnExtension(path)) return undefined;
  const head = text?.slice(0, HEAD_BYTES) ?? headOf(path);
  const interpreter = SHEBANG.exec(head)?.[1].replace(/\.[\d.]+$/, "");
  if (interpreter !== undefined) {
    if (/^#!.*\bjulia/.test(head) || (SHELL_WRAPPER.test(head) && /julia/i.test(head))) return undefined;
    if (isListed(INTERPRETERS, interpreter)) return `this is a script for ${interpreter}, not Julia`;
  }
  const name = basename(path);
  return formatNamedBy(name) ?? formatNamedBy(name.replace(COPY_SUFFIXES, ""));
}

function formatNamedBy(name: string): string | undefined {
  if (isListed(FILE_NAMES, name) || isListed(MORE_FILE_NAMES, name))
    return `a file named ${name} is not Julia`;
  // Some extensions have two parts, as in `config.h.in`.
  const parts = name.toLowerCase().split(".").slice(1);
  const extension = [parts.slice(-1), parts.slice(-2)]
    .map((last) => last.join("."))
    .find((candidate) => isListed(EXTENSIONS, candidate) || isListed(MORE_EXTENSIONS, candidate));
  return extension && `a .${extension} file is not Julia`;
}
