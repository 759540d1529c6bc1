import { readFileSync } from "node:fs";
import fc from "fast-check";
import { render, renderRanges } from "jlformat/doc";
import * as prettier from "prettier";
import { expect, test } from "vitest";
import { fromPrettier } from "../../examples/from-prettier.mjs";

const b = prettier.doc.builders;

function expectSameText(doc, width: number): void {
  const actual = render(fromPrettier(doc), { width });
  expect(actual).toBe(
    prettier.doc.printer.printDocToString(doc, { printWidth: width, tabWidth: 2 }).formatted,
  );
}

test.each([
  "src/doc/print/printer.ts",
  "test/doc/naive.ts",
  "docs/doc-library.md",
  "package.json",
  "action.yml",
  "playground/index.html",
])("%s prints as Prettier prints it", async (filepath) => {
  const doc = await prettier.__debug.printToDoc(readFileSync(filepath, "utf8"), {
    filepath,
    proseWrap: "always",
  });
  for (const width of [80, 40]) expectSameText(doc, width);
});

/** Each `line` has text after it, and `trim` stands after a hard line: elsewhere the libraries differ. */
const { doc: docs } = fc.letrec((tie) => {
  const inner = tie("doc");
  const some = fc.array(inner, { minLength: 1, maxLength: 4 });
  const separator = fc.constantFrom(b.line, b.softline, b.hardline);
  const followed = ([contents, broken, flat, negate]) => {
    const id = Symbol();
    return [
      b.group(contents, { id }),
      b.ifBreak(broken, flat, { groupId: id }),
      b.indentIfBreak([b.softline, "n"], { groupId: id, negate }),
    ];
  };
  const wrappers = [
    b.group,
    b.group,
    b.indent,
    b.dedent,
    b.markAsRoot,
    b.dedentToRoot,
    b.lineSuffix,
    (doc) => b.label("a", doc),
    (doc) => b.group(doc, { shouldBreak: true }),
  ];
  return {
    doc: fc.oneof(
      { maxDepth: 5, depthSize: "xlarge" },
      fc.constantFrom("a", "bc ", "defgh", "漢", "👩‍💻", "x\ny", [b.line, "i"], [b.line, "j"], b.softline),
      fc.constantFrom(
        b.hardline,
        b.literalline,
        b.hardlineWithoutBreakParent,
        b.literallineWithoutBreakParent,
        b.breakParent,
        b.lineSuffixBoundary,
        [b.hardline, b.trim],
      ),
      { weight: 3, arbitrary: some },
      { weight: 3, arbitrary: fc.tuple(fc.constantFrom(...wrappers), inner).map(([wrap, doc]) => wrap(doc)) },
      fc.tuple(fc.constantFrom(0, 3, "> "), inner).map(([by, doc]) => b.align(by, doc)),
      fc.tuple(inner, inner).map(([broken, flat]) => b.ifBreak(broken, flat)),
      fc.tuple(inner, inner, inner, fc.boolean()).map(followed),
      some.map((layouts) => b.conditionalGroup(layouts)),
      fc.tuple(separator, some).map(([between, items]) =>
        b.fill(
          b.join(
            between,
            items.map((item) => ["w", item]),
          ),
        ),
      ),
    ),
  };
});

test("so do random documents of every builder", () => {
  const agrees = fc.property(
    fc.array(docs, { maxLength: 4 }),
    fc.integer({ min: 0, max: 30 }),
    (parts, width) => expectSameText([...parts, b.hardline, "."], width),
  );
  fc.assert(agrees, { seed: 2017, numRuns: Number(process.env.PROPERTY_RUNS ?? 3000) });
});

test("a cursor becomes a range", () => {
  expect(renderRanges(fromPrettier(["ab", b.cursor, "c"])).ranges).toMatchObject([
    { tag: "cursor", start: 2 },
  ]);
});
