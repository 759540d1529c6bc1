import { ConfigResolver, type ConfigOptions, type ResolvedConfig } from "./config/resolver.js";
import { decodeSource } from "./decode.js";
import type { Problem } from "./errors.js";
import { formatText } from "./format-text.js";
import { checkOptions, type FileOptions, type PathsOptions } from "./options.js";
import { readBytes } from "./read.js";
import { runFiles } from "./run.js";
import { replaceFile } from "./write.js";

export { ConfigError, FileError } from "./errors.js";
export type { ConfigOptions, FileOptions, PathsOptions, Problem, ResolvedConfig };

export interface FormattedFile {
  /** "changed" means that the file was not formatted, whether or not it has now been written. */
  readonly status: "unchanged" | "changed" | "skipped";
  /** The formatted text. Null for a file that is skipped, which is not read. */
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
  const original = decodeSource(readBytes(path), path);
  const text = formatText(original, language, { ...configured, lines, verify });
  if (write && text !== original) replaceFile(path, text, original);
  return { status: text === original ? "unchanged" : "changed", text, warnings };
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
