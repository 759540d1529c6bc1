/** The regions between `# runic: off` and `# runic: on`. */
import { commentEnd } from "../../syntax/gap.js";
import { isBlockForm, isClause, Kind } from "../../syntax/kind.js";
import { Flag, gapStart, type SyntaxNode } from "../../syntax/node.js";
import type { Region } from "../../syntax/regions.js";
import { indentationEnd } from "../../syntax/string-value.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { partsOfBlockForm } from "./blocks.js";
import { partsOfList } from "./lists.js";

const TOGGLE = /(#!? (?:runic|format)): (on|off)\b/;

interface Toggle {
  /** An `off` is ended only by an `on` that is spelt like it. */
  readonly spelling: string;
  readonly isOff: boolean;
  /** The line break before the comment. */
  readonly lineBreak: number;
  readonly end: number;
}

/** The toggle that a comment is, if it is one and is alone on its line. */
function readToggle(source: string, start: number, end: number): Toggle | null {
  const match = TOGGLE.exec(source.slice(start, end));
  if (match === null) return null;
  let before = start - 1;
  while (source[before] === " " || source[before] === "\t") before--;
  const after = indentationEnd(source, end);
  const isAlone =
    (before < 0 || source[before] === "\n") && (after === source.length || source[after] === "\n");
  return isAlone ? { spelling: match[1], isOff: match[2] === "off", lineBreak: before, end } : null;
}

function togglesBefore(source: string, siblings: readonly SyntaxNode[]): Toggle[] {
  const toggles: Toggle[] = [];
  for (const sibling of siblings) {
    if (!sibling.gap.hasComment) continue;
    for (let at = gapStart(sibling); at < sibling.start; at++) {
      if (source[at] !== "#") continue;
      const end = commentEnd(source, at);
      const toggle = readToggle(source, at, end);
      if (toggle !== null) toggles.push(toggle);
      at = end - 1;
    }
  }
  return toggles;
}

/** Pairs the toggles among siblings. An `off` without an `on` counts only at top level. */
function addRegions(regions: Region[], toggles: readonly Toggle[], isToplevel: boolean): void {
  const nextOn = new Map<string, Toggle>();
  for (const toggle of toggles.toReversed()) {
    const on = nextOn.get(toggle.spelling);
    if (!toggle.isOff) nextOn.set(toggle.spelling, toggle);
    else if (on !== undefined || isToplevel)
      regions.push({ start: toggle.end, end: on?.lineBreak ?? Infinity });
  }
}

/** The groups of nodes whose gaps are siblings. The gap before `end` or `else` belongs to the body. */
function siblingGroups(node: SyntaxNode): (readonly SyntaxNode[])[] {
  const { kind, children } = node;
  if (kind === Kind.Toplevel) return [children];
  if (isBlockForm(kind)) {
    return partsOfBlockForm(node).flatMap((part, i, parts) =>
      part.kind === Kind.Block ? [part.children.concat(parts[i + 1])] : [],
    );
  }
  const belongsToParent = kind === Kind.Block || kind === Kind.Parameters || isClause(kind);
  return belongsToParent || children.length < 2 ? [] : [partsOfList(node).slice(1)];
}

/** The outermost regions, in order. */
export function findDisabledRegions({ text, root }: SyntaxTree): Region[] {
  if (!text.includes(": off")) return [];
  const regions: Region[] = [];
  const visit = (node: SyntaxNode): void => {
    for (const group of siblingGroups(node)) addRegions(regions, togglesBefore(text, group), node === root);
    for (const child of node.children) if (child.flags & Flag.Comment) visit(child);
  };
  visit(root);
  let end = 0;
  return regions
    .sort((a, b) => a.start - b.start)
    .filter((region) => {
      if (region.start < end) return false;
      end = region.end;
      return true;
    });
}
