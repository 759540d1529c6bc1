import { describe, expect, test } from "vitest";
import { parse } from "../../src/syntax/index.js";
import { complaintsOf, rejoined } from "./show.js";

/** `«` and `»` mark the span. */
test.each([
  ["p = «1.2.3»", "not a valid number"],
  ["«0b12»", "not a valid number"],
  ["«1e999»", "too large"],
  ["«1.»+p", "unclear what this `.` belongs to"],
  ["«0x1f.»+p", "put a space between this number and the operator"],
  ["«.5.»+p", "put a space between this number and the operator"],
  ["p«..+»q", "put a space between `..` and the operator"],
  ["p «<---» q", "Julia has no `<---`"],
  ["p = «:»\nq", "cannot end a line"],
  ["P.«:»\nq", "cannot end a line"],
  ["f(break«,» p)", "cannot follow `break`"],
  ["break«(»)", "cannot follow `break`"],
  ["[continue«]»", "cannot follow `continue`"],
  ["continue rows «p»", "no value"],
  ["break rows«(»p)", "between the label and the value"],
  ["for p in q «?» r : s end", "parentheses around a ternary"],
  ["[p for p in q «||» r]", "expected `,` or `]`"],
  ["P[q «end»]", "expected `,` or `]`"],
  ["[; «;»]", "remove the space between these semicolons"],
  ["p..q«:»r", "cannot follow here"],
  ["(:p)«q»", "cannot follow here"],
  ["&2«p»", "cannot follow here"],
  ["import P«(»q)", "cannot follow here"],
  ["-1«'»", "cannot follow here"],
  ['@m «"p"»q', "after this string"],
  ['@m 1«"»p"', "before this string"],
  ['"$«end»"', "is not a name"],
  ["!«≔»p", "needs an operand before it"],
  ["(::«)»", "expected an expression"],
  ["f() do «end»", "expected an expression"],
  ["@m{p «q»}", "expected `,` or `}`"],
  ["«const $p»", "needs an assignment"],
  ["function «1» end", "only a plain name"],
  ["function «P.q» end", "only a plain name"],
  ["function (p) «(»q) end", "remove the space"],
  ["struct «break» end", "expected a name"],
  ["public «->» p", "expected an expression"],
  ["import P«.&&» q", "expected a name after the `.`"],
  ["using P: ..«»", "expected an expression"],
  ["p «**» 2", "write `^`"],
  ["p = «\u200b»", "U+200B"],
  ['p = «"»text', "never closed"],
  ["p «#=» note", "add `=#`"],
  ['"C:«\\q»"', "not an escape sequence"],
  ['"5«$» each"', "write `\\$`"],
  ['"$«(p, q)»"', "holds one expression"],
  ["«'pq'»", "strings take double quotes"],
  ["p.«'»", "transpose"],
  ["p «q»", "an operator, a comma or a new line may be missing"],
  ["p = «*» q", "needs an operand before it"],
  ["p +«»", "expected an expression, found the end of the file"],
  ["f «(»p)", "remove the space"],
  ["f(p «q»)", "expected `,` or `)`, found `q`"],
  ["f(p«]»", "expected `,` or `)`, found `]`"],
  ["f«(»p", "this `(` is not closed"],
  ["f(p)«)»", "closes nothing"],
  ["«end»", "belongs to no block"],
  ["p«?» q : r", "needs a space on each side"],
  ["(p ? q«)»", "the `:` of this ternary"],
  ["p ? q\n«:» r", "must end the line above"],
  ["[p q«,» r]", "cannot mix `,` with spaces or `;`"],
  ["[p; q«,» r]", "cannot mix `,` with spaces or `;`"],
  ['"$«()»"', "needs an expression"],
  ["p = «“»", "use straight quotes"],
  ["«<<»<<<<< HEAD", "merge conflict"],
  ["p. «+»q", "expected a name after the `.`"],
  ["P :«<» Q", "write `<:`"],
  ["[p q;; «r»]", "cannot mix spaces and `;;`"],
  ["«if»\n p\nend", "needs a condition on the same line"],
  ["if p\nelse «if» q\nend", "write `elseif`"],
  ["for p «of» q\nend", "expected `in` or `=`"],
  ["while p\n«else»\nend", "expected the `end` of `while`, found `else`"],
  ["«try» p end", "needs a `catch` or a `finally`"],
  ["try p catch «f(e)» end", "`catch` takes a name"],
  ["«const p»", "needs an assignment"],
  ["function area\n    «p»\nend", "expected the parameters"],
  ["using «M as N»", "write `import`"],
  ["import M, N«:» p", "only the first module"],
  ["«@» m", "must follow `@` directly"],
])("%j: %s", (marked, message) => {
  const text = marked.replace(/[«»]/g, "");
  expect(parse(text).diagnostics).toEqual([
    { start: marked.indexOf("«"), end: marked.indexOf("»") - 1, message: expect.stringContaining(message) },
  ]);
  expect(rejoined(text)).toBe(text);
});

const PROGRAM = `module Shop

"A line of an order."
mutable struct Item{T}
    price::T
end

function describe end

function total(items; tax = 0)
    sums = Dict{Symbol,Float64}()
    for (i, item) in enumerate(items)
        if item.price > limit(i)
            warn(item, [1, 2])
        elseif tax > 0
            sums[:tax] += tax
        else
            try
                check(item)
            catch
                skip(item)
            end
        end
    end
    foreach(items) do item
        show(item)
    end
    map(
        item -> begin
            log(item)
        end,
        items,
    )
    return sums
end

const LIMIT = total(stock)

end
`;

describe("recovery", () => {
  const lines = PROGRAM.split("\n");
  const without = (start: number, length: number): string =>
    PROGRAM.slice(0, start) + PROGRAM.slice(start + length);
  const lineAt = (offset: number): number => PROGRAM.slice(0, offset).split("\n").length;

  test("the program is valid", () => expect(complaintsOf(PROGRAM)).toEqual([]));

  test("any one missing closing bracket gives one diagnostic", () => {
    for (const { index } of PROGRAM.matchAll(/[)\]}]/g))
      expect(complaintsOf(without(index, 1)), `line ${lineAt(index)}`).toHaveLength(1);
  });

  test("a missing `end` is blamed on the block that its indentation shows", () => {
    const blamed = Array.from(PROGRAM.matchAll(/\bend\b/g), ({ index }) => complaintsOf(without(index, 3)));
    expect(blamed).toEqual([
      ["4: this `struct` has no `end`"],
      ["8: this `function` has neither parameters nor an `end`"],
      ["18: this `try` has no `end`"],
      ["13: this `if` has no `end`"],
      ["12: this `for` has no `end`"],
      ["25: this `do` has no `end`"],
      ["29: this `begin` has no `end`"],
      ["10: this `function` has no `end`"],
      ["1: this `module` has no `end`"],
    ]);
  });

  test("a block that took the `end` of its module is found", () => {
    const text = "module M\n@testset begin\n    for p in q\n        r\nend\nend";
    expect(complaintsOf(text)).toEqual(["3: this `for` has no `end`"]);
  });

  test("mistakes in any two statements give two diagnostics, on their lines", () => {
    const simple = [5, 11, 14, 16, 19, 21, 26, 30, 34, 37];
    for (const first of simple) {
      for (const second of simple.filter((line) => line > first)) {
        const text = lines.map((line, i) => (i + 1 === first || i + 1 === second ? `${line} oops` : line));
        expect(complaintsOf(text.join("\n")).map((found) => parseInt(found))).toEqual([first, second]);
      }
    }
  });

  test.each([
    ["string", 'function f()\n    g("text)\nend'],
    ["comment", "function f()\n    g(p) #= note\nend"],
  ])("a %s that swallows the rest of the file is the only diagnostic", (what, text) => {
    expect(complaintsOf(text)).toEqual([expect.stringContaining(`2: this ${what} is never closed`)]);
  });
});
