export type { Diagnostic } from "./diagnostic.js";
export { type Gap, type Trivia, triviaOf } from "./gap.js";
export { Kind } from "./kind.js";
export { LimitError } from "./limits.js";
export type { SyntaxNode } from "./node.js";
export { type Position, positionAt } from "./position.js";
export { toSExpression } from "./s-expression/s-expression.js";
export { parse, type SyntaxTree, tokensOf } from "./tree.js";
