import type { Settings } from "../../styles/settings.js";
import type { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import type { Comparison } from "./comparison.js";
import { Role, Scope } from "./place.js";

/** One way in which the output's tree may differ from the input's. */
export interface Allowance {
  /** The kinds of input node it is about. */
  readonly kinds: readonly Kind[];
  isActive(settings: Settings, scope: Scope): boolean;
  /**
   * False if `after` is not this rewrite of `before`. Otherwise it compares their parts, and returns true.
   * It must decide before it compares: nothing is compared twice, which keeps the time linear.
   */
  accepts(c: Comparison, before: SyntaxNode, after: SyntaxNode, scope: Scope, role: Role): boolean;
}

/** Outside quotes and macro arguments, where code is not data. */
export const isOpen = (scope: Scope): boolean => scope === Scope.Open;

/** Like `isOpen`, for the rewrites that `transform_syntax_in_macros` lets into macro arguments. */
export const isOpenOrOpened = (settings: Settings, scope: Scope): boolean =>
  isOpen(scope) || (settings.transform_syntax_in_macros && (scope & Scope.Macro) !== 0);

/** Where even the rewrites that work within quotes and macro arguments must stop. */
export const isInspected = (settings: Settings, role: Role): boolean =>
  role === Role.Literal || (role === Role.Argument && !settings.transform_syntax_in_macros);

export const isRunic = (settings: Settings): boolean => settings.layout.lineBreaks === "source";
