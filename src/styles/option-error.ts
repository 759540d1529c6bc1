import { didYouMean } from "./nearest-name.js";

/** An option that does not exist, or a value that it cannot have. */
export class OptionError extends Error {
  override readonly name = "OptionError";

  constructor(
    readonly option: string,
    message: string,
  ) {
    super(message);
  }
}

export function unknownName(what: string, name: string, known: readonly string[]): OptionError {
  return new OptionError(name, `unknown ${what} "${name}"${didYouMean(name, known)}`);
}
