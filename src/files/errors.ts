import { SourceError } from "../format/errors.js";
import { LimitError } from "../syntax/limits.js";

/** Where in a file something is wrong, as far as that is known. Lines and columns count from 1. */
export interface Place {
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly sourceLine?: string | undefined;
}

/** An error or a warning as plain data, which can cross threads. */
export interface Problem extends Place {
  /** The name of the error's class, or "Warning". */
  readonly name: string;
  /** The file at fault, which may be a config file. Absent when the caller's own options are at fault. */
  readonly path?: string | undefined;
  /** Without the path or the place. */
  readonly message: string;
  /** Only for a bug of ours. */
  readonly stack?: string | undefined;
}

/** `path:line:column`, as far as each is known. */
export function describePlace(path: string | undefined, { line, column }: Place): string {
  return [path, line, column].filter((part) => part !== undefined).join(":");
}

/** A file or folder cannot be read, decoded or written. */
export class FileError extends Error implements Place {
  override readonly name: string = "FileError";
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly sourceLine: string | undefined;

  constructor(
    readonly path: string,
    /** The message without the path or the place. */
    readonly reason: string,
    { line, column, sourceLine }: Place = {},
  ) {
    super(`${describePlace(path, { line, column })}: ${reason}`);
    this.line = line;
    this.column = column;
    this.sourceLine = sourceLine;
  }
}

/** A config file is unreadable, is not TOML, has a wrong value or asks for another version. */
export class ConfigError extends FileError {
  override readonly name: string = "ConfigError";
}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ELOOP: "its symbolic links form a loop",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than the system allows",
  EROFS: "the file system is read-only",
};

export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string } | null | undefined)?.code;
}

/** An error from `node:fs` in plain words. */
export function describeSystemError(error: unknown): string {
  return SYSTEM_ERRORS[errorCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}

/** Describes whatever was thrown while working on the file at `path`. */
export function toProblem(error: unknown, path?: string): Problem {
  if (error instanceof FileError || error instanceof SourceError) {
    const { name, reason, line, column, sourceLine } = error;
    const faulty = error instanceof FileError ? error.path : path;
    return { name, path: faulty, message: reason, line, column, sourceLine };
  }
  if (error instanceof LimitError) {
    const line = error.limit === "nesting" ? error.line : undefined;
    return { name: error.name, path, message: error.message, line };
  }
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  if (name === "OptionError") return { name, path, message };
  return { name, path, message: `internal error, a bug in jlformat: ${message}`, stack };
}
