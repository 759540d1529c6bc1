import { SPACE_GAP } from "../../syntax/gap.js";
import { isExpression, Kind } from "../../syntax/kind.js";
import { branch, Flag, lastChild, type SyntaxNode } from "../../syntax/node.js";
import { endsInOpenOperator, expressionsOf, firstToken, isOpenEnded } from "../../syntax/queries.js";
import { token, withGap } from "./build.js";
import { calleeOfPlain, withoutWhere } from "./short-to-long.js";

const hasPlainGap = ({ gap }: SyntaxNode): boolean => !gap.hasComment && gap.newlines < 2;

function keepsItsReading(signature: SyntaxNode): boolean {
  if (isOpenEnded(signature)) return false;
  const callee = calleeOfPlain(signature);
  // With a line break before the `)` of its callee, Julia 1.10 to 1.12 read an anonymous function.
  if (callee?.kind === Kind.Parens) return lastChild(callee).gap.newlines === 0;
  // `<:(x) = …` assigns to a bound.
  if (callee?.text === "<:" || callee?.text === ">:") return false;
  if (callee === undefined || (firstToken(callee).flags & Flag.Unary) === 0) return callee !== undefined;
  // `-(a)(b) = …` would negate a call.
  if (callee.kind !== Kind.Operator) return false;
  // `-(x; k) = …` would negate a block, and `-(x = 1) = …` an assignment.
  const [, first, second] = expressionsOf(withoutWhere(signature));
  return (
    first?.kind !== Kind.Assignment && first?.kind !== Kind.Parameters && second?.kind !== Kind.Parameters
  );
}

/** What a function of one statement returns, unless comments or blank lines stand around it. */
export function soleValueOf({ children }: SyntaxNode): SyntaxNode | undefined {
  const [, signature, body, end] = children;
  if (body.kind !== Kind.Block || !keepsItsReading(signature)) return undefined;
  const statements = body.children.filter((child) => isExpression(child.kind));
  if (statements.length !== 1 || ![signature, ...body.children, end].every(hasPlainGap)) return undefined;
  const [statement] = statements;
  if (statement.kind === Kind.Verbatim || endsInOpenOperator(statement)) return undefined;
  if (statement.kind !== Kind.Return) return statement;
  const value = statement.children.at(1);
  return value && hasPlainGap(value) && value.kind !== Kind.Return ? value : undefined;
}

/** `long_to_short_function_def`: `function f(x); return y end` becomes `f(x) = y`. */
export function shorten(definition: SyntaxNode, value: SyntaxNode): SyntaxNode {
  const signature = withGap(definition.children[1], definition.gap);
  return branch(Kind.Assignment, [
    signature,
    token(Kind.Equals, "=", value, SPACE_GAP),
    withGap(value, SPACE_GAP),
  ]);
}
