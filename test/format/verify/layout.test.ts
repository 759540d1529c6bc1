import { describe, expect, test } from "vitest";
import { errorOf, type Pair, verdict } from "./verdict.js";

const SAME: Record<string, Pair[]> = {
  whitespace: [
    ["", "\n"],
    ["f( a,b )", "f(\n    a,\n    b,\n)"],
    ["x=a+b*c", "x =\n    a +\n    b * c"],
    ["[a   -b]", "[a -b]"],
    ["@m  a   b", "@m a b"],
  ],
  separators: [
    ["if a; b; c; end", "if a\n    b\n    c\nend"],
    ["x = 1; y = 2", "x = 1;\ny = 2"],
    ["x;;", "x;"],
    ["(a; b;)", "(a; b)"],
    ["[a,]", "[a]"],
    ["x[i]", "x[\n    i,\n]"],
    ["f(a; k = 1,)", "f(a; k = 1)"],
    ["abstract type A; end", "abstract type A end"],
    ["-(x,)", "-(x)"],
    ["-(x)", "-(\n    x,\n)"],
  ],
  matrices: [
    ["[a b; c d]", "[\n    a b\n    c d\n]"],
    ["[a; b;]", "[a; b]"],
    ["[a b ;;\n c]", "[a b c]"],
    ["T[a;; b]", "T[\n    a;;\n    b\n]"],
  ],
  parentheses: [
    ["-n:n+1", "(-n):(n+1)"],
    ["f(g! = -x)", "f((g!)=(-x))"],
    ["f((x for x in xs))", "f(x for x in xs)"],
    ["(a = b)", "a = b"],
    ['"$(a) b"', '"$a b"'],
  ],
  numbers: [
    ["2.", "2.0"],
    [".5", "0.5"],
    ["-2f3", "-2.0f3"],
    ["01.50E−03", "1.5e-3"],
    ["0x1", "0x01"],
    ["0x123", "0x0123"],
    ["1000", "1_000"],
  ],
  strings: [
    ['"""\n  a\n    b\n  """', '"""\n      a\n        b\n      """'],
    ['"""\n  $a\n\n  $(b)c"""', '"""\n$a\n\n$(b)c"""'],
    ['r"""\n  a\\d\n  """x', 'r"""\na\\d\n"""x'],
    ["```\n  ls\n  ```", "```\nls\n```"],
    ['"a\\\n  b"', '"a\\\n      b"'],
    ['"$(a+b)"', '"$(a + b)"'],
  ],
  spellings: [
    ["for i = xs end", "for i in xs end"],
    ["[i for i ∈ 1:n, j in js]", "[i for i = 1:n, j ∈ js]"],
    ["f(x::T) where T<:A where A = 1", "f(x::T) where {T<:A} where {A} = 1"],
    ["@A.B.m x", "A.B.@m x"],
    ["@A.m(x)", "A.@m(x)"],
    ["@m a b", "@m(a, b)"],
    ["import . .A.b", "import ..A.b"],
  ],
  comments: [
    ["f(a, # one\n b) #= two =#", "f(\n    a, # one\n    b,\n) #= two =#"],
    ["  # first\nx", "# first\nx"],
    ["begin #= a #= b =# =# end", "begin\n    #= a #= b =# =#\nend"],
  ],
};

const DIFFERENT: Record<string, Pair[]> = {
  "what some version of Julia reads": [
    ["function (f::F)(x) end", "function (\n f::F\n)(x) end"],
    ["function (\n f::F\n)(x) end", "function (f::F)(x) end"],
    ["function (A).f(x) where T end", "function (A\n).f(x) where T end"],
    ["function ($x,) end", "function ($x) end"],
    ["a +%(b)", "a +% (b)"],
    ["a +% (b)", "a+%(b)"],
    ["a +ᵅb", "a + ᵅb"],
    ["(@m a\n -b)", "(@m a -b)"],
    ["break rows", "break"],
  ],
  "lost or added code": [
    ["a\nb", "a"],
    ["a", "a\nb"],
    ["a", ""],
    ["", "a"],
    ["begin a; b end", "begin a end"],
    ["begin a end", "begin a; b end"],
    ["f(a, b)", "f(a)"],
    ["f(a)", "f(a, b)"],
    ["if a b else end", "if a b end"],
    ["mutable struct A end", "struct A end"],
    ["for outer i in xs end", "for i in xs end"],
  ],
  "changed tokens": [
    ["f(a, b)", "f(b, a)"],
    ["a + b", "a - b"],
    ["a + b", "a .+ b"],
    ["a += b", "a = b"],
    ["f.(x)", "f(x)"],
    ["true", "false"],
    ["local x", "global x"],
    ["module A end", "baremodule A end"],
    ["using A", "import A"],
    ["import A: b", "import A, b"],
    ["import ..A", "import .A"],
    ["[k for k in ks if k in s]", "[k for k in ks if k ∈ s]"],
    ["for i = xs end", "for i in ys end"],
    ["for i = xs end", "for j in xs end"],
  ],
  semicolons: [
    ["f(a; b)", "f(a, b)"],
    ["f(a, b; c)", "f(a; b, c)"],
    ["f(a;)", "f(a)"],
    ["(a;)", "(a)"],
    ["(;)", "()"],
    ["(; a)", "(a,)"],
    ["[a;]", "[a]"],
    ["[a b;]", "[a b]"],
    ["[a;;]", "[a;;;]"],
    ["[a;; b]", "[a; b]"],
    ["[a; b;; c]", "[a;; b; c]"],
    ["[a;; b;;;]", "[a;; b]"],
    ["[;;]", "[;]"],
    ["{a;}", "{a;;}"],
    ["plot(x);", "plot(x)"],
    ["a; b", "a\nb;"],
    ["try a catch; e end", "try a catch e end"],
    ["let; x = 1 end", "let x = 1 end"],
    ["f() do; x end", "f() do x end"],
  ],
  commas: [
    ["(a,)", "(a)"],
    ["(a + b)", "(a + b,)"],
    ["a, = xs", "a = xs"],
    ["(a = 1,)", "(a = 1)"],
    ["((a,),) -> a", "((a,)) -> a"],
    ["-(a,)^2", "-(a)^2"],
    ["-(a,)", "+(a)"],
    ["-(a = 1,)", "-(a = 1)"],
    ["[a, b]", "[a b]"],
  ],
  "spaces that matter": [
    ["[a -b]", "[a - b]"],
    ["[f (x)]", "[f(x)]"],
    ["[2x]", "[2 x]"],
    ["[a b\n c d]", "[a b c d]"],
    ["T[a b]", "[T a b]"],
    ["@m (a, b)", "@m(a, b)"],
    ["@m a -b", "@m a - b"],
    ["a + +b", "a ++b"],
    ["x[2e + 1]", "x[2e+1]"],
    ["f(g! = 1)", "f(g!=1)"],
    ["x^- 1", "x^-1"],
    ["return a", "return\na"],
    ["a +\nb", "a\n+ b"],
  ],
  parentheses: [
    ["(a + b) * c", "a + b * c"],
    ["(a + b) + c", "a + b + c"],
    ["(a < b) < c", "a < b < c"],
    ["(a:b):c", "a:b:c"],
    ["(-2)^x", "-2^x"],
    ["f((a = b))", "f(a = b)"],
    ["f(a = b)", "f((a = b))"],
    ["x[(a = b)]", "x[a = b]"],
    ["f((a, b))", "f(a, b)"],
    ["[(x for x in xs)]", "[x for x in xs]"],
    ["2x", "2 * x"],
  ],
  numbers: [
    ["2", "2.0"],
    ["2", "3"],
    ["9007199254740993", "9007199254740992"],
    ["1.0", "1.0f0"],
    ["0.0", "-0.0"],
    ["0x01", "0x0001"],
    ["0x01", "1"],
    ["0x1p1", "0x1p10"],
  ],
  strings: [
    ['"a"', '"b"'],
    ["'a'", "'b'"],
    ["'a'", '"a"'],
    ['"a\n  b"', '"a\n    b"'],
    ["`a\n  b`", "`a\n    b`"],
    ['"""\n    a\n  """', '"""\n    a\n    """'],
    ['"""\na  \n"""', '"""\na\n"""'],
    ['"""\na\n\n\nb"""', '"""\na\n\nb"""'],
    ['"$(a)b"', '"$ab"'],
    ['"a$b"', '"$(b)a"'],
    ['"\\$a"', '"$a"'],
    ['"$(a + b)"', '"$(a - b)"'],
    ['r"a"i', 'r"a"'],
    ['raw"a"', '"a"'],
  ],
  docstrings: [
    ['"text"\nf', '"text"\n\nf'],
    ['"text"\n\nf', '"text"\nf'],
    ['begin "text"; f end', 'begin\n"text"\nf\nend'],
    ['"text"\nf', '"other"\nf'],
  ],
  spellings: [
    ["A where T", "A where {S}"],
    ["A where T where S", "A where {T,S}"],
    ["A where {T}, S", "A where {T,S}"],
    ["A where (T, S)", "A where {T,S}"],
    ["@A.m x", "B.@m x"],
    ["@A.m x", "A.@n x"],
    ["@m a b", "@m(a; b)"],
  ],
  comments: [
    ["x # note", "x"],
    ["# note", ""],
    ["# note\nx", "x"],
    ["f(#= a =# x)", "f(x)"],
    ["begin\n# note\nend", "begin end"],
    ['"$(x #= a =#)"', '"$(x)"'],
    ["x # note", "x #note"],
    ["x # note ", "x # note"],
    ["#= a\n  b =#", "#= a\nb =#"],
    ["# a\n# b", "# b\n# a"],
    ["# a\n# b", "# a # b"],
    ["x # a", "# a\nx # a"],
    ["x", "x # a"],
    ["[a, # note\n b\n]", "[a, # note b\n]"],
  ],
};

const inQuotedMacro = (code: string): string => `quote\n@m begin\n${code}\nend\nend`;

describe.each(Object.entries(SAME))("the same program: %s", (_, pairs) => {
  test.each(pairs)("%j and %j", (input, output) => {
    expect(verdict(input, output)).toBe("accepted");
    expect(verdict(inQuotedMacro(input), inQuotedMacro(output))).toBe("accepted");
  });
});

describe.each(Object.entries(DIFFERENT))("a wrong output: %s", (_, pairs) => {
  test.each(pairs)("%j to %j", (input, output) => {
    for (const style of ["default", "blue", "yas", "sciml", "minimal"] as const)
      expect(verdict(input, output, { style }), style).toBe("refused");
  });
});

describe("the error", () => {
  test("gives the input's line, owns the bug, and shows the way round", () => {
    const error = errorOf("a=1\nfunction f()\n  [x -y]\nend", "a = 1\n\n\nfunction f()\n    [x - y]\nend");
    expect(error).toMatchObject({ name: "VerifyError", line: 3, column: 3, sourceLine: "  [x -y]" });
    expect(error?.message).toMatch(/bug in jlformat.*left alone.*#! format: off/);
  });

  test("points at a lost comment", () => {
    const error = errorOf("# a\nx\ny # b\nz # c", "# a\nx\ny\nz # c");
    expect(error).toMatchObject({ line: 3, column: 3 });
    expect(error?.message).toContain("comment");
  });

  test.each([
    ["a\nf(x)\nb", "a\n\nf(x\nb", 2],
    ["a\n[(x) for x in xs]\nb", "a\n[(x)for x in xs]\nb", 2],
    ["a\nb #= c =#\n", "a\nb #= c", 2],
    ["a\nv[c ? end : 1]", "a\nv[if c\nend\nelse\n1\nend]", 2],
  ])("says so when the output of %j is invalid", (input, output, line) => {
    const error = errorOf(input, output, { conditional_to_if: true });
    expect(error).toMatchObject({ line });
    expect(error?.message).toContain("invalid");
  });
});
