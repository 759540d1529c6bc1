import { describe } from "vitest";
import { cases } from "./cases.js";

const inFunction = (body: string) => `function go()\n${body.replace(/^(?=.)/gm, "    ")}\nend`;
const becomes = (before: string, after: string): [string, string] => [inFunction(before), inFunction(after)];

describe("return is added", () =>
  cases({
    "to the last expression": becomes("one\ntwo = 2", "one\nreturn two = 2"),
    "on a line of its own": becomes("one; two;", "one\nreturn two"),
    "after a loop and its comments": becomes("while on end\n# done", "while on end\n# done\nreturn"),
    "when a return is only deeper": becomes("ok && return 1", "return ok && return 1"),
    "when only some branches throw": becomes("ok ? 1 : error()", "return ok ? 1 : error()"),
    "when the throwing name is not first": becomes("one + errors", "return one + errors"),
    "in known macros": ["Base.@inline function go() 1 end", "Base.@inline function go()\n    return 1\nend"],
  }));

describe("return is not added", () =>
  cases({
    "when there is one": inFunction("return 1\ntwo"),
    "when a branch has one": inFunction("if ok\n    return 1\nend"),
    "when a macro's block has one": inFunction("@inbounds begin\n    return 1\nend"),
    "to a call that seems to throw": inFunction("Base.throw_bounds(1)"),
    "to an operator whose left side does": inFunction("one - errors + 1"),
    "when every branch throws": inFunction("if ok\n    error()\nelse\n    rethrow()\nend"),
    "to a block in parentheses": inFunction("(one; two)"),
    "to an interpolation": inFunction("$(body...)"),
    "in unknown macros, at any depth": "@kernel @inline function go()\n    1\nend",
    "in do blocks": "lock() do\n    1\nend",
  }));

describe("always_use_return = false", () =>
  cases(
    { "adds none": inFunction("one; two"), "removes none": inFunction("return 1") },
    { always_use_return: false },
  ));
