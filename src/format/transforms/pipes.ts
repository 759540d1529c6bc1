import type { Quirks } from "../../styles/compat/changes/index.js";
import { isRebound } from "../../syntax/bindings.js";
import { NO_GAP } from "../../syntax/gap.js";
import { isMacroCall, isNumber, Kind } from "../../syntax/kind.js";
import { branch, Flag, lastChild, type SyntaxNode } from "../../syntax/node.js";
import { isAnonymous, withoutParens } from "../../syntax/queries.js";
import { bracketed, token, withGap } from "./build.js";
import { hasForAfterMacro } from "./surroundings.js";

const CALLABLE_AS_IT_IS = [
  Kind.Identifier,
  Kind.Operator,
  Kind.Dot,
  Kind.Curly,
  Kind.Call,
  Kind.DotCall,
  Kind.Parens,
];

const ONE_FUNCTION = [Kind.Dot, Kind.Curly, Kind.Var, Kind.StringMacro, Kind.Lambda, Kind.Function, Kind.Do];

/** Before `(`, these operators are syntax and not a callee. */
const SIGILS = [":", "$", "&", "<:", ">:"];

/** As a callee, these would be read as something else: `a where(x)`, `public.(x)`, `...(x)`, `a +%(x)`. */
const NO_CALLEES = /^(?:in|isa|where|public|\.\.|[-+*]%)$/;

const isCallableAsItIs = ({ kind, text }: SyntaxNode): boolean =>
  CALLABLE_AS_IT_IS.includes(kind) && !SIGILS.includes(text);

/** In `x .|> [f, g]` or `x .|> fs[1:2]` the functions are broadcast too, which `[f, g].(x)` would not do. */
function mayHoldSeveralFunctions(stage: SyntaxNode): boolean {
  const { kind, children } = withoutParens(stage);
  switch (kind) {
    case Kind.Call:
      return children[0].text === "Ref";
    case Kind.Infix:
    case Kind.Prefix:
      return children.some((part) => part.flags & Flag.Dotted || mayHoldSeveralFunctions(part));
    default:
      return children.length > 0 && !ONE_FUNCTION.includes(kind);
  }
}

/** `1:9 .|> big` is a vector, but `big.(1:9)` has a method of its own and is a range. */
const KEEP_RANGES = ["big", "float", "+", "-"];

function broadcastsDifferently(stage: SyntaxNode): boolean {
  let name = withoutParens(stage);
  while (name.kind === Kind.Dot || name.kind === Kind.Quoted) name = withoutParens(lastChild(name));
  return KEEP_RANGES.includes(name.text) || mayHoldSeveralFunctions(stage);
}

function canRewrite(operator: SyntaxNode, stage: SyntaxNode): boolean {
  if (operator.flags & Flag.Suffixed || operator.gap.hasComment || stage.gap.hasComment) return false;
  if (NO_CALLEES.test(stage.text)) return false;
  // `(2)(x)` multiplies.
  const { kind } = withoutParens(stage);
  if (kind === Kind.Splat || kind === Kind.Bool || isNumber(kind)) return false;
  if (stage.kind === Kind.Operator && stage.flags & Flag.Dotted) return false;
  return (operator.flags & Flag.Dotted) === 0 || !broadcastsDifferently(stage);
}

/** Whether it calls, assigns or defines a method, other than in the body of an anonymous function. */
function mayHaveEffects({ kind, children }: SyntaxNode): boolean {
  if (kind === Kind.Lambda) return false;
  if (kind === Kind.Function) return !isAnonymous(children[1]);
  if (kind === Kind.Call || kind === Kind.DotCall || kind === Kind.Assignment || isMacroCall(kind))
    return true;
  return children.some(mayHaveEffects);
}

/** In `next!(s) |> handlers[s.state]` the stage must see what the call did. */
const dependsOnOrder = (stage: SyntaxNode): boolean =>
  withoutParens(stage).kind === Kind.Ref || mayHaveEffects(stage);

/** `b()(a())` runs `b()` first, and `a() |> b()` runs it last. Comments would change places in the same way. */
function changesOrder(children: readonly SyntaxNode[]): boolean {
  const stages = children.filter((_, i) => i % 2 === 0);
  if (stages.filter(({ flags }) => flags & Flag.Comment).length > 1) return true;
  return stages.some((stage, i) => i > 0 && dependsOnOrder(stage) && (i > 1 || mayHaveEffects(stages[0])));
}

/** `(a = b) |> f` keeps its parentheses, or `a` would become a keyword. */
function asArgument(value: SyntaxNode, quirks: Quirks): SyntaxNode {
  if (value.kind !== Kind.Parens || quirks.pipesKeepParentheses) return withGap(value, NO_GAP);
  const [, inner, closer] = value.children;
  const needsParens = inner.kind === Kind.Assignment || inner.gap.hasComment || closer.gap.hasComment;
  return withGap(needsParens ? value : inner, NO_GAP);
}

function call(value: SyntaxNode, operator: SyntaxNode, stage: SyntaxNode, quirks: Quirks): SyntaxNode {
  const callee = withGap(isCallableAsItIs(stage) ? stage : bracketed(Kind.Parens, stage), value.gap);
  const argumentList = [
    token(Kind.LeftParen, "(", stage),
    asArgument(value, quirks),
    token(Kind.RightParen, ")", stage),
  ];
  if ((operator.flags & Flag.Dotted) === 0) return branch(Kind.Call, [callee, ...argumentList]);
  if (callee.kind !== Kind.Operator)
    return branch(Kind.DotCall, [callee, token(Kind.Period, ".", stage), ...argumentList]);
  return branch(Kind.Call, [token(Kind.Operator, `.${stage.text}`, stage, value.gap), ...argumentList]);
}

/** `pipe_to_function_call`: `x |> f |> g` becomes `g(f(x))`, if that nests no more than `room` deep. */
export function pipesToCalls(
  pipeline: SyntaxNode,
  room: number,
  root: SyntaxNode,
  quirks: Quirks,
): SyntaxNode {
  const { children } = pipeline;
  if (children[1].kind !== Kind.RightPipe || children.length >> 1 >= room) return pipeline;
  if (withoutParens(children[0]).kind === Kind.Splat || changesOrder(children) || hasForAfterMacro(pipeline))
    return pipeline;
  if (!children.every((child, i) => i % 2 === 0 || canRewrite(child, children[i + 1]))) return pipeline;
  if (isRebound(root, "|>", pipeline.start)) return pipeline;
  let value = children[0];
  for (let i = 1; i < children.length; i += 2) value = call(value, children[i], children[i + 1], quirks);
  return value;
}
