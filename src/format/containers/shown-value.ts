/** A cell, an input at the REPL and a doctest show the value of their last statement. `@repl` shows that of each. */
import type { Settings } from "../../styles/settings.js";
import { isLogical, Kind } from "../../syntax/kind.js";
import { lastToken } from "../../syntax/queries.js";
import type { SyntaxTree } from "../../syntax/tree.js";

/** A final `;` hides the value. */
export function endsInSemicolon({ root }: SyntaxTree): boolean {
  const last = root.children.at(-2);
  return last !== undefined && lastToken(last).kind === Kind.Semicolon;
}

/** The settings without the rewrites that take the value of a top-level statement to be unused. */
export function keepingShownValues({ root }: SyntaxTree, settings: Settings): Settings {
  return {
    ...settings,
    // `1 > 2 && f()` shows `false`, and as an `if` it would show nothing.
    short_circuit_to_if: settings.short_circuit_to_if && !root.children.some(({ kind }) => isLogical(kind)),
    quirks: { ...settings.quirks, statementLinesEndInASemicolon: false },
  };
}
