import { expect, test } from "vitest";
import { type Pair, verdict } from "./verdict.js";

const RUNIC = { style: "runic" } as const;

test.each<Pair>([
  ["f(x;)", "f(x)"],
  ["f(;)", "f()"],
  ["@testset begin @test f(x;) end", "@testset begin @test f(x) end"],
  ["(a, b;) -> a", "(a, b) -> a"],
  ["(x,) -> y", "(x) -> y"],
  ["(x = 1,) -> y", "(x = 1) -> y"],
  ["x # note  ", "x # note"],
  ["function f() for x in xs end end", "function f() for x in xs end; return end"],
  ["@inline function f() x end", "@inline function f() return x end"],
  ["Base.@eval @Base.noinline function f() x end", "Base.@eval @Base.noinline function f() return x end"],
  ["quote function f() x end end", "quote function f() return x end end"],
])("only the Runic style lets %j become %j", (input, output) => {
  expect(verdict(input, output, RUNIC)).toBe("accepted");
  expect(verdict(input, output, { always_use_return: true })).toBe("refused");
});

test.each<Pair>([
  ["(;)", "()"],
  ["(a;)", "(a)"],
  ["(xs...;)", "(xs...)"],
  ["@m(x;)", "@m(x)"],
  ["@m f(x;)", "@m f(x)"],
  ["@test(x;)", "@test(x)"],
  ["@m @test f(x;)", "@m @test f(x)"],
  [":(@inline f(x;))", ":(@inline f(x))"],
  [":((x,) -> y)", ":((x) -> y)"],
  ["f(x; k)", "f(x)"],
  ["f(x, y;)", "f(x)"],
  ["((a, b),) -> y", "((a, b)) -> y"],
  ["(x,) -> y", "(x) -> z"],
  ["(x,)", "(x)"],
  ["x # note", "x #note"],
  ["#= a  \nb =#", "#= a\nb =#"],
  ["function f() x end", "function f() x; return end"],
  ["f() do; x end", "f() do; return x end"],
  ["@kernel function f() x end", "@kernel function f() return x end"],
  ["@kernel @inline function f() x end", "@kernel @inline function f() return x end"],
  ["@kernel quote function f() x end end", "@kernel quote function f() return x end end"],
  ["Other.@inline function f() x end", "Other.@inline function f() return x end"],
  [":(function f() $(body...) end)", ":(function f() return $(body...) end)"],
  ["struct A; a end", "struct A; a::Any end"],
])("the Runic style refuses to let %j become %j", (input, output) => {
  expect(verdict(input, output, RUNIC)).toBe("refused");
});

test("`return` is added only with always_use_return", () => {
  const pair: Pair = ["function f() x end", "function f() return x end"];
  expect(verdict(...pair, RUNIC)).toBe("accepted");
  expect(verdict(...pair, { ...RUNIC, always_use_return: false })).toBe("refused");
});

test("the text after `@doc` changes only with format_docstrings", () => {
  const options = { ...RUNIC, format_docstrings: true };
  expect(verdict('@doc "a $x" f', '@doc "b $x" f', options)).toBe("accepted");
  expect(verdict('@doc "a $x" f', '@doc "b $x" f', RUNIC)).toBe("refused");
  expect(verdict('@doc "a $x" f', '@doc "a $y" f', options)).toBe("refused");
  expect(verdict('@doc "a" f', '@doc "b" g', options)).toBe("refused");
  expect(verdict('@info "a" f', '@info "b" f', options)).toBe("refused");
});
