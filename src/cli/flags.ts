export interface Flag {
  readonly short?: string;
  /** The name of its value in the help. Without one, the flag is a switch. */
  readonly value?: string;
  /** The value may be left out, and so can be given only with `=`. */
  readonly optional?: boolean;
  readonly help: string;
}

/** The command's own flags, grouped as in `--help`. Those for formatting options come from the option table. */
export const FLAG_GROUPS = {
  "What to do (by default, print the result)": {
    inplace: { short: "i", help: "Rewrite the files" },
    check: { short: "c", help: "Write nothing; exit 1 if a file would change" },
    output: { short: "o", value: "FILE", help: "Write the result to FILE" },
    diff: { short: "d", help: "Also print a diff, on standard error" },
  },
  "What to format": {
    lines: { value: "FIRST:LAST", help: "Only these lines (repeatable)" },
    changed: { value: "REF", optional: true, help: "Only lines that differ from git's REF (HEAD)" },
    "stdin-filename": { value: "PATH", help: "Treat standard input as this file" },
    ignore: { value: "GLOB", help: "Skip matching files and folders (repeatable)" },
    extensions: { value: "jl,md", help: "The kinds of file to take from folders" },
    recurse: { help: "Enter nested git repositories" },
    "force-recurse": { help: "Also enter the home folder and Julia depots" },
  },
  "Style and config": {
    style: { value: "NAME", help: "default, yas, blue, sciml, minimal or runic" },
    docstrings: { help: "Format docstrings too" },
    config: { value: "FILE", help: "Use this config file" },
    "config-dir": { value: "DIR", help: "Search for the config from DIR upwards" },
    "ignore-config": { help: "Use no config file" },
    "prioritize-config-file": { help: "Let the config file beat the flags" },
    "print-config": { value: "PATH", optional: true, help: "Show the options in force, and their origins" },
  },
  Running: {
    verbose: { short: "v", help: "Report on every file (-vv is --debug)" },
    quiet: { short: "q", help: "Report only errors" },
    "output-format": { value: "github", help: "Annotate the lines in GitHub Actions" },
    "fail-fast": { help: "Stop at the first error" },
    cache: { help: "Skip files that are as they were last time" },
    "cache-dir": { value: "DIR", help: "Keep that cache in DIR" },
    threads: { value: "N", help: "Use at most N threads (auto)" },
    "no-verify": { help: "Do not check that the meaning is unchanged" },
    debug: { help: "Also report on threads and the cache" },
    "print-tree": { help: "Print the syntax tree" },
    "print-doc": { help: "Print the layout document" },
    version: { help: "Print the version" },
    help: {
      short: "h",
      value: "options",
      optional: true,
      help: "Print this, or the flags for formatting options",
    },
  },
} as const satisfies Record<string, Record<string, Flag>>;

type Groups = typeof FLAG_GROUPS;

export type FlagName = { [Title in keyof Groups]: keyof Groups[Title] }[keyof Groups];

export const FLAGS = Object.assign({}, ...Object.values(FLAG_GROUPS)) as Readonly<Record<FlagName, Flag>>;

export function isFlagName(name: string): name is FlagName {
  return Object.hasOwn(FLAGS, name);
}
