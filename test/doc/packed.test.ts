import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bracket,
  type Doc,
  group,
  ifBreak,
  inspect,
  join,
  line,
  measure,
  render,
  verbatim,
} from "../../src/doc/index.js";
import { DocKind, type DocNode } from "../../src/doc/node.js";
import { build, type Model, models } from "./model.js";
import { naiveRender } from "./naive.js";

const LONG = "a long text, as only a wide group is packed, and ";
const isPacked = (doc: Doc): boolean => (doc as DocNode).kind === DocKind.Packed;

test("a list with a trailing comma is packed, and still shows its structure", () => {
  const doc = bracket("[", [join([",", line], [LONG, "b"]), ifBreak(",")], "]");
  expect(isPacked(doc)).toBe(true);
  expect(inspect(doc).replace(/\s+/g, " ")).toContain(
    `within<indent+2>( softline, "${LONG},", line, "b", ifBreak(",", "") )`,
  );
});

test.each<Doc>(["\x01", "é", verbatim(" "), measure(0, "a"), ifBreak("", "a"), group("a", { name: 1 })])(
  "what a string cannot tell is not packed: %#",
  (part) => expect(isPacked(group([LONG, line, part]))).toBe(false),
);

test("packed groups print as others do, whatever is around them", () => {
  const plain = fc.letrec<{ model: Model }>((tie) => {
    const inner = tie("model");
    const model = fc.oneof(
      { maxDepth: 4, depthSize: "xlarge" },
      fc.record({ type: fc.constant("text"), value: fc.constantFrom("", "a", "bcd ", LONG) }),
      fc.record({ type: fc.constantFrom("line", "softline", "looseLine") }),
      fc.constant({
        type: "ifBreak",
        broken: { type: "text", value: "," },
        flat: { type: "text", value: "" },
      }),
      fc.record({ type: fc.constant("concat"), parts: fc.array(inner, { minLength: 2, maxLength: 5 }) }),
      fc.record({
        type: fc.constantFrom("nest", "group", "group"),
        by: fc.integer({ min: 0, max: 9 }),
        inner,
      }),
    );
    return { model: model as fc.Arbitrary<Model> };
  }).model;
  const groups = fc.array(plain).map((parts): Model => ({ type: "group", inner: { type: "concat", parts } }));
  const around = fc.constantFrom("concat", "flow", "alternatives");
  let packed = 0;
  const agrees = fc.property(
    groups,
    models("all"),
    models("all"),
    around,
    fc.nat(150),
    (model, before, after, type, width) => {
      packed += Number(isPacked(build(model)));
      const whole: Model = { type, parts: [{ type: "concat", parts: [before, model] }, model, after] };
      expect(render(build(whole), { width })).toBe(naiveRender(whole, width));
    },
  );
  fc.assert(agrees, { seed: 1998, numRuns: Number(process.env.PROPERTY_RUNS ?? 1000) });
  expect(packed).toBeGreaterThan(100);
});
