/** The builders beyond Wadler's. `laws.test.ts` tries them in every combination. */
import { describe, expect, test } from "vitest";
import {
  align,
  alternatives,
  annotate,
  atRoot,
  bracket,
  canBreak,
  dedent,
  type Doc,
  flat,
  flow,
  flushTrailing,
  forceBreak,
  group,
  hardline,
  ifBreak,
  inspect,
  isolated,
  join,
  line,
  literalline,
  looseLine,
  markRoot,
  mustBreak,
  nest,
  nestIfBreak,
  nestIfFlat,
  prefix,
  raw,
  render,
  softline,
  trailing,
  trim,
} from "../../src/doc/index.js";

const at = (width: number, doc: Doc): string => render(doc, { width });
const list = (...items: Doc[]): Doc => bracket("[", join([",", line], items), "]");
const pair = ["a", line, "b"];

describe("trailing", () => {
  test("waits for the end of the line, in order, and takes no room", () => {
    expect(at(7, [list(["a", trailing(" // 1")], ["b", trailing(" // 2")]), ";", hardline, "c"])).toBe(
      "[a, b]; // 1 // 2\nc",
    );
  });

  test("is printed at the end, with the indentation of its own place", () => {
    expect(at(80, [nest(2, trailing([hardline, "// c"])), "a"])).toBe("a\n  // c");
  });

  test("does not go into a string of several lines", () => {
    expect(at(80, [trailing(" // c"), '"a\nb"'])).toBe('"a\nb" // c');
  });

  test("is flushed by flushTrailing, which breaks the group", () => {
    const doc = (comment: Doc): Doc => list("a", ["{", comment, flushTrailing, "}"]);
    expect([at(80, doc("")), at(80, doc(trailing(" // c")))]).toEqual([
      "[a, {}]",
      "[\n  a,\n  { // c\n  }\n]",
    ]);
  });
});

test.each([group([pair, forceBreak]), group(pair, { broken: true })])(
  "a forced group breaks those around it, not those in it",
  (forced) => {
    expect(at(80, list(forced, list("c")))).toBe("[\n  a\n  b,\n  [c]\n]");
  },
);

test("group can be given to map", () => expect(at(80, [pair, pair].map(group))).toBe("a ba b"));

describe("a named group", () => {
  const name = Symbol("head");

  test("is followed by ifBreak, from inside and after", () => {
    const mark = group(ifBreak("!", "", { group: name }));
    const doc = [group([pair, mark], { name }), hardline, mark];
    expect([at(3, doc), at(2, doc)]).toEqual(["a b\n", "a\nb!\n!"]);
  });

  test("is followed when a later group is tested", () => {
    const doc = [group(hardline, { name }), group([pair, ifBreak("!", "", { group: name })])];
    expect([at(4, doc), at(3, doc)]).toEqual(["\na b!", "\na\nb!"]);
  });

  test("is followed by a conditional nest", () => {
    const doc = (nestIf: typeof nestIfBreak): Doc => [
      group(pair, { name }),
      nestIf(2, [hardline, "c"], { group: name }),
    ];
    expect([at(3, doc(nestIfBreak)), at(2, doc(nestIfBreak))]).toEqual(["a b\nc", "a\nb\n  c"]);
    expect([at(3, doc(nestIfFlat)), at(2, doc(nestIfFlat))]).toEqual(["a b\n  c", "a\nb\nc"]);
  });

  test("is decided anew each time that it is printed", () => {
    const shared = group([pair, ifBreak("!", "", { group: name })], { name });
    expect(at(3, ["x", shared, hardline, shared])).toBe("xa\nb!\na b");
  });
});

describe("alternatives", () => {
  test("takes the first that fits with what follows, or else breaks the last", () => {
    const doc = [alternatives(["widest", "wide", pair]), ";"];
    expect([at(7, doc), at(6, doc), at(4, doc)]).toEqual(["widest;", "wide;", "a\nb;"]);
  });

  test("goes by the first line, and so do the groups around it", () => {
    const doc = group(["x", line, alternatives([["{", hardline, "a long line}"], "unused"])]);
    expect(at(3, doc)).toBe("x {\na long line}");
  });

  test("can be named and forced", () => {
    const doc = (broken: boolean): Doc => [
      alternatives(["a", "b"], { name: 1, broken }),
      ifBreak("!", "", { group: 1 }),
    ];
    expect([at(80, doc(false)), at(80, doc(true))]).toEqual(["a", "b!"]);
  });
});

test("isolated keeps a hard line from breaking its group, and the next group is tested", () => {
  expect(at(3, group([pair, isolated(hardline), "x", group(pair)]))).toBe("a b\nxa\nb");
});

test("flat ignores the width, but not a hard line", () => {
  expect(at(1, flat([group(pair), hardline, flow(pair)]))).toBe("a b\na b");
});

test("a looseLine needs room only before text", () => {
  const doc = (space: Doc, after: Doc): Doc => [group([pair, space]), after];
  expect([at(3, doc(looseLine, softline)), at(3, doc(line, softline))]).toEqual(["a b\n", "a\nb\n\n"]);
  expect(at(4, doc(looseLine, "c"))).toBe("a\nb\nc");
});

test("raw text breaks nothing", () => {
  expect([at(6, list(raw("a\nb", 1), "c")), mustBreak(raw("\n")), canBreak(raw("\n"))]).toEqual([
    "[a\nb, c]",
    false,
    false,
  ]);
});

describe("flow", () => {
  test("has a separator for each gap, and ignores what follows", () => {
    expect(at(6, [flow(["aa", softline, "bb", line, "cc", line, "ddd"]), "..."])).toBe("aabb\ncc ddd...");
  });

  test("gives an item that breaks lines of its own", () => {
    expect(at(5, flow(["a", line, list("b", "c"), line, "d"]))).toBe("a\n[\n  b,\n  c\n]\nd");
  });
});

describe("prefix", () => {
  const lines = ["a", hardline, hardline, "b"];

  test("goes between indentations, and is trimmed on an empty line", () => {
    expect(at(80, nest(1, prefix("> ", nest(1, prefix("// ", lines)))))).toBe("a\n >  //\n >  // b");
  });

  test("takes room", () => {
    expect(at(4, prefix("> ", [hardline, group(pair)]))).toBe("\n> a\n> b");
    expect(render(prefix("\t", [hardline, group(pair)]), { width: 4, tabWidth: 2 })).toBe("\n\ta\n\tb");
  });

  test("is kept by align and by a negative nest", () => {
    expect(at(80, prefix("> ", [hardline, "- ", align(lines), nest(-9, lines)]))).toBe(
      "\n> - a\n>\n>   ba\n>\n> b",
    );
  });

  test("is undone by dedent, and left by atRoot", () => {
    const inQuote = (doc: Doc): string => at(80, prefix("> ", nest(4, doc)));
    expect([inQuote(dedent([hardline, "a"])), inQuote(atRoot([hardline, "a"]))]).toEqual(["\n> a", "\na"]);
  });
});

test("a literalline keeps spaces, and starts at the root", () => {
  const literal = nest(4, ["a ", literalline, "b"]);
  expect([at(80, literal), at(80, prefix("> ", markRoot(literal)))]).toEqual(["a \nb", "a \n> b"]);
});

test.each([false, true])("trim takes the indentation away, with tabs %s", (useTabs) => {
  expect(render(nest(4, [hardline, trim, "#", group(pair), " ", trim, ";"]), { width: 6, useTabs })).toBe(
    "\n#a b;",
  );
});

test("inspect names them", () => {
  const doc = group([prefix("> ", trailing(trim)), annotate("tag", forceBreak)], { name: Symbol("g") });
  expect(inspect(doc)).toBe(
    'group<broken; Symbol(g)>(prefix<"> ">(trailing(trim)), annotate<"tag">(forceBreak))',
  );
});

test.each<[string, () => unknown]>([
  ["group has no option shouldBreak", () => group("a", { shouldBreak: true } as never)],
  ["ifBreak has no option groupId", () => ifBreak("a", "b", { groupId: 1 } as never)],
  ["ifBreak takes an object", () => ifBreak("a", "b", "name" as never)],
  ["alternatives takes an array", () => alternatives([])],
  ["flow takes an array", () => flow("a" as never)],
  ["prefix takes a string of one line", () => prefix("a\n", "b")],
  ["nestIfBreak takes a whole number", () => nestIfBreak(0.5, "a")],
  ["raw takes a width", () => raw("a", -1)],
])("bad input is refused: %s", (message, run) => expect(run).toThrow(message));
