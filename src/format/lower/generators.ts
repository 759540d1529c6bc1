/** Generators, and the clauses of comprehensions. */
import { concat, hardline } from "../../doc/algebra.js";
import { filled, hardlineAt, hug, lineAt, lineUnlessRoom, localGroup, within } from "../../doc/local.js";
import { type Doc, mustBreak, widthOf } from "../../doc/node.js";
import { Break } from "../../doc/placement.js";
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { isBlock } from "./categories.js";
import { Context, inherit } from "./context.js";
import {
  BEFORE_SEPARATOR,
  breakingJoint,
  gapDoc,
  type Joint,
  joint,
  jointAfter,
  pushBlankLines,
  pushGap,
  unjoinable,
} from "./joints.js";
import { lower } from "./lower.js";
import type { Lowering } from "./lowering.js";
import { brokenReserve, FROM_HERE, RESERVE_ONE } from "./scopes.js";

const UNDER_ELEMENT = new Break({ from: "group-column" });

function jointsAt(shape: Break): { shape: Break; point: Joint; kept: Joint } {
  return {
    shape,
    point: breakingJoint(shape),
    kept: joint(" ", { commentLine: hardlineAt(shape), keepsBreak: true }),
  };
}

const AT_ELEMENT = jointsAt(UNDER_ELEMENT);
const AT_INDENT = jointsAt(new Break());
const KEPT = AT_ELEMENT.kept;

/** In a generator, `for` ends a macro's arguments by itself. `if` needs the line break for that. */
const jointBefore = (left: SyntaxNode, keyword: SyntaxNode, usual: Joint): Joint =>
  keyword.kind === Kind.ForKeyword ? usual : jointAfter(left, keyword, usual);

/** The parts between which a generator may break, with the words or commas between them. */
function piecesOf({ quirks }: Lowering, { children }: SyntaxNode): readonly SyntaxNode[] {
  if (!quirks.iterationsArePieces) return children;
  return children.flatMap((child) => (child.kind === Kind.Iterations ? child.children : child));
}

/** Breaks after `for` and `if`, and in a list before `for`, wherever the next piece's first line does not fit. */
function lowerHugging(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const children = piecesOf(cx, node);
  const inner = inherit(context);
  const parts: Doc[] = [];
  let isForced = false;
  children.forEach((child, i) => {
    const doc = within(brokenReserve(i === children.length - 1 ? 0 : 1), lower(cx, child, inner));
    if (i === 0) return void parts.push(doc);
    const { gap } = child;
    if (child.kind === Kind.Comma)
      return void parts.push(gapDoc(cx, gap, jointAfter(children[i - 1], child, BEFORE_SEPARATOR)), ",");
    const isKeyword = i % 2 === 1;
    const own = isKeyword ? jointBefore(children[i - 1], child, KEPT) : KEPT;
    const isKept = gap.hasLineComment || (gap.newlines > 0 && (cx.keepsBreaks || own !== KEPT));
    isForced ||= isKept;
    if (pushBlankLines(cx, parts, gap, KEPT)) {
      isForced = true;
      return void parts.push(doc);
    }
    const hasPoint = !isKeyword || (child.kind === Kind.ForKeyword && context & Context.List);
    if (hasPoint && !isKept && !gap.hasComment) return void parts.push(hug(UNDER_ELEMENT, doc));
    pushGap(cx, parts, gap, own);
    parts.push(doc);
  });
  return localGroup(parts, isForced ? "kept" : "fit", brokenReserve(0));
}

/** `for` starts a line after a block. In a balanced style the list around it may join that line again. */
function jointAfterBlock(cx: Lowering, usual: Joint, shape: Break): Joint {
  return cx.alignsLists
    ? unjoinable(usual)
    : { ...usual, plain: concat(lineAt(shape)), keepsLastBreak: false };
}

/** Breaks before `for` and `if`, wherever the whole clause does not fit. */
function lowerAligned(cx: Lowering, { children }: SyntaxNode, context: number): Doc {
  const inner = inherit(context);
  const { shape, point, kept } = context & Context.AlignedGenerator ? AT_ELEMENT : AT_INDENT;
  // Comment lines keep the base from outside the brackets.
  const before = { ...(context & Context.List ? point : kept), commentLine: hardline };
  const startsWithBlock = isBlock(cx, children[0]);
  const parts: Doc[] = [within(FROM_HERE, lower(cx, children[0], inner))];
  const clause = (keyword: SyntaxNode, node: SyntaxNode, role = Context.None): Doc[] => {
    const docs: Doc[] = [keyword.text];
    pushGap(cx, docs, node.gap, kept);
    const doc = lower(cx, node, inner | role);
    docs.push(
      node.kind === Kind.Iteration && cx.alignsLists && !cx.quirks.iterationsArePieces
        ? within(FROM_HERE, doc)
        : doc,
    );
    return docs;
  };
  for (let i = 1; i < children.length; i += 2) {
    const [keyword, piece] = [children[i], children[i + 1]];
    const isAfterBlock = i === 1 && startsWithBlock;
    pushGap(
      cx,
      parts,
      keyword.gap,
      isAfterBlock ? jointAfterBlock(cx, before, shape) : jointBefore(children[i - 1], keyword, before),
    );
    if (piece.kind !== Kind.Filter) {
      parts.push(clause(keyword, piece));
      continue;
    }
    const [iterations, ifKeyword, condition] = piece.children;
    const filter = clause(ifKeyword, condition);
    const [first, ...others] =
      cx.quirks.iterationsArePieces && iterations.kind === Kind.Iterations
        ? iterations.children
        : [iterations];
    const loop = clause(keyword, first, Context.AlignedGenerator);
    for (const other of others) {
      const doc = lower(cx, other, inner);
      const point = lineUnlessRoom(shape, widthOf(doc) + 1);
      pushGap(cx, loop, other.gap, other.kind === Kind.Comma ? BEFORE_SEPARATOR : { ...kept, plain: point });
      loop.push(doc);
    }
    if (context & Context.List && !ifKeyword.gap.hasComment && ifKeyword.gap.newlines === 0) {
      loop.push(lineUnlessRoom(shape, widthOf(filter), i + 2 === children.length));
    } else {
      pushGap(cx, loop, ifKeyword.gap, jointAfter(iterations, ifKeyword, before));
    }
    parts.push([loop, filter]);
  }
  return localGroup(
    filled(parts),
    startsWithBlock ? "first" : mustBreak(parts) ? "kept" : "fit",
    RESERVE_ONE,
  );
}

export function lowerGenerator(cx: Lowering, node: SyntaxNode, context: number): Doc {
  return cx.layout.generators === "aligned"
    ? lowerAligned(cx, node, context)
    : lowerHugging(cx, node, context);
}
