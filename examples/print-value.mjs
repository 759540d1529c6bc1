// Pretty-prints any JavaScript value with jlformat/doc. Try: node examples/print-value.mjs 40
import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bracket, fill, ifBreak, join, line, render } from "jlformat/doc";

const comma = [",", line];

/** On one line, or an item per line with a trailing comma. */
function list(open, items, close, padded) {
  if (items.length === 0) return [open, close];
  return bracket(open, [join(comma, items), ifBreak(",")], close, { padded });
}

function keyDoc(key) {
  if (typeof key === "symbol") return `[${String(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

function primitiveDoc(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name || "(anonymous)"}]`;
  return Object.is(value, -0) ? "-0" : String(value);
}

function arrayDoc(items, show) {
  // Numbers read better as a paragraph than as a column.
  const isNumeric = items.length > 0 && items.every((item) => typeof item === "number");
  return isNumeric ? bracket("[", fill(items.map(show), comma), "]") : list("[", items.map(show), "]", false);
}

function propertyDocs(object, show) {
  return Reflect.ownKeys(object).flatMap((key) => {
    // The descriptor, so that printing never runs a getter.
    const property = Object.getOwnPropertyDescriptor(object, key);
    if (!property.enumerable) return [];
    return [[keyDoc(key), ": ", "value" in property ? show(property.value) : "[Accessor]"]];
  });
}

function objectDoc(object, show) {
  const name = Object.getPrototypeOf(object)?.constructor?.name ?? "Object";
  if (Array.isArray(object)) return arrayDoc(Array.from(object), show);
  if (ArrayBuffer.isView(object) && "length" in object)
    return [name, " ", arrayDoc(Array.from(object), show)];
  if (object instanceof Date) return `Date(${object.toJSON()})`;
  if (object instanceof RegExp) return String(object);
  if (object instanceof Error) return `${object.name}(${JSON.stringify(object.message)})`;
  if (object instanceof Set) return list(`${name} {`, Array.from(object, show), "}", true);
  if (object instanceof Map) {
    const entries = Array.from(object, ([key, value]) => [show(key), " => ", show(value)]);
    return list(`${name} {`, entries, "}", true);
  }
  return list(name === "Object" ? "{" : `${name} {`, propertyDocs(object, show), "}", true);
}

/** Objects nested deeper than `depth` are left out. */
export function printValue(root, { width = 80, depth = 100 } = {}) {
  // Only an object inside itself is a cycle. One that is merely shared is printed each time.
  const ancestors = new Set();
  function show(value) {
    if (typeof value !== "object" || value === null) return primitiveDoc(value);
    if (ancestors.has(value)) return "[Circular]";
    if (ancestors.size >= depth) return "…";
    ancestors.add(value);
    const doc = objectDoc(value, show);
    ancestors.delete(value);
    return doc;
  }
  return render(show(root), { width });
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const planet = {
    name: "Jupiter",
    moons: new Map([
      ["Io", { radius: 1822, tags: new Set(["volcanic", "inner"]) }],
      ["Europa", { radius: 1561, tags: new Set(["icy"]) }],
    ]),
    squares: Array.from({ length: 24 }, (_, n) => n * n),
  };
  planet.moons.get("Io").orbits = planet;
  console.log(printValue(planet, { width: Number(process.argv[2] ?? 80) }));
}
