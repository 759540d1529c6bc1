import { isMacroCall, Kind } from "./kind.js";
import type { SyntaxNode } from "./node.js";
import { expressionsOf, isShortDefinition } from "./queries.js";

const DEFINITIONS = [
  Kind.Function,
  Kind.Macro,
  Kind.Struct,
  Kind.Abstract,
  Kind.Primitive,
  Kind.Module,
  Kind.Const,
];

/** Whether it defines a function, macro, type, module or constant, perhaps through macros: `@inline f(x) = x`. */
export function isDefinition(node: SyntaxNode): boolean {
  if (!isMacroCall(node.kind)) return DEFINITIONS.includes(node.kind) || isShortDefinition(node);
  return expressionsOf(node).slice(1).some(isDefinition);
}
