import { describe, expect, test } from "vitest";
import { format } from "../../../src/format/format.js";
import { cases } from "./cases.js";

describe("on one line", () =>
  cases({
    "no padding, and a space after separators": ["plot( xs ,ys ;color=1 , )", "plot(xs, ys; color = 1)"],
    "a comma before the semicolon": ["plot(xs,;color)", "plot(xs, ; color)"],
    "a bare semicolon goes": ["plot(xs;)", "plot(xs)"],
    "but a macro would miss it": "@plot(xs;)",
    "and so would one further out": "@recipe plot(xs;) + A{;} + ((n,) -> n)",
    "unless it is known only to run the code": [
      "@test plot(xs;) == @inline f((n,) -> n)",
      "@test plot(xs) == @inline f((n) -> n)",
    ],
    "such a macro keeps its own, and one around it counts": "@test(ok;) && @recipe @test plot(xs;)",
    "or a quote": ":(plot(xs;))",
    "or the macro of a do block": "@each(xs) do x\n    plot(x;)\nend",
    "separators that make a tuple stay": "((only,), (one; two,), (all...;), (;), -(n,)^2)",
    "a block keeps the semicolon it needs": ["(one;;) + (one; two;)", "(one;) + (one; two)"],
    "a lone parameter needs no comma": ["(n,) -> function (m,) end", "(n) -> function (m) end"],
    "a tuple as a callee is no parameter list": "function (t,)(n) end",
    "a lone pattern keeps its comma": "((key, value),) -> key",
    "an operator as a matrix's last element keeps its bracket": "[\n    max min\n    hypot +]",
    "matrices stay as written": "[ 1  2;3 4 ]",
    "a plain string over lines does not count": 'say("one\ntwo", 3)',
    "nor does a triple-quoted one whose lines are joined": 'say("""one \\\ntwo""", 3)',
  }));

describe("over lines", () =>
  cases({
    "nothing hugs": ["sum([1,\n2])", "sum(\n    [\n        1,\n        2,\n    ]\n)"],
    "a block makes a list multi-line": ["run(begin 1 end)", "run(\n    begin\n        1\n    end\n)"],
    "a callee does not": "pick(\n    1\n)(2)",
    "a leading semicolon stays with the opener": ["(;lo,\nhi)", "(;\n    lo,\n    hi,\n)"],
    "so does a comment": ["[ # sizes\n1 # small\n]", "[ # sizes\n    1, # small\n]"],
    "calls and parameters keep their commas as written": "(\n    n\n) -> run(\n    n,\n)",
    "so do those before where": "function (\n        n::T\n    ) where {T} end",
    "no comma after a generator": "(\n    0, n for n in ns\n)",
    "nor after a macro call at any depth": "[\n    abs(@fast n)\n]",
    "nor where return would take it": "[\n    n -> return n\n]",
    "nor after break": "[\n    ok || break\n]",
    "a signature's callee keeps its closer in place": "function (pen::Pen{\n        Ink,\n    })(sheet) end",
    matrices: ["Int[1  2\n3  4]", "Int[\n    1  2\n    3  4\n]"],
    "a single row is not opened": "[abs(\n    1\n) 2]",
  }));

describe("generators", () =>
  cases({
    "use in": ["[i==j for i=is, j∈js]", "[i == j for i in is, j in js]"],
    "continue after the element": [
      "[abs(\nn)\nfor n in ns]",
      "[\n    abs(\n        n\n    )\n        for n in ns\n]",
    ],
    "an element that is laid out as a continuation stays":
      "[\n    abs(\n            n\n        ) for n in ns\n]",
  }));

describe("without brackets", () => {
  cases({
    tuples: ["head ,= one ,\ntwo", "head, = one,\n    two"],
    imports: ["using  Dates:now  as  t,\nDay", "using Dates: now as t,\n    Day"],
    exports: ["export one ,  #= and =#two", "export one, #= and =# two"],
    "local and global": ["local\none,two", "local\n    one, two"],
  });

  test("an interpolated export is refused outside a quote", () => {
    expect(() => format("export $name", { style: "runic" })).toThrow(/only in a quote/);
    expect(format(":(export $name)", { style: "runic" })).toBe(":(export $name)");
  });
});
