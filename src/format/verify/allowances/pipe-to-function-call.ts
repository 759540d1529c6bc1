/** Any stage of a pipeline may become a call: `x |> f` is `f(x)`, and `x .|> f` is `f.(x)`. */
import { isRebound } from "../../../syntax/bindings.js";
import { isExpression, isMatrix, Kind } from "../../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import { withoutParens } from "../../../syntax/queries.js";
import { type Allowance, isOpen, isOpenOrOpened } from "../allowance.js";
import type { Comparison } from "../comparison.js";
import { Role, type Scope } from "../place.js";
import { soleArgumentCall } from "../shapes.js";

const isPipeline = (node: SyntaxNode): boolean =>
  node.kind === Kind.Infix && node.children[1].kind === Kind.RightPipe;

const CONTAINERS = [Kind.Tuple, Kind.Vect, Kind.Comprehension, Kind.Generator, Kind.Ref, Kind.DotCall];

/** `x .|> (f, g)` and `x .|> fs .∘ g` broadcast over the functions, which no call does. */
function isCollection({ kind, children }: SyntaxNode): boolean {
  if (kind === Kind.Postfix || kind === Kind.Ternary || isMatrix(kind) || CONTAINERS.includes(kind))
    return true;
  return (kind === Kind.Infix || kind === Kind.Prefix) && children.some(({ flags }) => flags & Flag.Dotted);
}

/** Broadcast over a range, these give a range, and `.|>` gives a vector. */
const KEEPS_RANGES = /(?:^|[.:(])(?:big|float|[-+])\)?$/;

const ACTIONS = [Kind.Call, Kind.DotCall, Kind.Assignment, Kind.MacroCall, Kind.ParenMacroCall];

const acts = ({ kind, children }: SyntaxNode): boolean =>
  ACTIONS.includes(kind) || (kind !== Kind.Lambda && kind !== Kind.Function && children.some(acts));

/** `a() |> b()` runs `a` first, and `b()(a())` runs `b` first. So too for `a() |> bs[i]`. */
const swapsCalls = (stages: readonly SyntaxNode[], index: number): boolean =>
  (withoutParens(stages[index]).kind === Kind.Ref || acts(stages[index])) && (index > 2 || acts(stages[0]));

/** Compares `stages[index]` with the callee of `call`, and returns the argument. */
function compareCall(
  c: Comparison,
  stages: readonly SyntaxNode[],
  index: number,
  call: SyntaxNode,
  scope: Scope,
): SyntaxNode {
  const pipe = stages[index - 1];
  const stage = withoutParens(stages[index]);
  const isDotted = pipe.text === ".|>";
  const parts = soleArgumentCall(call);
  if (!parts || (!isDotted && pipe.text !== "|>") || swapsCalls(stages, index)) c.fail(pipe.start);
  if (stage.kind === Kind.Splat || (isDotted && isCollection(stage))) c.fail(pipe.start);
  const isName = stage.children.length === 0 || stage.kind === Kind.Dot;
  if (isDotted && isName && KEEPS_RANGES.test(c.input.text.slice(stage.start, stage.end))) c.fail(pipe.start);
  if (isRebound(c.input.root, "|>", pipe.start)) c.fail(pipe.start);
  const { callee, argument } = parts;
  // An operator carries the dot itself: `x .|> !` is `.!(x)`.
  const hasOwnDot = call.kind !== Kind.DotCall && isDotted && (callee.flags & Flag.Dotted) !== 0;
  if (isDotted !== (call.kind === Kind.DotCall || hasOwnDot)) c.fail(pipe.start);
  if (isExpression(callee.kind) && !hasOwnDot) c.same(stage, callee, scope);
  else if (stage.kind !== Kind.Operator || stage.text !== callee.text.slice(hasOwnDot ? 1 : 0))
    c.fail(stage.start);
  return argument;
}

export const pipeToFunctionCall: Allowance = {
  kinds: [Kind.Infix],
  isActive: (settings, scope) =>
    settings.pipe_to_function_call &&
    (settings.quirks.rewritesPipesInMacros ? isOpenOrOpened(settings, scope) : isOpen(scope)),
  accepts(c, before, after, scope, role) {
    // `(a::A) |> (b::B) = …` defines a method of `|>`.
    if (!isPipeline(before) || role === Role.Signature) return false;
    const stages = before.children;
    // From the last stage inwards; `rest` is what the output made of the stages up to `index`.
    let rest = after;
    for (let index = stages.length - 1; index > 0;) {
      rest = withoutParens(rest);
      if (isPipeline(rest)) {
        const kept = rest.children.slice(1);
        if (kept.length > index) c.fail(before.start);
        c.sameEach(before, stages.slice(index - kept.length + 1, index + 1), kept, scope);
        index -= kept.length;
        rest = rest.children[0];
      } else {
        rest = compareCall(c, stages, index, rest, scope);
        index -= 2;
      }
    }
    c.same(stages[0], rest, scope);
    return true;
  },
};
