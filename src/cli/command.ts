import { statSync } from "node:fs";
import type { ConfigOptions } from "../files/config/resolver.js";
import type { PathsOptions } from "../files/options.js";
import { isFolder } from "../files/paths.js";
import { checkStyleName, type LineRange } from "../styles/settings.js";
import type { Arguments } from "./arguments.js";
import type { FlagName } from "./flags.js";
import { givenPath, inputPathsOf, outputPathOf } from "./path-arguments.js";
import { UsageError } from "./usage-error.js";

export type Mode = "print" | "inplace" | "check" | "print-config" | "print-tree" | "print-doc";

/** What a command line asks for, checked as a whole. */
export interface Command {
  readonly mode: Mode;
  /** Empty for standard input. */
  readonly paths: readonly string[];
  readonly stdinFilename: string | undefined;
  /** Where "print" writes, if not to standard output. */
  readonly output: string | undefined;
  readonly diff: boolean;
  readonly annotate: boolean;
  readonly verbosity: "quiet" | "normal" | "verbose" | "debug";
  readonly config: ConfigOptions;
  readonly run: Omit<PathsOptions, keyof ConfigOptions>;
}

type Flags = Arguments["flags"];

const MODE_FLAGS = ["inplace", "check", "print-config", "print-tree", "print-doc"] as const;

const EXCLUSIVE_FLAGS: readonly (readonly FlagName[])[] = [
  [...MODE_FLAGS, "output"],
  ["ignore-config", "config"],
  ["config", "config-dir"],
  ["ignore-config", "prioritize-config-file"],
  ["lines", "changed"],
];

function last(flags: Flags, name: FlagName): string | undefined {
  return flags.get(name)?.at(-1);
}

function lastPath(flags: Flags, name: FlagName): string | undefined {
  const text = last(flags, name);
  return text && givenPath(text);
}

function lineRange(text: string): LineRange {
  const [, first, last] = (/^(\d+):(\d+)$/.exec(text) ?? []).map(Number);
  if (first >= 1 && first <= last) return [first, last];
  throw new UsageError(`--lines must be FIRST:LAST with 1 <= FIRST <= LAST, not "${text}"`);
}

/** Julia's own flag may add a count of interactive threads: `4,1`. */
function threadCount(text: string | undefined): number | undefined {
  const count = text?.replace(/,(\d+|auto)$/, "");
  if (count === undefined || count === "auto") return undefined;
  if (/^[1-9]\d*$/.test(count)) return Number(count);
  throw new UsageError(`--threads must be "auto" or a whole number, 1 or more, not "${text}"`);
}

function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [a, b].map((path) => statSync(path, { bigint: true }));
    return first.isFile() && first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}

function configOptions({ flags, options }: Arguments, programName: string): ConfigOptions {
  const actsAsRunic = programName === "runic";
  const style = last(flags, "style") ?? (actsAsRunic ? "runic" : undefined);
  const folder = flags.has("ignore-config") ? undefined : lastPath(flags, "config-dir");
  if (folder !== undefined && !isFolder(folder))
    throw new UsageError(`--config-dir: "${folder}" is not a folder`);
  const readsNone = flags.has("ignore-config") || (actsAsRunic && folder === undefined);
  const extensions = last(flags, "extensions")?.split(",");
  return {
    ...options,
    style: style === undefined ? undefined : checkStyleName(style),
    ignore: flags.get("ignore"),
    config: lastPath(flags, "config") ?? (readsNone ? false : undefined),
    config_dir: folder,
    prioritize_config_file: flags.has("prioritize-config-file"),
    extensions: extensions?.map((extension) => extension.trim()).filter((extension) => extension !== ""),
  };
}

function inputPaths({ paths: given, flags }: Arguments): string[] {
  const paths = [...(flags.get("print-config") ?? []).filter((path) => path !== ""), ...given];
  if (paths.length === 0 && flags.has("changed")) return ["."];
  if (!paths.includes("-")) return paths.flatMap(inputPathsOf);
  if (paths.length > 1) throw new UsageError("- (standard input) cannot be mixed with other paths");
  if (flags.has("changed")) throw new UsageError("--changed works on files, not on standard input");
  return [];
}

function modeOf(flags: Flags, paths: readonly string[]): Mode {
  const isMany = paths.length > 1 || paths.some(isFolder);
  const onlyReports = (flags.has("diff") && isMany) || last(flags, "output-format") === "github";
  const mode =
    MODE_FLAGS.find((name) => flags.has(name)) ?? (onlyReports && !flags.has("output") ? "check" : "print");
  if (mode === "inplace" && paths.length === 0)
    throw new UsageError("--inplace needs files or folders to rewrite");
  if (mode === "print-config" && paths.length > 1) throw new UsageError("--print-config takes one path");
  if (!isMany || mode === "print-config") return mode;
  const forOneFile = (["lines", "output", "print-tree", "print-doc"] as const).find((name) =>
    flags.has(name),
  );
  if (forOneFile) throw new UsageError(`--${forOneFile} works on one file, not on several or on a folder`);
  if (mode === "print") throw new UsageError("several files, or a folder, need --inplace, --check or --diff");
  return mode;
}

function verbosityOf(flags: Flags): Command["verbosity"] {
  if (flags.has("quiet")) return "quiet";
  if (flags.has("debug") || (flags.get("verbose")?.length ?? 0) > 1) return "debug";
  return flags.has("verbose") ? "verbose" : "normal";
}

/** Throws a `UsageError` or an `OptionError`. Under the name `runic`, the defaults are Runic's. */
export function interpret(args: Arguments, programName: string): Command {
  const { flags } = args;
  for (const group of EXCLUSIVE_FLAGS) {
    const [first, second] = group.filter((name) => flags.has(name));
    if (second) throw new UsageError(`--${first} and --${second} exclude each other`);
  }
  const format = last(flags, "output-format") ?? "text";
  if (format !== "text" && format !== "github") {
    throw new UsageError(`--output-format must be "text" or "github", not "${format}"`);
  }
  const paths = inputPaths(args);
  const mode = modeOf(flags, paths);
  const output = outputPathOf(last(flags, "output") ?? "-");
  if (output !== undefined && paths.some((path) => isSameFile(path, output))) {
    throw new UsageError("--output names the input file; use --inplace to rewrite it");
  }
  return {
    mode,
    paths,
    stdinFilename: lastPath(flags, "stdin-filename"),
    output,
    diff: flags.has("diff"),
    annotate: format === "github",
    verbosity: verbosityOf(flags),
    config: configOptions(args, programName),
    run: {
      write: mode === "inplace",
      lines: flags.get("lines")?.map(lineRange),
      verify: !flags.has("no-verify"),
      changed: flags.has("changed") ? last(flags, "changed") || "HEAD" : undefined,
      recurse: flags.has("recurse"),
      force_recurse: flags.has("force-recurse"),
      cache: lastPath(flags, "cache-dir") ?? flags.has("cache"),
      threads: threadCount(last(flags, "threads")),
      fail_fast: flags.has("fail-fast"),
    },
  };
}
