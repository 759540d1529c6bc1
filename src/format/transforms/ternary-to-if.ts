import { type Gap, NEWLINE_GAP, SPACE_GAP } from "../../syntax/gap.js";
import { isOperatorRun, Kind } from "../../syntax/kind.js";
import { branch, lastChild, type SyntaxNode } from "../../syntax/node.js";
import { endsInOpenOperator } from "../../syntax/queries.js";
import {
  afterKeyword,
  bodyOf,
  bracketed,
  endToken,
  gapAround,
  splitTrailingComment,
  token,
  withGap,
} from "./build.js";
import { hasForAfterMacro, isSplice, mentionsIndexBound, needsParentheses } from "./surroundings.js";

/** A lone `:` cannot end a line. */
const canStandAlone = (part: SyntaxNode): boolean =>
  !needsParentheses(part) && !endsInOpenOperator(part) && !isSplice(part);

export function canBecomeIf(ternary: SyntaxNode, isInIndex: boolean): boolean {
  if ((isInIndex && mentionsIndexBound(ternary)) || hasForAfterMacro(ternary)) return false;
  let node = ternary;
  for (; node.kind === Kind.Ternary; node = lastChild(node)) {
    if (!canStandAlone(node.children[0]) || !canStandAlone(node.children[2])) return false;
  }
  return canStandAlone(node);
}

const thenBody = ({ children }: SyntaxNode): SyntaxNode =>
  bodyOf(children[2], gapAround(children[1], children[2]));

/** A comment line above a condition with operators moves into parentheses with it. Others stay before `elseif`. */
function elseIf(rung: SyntaxNode, gap: Gap): SyntaxNode {
  const condition = rung.children[0];
  const isEnclosed = /^\s*\n\s*#/.test(gap.text) && isOperatorRun(condition.kind);
  const keyword = token(
    Kind.ElseIfKeyword,
    "elseif",
    rung,
    gap.hasComment && !isEnclosed ? gap : NEWLINE_GAP,
  );
  if (!isEnclosed) return branch(Kind.ElseIf, [keyword, afterKeyword(condition), thenBody(rung)]);
  const [opener, inner, closer] = bracketed(Kind.Parens, withGap(condition, SPACE_GAP)).children;
  return branch(Kind.ElseIf, [
    keyword,
    branch(Kind.Parens, [opener, withGap(inner, gap), closer]),
    thenBody(rung),
  ]);
}

/** `conditional_to_if`. Ternaries in the last place become `elseif`. */
export function ternaryToIf(ternary: SyntaxNode): SyntaxNode {
  const children = [
    token(Kind.IfKeyword, "if", ternary, ternary.gap),
    afterKeyword(ternary.children[0]),
    thenBody(ternary),
  ];
  let rung = ternary;
  let gap: Gap;
  for (;;) {
    gap = gapAround(rung.children[3], rung.children[4]);
    rung = lastChild(rung);
    if (rung.kind !== Kind.Ternary) break;
    children.push(elseIf(rung, gap));
  }
  const [trailing, rest] = splitTrailingComment(gap);
  children.push(
    branch(Kind.Else, [token(Kind.ElseKeyword, "else", rung, trailing), bodyOf(rung, rest)]),
    endToken(rung),
  );
  return branch(Kind.If, children);
}
