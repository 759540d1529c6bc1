/** Functions, macros, types and modules. */
import { concat, nest } from "../../doc/algebra.js";
import { choose, measure } from "../../doc/local.js";
import { type Doc, widthOf } from "../../doc/node.js";
import { Kind } from "../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../syntax/node.js";
import { alignFields } from "./alignment/siblings.js";
import { BlockBuilder, headerDoc, lowerCollapsible } from "./block.js";
import { BodyRule } from "./body.js";
import { Context, inherit } from "./context.js";
import { pushGap, SPACE } from "./joints.js";
import { lower } from "./lower.js";
import type { Lowering } from "./lowering.js";

/** Balanced parameters go a level further in, which sets them off from the body. */
function lowerSignature(cx: Lowering, signature: SyntaxNode, context: number): Doc {
  if (!cx.balancesLists) return lower(cx, signature, context);
  return nest(cx.settings.indent, lower(cx, signature, context | Context.Signature));
}

export function lowerFunction(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const [keyword, signature] = node.children;
  const inner = inherit(context);
  const header = headerDoc(
    cx,
    keyword.text,
    signature,
    lowerSignature(cx, signature, inner | Context.Defined),
  );
  const long = lowerCollapsible(cx, node, header, inner, BodyRule.None);
  const shorten = cx.alternatives.of(node);
  if (shorten === undefined) return long;
  return choose(measure(widthOf(long), long), ({ column, reserve, margin }) => {
    const short = lower(cx, shorten(), inner);
    return column + widthOf(short) + reserve <= margin ? short : long;
  });
}

/** The words of a header, with a space between them. `;` before the `end` of a type is dropped. */
function lowerWords(cx: Lowering, words: readonly SyntaxNode[], context: number): Doc {
  const parts: Doc[] = [words[0].text];
  for (const word of words.slice(1)) {
    if (word.kind === Kind.Semicolon && !word.gap.hasComment) continue;
    pushGap(cx, parts, word.gap, SPACE);
    parts.push(lower(cx, word, context));
  }
  return concat(parts);
}

export function lowerStruct(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const inner = inherit(context);
  const header = lowerWords(cx, node.children.slice(0, -2), inner);
  if (!cx.settings.align_struct_field) return lowerCollapsible(cx, node, header, inner, BodyRule.None);
  alignFields(cx, node.children[node.children.length - 2].children, inner);
  return lowerCollapsible(cx, node, header, inner | Context.Unaligned, BodyRule.None);
}

export function lowerOneLineType(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const end = lastChild(node);
  const hasBlankLine = end.gap.newlines > 1 && !end.gap.hasComment && !cx.settings.remove_extra_newlines;
  if (!hasBlankLine || !cx.quirks.emptyBlocksKeepBlankLines)
    return lowerWords(cx, node.children, inherit(context));
  const header = lowerWords(cx, node.children.slice(0, -1), inherit(context));
  return new BlockBuilder(cx, inherit(context)).section(header, undefined, end).end();
}

export function lowerModule(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const header = lowerWords(cx, node.children.slice(0, 2), inherit(context));
  const isIndented = cx.settings.indent_submodule && (context & Context.Module) !== 0;
  const rules = BodyRule.KeepsEdges | BodyRule.HasDocstrings | (isIndented ? BodyRule.None : BodyRule.Flush);
  return lowerCollapsible(
    cx,
    node,
    header,
    inherit(context) | Context.Module | (context & Context.Unindented),
    rules,
  );
}
