// Building and rendering documents, with the same calls on `jlformat/doc` and on `prettier/doc`.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { __debug as prettierInternals } from "prettier";
import prettier from "prettier/doc";
import * as ours from "../dist/doc.js";
import { compare, report, times } from "./compare.mjs";

const RENDERERS = {
  jlformat: (doc) => ours.render(doc, { width: 80 }),
  prettier: (doc) => prettier.printer.printDocToString(doc, { printWidth: 80, tabWidth: 2 }).formatted,
};

const entry = (n) => ({
  id: n,
  name: `record number ${n}`,
  tags: Array.from({ length: n % 12 }, (_, i) => `tag-${(n * i) % 97}`),
  position: { x: n % 1000, y: (n * 7) % 1000, z: (n * 13) % 1000 },
  samples: Array.from({ length: n % 4 }, (_, i) => [i, n % 89, n % 31]),
});

/**
 * Each library gets its own copy of the code that calls it. V8 learns for each literal whether its arrays live
 * long, and what it learnt from one library would slow the other down.
 */
const copyOf = (module, library) => import(`${module}?${library}`);

const JSON_BUILDERS = {
  jlformat: { ...ours, indent: (doc) => ours.nest(2, doc) },
  prettier: prettier.builders,
};

export async function jsonCases() {
  const data = Array.from({ length: 22_000 }, (_, n) => entry(n));
  const cases = {};
  for (const [library, render] of Object.entries(RENDERERS)) {
    const { jsonPrinter } = await copyOf("./doc-json.mjs", library);
    const print = jsonPrinter(JSON_BUILDERS[library]);
    cases[library] = () => [render(print(data))];
  }
  return cases;
}

/** The documents that Prettier makes for this repository's sources, tests, scripts and pages. */
export async function repositoryCases() {
  const docs = [];
  for (const folder of ["src", "test", "scripts", "bench", "docs", ".github"]) {
    const root = fileURLToPath(new URL(`../${folder}/`, import.meta.url));
    for (const name of readdirSync(root, { recursive: true }).sort()) {
      if (!/\.(m?js|ts|json|css|md|ya?ml)$/.test(name)) continue;
      docs.push(await prettierInternals.printToDoc(readFileSync(root + name, "utf8"), { filepath: name }));
    }
  }
  const cases = {};
  for (const [library, render] of Object.entries(RENDERERS)) {
    const { record, replay } = await copyOf("./doc-recording.mjs", library);
    const programs = docs.map((doc) => record(doc, library));
    cases[library] = () => programs.map((program) => render(replay(program)));
  }
  return cases;
}

async function measure(title, cases) {
  const texts = cases.jlformat();
  const output = texts.join("");
  if (output !== cases.prettier().join("")) throw new Error("the two libraries gave different output");
  const ms = await compare(title, cases, { minSamples: 10, maxTime: 2 });
  const size = `${texts.length} document${texts.length > 1 ? "s" : ""}, ${(output.length / 1e6).toFixed(1)} MB`;
  report(`prettier/doc, ${size}`, `${ms.prettier.toFixed(0)} ms`);
  report(
    "jlformat/doc, the same output",
    `${ms.jlformat.toFixed(0)} ms, ${times(ms.prettier / ms.jlformat)} faster`,
  );
}

export async function documents() {
  await measure("A JSON document", await jsonCases());
  await measure("Prettier's documents", await repositoryCases());
}
