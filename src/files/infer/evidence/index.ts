/** What a project's workflows, hooks, scripts and environments say about its formatter. They are only read. */
import { posix } from "node:path";
import { LineCounter, parseDocument } from "yaml";
import { parseToml } from "../../config/toml.js";
import { FileError } from "../../errors.js";
import type { Project } from "../project.js";
import { type Clue, type Finding, MENTIONS_A_TOOL, SOURCE_KINDS } from "./clue.js";
import { readManifest, readProject, toolsOfProject } from "./environments.js";
import { readHooks } from "./hooks.js";
import { readJulia } from "./julia.js";
import { readRecipes, readShell } from "./shell.js";
import { readWorkflow } from "./workflows.js";

interface Reader {
  readonly paths: RegExp;
  readonly kind: Clue["kind"];
  /** For a file that can run a formatter without naming it. */
  readonly readsAll?: boolean;
  read(text: string, path: string, file: string): Finding[];
}

/** Every scalar stays text, or `version: 1.10` would be read as 1.1. */
function parseYaml(text: string, path: string): unknown {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    schema: "failsafe",
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  });
  const [error] = document.errors;
  if (error) {
    const { line, col } = lineCounter.linePos(error.pos[0]);
    throw new FileError(path, `not valid YAML: ${error.message}`, { line, column: col });
  }
  try {
    // The round trip refuses an alias that holds itself.
    return JSON.parse(JSON.stringify(document.toJS()));
  } catch (failure) {
    throw new FileError(path, `not valid YAML: ${(failure as Error).message.split("\n")[0]}`);
  }
}

const PROJECT = /(^|\/)(Julia)?Project\.toml$/;
const MANIFEST = /^(Julia)?Manifest(-v[\d.]+)?\.toml$/;

/** The first that matches counts. */
const READERS: readonly Reader[] = [
  {
    paths: /^\.pre-commit-config\.ya?ml$/,
    kind: "hook",
    readsAll: true,
    read: (text, path) => readHooks(parseYaml(text, path)),
  },
  { paths: /^\.?prek\.toml$/, kind: "hook", read: (text, path) => readHooks(parseToml(text, path)) },
  { paths: /^\.?lefthook\.ya?ml$/, kind: "hook", read: (text, path) => readWorkflow(parseYaml(text, path)) },
  { paths: /(^|\/)pre-(commit|push)(\.sh)?$/, kind: "hook", read: (text) => readShell(text) },
  {
    paths: /^\.(github|gitea|forgejo)\/(workflows|actions)\/.*\.ya?ml$/,
    kind: "workflow",
    readsAll: true,
    read: (text, path) => readWorkflow(parseYaml(text, path)),
  },
  {
    paths: /^(\.[^/]+\/.*|\.?ci\/.*|[^/]*)\.ya?ml$/,
    kind: "workflow",
    read: (text, path) => readWorkflow(parseYaml(text, path)),
  },
  {
    paths: /^\.?(pixi|mise)\.toml$/,
    kind: "script",
    read: (text, path) => readWorkflow(parseToml(text, path)),
  },
  { paths: /(^|\/)((GNU)?makefile|\.?justfile)$|\.mk$/i, kind: "script", read: readRecipes },
  {
    paths: /\.(ba)?sh$|(^|\/)[\w-]*(format|fmt|lint)[\w-]*$/,
    kind: "script",
    read: (text) => readShell(text),
  },
  {
    // A package that calls a formatter does so on the code that it generates.
    paths: /^(?!(.*\/)?(src|ext)\/).*\.jl$/,
    kind: "script",
    read: (text, _, file) => readJulia(text, { variables: new Map(), folder: posix.dirname(file) }),
  },
  { paths: PROJECT, kind: "project", read: (text, path) => readProject(parseToml(text, path)) },
];

function cluesIn(project: Project, file: string, reader: Omit<Reader, "paths">): Clue[] {
  const findings = project.attempt(file, (text, path) =>
    reader.readsAll || MENTIONS_A_TOOL.test(text) ? reader.read(text, path, file) : [],
  );
  return (findings ?? []).map((finding) => ({ ...finding, kind: reader.kind, file }));
}

/** A manifest is looked for by name, since git mostly ignores it. */
function cluesInManifests(project: Project, file: string): Clue[] {
  const tools = project.attempt(file, (text, path) => toolsOfProject(parseToml(text, path))) ?? [];
  const read: Reader["read"] = (text, path) => readManifest(parseToml(text, path), tools);
  const manifests = project.filesIn(posix.dirname(file), MANIFEST);
  return manifests.flatMap((manifest) => cluesIn(project, manifest, { kind: "manifest", read }));
}

/** The most telling come first. */
export function gatherClues(project: Project): Clue[] {
  const clues = project.files.flatMap((file) => {
    const reader = READERS.find(({ paths }) => paths.test(file));
    const found = reader ? cluesIn(project, file, reader) : [];
    return found.length > 0 && PROJECT.test(file) ? [...found, ...cluesInManifests(project, file)] : found;
  });
  return clues.sort((a, b) => SOURCE_KINDS.indexOf(a.kind) - SOURCE_KINDS.indexOf(b.kind));
}
