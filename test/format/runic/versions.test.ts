import { describe } from "vitest";
import { cases } from "./cases.js";

/** An input, what it gave up to the last version before a change, and what it gives from the first one after. */
function change(before: string, after: string, table: Record<string, [string, string, string]>) {
  const column = (index: number) =>
    Object.fromEntries(
      Object.entries(table).map(([name, row]) => [name, [row[0], row[index]] as [string, string]]),
    );
  describe(`Runic ${before}`, () => cases(column(1), { compat: `Runic ${before}` }));
  describe(`Runic ${after}`, () => cases(column(2), { compat: `Runic ${after}` }));
}

change("1.0", "1.1.0", {
  "the gap after function": ["function(n) end", "function(n) end", "function (n) end"],
  "a named function is spaced in both": ["function  go() end", "function go() end", "function go() end"],
  "let bindings": [
    "let  a=1,b=2,\nc=3\nend",
    "let  a = 1,b = 2,\n    c = 3\nend",
    "let a = 1, b = 2,\n        c = 3\nend",
  ],
});

change("1.4.2", "1.4.3", { "a Unicode minus": ["1.0e−3 + 2.", "1.0e−3 + 2.0", "1.0e-3 + 2.0"] });

change("1.5.0", "1.5.1", {
  "an underscore in a hex integer": ["0x1_0000", "0x001_0000", "0x1_0000"],
  "but never at the cost of its type": ["0xab_cd", "0xab_cd", "0xab_cd"],
});

change("1.5", "1.6.0", {
  "parameters over lines": ["(a,\nb) -> a", "(\n    a,\n    b,\n) -> a", "(\n    a,\n    b\n) -> a"],
  "a lone parameter": ["(a,) -> a", "(a,) -> a", "(a) -> a"],
  "the gap after for": ["for  i in is end", "for  i in is end", "for i in is end"],
});

change("1.6.0", "1.6.1", {
  "a macro call as a signature": [
    "function @main(args)\n  return 0\nend",
    "function @main(args)\nreturn 0\nend",
    "function @main(args)\n    return 0\nend",
  ],
});

const inRegion = (items: string) => `[\n    # runic: off\n ${items}\n    # runic: on\n]`;

change("1.7", "1.8.0", {
  "a region among items": [
    inRegion("1 ,2*2,  (3,4)"),
    inRegion("1, 2*2, (3,4),"),
    inRegion("1 ,2*2,  (3,4)"),
  ],
  "a region around a list": ["# runic: off\n[1,2,\n3]", "# runic: off\n[1,2,\n3]", "# runic: off\n[1,2,\n3]"],
});

const inFunction = (statement: string) => `function stop()\n    ${statement}\nend`;
const LEVEL = "[\n    abs(\n        n\n    ) for n in ns\n]";
const CONTINUED = "[\n    abs(\n            n\n        ) for n in ns\n]";

change("1.9", "1.10", {
  "branches that all throw": [
    inFunction("a ? error() : throw(b)"),
    inFunction("return a ? error() : throw(b)"),
    inFunction("a ? error() : throw(b)"),
  ],
  "a plain throw": [inFunction("throw(b)"), inFunction("throw(b)"), inFunction("throw(b)")],
  "a level element": [LEVEL, CONTINUED, LEVEL],
  "a continued element": [CONTINUED, CONTINUED, LEVEL],
});
