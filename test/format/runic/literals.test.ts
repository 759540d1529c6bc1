import { describe } from "vitest";
import { cases } from "./cases.js";

describe("numbers", () =>
  cases({
    floats: ["[.50, 007., 2E+05, 3f0, −4.0e−02]", "[0.5, 7.0, 2.0e+5, 3.0f0, -4.0e-2]"],
    "hex integers are padded to their type": ["[0xF, 0x123, 0x12345]", "[0x0F, 0x0123, 0x00012345]"],
    "other spellings stay": "[1_0.50, 0x1_2_3, 0x1.80p1, 0o7, 0b1, 007]",
    "a string macro's suffix is not a number": 'unit"m"1e3',
    "a digit must not join a macro's name": "@show.5",
  }));

describe("triple-quoted strings", () =>
  cases({
    "move to the level of the code": [
      'if on\ns = """\n one\n\n   $two\n """\nend',
      'if on\n    s = """\n    one\n\n      $two\n    """\nend',
    ],
    "so do commands and macros": ["let\nsh```\nls\n```\nend", "let\n    sh```\n    ls\n    ```\nend"],
    "a later operand is a continuation": ['"""\na\n""" * """\nb\n"""', '"""\na\n""" * """\n    b\n    """'],
    "so is the first on the right of =": ['s = """\na\n""" * b', 's = """\n    a\n    """ * b'],
    "a joined line is indented like the others": ['"""\n    a\\\n  b\n    """', '"""\na\\\nb\n"""'],
    "a line of only the indentation is emptied": ['"""\n  a\n  \n  """', '"""\na\n\n"""'],
    "unless the value depends on it": '"""\n    a\n  \n    """',
    "other strings stay": 'let\n    "one\n two"\nend',
  }));
