import { isPhrase, Kind } from "../kind.js";
import { Flag, type SyntaxNode } from "../node.js";
import { rightmostOperand } from "../queries.js";
import { parseBinary, parseCondition, parseSpaceSensitive, Precedence } from "./operators.js";
import { Mode, type Parser } from "./parser.js";

/** Either side of `in` ends before a comparison, so the body of `for x in xs isa(x, T) … end` starts with `isa`. */
const parseSide = (p: Parser): SyntaxNode => parseBinary(p, Precedence.LeftPipe);

function atIterationOperator(p: Parser): boolean {
  return (
    p.peek() !== Kind.LineBreak &&
    /^(?:in$|\.?(?:=$|∈))/.test(p.token.text) &&
    p.token.kind !== Kind.Identifier
  );
}

function parseIteration(p: Parser): SyntaxNode {
  let variable = parseSpaceSensitive(p, parseSide);
  if (variable.text === "outer" && !atIterationOperator(p)) {
    variable.kind = Kind.ContextKeyword;
    variable = p.node(Kind.Outer, [variable, parseSide(p)]);
  }
  if (!atIterationOperator(p)) p.expected("`in` or `=` after the loop's variable");
  // Respelled, `for - = xs` would negate `in`.
  if (p.previous.kind === Kind.Operator) p.fragile(p.token);
  // Julia takes `for x .= xs` too.
  if (p.token.flags & (Flag.Dotted | Flag.Suffixed)) p.fragile(p.token);
  const iteration = p.node(Kind.Iteration, [variable, p.take(), parseSide(p)]);
  if (p.peek() === Kind.Question) p.fail("put parentheses around a ternary that a loop goes over");
  return iteration;
}

/** `x in xs` or `x in xs, y in ys` */
export function parseIterations(p: Parser): SyntaxNode {
  const first = parseIteration(p);
  if (p.peek() !== Kind.Comma) return first;
  const children = [first];
  while (p.peek() === Kind.Comma) children.push(p.take(), parseIteration(p));
  return p.node(Kind.Iterations, children);
}

/** In `(y = @m⏎for …)` and `[return @m⏎for …]` only the line break keeps the `for` from being a loop. */
function wouldTakeFor(p: Parser, element: SyntaxNode): boolean {
  const { kind } = rightmostOperand(element);
  return isPhrase(kind) || (kind === Kind.MacroCall && (p.mode & Mode.ForIsGenerator) === 0);
}

export function parseGenerator(p: Parser, element: SyntaxNode): SyntaxNode {
  const children = [wouldTakeFor(p, element) ? p.fragile(element) : element];
  while (p.peek() === Kind.ForKeyword) {
    if (p.touches()) p.report("put a space before this `for`", p.token);
    const keyword = p.take();
    const iterations = parseIterations(p);
    const isFiltered = p.peek() === Kind.IfKeyword;
    children.push(
      keyword,
      isFiltered ? p.node(Kind.Filter, [iterations, p.take(), parseCondition(p)]) : iterations,
    );
  }
  return p.node(Kind.Generator, children);
}
