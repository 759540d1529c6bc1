// Building and rendering a JSON-like document, with the same code on `jlformat/doc` and on `prettier/doc`.
import prettier from "prettier/doc";
import * as ours from "../dist/doc.js";
import { compare, report, times } from "./compare.mjs";

const record = (n) => ({
  id: n,
  name: `record number ${n}`,
  tags: Array.from({ length: n % 12 }, (_, i) => `tag-${(n * i) % 97}`),
  position: { x: n % 1000, y: (n * 7) % 1000, z: (n * 13) % 1000 },
  samples: Array.from({ length: n % 4 }, (_, i) => [i, n % 89, n % 31]),
});

function jsonPrinter({ group, indent, join, line, softline }) {
  const separator = [",", line];
  const list = (open, items, close) =>
    group([open, indent([softline, join(separator, items)]), softline, close]);
  const print = (value) => {
    if (Array.isArray(value)) return list("[", value.map(print), "]");
    if (typeof value !== "object") return typeof value === "string" ? `"${value}"` : String(value);
    return list(
      "{",
      Object.keys(value).map((key) => [`"${key}": `, print(value[key])]),
      "}",
    );
  };
  return print;
}

export async function documents() {
  const data = Array.from({ length: 22_000 }, (_, n) => record(n));
  const withOurs = jsonPrinter({ ...ours, indent: (doc) => ours.nest(2, doc) });
  const withPrettier = jsonPrinter(prettier.builders);
  const cases = {
    jlformat: () => ours.render(withOurs(data), { width: 80 }),
    prettier: () =>
      prettier.printer.printDocToString(withPrettier(data), { printWidth: 80, tabWidth: 2 }).formatted,
  };
  const output = cases.jlformat();
  if (output !== cases.prettier()) throw new Error("the two libraries gave different output");
  const ms = await compare("Documents", cases, { minSamples: 10, maxTime: 1 });
  report(`prettier/doc, ${(output.length / 1e6).toFixed(1)} MB of output`, `${ms.prettier.toFixed(0)} ms`);
  report(
    "jlformat/doc, the same output",
    `${ms.jlformat.toFixed(0)} ms, ${times(ms.prettier / ms.jlformat)} faster`,
    "at least 4x",
  );
}
