import { describe } from "vitest";
import { cases } from "./cases.js";

describe("spacing", () =>
  cases({
    "one space around calls": ["y=m*x.^2|>abs", "y = m * x .^ 2 |> abs"],
    "none around ranges, powers and types": ["(lo : hi, e ^ 2, n :: Int)", "(lo:hi, e^2, n::Int)"],
    "unless there is a comment": "e #= base =# ^ 2",
    "or the tokens would fuse": "(lo : :hi, 1_0. ^ 2)",
    subtypes: ["Set{<: Real}<:Any", "Set{<:Real} <: Any"],
    "lambdas and ternaries": ["n->n  ?  1  :  0", "n -> n ? 1 : 0"],
    "short circuits, prefixes and macro arguments stay": "@check  ok&&! done   k --> v",
    "interpolations are code": ['"$( n+1 )"', '"$(n + 1)"'],
  }));

describe("continuations", () =>
  cases({
    "do not add up": ["sum =\none +\ntwo *\nsix", "sum =\n    one +\n    two *\n    six"],
    "do not reach into an operand": ["one +\nabs(\nn\n)", "one +\n    abs(\n    n\n)"],
    "reach into a ternary": ["ok ? abs(\nn\n) : 0", "ok ? abs(\n        n\n    ) : 0"],
    "but not to the end of an if": ["ok ? 0 : if on\n1\nend", "ok ? 0 : if on\n        1\nend"],
    "reach into a chain of comparisons": ["0 < abs(\nn) < 9", "0 < abs(\n        n\n    ) < 9"],
    "a block on the right of = is none": "size =\nif big\n    9\nend",
    "nor is the body of a lambda": ["n ->\n  n", "n ->\nn"],
  }));

describe("new brackets", () =>
  cases({
    "calls in a range": ["n^2:-1:n-1", "(n^2):-1:(n - 1)"],
    "unary operands get none": "-n:+n",
    "they open up like any others": ["lo +\nstep:hi", "(\n    lo +\n        step\n):hi"],
    "none against a macro's name": "@show-lo + 1:hi",
    where: ["Set{T} where T<:S where S", "Set{T} where {T <: S} where {S}"],
    "where, over lines": ["T where T <:\nReal", "T where {\n    T <:\n    Real,\n}"],
    "none where a line break would start a row": "(\n    T where T\n    <: Real\n)",
    "none around braces in parentheses": "T where ({T})",
    "none around rows": "T where {T; S}",
  }));
