/** Checks that formatted text is the program it was made from. It shares no code with the rewrites it checks. */
import type { Settings } from "../../styles/settings.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { ALLOWANCES } from "./allowances/index.js";
import { compareComments } from "./comments.js";
import { Comparison } from "./comparison.js";
import { Role, Scope } from "./place.js";
import { TOLERATED } from "./tolerated.js";

/** Throws a `VerifyError` unless `output` differs from `input` only in layout and in the enabled rewrites. */
export function verify(input: SyntaxTree, output: SyntaxTree, settings: Settings): void {
  const comparison = new Comparison(input, output, settings, [...TOLERATED, ...ALLOWANCES]);
  comparison.same(input.root, output.root, Scope.Open, Role.Value);
  if (output.diagnostics.length > 0) comparison.fail(input.text.trimEnd().length);
  compareComments(comparison);
}
