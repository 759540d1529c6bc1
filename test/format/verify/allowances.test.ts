import { describe, expect, test } from "vitest";
import type { Options } from "../../../src/styles/settings.js";
import { type Pair, verdict } from "./verdict.js";

interface Rewrite {
  options: Options;
  /** "macros" are open with `transform_syntax_in_macros`. */
  reach: "code" | "macros" | "everywhere";
  safe: Pair[];
  unsafe: Pair[];
}

const REWRITES: Record<string, Rewrite> = {
  always_use_return: {
    options: { always_use_return: true },
    reach: "macros",
    safe: [
      ["function f() a; b end", "function f() a; return b end"],
      ["function (x) a, b end", "function (x) return a, b end"],
      ["macro m() x = 1 end", "macro m() return x = 1 end"],
      ["f() do x; x end", "f() do x; return x end"],
    ],
    unsafe: [
      ["function f() a; b end", "function f() return a; b end"],
      ["function f() a end", "function f() return\na end"],
      ["function f() a end", "function f() a; return end"],
      ["function f() a end", "function f() return b end"],
      ["function f() return a end", "function f() a end"],
      ["function f() if a b end; c end", "function f() if a return b end; c end"],
      ["for x in xs f(x) end", "for x in xs return f(x) end"],
      ["let; a end", "let; return a end"],
      ["@m() do x; x end", "@m() do x; return x end"],
      ["@inline function f() a end", "@inline function f() return a end"],
      ['function f()\n@doc "a"\ng() = 1\nend', 'function f()\n@doc "a"\nreturn g() = 1\nend'],
    ],
  },
  annotate_untyped_fields_with_any: {
    options: { annotate_untyped_fields_with_any: true },
    reach: "macros",
    safe: [
      ["struct A; a; b::Int; c end", "struct A; a::Any; b::Int; c end"],
      ['mutable struct A\n"text"\nvar"a b"\nend', 'mutable struct A\n"text"\nvar"a b"::Any\nend'],
    ],
    unsafe: [
      ["struct A; a end", "struct A; a::Int end"],
      ["struct A; a end", "struct A; b::Any end"],
      ["struct A end", "struct A::Any end"],
      ["struct A; function A(a) a end end", "struct A; function A(a) a::Any end end"],
      ["begin a end", "begin a::Any end"],
    ],
  },
  import_to_using: {
    options: { import_to_using: true },
    reach: "macros",
    safe: [
      ["import A", "using A: A"],
      ["import A, B\nx", "using A: A\nusing B: B\nx"],
      ["ok && import A", "ok && using A: A"],
    ],
    unsafe: [
      ["import A", "using A"],
      ["import A", "using A: B"],
      ["import A, B", "using A: A"],
      ["import A, B", "using B: B\nusing A: A"],
      ["using A", "using A: A"],
      ["import ..a", "using ..a: a"],
      ["import A.b", "using A.b: b"],
      ["import A: A", "using A: A"],
      ["import A as B", "using A: A as B"],
      ["ok && import A, B", "ok && using A: A\nusing B: B"],
    ],
  },
  short_to_long_function_def: {
    options: { short_to_long_function_def: true },
    reach: "macros",
    safe: [
      ["f(x) = y", "function f(x) y end"],
      ["f(x::T) where T = begin a; b end", "function f(x::T) where {T} a; b end"],
      ["(s::S)(x)::R = y", "function (s::S)(x)::R y end"],
      ['"text"\nf(x) = y', '"text"\nfunction f(x) y end'],
    ],
    unsafe: [
      ["f(x) = y", "function f(x) z end"],
      ["f(x) = y", "function f(x) return y end"],
      ["f(x) .= y", "function f(x) y end"],
      ["(a, b) = y", "function (a, b) y end"],
      ["f(x)::R where {T} = y", "function f(x)::R where {T} y end"],
      ["let f(x) = y; end", "let function f(x) y end; end"],
      ["g(f(x) = y)", "g(function f(x) y end)"],
      ['f() = begin\n"text"\ng() = 1\nend', 'function f()\n"text"\ng() = 1\nend'],
      ["f(x) = # note\n y", "function f(x) y end"],
    ],
  },
  long_to_short_function_def: {
    options: { long_to_short_function_def: true },
    reach: "macros",
    safe: [
      ["function f(x) y end", "f(x) = y"],
      ["function f(x::T) where {T} return y end", "f(x::T) where {T} = y"],
      ["function f() return end", "f() = nothing"],
      ["function f() begin a; b end end", "f() = begin a; b end"],
    ],
    unsafe: [
      ["function f(x) a; b end", "f(x) = b"],
      ["function f() return end", "f() = x"],
      ["function f(x::T)::R where {T} y end", "f(x::T)::R where {T} = y"],
      ["g(function f(x) y end)", "g(f(x) = y)"],
      ["g = function (x::T) where {T} y end", "g = (x::T,) where {T} = y"],
      ["macro m(x) y end", "m(x) = y"],
      ["function f(x) # note\n y end", "f(x) = y"],
    ],
  },
  short_circuit_to_if: {
    options: { short_circuit_to_if: true },
    reach: "macros",
    safe: [
      ["a && b\nz", "if a b end\nz"],
      ["a && b && c\nz", "if a && b c end\nz"],
      ["(a) || b || c\nz", "if !((a) || b) c end\nz"],
      ["a && b || (c = 1)\nz", "if !(a && b); (c = 1) end\nz"],
      ["while p; a || b end", "while p; if !(a) b end end"],
    ],
    unsafe: [
      ["a || b\nz", "if a b end\nz"],
      ["a && b\nz", "if !(a) b end\nz"],
      ["(a) || b || c\nz", "if !(a) c end\nz"],
      ["(a) || b || c\nz", "if !(a) || b c end\nz"],
      ["a .&& b\nz", "if a b end\nz"],
      ["a && b\nz", "if a b else c end\nz"],
      ["function f() a && b end", "function f() if a b end end"],
      ["x = a && b\nz", "x = if a b end\nz"],
      ["f(a && b)\nz", "f(if a b end)\nz"],
      ["while a && b end", "while if a b end end"],
    ],
  },
  pipe_to_function_call: {
    options: { pipe_to_function_call: true },
    reach: "code",
    safe: [
      ["x |> f .|> A.g |> T{S}", "T{S}(A.g.(f(x)))"],
      ["x |> f |> g", "f(x) |> g"],
      ["x .|> (f, g) |> h", "h(x .|> (f, g))"],
      ["(a + b) |> f ∘ g", "(f ∘ g)(a + b)"],
      ["x |> y -> y |> f", "(y -> f(y))(x)"],
      ["x |> f(y)", "f(y)(x)"],
      ["(a = b) |> f", "f((a = b))"],
      ["(x for x in xs) |> f", "f(x for x in xs)"],
      ["x |> !", "!(x)"],
      ["x .|> !", ".!(x)"],
      ["x .|> √", "(√).(x)"],
    ],
    unsafe: [
      ["x |> f", "x(f)"],
      ["x |> f |> g", "f(g(x))"],
      ["x |> f |> g", "g(x)"],
      ["x |> f", "x |> f |> g"],
      ["x .|> f", "f(x)"],
      ["x |> f", "f.(x)"],
      ["x .|> !", "!(x)"],
      ["x |> !", ".!(x)"],
      ["x |>′ f", "f(x)"],
      ["x |> f ∘ g", "f ∘ g(x)"],
      ["x |> y -> z", "y -> z(x)"],
      ["x .|> (f, g)", "(f, g).(x)"],
      ["x .|> [f, g]", "[f, g].(x)"],
      ["x .|> fs[1:2]", "(fs[1:2]).(x)"],
      ["x .|> fs .∘ g", "(fs .∘ g).(x)"],
      ["next!(s) |> fs[s.i]", "(fs[s.i])(next!(s))"],
      ["(i += 1) |> f(i)", "f(i)((i += 1))"],
      ["(a = b) |> f", "f(a = b)"],
      ["(a, b) |> f", "f(a, b)"],
      ["(xs...) |> f", "f(xs...)"],
      ["a() |> b()", "b()(a())"],
      ["(a::A) |> (b::B) = c", "(b::B)(a::A) = c"],
      ["x #= note =# |> f", "f(x)"],
    ],
  },
  separate_kwargs_with_semicolon: {
    options: { separate_kwargs_with_semicolon: true },
    reach: "code",
    safe: [
      ["f(a, k = 1)", "f(a; k = 1)"],
      ["f.(k = 1, j = 2)", "f.(; k = 1, j = 2)"],
      ["f(a, k = 1; j, rest...)", "f(a; k = 1, j, rest...)"],
      ["f(x = g(k = 1)) = x", "f(x = g(; k = 1)) = x"],
    ],
    unsafe: [
      ["f(k = 1, x)", "f(; k = 1, x)"],
      ["f(k = 1, x)", "f(x; k = 1)"],
      ["f(a, k = 1, b; j = 2)", "f(a; k = 1, b, j = 2)"],
      ["f(k = 1, xs...)", "f(; k = 1, xs...)"],
      ["f(a, (k = 1))", "f(a; k = 1)"],
      ["f(a, k += 1)", "f(a; k += 1)"],
      ["f(a; k = 1)", "f(a, k = 1)"],
      ["f(x, y = 1) = x", "f(x; y = 1) = x"],
      ["function f(x, y = 1)::T where {T} end", "function f(x; y = 1)::T where {T} end"],
      ['"text"\nf(x, y = 1)', '"text"\nf(x; y = 1)'],
      ["(x, y = 1) -> x", "(x; y = 1) -> x"],
      ["@m(a, k = 1)", "@m(a; k = 1)"],
    ],
  },
  conditional_to_if: {
    options: { conditional_to_if: true },
    reach: "everywhere",
    safe: [
      ["x = a ? b : c", "x = if a b else c end"],
      ["a ? b : c ? d : e", "if a b elseif c d else e end"],
      ["a ? b : c ? d : e", "if a b else c ? d : e end"],
      ["a ? (b ? c : d) : e", "if a; (if b c else d end) else e end"],
    ],
    unsafe: [
      ["a ? b : c", "if a c else b end"],
      ["a ? b : c", "if a b end"],
      ["a ? b : c", "if a b elseif c else end"],
      ["a ? b : c ? d : e", "if a b elseif c d end"],
      ["a ? b : c ? d : e", "if a b else e end"],
      ["if a b else c end", "a ? b : c"],
      ["a ? b : # note\n c", "if a b else c end"],
    ],
  },
  ternaryLadder: {
    options: { style: { layout: { ternaryLadder: "if" } } },
    reach: "everywhere",
    safe: [["a ? b : c ? d : e", "if a b elseif c d else e end"]],
    unsafe: [["a ? b : c", "if a b else c end"]],
  },
  bareReturn: {
    options: { style: { layout: { bareReturn: "nothing" } } },
    reach: "everywhere",
    safe: [["ok || return", "ok || return nothing"]],
    unsafe: [
      ["return", "return missing"],
      ["return x", "return nothing"],
      ["return nothing", "return"],
    ],
  },
  format_docstrings: {
    options: { format_docstrings: true },
    reach: "everywhere",
    safe: [
      ['"* a $b"\nf(x) = 1', '"""\n  - a $b\n"""\nf(x) = 1'],
      ['struct A\n"text"\na::Int\nend', 'struct A\n"""\ntext\n"""\na::Int\nend'],
    ],
    unsafe: [
      ['"a $b"\nf', '"a $c"\nf'],
      ['"a \\$b"\nf', '"a $b"\nf'],
      ['"a $b"\nf', '"a"\nf'],
      ['"a"\nf', '"a"\ng'],
      ['"a"\n\nf', '"b"\n\nf'],
      ['x = "a"', 'x = "b"'],
      ['struct A\n"a"\nend', 'struct A\n"b"\nend'],
      ['@doc "a" f', '@doc "b" f'],
    ],
  },
};

const NONE: Options = { annotate_untyped_fields_with_any: false };

describe.each(Object.entries(REWRITES))("%s", (_, { options, reach, safe, unsafe }) => {
  test.each(safe)("allows %j to become %j, only when on and only within its reach", (input, output) => {
    const isAccepted = (opening: string, closing: string, extra: Options = {}): boolean =>
      verdict(opening + input + closing, opening + output + closing, { ...NONE, ...options, ...extra }) ===
      "accepted";
    const opened = { transform_syntax_in_macros: true };
    expect(verdict(input, output, NONE)).toBe("refused");
    expect({
      plain: isAccepted("", ""),
      module: isAccepted("module M\n", "\nend"),
      quote: isAccepted("quote\n", "\nend", opened),
      colon: isAccepted(":(begin\n", "\nend)", opened),
      quoteInMacro: isAccepted("@m quote\n", "\nend", opened),
      macro: isAccepted("@m begin\n", "\nend"),
      parenMacro: isAccepted("A.@m(begin\n", "\nend)"),
      macroDo: isAccepted("@m() do\nbegin\n", "\nend\nend"),
      openedMacro: isAccepted("@m begin\n", "\nend", opened),
      openedMacroInQuote: isAccepted("quote @m begin\n", "\nend end", opened),
    }).toEqual({
      plain: true,
      module: true,
      quote: reach === "everywhere",
      colon: reach === "everywhere",
      quoteInMacro: reach === "everywhere",
      macro: reach === "everywhere",
      parenMacro: reach === "everywhere",
      macroDo: reach === "everywhere",
      openedMacro: reach !== "code",
      openedMacroInQuote: reach !== "code",
    });
  });

  test.each(unsafe)("refuses to let %j become %j", (input, output) => {
    expect(verdict(input, output, { ...NONE, ...options })).toBe("refused");
  });
});

test("the last value of a file is kept for `include`", () => {
  const options = { short_circuit_to_if: true };
  expect(verdict("a && b", "if a b end", options)).toBe("accepted");
  expect(verdict("a && b", "if a b end", { ...options, whole_file: true })).toBe("refused");
});

test("an import list cannot leave the macro that governs it", () => {
  const options = { import_to_using: true, transform_syntax_in_macros: true };
  expect(verdict("@m import A, B", "@m using A: A\nusing B: B", options)).toBe("refused");
});

describe("a rewrite is refused where something could see it", () => {
  const options: Options = {
    style: "blue",
    short_circuit_to_if: true,
    annotate_untyped_fields_with_any: true,
  };
  test.each<Pair>([
    ["@static a ? b : c", "@static if a b else c end"],
    ["@static((a ? b : c))", "@static((if a b else c end))"],
    [":(a ? b : c)", ":(if a b else c end)"],
    [":(f(a ? $(bs...) : c))", ":(f(if a; $(bs...) else c end))"],
    [":(return)", ":(return nothing)"],
    ["f(nothing) = return", "f(nothing) = return nothing"],
    ["struct A{Any}; a end", "struct A{Any}; a::Any end"],
    ["baremodule M; a || b; c end", "baremodule M; if !(a) b end; c end"],
    ["a |> f = 1\nx |> f", "a |> f = 1\nf(x)"],
    ["x .|> big", "big.(x)"],
    ["x .|> -", "(-).(x)"],
    ["x .|> Base.:(+)", "Base.:(+).(x)"],
    ['"text" f(x, y = 1), g(x)', '"text" f(x; y = 1), g(x)'],
    ['"text"\n(g(x), f(x, y = 1))', '"text"\n(g(x), f(x; y = 1))'],
    ["A where ({T})", "A where {({T})}"],
  ])("%j to %j", (input, output) => {
    expect(verdict(input, output, options)).toBe("refused");
  });
});

describe("JuliaFormatter 1", () => {
  const options = { compat: "JuliaFormatter 1" };
  test.each<Pair>([
    ["a; b", "a;\nb;"],
    ["y = - 2 * - .5", "y = -2 * -0.5"],
    ["#=\n  a\n=#\nx", "#=\n      a\n    =#\nx"],
  ])("alone may turn %j into %j", (input, output) => {
    expect([verdict(input, output, options), verdict(input, output)]).toEqual(["accepted", "refused"]);
  });

  test.each<Pair>([
    ["a;\nb", "a;\nb;"],
    ["- 2", "-3"],
    ["- 2", "+2"],
    ["- 2.0", "-2.0f0"],
    ["- 9223372036854775808", "-9223372036854775808"],
    ["x^(- 2)", "x^(-2)"],
    ["@m(- 2)", "@m(-2)"],
    ["a; b;", "a;\nb"],
    ["#=\n  a  b\n=#\nx", "#=\n  a b\n=#\nx"],
  ])("may not turn %j into %j", (input, output) => {
    expect(verdict(input, output, options)).toBe("refused");
  });
});

describe("rewrites compose", () => {
  const options: Options = { style: "blue", short_circuit_to_if: true, long_to_short_function_def: true };
  test.each<Pair>([
    ["f(x) = g(x, k = 1) |> h", "function f(x) return h(g(x; k=1)) end"],
    [
      "f(x) = a ? x |> g : b ? c : return",
      "function f(x) return if a g(x) elseif b c else return nothing end end",
    ],
    ["f(x) = begin a |> p || return; b end", "function f(x) if !(p(a)) return nothing end; return b end"],
    ["f(x) = begin y end", "f(x) = y"],
    ["function f(x) return x |> g end", "f(x) = g(x)"],
    ["ok && import A, B\nz", "if ok; using A: A; using B: B end\nz"],
    ["f(k = -x:y |> g)", "f(; k=g((-x):y))"],
    ["f(x) = a\ng(x) = b", "f(x) = a\nfunction g(x) b end"],
  ])("%j becomes %j", (input, output) => {
    expect(verdict(input, output, options)).toBe("accepted");
  });
});
