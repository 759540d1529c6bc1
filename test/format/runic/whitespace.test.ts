import { describe } from "vitest";
import { cases } from "./cases.js";

describe("whitespace and comments", () =>
  cases({
    "trailing whitespace goes from code and comments": ["up() \t\n# note  \n", "up()\n# note\n"],
    "but not from inside strings and block comments": '"one  \ntwo"\n#= one  \n two =#',
    "a no-break space that ends a comment stays": ["# see\u00a0 \t\nup()", "# see\u00a0\nup()"],
    "one space before a comment in an import": [
      "using Up: go,   # now\nstop",
      "using Up: go, # now\n    stop",
    ],
    "and around one in a ternary": ["on  #= a =#  ? 1 :  #= b =#  0", "on #= a =# ? 1 : #= b =# 0"],
    "a tab is four spaces": ["@show\tdepth", "@show    depth"],
    "two blank lines at most": ["[\n\n\n\n\nlow,\n]", "[\n\n\n    low,\n]"],
    "a comment gets a space": ["go()# now", "go() # now"],
    "except after an opener": "go(#= now =#)",
    "wider gaps before a comment stay": "go()     # now",
    "a comment before end is in the body": ["if on\n# why\nend", "if on\n    # why\nend"],
    "a snippet keeps its ends": "  go()\n\n",
  }));

describe("a whole file", () =>
  cases(
    {
      "loses leading whitespace": ["\n \n  # top\ngo()\n", "# top\ngo()\n"],
      "gains a final newline": ["go() # last ", "go() # last\n"],
      "loses blank lines at the end": ["go()\n\n \n", "go()\n"],
      "is a newline when it is blank": [" \n\n", "\n"],
    },
    { whole_file: true },
  ));
