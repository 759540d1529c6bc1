import { VerifyError } from "../../../src/format/errors.js";
import { verify } from "../../../src/format/verify/index.js";
import { type Options, resolveSettings } from "../../../src/styles/settings.js";
import { parse } from "../../../src/syntax/index.js";

export type Pair = [input: string, output: string];

/** The error that verification gives, if any. The output may be invalid. */
export function errorOf(input: string, output: string, options: Options = {}): VerifyError | undefined {
  try {
    verify(parse(input), parse(output), resolveSettings(options));
    return undefined;
  } catch (error) {
    if (error instanceof VerifyError) return error;
    throw error;
  }
}

/** Both texts must be valid, so that a typing mistake in a test cannot pass for a refusal. */
export function verdict(input: string, output: string, options: Options = {}): "accepted" | "refused" {
  for (const text of [input, output]) {
    const [diagnostic] = parse(text).diagnostics;
    if (diagnostic) throw new Error(`${JSON.stringify(text)} is not valid: ${diagnostic.message}`);
  }
  return errorOf(input, output, options) ? "refused" : "accepted";
}
