/** The generators of YAS and SciML: they break before `for` and `if`, wherever the whole clause does not fit. */
import { concat, hardline } from "../../../doc/algebra.js";
import { filled, lineAt, lineUnlessRoom, localGroup, within } from "../../../doc/local.js";
import { type Doc, mustBreak, widthOf } from "../../../doc/node.js";
import { Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { isBlock } from "../categories.js";
import { Context, inherit } from "../context.js";
import { iterationsAsPieces } from "../earlier/pieces.js";
import { BEFORE_SEPARATOR, type Joint, pushGap, unjoinable } from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { FROM_HERE, RESERVE_ONE } from "../scopes.js";
import { AT_ELEMENT, AT_INDENT, type ClauseJoints, jointBefore } from "./joints.js";

class Clauses {
  private readonly joints: ClauseJoints;
  /** Before `for` and `if`. Comment lines there keep the base from outside the brackets. */
  readonly beforeKeyword: Joint;

  constructor(
    private readonly cx: Lowering,
    private readonly context: number,
  ) {
    this.joints = context & Context.Aligned ? AT_ELEMENT : AT_INDENT;
    this.beforeKeyword = {
      ...(context & Context.List ? this.joints.point : this.joints.kept),
      commentLine: hardline,
    };
  }

  /** `for` starts a line after a block. In a balanced style the list around it may join that line again. */
  get afterBlock(): Joint {
    if (this.cx.alignsLists) return unjoinable(this.beforeKeyword);
    return { ...this.beforeKeyword, plain: concat(lineAt(this.joints.shape)), keepsLastBreak: false };
  }

  /** `for x in xs` or `if c` */
  plain(keyword: SyntaxNode, node: SyntaxNode, role = Context.None): Doc[] {
    const { cx } = this;
    const parts: Doc[] = [keyword.text];
    pushGap(cx, parts, node.gap, this.joints.kept);
    const doc = lower(cx, node, inherit(this.context) | role);
    const isAligned = node.kind === Kind.Iteration && cx.alignsLists && !cx.quirks.iterationsArePieces;
    parts.push(isAligned ? within(FROM_HERE, doc) : doc);
    return parts;
  }

  /** `for x in xs, y in ys if c`, where the iterations line up in every style. */
  filtered(
    keyword: SyntaxNode,
    { children: [iterations, ifKeyword, condition] }: SyntaxNode,
    place: "last" | "inner",
  ): Doc[] {
    const { cx } = this;
    const { shape, kept } = this.joints;
    const [first, ...others] = iterationsAsPieces(cx, [iterations]);
    const parts = this.plain(keyword, first, Context.Aligned);
    for (const other of others) {
      const doc = lower(cx, other, inherit(this.context));
      const point = lineUnlessRoom(shape, widthOf(doc) + 1);
      pushGap(cx, parts, other.gap, other.kind === Kind.Comma ? BEFORE_SEPARATOR : { ...kept, plain: point });
      parts.push(doc);
    }
    const filter = this.plain(ifKeyword, condition);
    const { gap } = ifKeyword;
    const hasPoint = this.context & Context.List && !gap.hasComment && gap.newlines === 0;
    if (hasPoint) parts.push(lineUnlessRoom(shape, widthOf(filter), place === "last"));
    else pushGap(cx, parts, gap, jointBefore(iterations, ifKeyword, this.beforeKeyword));
    return [parts, filter];
  }
}

export function lowerAlignedGenerator(cx: Lowering, { children }: SyntaxNode, context: number): Doc {
  const clauses = new Clauses(cx, context);
  const startsWithBlock = isBlock(cx, children[0]);
  const parts: Doc[] = [within(FROM_HERE, lower(cx, children[0], inherit(context)))];
  for (let i = 1; i < children.length; i += 2) {
    const [keyword, piece] = [children[i], children[i + 1]];
    pushGap(cx, parts, keyword.gap, i === 1 && startsWithBlock ? clauses.afterBlock : clauses.beforeKeyword);
    const place = i + 2 === children.length ? "last" : "inner";
    parts.push(
      piece.kind === Kind.Filter ? clauses.filtered(keyword, piece, place) : clauses.plain(keyword, piece),
    );
  }
  return localGroup(
    filled(parts),
    startsWithBlock ? "first" : mustBreak(parts) ? "kept" : "fit",
    RESERVE_ONE,
  );
}
