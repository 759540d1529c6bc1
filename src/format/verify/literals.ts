/** Literals compare by type and value, not by spelling. */
import { Kind } from "../../syntax/kind.js";
import { floatValue, integerValue, unsignedValue } from "../../syntax/literals.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { isRaw, stringValue } from "../../syntax/string-value.js";
import type { Comparison } from "./comparison.js";
import type { Scope } from "./place.js";

interface SizedNumber {
  readonly value: number | bigint;
  readonly bits: number;
}

const isSameNumber = (a: SizedNumber, b: SizedNumber): boolean =>
  Object.is(a.value, b.value) && a.bits === b.bits;

/** For two tokens of one kind. `2.` is `2.0`, and `0x1` is `0x01` but not `0x0001`. */
export function isSameToken(before: SyntaxNode, after: SyntaxNode): boolean {
  if (before.text === after.text) return true;
  switch (before.kind) {
    case Kind.Integer:
      return integerValue(before.text) === integerValue(after.text);
    case Kind.Float:
      return isSameNumber(floatValue(before.text), floatValue(after.text));
    case Kind.Unsigned:
      return isSameNumber(unsignedValue(before.text), unsignedValue(after.text));
    default:
      return false;
  }
}

/** The value before, between and after the interpolations. */
function textsOf(literal: SyntaxNode): string[] {
  const texts = [""];
  for (const part of stringValue(literal)) {
    if (typeof part === "string") texts[texts.length - 1] += part;
    else texts.push("");
  }
  return texts;
}

function isSameSpelling({ children: olds }: SyntaxNode, { children: news }: SyntaxNode): boolean {
  if (olds.length !== news.length) return false;
  for (let i = 0; i < olds.length; i++) if (olds[i].text !== news[i].text) return false;
  return true;
}

function isSameText(before: SyntaxNode, after: SyntaxNode): boolean {
  if (isRaw(before) !== isRaw(after)) return false;
  if (isSameSpelling(before, after)) return true;
  const olds = textsOf(before);
  const news = textsOf(after);
  return olds.length === news.length && olds.every((text, i) => text === news[i]);
}

const isInterpolation = (node: SyntaxNode): boolean => node.kind === Kind.Interpolation;

export function compareInterpolations(
  c: Comparison,
  before: SyntaxNode,
  after: SyntaxNode,
  scope: Scope,
): void {
  if (before.height === 1 && after.height === 1) return;
  c.sameEach(before, before.children.filter(isInterpolation), after.children.filter(isInterpolation), scope);
}

/** For two `String`s or two `Command`s. Triple quotes compare by their dedented text. */
export function compareStrings(c: Comparison, before: SyntaxNode, after: SyntaxNode, scope: Scope): void {
  if (!isSameText(before, after)) c.fail(before.start, "change the text of this string");
  compareInterpolations(c, before, after, scope);
}
