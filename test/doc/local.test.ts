import { describe, expect, test } from "vitest";
import {
  afterBreak,
  Break,
  choose,
  countFrom,
  prefix,
  quietGroup,
  rejoined,
  trailing,
  annotate,
  renderRanges,
  type Doc,
  filled,
  frozen,
  group,
  hardline,
  hardlineAt,
  hug,
  line,
  lineAt,
  lineUnlessRoom,
  localGroup,
  measure,
  nest,
  outdent,
  type Place,
  render,
  reserve,
  Scope,
  softline,
  verbatim,
  widthOf,
  within,
} from "../../src/doc/index.js";

const at = (width: number, doc: Doc): string => render(doc, { width });
const pair = localGroup(["a", line, "b"]);
const call = (name: string, item: Doc): Doc =>
  localGroup([`${name}(`, nest(2, [softline, item]), softline, ")"]);

describe("localGroup", () => {
  test("does not look at what follows", () => {
    expect([at(3, [pair, "tail"]), at(2, pair)]).toEqual(["a btail", "a\nb"]);
  });

  test("is not broken by a hard line inside", () => {
    expect(at(80, call("f", ["a", hardline, "b"]))).toBe("f(a\n  b)");
  });

  test("leaves the groups inside to their own test", () => {
    expect(at(6, call("f", reserve(2, pair)))).toBe("f(a\n  b)");
  });

  test.each(["first", "always"] as const)(
    "can be broken %s, which breaks only textbook groups",
    (breaking) => {
      const forced = localGroup(["a", line, "b"], breaking);
      expect(at(80, localGroup(["x", line, forced]))).toBe("x a\nb");
      expect(at(80, group(["x", line, forced]))).toBe("x\na\nb");
    },
  );

  test("applies the part of its scope that matches its state", () => {
    const scope = new Scope({ flat: { by: 1 }, broken: { by: 4 } });
    const doc = localGroup(["a", line, "b", hardline, "c"], "fit", scope);
    expect([at(80, doc), at(2, doc)]).toEqual(["a b\n c", "a\n    b\n    c"]);
  });
});

describe("the reserve", () => {
  test("adds up", () => {
    const doc = reserve(1, reserve(2, pair));
    expect([at(6, doc), at(5, doc)]).toEqual(["a b", "a\nb"]);
  });

  test("can be set", () => {
    expect(at(3, reserve(9, within(Scope.always({ setReserve: 0 }), pair)))).toBe("a b");
  });

  test("is unlimited when frozen, whatever is set inside", () => {
    expect(at(0, frozen(within(Scope.always({ setReserve: 9 }), pair)))).toBe("a b");
  });
});

describe("within", () => {
  test.each([
    ["indent", 3],
    ["column", 6],
    ["moving-column", 6],
    ["group-indent", 1],
    ["group-column", 4],
  ] as const)("indents from the %s", (from, columns) => {
    const inner = within(Scope.always({ from, by: 1 }), [hardline, "z"]);
    expect(at(80, ["abc", localGroup(["de", nest(2, inner)], "always")])).toBe(
      `abcde\n${" ".repeat(columns)}z`,
    );
  });

  test("can depend on starting a line", () => {
    const item = within(new Scope({ atLineStart: { by: 2 } }), ["a", hardline, "b"]);
    expect(at(80, localGroup(["x", item, line, item], "always"))).toBe("xa\nb\na\n  b");
  });
});

test("measure changes what a document counts as, not what it prints", () => {
  const doc = localGroup(["a", line, measure(0, "# a comment")]);
  expect([widthOf(doc), at(2, doc)]).toEqual([2, "a # a comment"]);
});

test("verbatim keeps its trailing spaces", () => {
  expect(at(80, [verbatim("a "), " ", hardline, "b"])).toBe("a \nb");
});

test("lineAt and hardlineAt have their own text and indentation", () => {
  const doc = localGroup(["a", lineAt(new Break({ flat: "; ", before: ",", by: 3 })), "b"]);
  expect([at(4, doc), at(3, doc)]).toEqual(["a; b", "a,\n   b"]);
  expect(at(80, ["ab", hardlineAt(new Break({ from: "column", by: -1 })), "c"])).toBe("ab\n c");
});

describe("filling", () => {
  test("lineUnlessRoom breaks only for lack of room", () => {
    const doc = (isLast: boolean): Doc =>
      reserve(1, localGroup(["a", lineUnlessRoom(new Break(), 3, isLast), "b"], "always"));
    expect([at(5, doc(false)), at(4, doc(false)), at(5, doc(true))]).toEqual(["a b", "a\nb", "a\nb"]);
  });

  test("filled decides each line by what follows it", () => {
    const doc = localGroup(filled(["aa", line, "bb", ",", line, "cc", line, "dd"]));
    expect([at(6, doc), at(5, doc)]).toEqual(["aa bb,\ncc dd", "aa\nbb,\ncc dd"]);
  });
});

describe("hug", () => {
  const indenting = new Break({ by: 2, indents: true });
  const assign = (right: Doc, head?: number): Doc => localGroup(["name =", hug(indenting, right, head)]);

  test("stays on the line in a flat group", () => {
    expect(at(15, assign(call("f", "value")))).toBe("name = f(value)");
    expect(at(15, group(assign(call("f", "value"))))).toBe("name = f(value)");
  });

  test("takes the next line for what fits there whole", () => {
    expect(at(10, assign(call("f", "value")))).toBe("name =\n  f(value)");
  });

  test("pulls up what breaks anyway", () => {
    expect(at(9, assign(call("f", "value")))).toBe("name = f(\n  value\n)");
  });

  test("goes by a given head", () => {
    expect(at(9, assign(call("f", "value"), 8))).toBe("name =\n  f(\n    value\n  )");
  });

  test("can join the groups that fit once it has moved them", () => {
    const body = ["[", nest(2, [hardline, call("g", "value")]), hardline, "]"];
    const doc = (rejoins: boolean): Doc =>
      localGroup(["x =", hug(new Break({ by: 2, indents: true, rejoins }), body)]);
    expect(at(10, doc(true))).toBe("x = [\n  g(value)\n]");
    expect(at(10, doc(false))).toBe("x = [\n  g(\n    value\n  )\n]");
  });

  test("counts endWidth for the end of the first line", () => {
    const doc = (endWidth?: number): Doc => assign(["f(", hardlineAt(new Break({ endWidth })), "value)"]);
    expect([at(9, doc()), at(9, doc(1))]).toEqual(["name = f(\nvalue)", "name =\n  f(\n  value)"]);
  });

  describe("moves the later lines", () => {
    const body = ["[", hardline, "long value]"];
    const doc = (options: object): Doc =>
      localGroup(["x =", hug(new Break({ by: 4, indents: true, ...options }), body)]);

    test("left by dedent", () => {
      expect([at(9, doc({})), at(9, doc({ dedent: 1 }))]).toEqual([
        "x = [\nlong value]",
        "x = [\n   long value]",
      ]);
    });

    test("under the first with keepsShape", () => {
      expect(at(14, ["long", doc({ keepsShape: true })])).toBe("longx = [\n        long value]");
    });
  });

  test("measures a line that would start left of the first column from there", () => {
    const body = ["[", hardline, localGroup(["aaaa", line, "bbb"]), "]"];
    const doc = (dedent: number): Doc => localGroup(["x =", hug(new Break({ rejoins: true, dedent }), body)]);
    expect([at(6, doc(1)), at(6, doc(2))]).toEqual(["x = [\naaaa\nbbb]", "x = [\naaaa bbb]"]);
  });

  test("keeps a prefix and annotations on the lines that it moves", () => {
    const { text, ranges } = renderRanges(prefix("> ", assign(call("f", annotate("v", "value")))), {
      width: 10,
    });
    expect([text, text.slice(ranges[0].start, ranges[0].end)]).toEqual([
      "name = f(\n>   value\n> )",
      "value",
    ]);
  });

  test("does not pull code up into a trailing comment", () => {
    expect(at(9, [trailing(" # c"), assign(call("f", "value"))])).toBe("name = # c\n  f(\n    value\n  )");
  });
});

test("choose is told where it is, and is its preview in a flat group", () => {
  const places: Place[] = [];
  const choice = choose("preview", (place) => (places.push(place), "picked"));
  expect(at(30, ["abc", nest(2, reserve(1, choice))])).toBe("abcpicked");
  expect(at(30, group(choice))).toBe("preview");
  expect(places).toEqual([{ column: 3, indent: 2, reserve: 1, margin: 30 }]);
});

test("afterBreak adds its extra only after a broken group", () => {
  const doc = afterBreak(pair, "!");
  expect([at(3, doc), at(2, doc)]).toEqual(["a b", "a\nb!"]);
});

test("outdent moves lines after they are decided", () => {
  expect(at(6, nest(4, outdent(4, ["x", hardline, pair])))).toBe("x\na\nb");
});

test("quietGroup counts for afterBreak only if one of its lines breaks", () => {
  const roomy = ["a", lineUnlessRoom(new Break(), 1), "b"];
  expect(at(3, afterBreak(localGroup(roomy, "always"), "!"))).toBe("a b!");
  expect(at(3, afterBreak(quietGroup(roomy, "always"), "!"))).toBe("a b");
  expect(at(2, afterBreak(quietGroup(roomy), "!"))).toBe("a\nb!");
});

test("countFrom lays the rest of the line out from another column", () => {
  expect(at(4, ["long ", countFrom({ by: 1 }), pair, hardline, "xx", pair])).toBe("long a b\nxxa\nb");
  expect(at(4, [countFrom({ by: 2 }), pair])).toBe("a\nb");
});

describe("rejoined", () => {
  const doc = (breaking: "first" | "always", end: Doc = ""): Doc =>
    rejoined(localGroup(["a", end, line, "b"], breaking));

  test("joins a group that was broken first, if it fits", () => {
    expect([at(3, doc("first")), at(2, doc("first")), at(3, doc("always"))]).toEqual(["a b", "a\nb", "a\nb"]);
  });

  test("keeps a line that a comment ends", () => {
    expect(at(80, doc("first", trailing(" # c")))).toBe("a # c\nb");
  });
});
