/** Which files a project's own workflows, hooks and scripts format. */
import { posix } from "node:path";
import { hasOwnExtension } from "../language.js";
import type { Clue, Run } from "./evidence/clue.js";
import { foldersAbove, type Project } from "./project.js";

export interface Coverage {
  covers(file: string): boolean;
  /** For a file that is not covered: the highest folder above it in which nothing is, or else the file itself. */
  patternFor(file: string): string;
  /** The most telling of the files that draw the line. */
  readonly source: string | undefined;
}

type Selects = (file: string) => boolean;

const ALL: Selects = () => true;

const isUnder = (folder: string, file: string): boolean =>
  folder === "." || file === folder || file.startsWith(`${folder}/`);

function selectionOf({ paths = ["."], takes = ALL }: Run, files: readonly string[]): Selects {
  const folders = paths.map((path) => posix.normalize(path).replace(/(?<=.)\/$/, ""));
  const isNamed: Selects = (file) => folders.some((folder) => isUnder(folder, file));
  // Paths that lead nowhere, or out of the project, start from some other folder.
  if (!files.some(isNamed) || folders.some((folder) => folder.startsWith(".."))) return takes;
  return (file) => takes(file) && isNamed(file);
}

/** Whether a run takes in the package's sources, from whichever folder it starts. */
function formatsSources({ paths = ["."] }: Run, { juliaFiles }: Project): boolean {
  const folders = paths.map((path) => posix.normalize(`${path}/`).replace(/^(\.\.\/)+|\/$/g, "") || ".");
  const named = juliaFiles.filter((file) => folders.some((folder) => isUnder(folder, file)));
  return 2 * named.length > juliaFiles.length || named.some((file) => /^(?!docs\/)(.*\/)?src\//.test(file));
}

/** A script that formats only generated code or fixtures still shows the tool, but not the project's options. */
export function withoutSideRuns(project: Project, clues: readonly Clue[]): Clue[] {
  const checks = new Set(clues.flatMap(({ file, run }) => (run && formatsSources(run, project) ? file : [])));
  return clues.map(({ run, ...clue }) =>
    run && (clue.kind !== "script" || checks.has(clue.file)) ? { ...clue, run } : clue,
  );
}

export function coverageOf(project: Project, clues: readonly Clue[]): Coverage {
  const { files, juliaFiles } = project;
  // Where CI names its folders, a script that takes any path is only a helper.
  const isNamedInCi = clues.some(({ kind, run }) => kind === "workflow" && run?.paths);
  const checks = clues.filter(({ kind, run }) => !isNamedInCi || kind !== "script" || run?.paths);
  const selections = checks.flatMap(({ run }) => (run ? selectionOf(run, juliaFiles) : []));
  const isSelected: Selects = (file) => selections.some((selects) => selects(file));
  const takesMostOf = (some: readonly string[]): boolean => 2 * some.filter(isSelected).length > some.length;
  // A run that leaves out most of the package is for generated code, and is not the project's check.
  const isCheck = takesMostOf(juliaFiles) || takesMostOf(juliaFiles.filter((file) => isUnder("src", file)));
  const covers = isCheck ? isSelected : ALL;

  const entered = new Set(
    files.filter((file) => hasOwnExtension(file) && covers(file)).flatMap(foldersAbove),
  );
  function patternFor(file: string): string {
    const folder = foldersAbove(file).find((above) => !entered.has(above));
    // `[*]` is a plain star.
    const escaped = (folder ?? file).replace(/[*?{[]/g, (sign) => (sign === "[" ? "\\[" : `[${sign}]`));
    return `/${escaped}${folder ? "/" : ""}`;
  }
  return { covers, patternFor, source: clues.find(({ run }) => run)?.file };
}
