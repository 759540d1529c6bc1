import { expect, test } from "vitest";
import { isRebound } from "../../src/syntax/bindings.js";
import { parse } from "../../src/syntax/index.js";

/** Whether `Any` is rebound where `HERE` stands. */
function isReboundIn(code: string): boolean {
  const { root, diagnostics } = parse(code);
  expect(diagnostics).toEqual([]);
  return isRebound(root, "Any", code.indexOf("HERE"));
}

test.each([
  "Any = 1; HERE",
  "HERE; const a, (b, Any) = t",
  "(; Any) = t; HERE",
  'var"Any" = 1; HERE',
  "abstract type Any{T} <: B end; HERE",
  "struct A{Any <: B}; HERE end",
  "module Any end; HERE",
  "using Proto: Any; HERE",
  "import Base: Int as Any; HERE",
  "@enum Kind One Any; HERE",
  "@enum Kind begin Any = 1 end; HERE",
  "function Any end; HERE",
  "Any(x) = 1; HERE",
  "f(a, Any::T = 1) = HERE",
  "f(; Any...)::T = HERE",
  "f(@nospecialize(Any)) = HERE",
  "f(x) where {Any} = HERE",
  "function (Any::T)(x) HERE end",
  "function (Any, x) HERE end",
  "macro m(Any) HERE end",
  "Any -> HERE",
  "f() do Any; HERE end",
  "for (i, Any) in xs HERE end",
  "let Any; HERE end",
  "try catch Any; HERE end",
  "function f() global Any = 1 end; HERE",
])("%j rebinds it", (code) => expect(isReboundIn(code)).toBe(true));

test.each([
  "x::Any = Any; HERE",
  "a.Any = b[Any] = 1; HERE",
  "f(::Any, x::Any = Any) where {T <: Any} = HERE",
  "struct A <: Any end; HERE",
  "using Core: Any; HERE",
  "f(Any) = 1; HERE; g(Any) = 2",
  "function f() Any = 1 end; HERE",
  "module M; Any = 1 end; HERE",
])("%j does not", (code) => expect(isReboundIn(code)).toBe(false));
