import { describe } from "vitest";
import { cases } from "./cases.js";

describe.each(["# runic", "#! runic", "# format", "#! format"])("%s", (mark) =>
  cases({
    "copies a region and indents its markers": [
      `let\n${mark}: off\n  a=1; \n\n\n\n\n${mark}: on\nb=2\nend`,
      `let\n    ${mark}: off\n  a=1; \n\n\n\n\n    ${mark}: on\n    b = 2\nend`,
    ],
    "runs to the end of the file at top level": [`a=1\n${mark}: off\nb=2`, `a = 1\n${mark}: off\nb=2`],
  }),
);

describe("toggles", () =>
  cases({
    "may be part of a comment": "#src # runic: off\na=1\n# runic: on #src",
    "must be alone on a line": ["a # runic: off\nb=2", "a # runic: off\nb = 2"],
    "must be spelt alike": [
      "let\n# runic: off\na=1\n# format: on\nend",
      "let\n    # runic: off\n    a = 1\n    # format: on\nend",
    ],
    "must be siblings": [
      "if a\n# runic: off\nb=1\nelse\n# runic: on\nend",
      "if a\n    # runic: off\n    b = 1\nelse\n    # runic: on\nend",
    ],
    "an item in a region gets no comma": "[\n    # runic: off\n    1,   2\n    # runic: on\n]",
    "a region may cross a semicolon": "go(\n    # runic: off\n    1;   k=2\n    # runic: on\n)",
    "a statement in a region gets no return":
      "function go()\n    # runic: off\n    1+1\n    # runic: on\nend",
    "nor half a pair of braces": "# runic: off\nT where T<:\nReal\n# runic: on",
  }));
