import { existsSync } from "node:fs";
import { nearestName } from "../styles/nearest-name.js";
import { FLAGS, isFlagName, type FlagName } from "./flags.js";
import { withoutJuliaFlags } from "./julia-flags.js";
import { hyphenated, isSwitch, OPTION_FLAGS, optionOfFlag, optionValue } from "./option-flags.js";
import { UsageError } from "./usage-error.js";

export interface Arguments {
  readonly paths: string[];
  /** The value of each use of a flag, in order. It is "" for a use without one. */
  readonly flags: Map<FlagName, string[]>;
  /** Checked values, by the names that a config file uses. */
  readonly options: Record<string, unknown>;
  readonly warnings: string[];
}

/** Flags that users know from other formatters. */
const ELSEWHERE: Readonly<Record<string, string>> = {
  "--write": "inplace",
  "-w": "inplace",
  "--exclude": "ignore",
  "--line-length": "margin",
  "--print-width": "margin",
  "--stdin-filepath": "stdin-filename",
};

function unknownFlag(flag: string): UsageError {
  const known = [...Object.keys(FLAGS), ...Object.keys(OPTION_FLAGS).map(hyphenated)];
  const name = flag.replace(/^-+/, "");
  const nearest = ELSEWHERE[flag] ?? (name.length > 1 ? nearestName(name, known) : undefined);
  return new UsageError(`unknown flag ${flag}${nearest ? `; did you mean --${nearest}?` : ""}`);
}

class ArgumentReader {
  readonly result: Arguments = { paths: [], flags: new Map(), options: {}, warnings: [] };
  private index = 0;

  constructor(private readonly words: readonly string[]) {}

  read(): void {
    let isPastDashes = false;
    while (this.index < this.words.length) {
      const word = this.words[this.index++];
      // JuliaFormatter's hook puts its flags after `--`, so there only a file of that name makes a word a path.
      if (word === "--") isPastDashes = true;
      else if (!word.startsWith("-") || word === "-" || (isPastDashes && existsSync(word)))
        this.result.paths.push(word);
      else if (word.startsWith("--")) this.readLong(word);
      else this.readShort(word);
    }
  }

  private readLong(word: string): void {
    const equals = word.indexOf("=");
    const name = word.slice(2, equals < 0 ? undefined : equals);
    const attached = equals < 0 ? undefined : word.slice(equals + 1);
    if (isFlagName(name)) return this.addFlag(name, attached);

    const found = optionOfFlag(name);
    if (!found) throw unknownFlag(`--${name}`);
    const { option, isNegated } = found;
    if (isNegated && attached !== undefined) throw new UsageError(`--${name} takes no value`);
    const text = isNegated
      ? "false"
      : (attached ?? (isSwitch(option) ? this.switchValue() : this.nextValue(name)));
    this.result.options[option] = optionValue(option, text, this.result.options[option]);
    if (name.includes("_"))
      this.result.warnings.push(`--${name} is deprecated; write --${hyphenated(option)}=${text}`);
  }

  /** `-cd`, `-o FILE`, `-oFILE` and `-o=FILE`. */
  private readShort(word: string): void {
    for (let at = 1; at < word.length; at++) {
      const name = (Object.keys(FLAGS) as FlagName[]).find((name) => FLAGS[name].short === word[at]);
      if (!name) throw unknownFlag(word.split("=")[0]);
      const { value, optional } = FLAGS[name];
      if (value && !optional) return this.addFlag(name, word.slice(at + 1).replace(/^=/, "") || undefined);
      this.addFlag(name, undefined);
    }
  }

  private addFlag(name: FlagName, attached: string | undefined): void {
    const { value, optional } = FLAGS[name];
    if (!value && attached !== undefined) throw new UsageError(`--${name} takes no value`);
    const text = attached ?? (value && !optional ? this.nextValue(name) : undefined);
    if (text === "") throw new UsageError(`--${name} needs a value`);
    this.result.flags.set(name, [...(this.result.flags.get(name) ?? []), text ?? ""]);
    if (name === "docstrings") this.result.options.format_docstrings = true;
  }

  private nextValue(name: string): string {
    const word = this.words[this.index++] as string | undefined;
    if (word === undefined || /^-[-a-z]/.test(word)) throw new UsageError(`--${name} needs a value`);
    return word;
  }

  /** jlfmt takes `--trailing-comma false`. A bare switch means true. */
  private switchValue(): string {
    return /^(true|false|nothing)$/.test(this.words[this.index] ?? "") ? this.words[this.index++] : "true";
  }
}

/** Splits a command line into paths, flags and formatting options. Throws a `UsageError`. */
export function readArguments(words: readonly string[]): Arguments {
  const reader = new ArgumentReader(withoutJuliaFlags(words));
  reader.read();
  return reader.result;
}
