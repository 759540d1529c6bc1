import { ConfigResolver, type ConfigOptions, type ResolvedConfig } from "./config/resolver.js";
import { decodeSource } from "./decode.js";
import type { Problem } from "./errors.js";
import type { Evidence, InferOptions, InferredConfig } from "./infer/index.js";
import { formatContent } from "./job.js";
import { checkOptions, type FileOptions, type PathsOptions } from "./options.js";
import { readBytes } from "./read.js";
import { runFiles } from "./run.js";
import { replaceFile } from "./write.js";

export { ConfigError, FileError } from "./errors.js";
export type { ConfigOptions, FileOptions, PathsOptions, Problem, ResolvedConfig };
export type { Evidence, InferOptions, InferredConfig };

export interface FormattedFile {
  /** "changed" means that the file was not formatted, whether or not it has now been written. */
  readonly status: "unchanged" | "changed" | "skipped";
  /** The formatted text. Null for a file that is skipped. */
  readonly text: string | null;
  readonly warnings: readonly Problem[];
}

export interface PathResult {
  readonly path: string;
  readonly status: FormattedFile["status"] | "error";
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
}

export interface PathResults extends Array<PathResult> {
  /** What concerns the whole run, such as a cache that cannot be saved. The first result, if any, has them too. */
  readonly warnings: readonly Problem[];
}

/** The config in force for a file, which need not exist, or for the files of a folder. */
export async function resolveConfig(path: string, options: ConfigOptions = {}): Promise<ResolvedConfig> {
  checkOptions(options);
  const { file, options: resolved, language, skip, warnings } = new ConfigResolver(options).forPath(path);
  return { file, options: resolved, language, skip, warnings };
}

/** Formats one file under its config. Rejects with the errors of `format`, a `ConfigError` or a `FileError`. */
export async function formatFile(path: string, options: FileOptions = {}): Promise<FormattedFile> {
  checkOptions(options);
  const { write, lines, verify, ...choices } = options;
  const { skip, language, options: configured, warnings } = new ConfigResolver(choices).forFile(path);
  if (skip) return { status: "skipped", text: null, warnings };
  const job = { path, language, options: { ...configured, lines, verify }, keep: "always" } as const;
  const { text, warnings: own = [] } = formatContent(job, decodeSource(readBytes(path), path));
  if (!text) return { status: "skipped", text: null, warnings: [...warnings, ...own] };
  const status = text.formatted === text.original ? "unchanged" : "changed";
  if (write && status === "changed") replaceFile(path, text.formatted, text.original);
  return { status, text: text.formatted, warnings: [...warnings, ...own] };
}

/** Formats files and folders as the command does. One bad file does not stop the others: see its result. */
export async function formatPaths(
  paths: string | readonly string[],
  options: PathsOptions = {},
): Promise<PathResults> {
  checkOptions(options);
  const results: PathResult[] = [];
  const general: Problem[] = [];
  await runFiles(typeof paths === "string" ? [paths] : paths, options, {
    keep: "never",
    onResult: ({ path, status, errors, warnings }) => void results.push({ path, status, errors, warnings }),
    onWarning: (warning) => general.push(warning),
  });
  if (results.length > 0) results[0] = { ...results[0], warnings: [...results[0].warnings, ...general] };
  // Not enumerable, so that the results still compare equal to a plain array.
  return Object.defineProperty(results, "warnings", { value: general }) as PathResults;
}

/** The config that `jlformat init` would write for a project. Nothing is written. Rejects with a `FileError`. */
export async function inferConfig(folder: string = ".", options: InferOptions = {}): Promise<InferredConfig> {
  // Loaded on demand, since it brings a YAML parser.
  return (await import("./infer/index.js")).infer(folder, options);
}
