/** JSON values that know where they are written. */
import { type JSONVisitor, visit } from "jsonc-parser";
import { positionAt } from "../../../syntax/position.js";
import type { Region } from "../../../syntax/regions.js";
import { ParseError } from "../../errors.js";

export type JsonValue = Region & { end: number } & (
    | { readonly type: "literal"; readonly value: unknown }
    | { readonly type: "array"; readonly items: JsonValue[] }
    | { readonly type: "object"; readonly members: Map<string, JsonValue> }
  );

export function refuse(text: string, offset: number, reason: string): never {
  throw new ParseError(`not a Jupyter notebook: ${reason}`, positionAt(text, offset));
}

/** All of the text is checked, but arrays and objects that are nested deeper than `maxDepth` are left empty. */
export function readJson(text: string, maxDepth: number): JsonValue {
  const top: JsonValue[] = [];
  const open: JsonValue[] = [{ type: "array", items: top, start: 0, end: 0 }];
  let key = "";
  const add = (value: JsonValue): JsonValue => {
    const parent = open[open.length - 1];
    if (open.length > maxDepth + 1) return value;
    if (parent.type === "array") parent.items.push(value);
    else if (parent.type === "object") parent.members.set(key, value);
    return value;
  };
  const close = (offset: number): void => void (open.pop()!.end = offset + 1);
  const visitor: JSONVisitor = {
    onObjectBegin: (start) => void open.push(add({ type: "object", members: new Map(), start, end: start })),
    onArrayBegin: (start) => void open.push(add({ type: "array", items: [], start, end: start })),
    onObjectProperty: (name) => (key = name),
    onLiteralValue: (value, start, length) => add({ type: "literal", value, start, end: start + length }),
    onObjectEnd: close,
    onArrayEnd: close,
    onError: (_, offset) =>
      refuse(text, offset, offset < text.length ? "this is not valid JSON" : "the JSON ends too early"),
  };
  visit(text, visitor, { disallowComments: true });
  return top[0];
}

export const memberAt = (value: JsonValue | undefined, ...path: string[]): JsonValue | undefined =>
  path.reduce((parent, key) => (parent?.type === "object" ? parent.members.get(key) : undefined), value);

export function stringAt(value: JsonValue | undefined, ...path: string[]): string | undefined {
  const member = memberAt(value, ...path);
  return member?.type === "literal" && typeof member.value === "string" ? member.value : undefined;
}
