/** `break` and `continue`, which since Julia 1.14 may name a label: `continue rows`, `break search value`. */
import { NO_GAP } from "../gap.js";
import { Kind } from "../kind.js";
import type { SyntaxNode } from "../node.js";
import { parseSigilled } from "./operands.js";
import { parseExpression } from "./operators.js";
import { describeToken, Mode, type Parser } from "./parser.js";

/** Not even a `,`, a `]` or an `else` may follow a bare `break` on its line. */
function mayFollowJump(kind: Kind): boolean {
  switch (kind) {
    case Kind.LineBreak:
    case Kind.Semicolon:
    case Kind.RightParen:
    case Kind.Colon:
    case Kind.EndKeyword:
    case Kind.EndOfFile:
      return true;
    default:
      return false;
  }
}

function atLabel(p: Parser): boolean {
  const kind = p.peek();
  if (kind === Kind.Dollar) return !p.touches() && p.ahead(1).gap === NO_GAP && !p.closes(p.ahead(1).kind);
  return kind === Kind.Identifier;
}

/** The `:` of `found ? break search : nothing` starts no value. */
const atValue = (p: Parser): boolean =>
  !p.endsOperand(p.peek()) && !(p.token.kind === Kind.Colon && p.ahead(1).gap !== NO_GAP);

export function parseJump(p: Parser): SyntaxNode {
  const children = [p.take()];
  const keyword = children[0].text;
  if (atLabel(p)) {
    children.push(parseSigilled(p));
    if (atValue(p)) {
      if (keyword === "continue") p.fail("`continue` takes a label, but no value");
      if (p.touches()) p.fail("put a space between the label and the value");
      children.push(parseExpression(p));
    }
  } else if (!mayFollowJump(p.peek())) {
    p.fail(`${describeToken(p.token)} cannot follow \`${keyword}\` on its line: write \`(${keyword})\``);
  } else if (p.mode & Mode.InBrackets && !mayFollowJump(p.token.kind)) {
    // `[break⏎]` needs its line break.
    p.fragile(children[0]);
  }
  return p.node(Kind.Jump, children);
}
