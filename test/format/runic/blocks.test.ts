import { describe } from "vitest";
import { cases } from "./cases.js";

describe("bodies", () =>
  cases({
    "start and end with a line break": [
      "if(on) 1 elseif off 2 else 3 end",
      "if (on)\n    1\nelseif off\n    2\nelse\n    3\nend",
    ],
    "unless they are empty": "struct Unit  end",
    "a comment may stay with the header": [
      "try #= why =# go() catch; end",
      "try #= why =#\n    go()\ncatch\nend",
    ],
    "a condition is inside the level": [
      "while on &&\nok\ngo()\nend",
      "while on &&\n        ok\n    go()\nend",
    ],
    "so is a signature": ["function go(a,\nb) end", "function go(\n        a,\n        b\n    ) end"],
    "the call before do is not": [
      "map(xs,\nys)do x,y\nx\nend",
      "map(\n    xs,\n    ys\n) do x, y\n    x\nend",
    ],
    "let bindings": ["let lo=1 ,\nhi=2\nend", "let lo = 1,\n        hi = 2\nend"],
    "loop headers": ["for i=is,\nj=js\nend", "for i in is,\n        j in js\nend"],
    "types without a body": ["primitive  type  Byte<:Any 8 end", "primitive type Byte <: Any 8 end"],
  }));

describe("semicolons", () =>
  cases({
    "a lone colon that ends a body gets one": ["if on 1 else : end", "if on\n    1\nelse\n    :;\nend"],
    "go at the end of a line": ["begin; one; two;; end", "begin\n    one; two\nend"],
    "leave a comment in its column": ["begin\n    one; # first\nend", "begin\n    one  # first\nend"],
    "stay at top level and in a module": "module Tools\none;\nend;",
    "stay after do": ["lock() do; go() end", "lock() do;\n    go()\nend"],
    "stay where a string would become a docstring": 'quote\n    "text";\n    go\nend',
    "stay where a macro would take the next line": 'let\n    @doc "text";\n    @show n +;\n    go\nend',
  }));

describe("modules", () =>
  cases({
    "a file's only module is not indented": '"Docs."\nmodule Tools\ngo()\nend',
    "one beside other code is": ["module Tools\ngo()\nend\ngo()", "module Tools\n    go()\nend\ngo()"],
    "so is one inside another": ["module A module B go() end end", "module A\nmodule B\n    go()\nend\nend"],
    "one inside an expression is not": "@eval module Tools\ngo()\nend\ngo()",
  }));
