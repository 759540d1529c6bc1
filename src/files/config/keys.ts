import { checkOption, showValue } from "../../styles/check-option.js";
import { OptionError } from "../../styles/option-error.js";
import { isOptionName } from "../../styles/option-table.js";
import { checkStyleName } from "../../styles/settings.js";
import { STYLE_NAMES } from "../../styles/style.js";

export interface FileKeySpec {
  readonly type: "boolean" | "string" | "strings" | "choice" | "tables";
  readonly description: string;
  readonly default?: boolean | string | readonly string[];
  readonly choices?: readonly string[];
  /** Whether an `[[override]]` table may set it, as it may every formatting option. */
  readonly overridable?: boolean;
}

/** The keys that say which files are formatted, and by which versions of jlformat. */
export const SELECTION_KEYS: readonly string[] = [
  "format_markdown",
  "format_notebooks",
  "ignore",
  "exclude",
  "required_version",
];

/** The keys of `.formatter.toml` that are not in the option table. */
export const FILE_KEYS = {
  style: {
    type: "choice",
    choices: STYLE_NAMES,
    default: "default",
    overridable: true,
    description: "The style that supplies every option not set here.",
  },
  format_markdown: {
    type: "boolean",
    default: false,
    overridable: true,
    description: "Also format .md, .jmd and .qmd files.",
  },
  format_notebooks: {
    type: "boolean",
    overridable: true,
    description:
      "Whether to format Jupyter notebooks. If it is not set, those that are named are formatted, and those in folders are not.",
  },
  exclude: {
    type: "strings",
    default: [],
    description: "Files and folders to leave alone, as .gitignore patterns relative to this file.",
  },
  ignore: {
    type: "strings",
    default: [],
    description:
      "Files and folders to leave alone, as JuliaFormatter's globs, which match the end of a path.",
  },
  override: {
    type: "tables",
    description: "Other options for some files. Later tables win over earlier ones.",
  },
  required_version: {
    type: "string",
    description: 'The versions of jlformat that may use this file, such as "1.2.3", "1.2" or ">=1.2, <2".',
  },
  overwrite: {
    type: "boolean",
    default: true,
    description: "Accepted for JuliaFormatter's sake. It has no effect.",
  },
  verbose: {
    type: "boolean",
    default: false,
    description: "Accepted for JuliaFormatter's sake. It has no effect.",
  },
} as const satisfies Record<string, FileKeySpec>;

/** The key that every `[[override]]` table must have, beside the options that it sets. */
export const OVERRIDE_KEYS = {
  paths: {
    type: "strings",
    description: "The files that this table is for, as .gitignore patterns relative to this file.",
  },
} as const satisfies Record<string, FileKeySpec>;

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

const TYPES = {
  boolean: ["true or false", (value) => typeof value === "boolean"],
  string: ["a string", (value) => typeof value === "string"],
  strings: [
    "a list of strings",
    (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
  ],
  table: ["a table", isTable],
  tables: [
    "a list of tables, each headed [[override]]",
    (value) => Array.isArray(value) && value.every(isTable),
  ],
} as const satisfies Record<string, readonly [string, (value: unknown) => boolean]>;

export type ValueType = keyof typeof TYPES;

/** Returns the value, or throws an `OptionError`. */
export function checkType(name: string, type: ValueType, value: unknown): unknown {
  const [words, isAllowed] = TYPES[type];
  if (isAllowed(value)) return value;
  throw new OptionError(name, `${name} must be ${words}, not ${showValue(value)}`);
}

/** Checks a formatting option or one of `FILE_KEYS`, and returns the value as it is used. */
export function checkSetting(name: string, value: unknown): unknown {
  if (isOptionName(name)) return checkOption(name, value);
  const { type } = FILE_KEYS[name as keyof typeof FILE_KEYS];
  return type === "choice" ? checkStyleName(value) : checkType(name, type, value);
}
