/** `using`, `import`, `export` and `public`. */
import { concat, nest } from "../../doc/algebra.js";
import { choose, filled, hardlineAt, localGroup, within } from "../../doc/local.js";
import { type Doc, isLine, mustBreak, widthOf } from "../../doc/node.js";
import { Break } from "../../doc/placement.js";
import { SPACE_GAP } from "../../syntax/gap.js";
import { isExpression, Kind } from "../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../syntax/node.js";
import { inherit } from "./context.js";
import {
  BEFORE_SEPARATOR,
  isDroppedBlank,
  type Joint,
  KEPT_SPACE,
  POINT,
  pushBlankLines,
  pushGap,
} from "./joints.js";
import { lower } from "./lower.js";
import type { Lowering } from "./lowering.js";
import { lowerKeywordPhrase } from "./phrases.js";
import { AT_GROUP_BASE, FROM_HERE } from "./scopes.js";

/** Among aligned names, comment lines stay at the statement's own indentation. */
const AT_BASE = hardlineAt(new Break({ from: "group-indent" }));
const ALIGNED_POINT: Joint = { ...POINT, commentLine: AT_BASE };
const ALIGNED_SPACE: Joint = { ...KEPT_SPACE, commentLine: AT_BASE };

/** A blank line between names is dropped, unless it sets apart the groups that `sort_imports` sorts. */
const startsGroup = (cx: Lowering, { kind, gap }: SyntaxNode): boolean =>
  cx.settings.sort_imports !== "off" && isExpression(kind) && gap.newlines > 1;

function lowerNames(
  cx: Lowering,
  nodes: readonly SyntaxNode[],
  context: number,
  firstJoint = KEPT_SPACE,
  between = POINT,
): Doc[] {
  const parts: Doc[] = [];
  nodes.forEach((node, i) => {
    const joint = !isExpression(node.kind) ? BEFORE_SEPARATOR : i === 0 ? firstJoint : between;
    if (!(i > 0 && startsGroup(cx, node) && pushBlankLines(cx, parts, node.gap, joint)))
      pushGap(cx, parts, isDroppedBlank(cx, node.gap) ? SPACE_GAP : node.gap, joint);
    parts.push(lower(cx, node, context));
  });
  return parts;
}

function lowerAligned(cx: Lowering, { children }: SyntaxNode, context: number): Doc {
  // In `using A: x` the keyword, the module and the colon come before the names.
  const firstName = children[2]?.kind === Kind.Colon ? 3 : 1;
  const head = lowerNames(cx, children.slice(1, firstName), context);
  const mayBreakAfterColon =
    firstName === 3 && cx.layout.lists !== "aligned" && !cx.quirks.importsStayOnTheirColon;
  const names = lowerNames(
    cx,
    children.slice(firstName),
    context,
    mayBreakAfterColon ? ALIGNED_POINT : ALIGNED_SPACE,
    ALIGNED_POINT,
  );
  // The names line up one column after the colon or keyword, even when the first is on a new line.
  // A comment after the keyword takes the place of that column.
  const aligned = within(
    FROM_HERE,
    nest(firstName === 1 && children[1].gap.hasLineComment ? 0 : 1, filled(names)),
  );
  return localGroup([children[0].text, head, aligned], mustBreak(aligned) ? "kept" : "fit");
}

/** `a as b`, whose second line goes back to the statement's indentation. */
export function lowerRenaming(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const doc = lowerKeywordPhrase(cx, node, context);
  return node.flags & Flag.LineBreak ? within(AT_GROUP_BASE, doc) : doc;
}

export function lowerImport(cx: Lowering, node: SyntaxNode, context: number): Doc {
  if (cx.layout.imports === "aligned") return lowerAligned(cx, node, inherit(context));
  const { indent } = cx.settings;
  const parts = [node.children[0].text, ...lowerNames(cx, node.children.slice(1), inherit(context))];
  const point = parts.findIndex((part) => part === POINT.plain || part === POINT.lastLine);
  if (point < 0) return localGroup(nest(indent, parts), mustBreak(parts) ? "kept" : "fit");
  const isForced = node.children.some(
    (child, i) =>
      i > 0 && (child.gap.hasLineComment || startsGroup(cx, child) || isDroppedBlank(cx, child.gap)),
  );
  const whole = localGroup(nest(indent, cx.keepsBreaks ? filled(parts) : parts), isForced ? "always" : "fit");
  if (isForced) return whole;
  // One break is enough if all the rest fits on the second line.
  return choose(whole, ({ indent: base, margin }) => {
    const rest = parts.slice(point + 1).map((part) => (isLine(part) ? " " : part));
    if (base + indent + widthOf(rest) > margin) return whole;
    return localGroup(nest(indent, [parts.slice(0, point + 1), concat(rest)]));
  });
}
