/** How each kind of JavaScript value is written. */
import { ifBreak, join, line } from "../algebra.js";
import { annotate } from "../annotate.js";
import { bracket, fill } from "../group.js";
import type { Doc } from "../node.js";

/** An object's document, once those of the values in it are known. */
export interface Shape {
  readonly values: readonly unknown[];
  assemble(docs: Doc[]): Doc;
}

export interface ShapeSettings {
  readonly indent: number;
  readonly maxItems: number;
}

/** Stands among an object's values for what is not one, such as a getter. */
export class Remark {
  constructor(readonly text: string) {}
}

const ACCESSOR = new Remark("[Accessor]");
const COMMA = [",", line];
const TRAILING_COMMA = ifBreak(",");

export const remark = (text: string): Doc => annotate("remark", text);

/** JSON leaves DEL and the C1 controls as they are, and a terminal would obey them. */
const visible = (text: string): string =>
  text.replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);

const quoted = (text: string): string => visible(JSON.stringify(text));

export function primitiveDoc(value: unknown): Doc {
  switch (typeof value) {
    case "string":
      return annotate("string", quoted(value));
    case "number":
      return annotate("number", Object.is(value, -0) ? "-0" : String(value));
    case "bigint":
      return annotate("number", `${value}n`);
    case "symbol":
      return annotate("symbol", visible(String(value)));
    case "function":
      return annotate("function", `[Function ${nameOf(value) || "(anonymous)"}]`);
    default:
      return annotate("constant", String(value));
  }
}

function keyDoc(key: string | symbol): Doc {
  if (typeof key === "symbol") return ["[", primitiveDoc(key), "]"];
  return annotate("key", /^[A-Za-z_$][\w$]*$/.test(key) ? key : quoted(key));
}

/** By the descriptor, so that printing never runs a getter. */
function ownValue(object: object, key: PropertyKey): unknown {
  const property = Object.getOwnPropertyDescriptor(object, key);
  return property === undefined || "value" in property ? property?.value : ACCESSOR;
}

function nameOf(maker: object): string {
  const name = ownValue(maker, "name");
  return typeof name === "string" ? visible(name) : "";
}

function classOf(object: object): string {
  for (let proto = Object.getPrototypeOf(object); proto !== null; proto = Object.getPrototypeOf(proto)) {
    const maker = ownValue(proto, "constructor");
    if (typeof maker === "function") return nameOf(maker) || "(anonymous)";
  }
  return "Object";
}

function firstOf<T>(items: Iterable<T>, count: number): T[] {
  const first: T[] = [];
  for (const item of items) {
    if (first.length >= count) break;
    first.push(item);
  }
  return first;
}

const withRest = (docs: Doc[], left: number): Doc[] =>
  left > 0 ? [...docs, remark(`… ${left} more`)] : docs;

/** On one line, or an item per line with a trailing comma. */
function list(open: Doc, items: Doc[], close: string, { indent }: ShapeSettings): Doc {
  const contents = items.length === 0 ? "" : [join(COMMA, items), TRAILING_COMMA];
  return bracket(open, contents, close, { indent, padded: close === "}" });
}

/** The first items, with one remark for each run of holes, and the index at which they stop. */
function itemsOf(array: ArrayLike<unknown>, count: number): [items: unknown[], end: number] {
  const items: unknown[] = [];
  let indices: number[] | undefined;
  let index = 0;
  for (let next = 0; index < array.length && items.length < count;) {
    if (Object.hasOwn(array, index)) {
      items.push(ownValue(array, index++));
      continue;
    }
    // A sparse array can be far too long to count through.
    indices ??= Object.keys(array).map(Number).filter(Number.isInteger);
    while (indices[next] <= index) next++;
    const end = Math.min(indices[next] ?? Infinity, array.length);
    items.push(new Remark(`<${end - index} empty>`));
    index = end;
  }
  return [items, index];
}

function arrayShape(title: Doc, array: ArrayLike<unknown>, settings: ShapeSettings): Shape {
  const [values, end] = itemsOf(array, settings.maxItems);
  // Numbers read better as a paragraph than as a column.
  const isNumeric = values.length > 0 && values.every((value) => ["number", "bigint"].includes(typeof value));
  return {
    values,
    assemble(docs) {
      const items = withRest(docs, array.length - end);
      if (!isNumeric) return list([title, "["], items, "]", settings);
      return bracket([title, "["], fill(items, COMMA), "]", { indent: settings.indent });
    },
  };
}

function setShape(title: Doc, set: Set<unknown>, settings: ShapeSettings): Shape {
  const values = firstOf(set, settings.maxItems);
  return {
    values,
    assemble: (docs) => list([title, "{"], withRest(docs, set.size - values.length), "}", settings),
  };
}

function mapShape(title: Doc, map: Map<unknown, unknown>, settings: ShapeSettings): Shape {
  const entries = firstOf(map, settings.maxItems);
  return {
    values: entries.flat(),
    assemble(docs) {
      const items = entries.map((_, i) => [docs[2 * i], " => ", docs[2 * i + 1]]);
      return list([title, "{"], withRest(items, map.size - entries.length), "}", settings);
    },
  };
}

function recordShape(title: Doc, object: object, keys: (string | symbol)[], settings: ShapeSettings): Shape {
  const shown = keys.slice(0, settings.maxItems);
  return {
    values: shown.map((key) => ownValue(object, key)),
    assemble(docs) {
      const items = shown.map((key, i) => [keyDoc(key), ": ", docs[i]]);
      return list([title, "{"], withRest(items, keys.length - shown.length), "}", settings);
    },
  };
}

const leaf = (doc: Doc): Shape => ({ values: [], assemble: () => doc });

const call = (name: string, argument: Doc): Doc => [annotate("class", name), "(", argument, ")"];

function enumerableKeys(object: object): (string | symbol)[] {
  return Reflect.ownKeys(object).filter((key) => Object.prototype.propertyIsEnumerable.call(object, key));
}

function errorShape(error: Error, settings: ShapeSettings): Shape {
  const head = call(visible(String(error.name)), primitiveDoc(String(error.message)));
  const details = ["cause", "errors"].filter((key) => Object.hasOwn(error, key));
  const keys = [...new Set([...enumerableKeys(error), ...details])].filter((key) => key !== "name");
  return keys.length === 0 ? leaf(head) : recordShape([head, " "], error, keys, settings);
}

/** Goes by the tag and not by `instanceof`, so that it holds for objects of other realms. */
function builtInShape(object: object, name: string, title: Doc, settings: ShapeSettings): Shape | null {
  if (ArrayBuffer.isView(object) && "length" in object)
    return arrayShape(title, object as Uint8Array, settings);
  switch (Object.prototype.toString.call(object).slice("[object ".length, -1)) {
    case "Set":
      return setShape(title, object as Set<unknown>, settings);
    case "Map":
      return mapShape(title, object as Map<unknown, unknown>, settings);
    case "ArrayBuffer":
      return arrayShape(title, new Uint8Array(object as ArrayBuffer), settings);
    case "Date":
      return leaf(call(name, annotate("date", (object as Date).toJSON() ?? "invalid")));
    case "RegExp":
      return leaf(annotate("regexp", visible(String(object))));
    case "URL":
      return leaf(call(name, primitiveDoc(String(object))));
    case "Error":
    case "DOMException":
      return errorShape(object as Error, settings);
    case "Number":
    case "String":
    case "Boolean":
    case "BigInt":
    case "Symbol":
      return leaf(call(name, primitiveDoc(object.valueOf())));
    default:
      return null;
  }
}

export function shapeOf(object: object, settings: ShapeSettings): Shape {
  const name = classOf(object);
  const title = name === (Array.isArray(object) ? "Array" : "Object") ? "" : [annotate("class", name), " "];
  if (Array.isArray(object)) return arrayShape(title, object, settings);
  try {
    const shape = title === "" ? null : builtInShape(object, name, title, settings);
    if (shape !== null) return shape;
  } catch {
    // It has a built-in class's tag but not its insides, as `Map.prototype` does.
  }
  return recordShape(title, object, enumerableKeys(object), settings);
}
