import fc from "fast-check";
import { parse } from "../../../src/syntax/tree.js";

/**
 * A grammar of Julia. A capital letter after `«` expands to a rule, `·` to optional space, and `¶` to a
 * gap where a line may break. The first choice of each rule is the simplest, so that failures shrink.
 */
const GRAMMAR: Record<string, string[]> = {
  N: ["a", "b", "value", "a_rather_long_name", "go!", "α", "e", "T", "ᶜx"],
  L: [
    "1",
    "2.",
    ".5",
    "2f3",
    "0x1",
    "-1",
    "1e3",
    "'c'",
    '"s"',
    '"a $b $(f( x ))"',
    'r"x"i',
    "`ls`",
    ":s",
    "true",
  ].concat(['"""\n  one\n    two\n  """', '"one\n  two"', '"one \\\n  two"', 'var"x y"', "2e", "3(a)"]),
  O: [
    "+",
    "-",
    "*",
    "/",
    "^",
    "==",
    "<",
    "<:",
    "&&",
    "||",
    "|>",
    ".|>",
    "=>",
    ".+",
    ".&&",
    "..",
    "∈",
    "÷",
    "~",
    "<|",
    ...["+%", "*%", "+ᵅ"],
  ],
  A: [
    ...[
      "«N",
      "«L",
      "«N",
      "«N(«I)",
      "«A(«I)",
      "«N.(«I)",
      "«N[«I]",
      "«N[«E·+·end]",
      "«N{«I}",
      "«A.«N",
      "(¶«E¶)",
    ],
    ...[
      "(«I)",
      "[«I]",
      "{«I}",
      "[«A «A]",
      "[«A;¶«A]",
      "[«A «A\n«A «A]",
      "«N[«A;;¶«A]",
      "[«G]",
      "(«G)",
      "«N(«G)",
    ],
    ...["(«E;¶«E)", "@m(«I)", "@A.b(«I)", ":(«E)", "$«N", "«N'", "+(«I)", "(+)"],
    ...["(@m «A¶«A)", "«N[¶:¶]"],
  ],
  E: [
    ...[
      "«A",
      "«A",
      "«A «O ¶«E",
      "«A«O«A",
      "«A + «A +¶«A",
      "«A ? «E : ¶«E",
      "«A·:·«A",
      "«N·::·«A",
      "«N·->¶«E",
      "-«A",
    ],
    ...["!«A", "«A where «N", "«A...", "«N·=¶«E", "«A in «A", "(«A¶«O «A)", "«B", "@m «A «E", "«A |> «A"],
    ...["«A || «J", "«A ? «A : :"],
  ],
  J: ["break", "continue", "continue «N", "break «N «A"],
  I: ["", "«E", "¶«E,¶«E¶", "«E,", "«E,¶«N·=·«E", "«E;¶«N·=·«E,¶", ";¶«N", "«N·=·«E¶,¶«E,¶«E"],
  G: ["«E for «H", "«E ¶for «H if ¶«A", "«E for «H ¶for «H"],
  H: ["«N in «A", "«N·=·«A:«A", "«N ∈ «A,¶«N in «A", "(«N, «N) in «A"],
  B: [
    ...["begin «Y end", "if «A«Y end", "if «A«Y elseif «A«Y else «Y end", "for «H«Y end", "while «A«Y end"],
    ...[
      "let «N = «A,¶«N«Y end",
      "let«Y end",
      "try «Y catch «N«Y finally «Y end",
      "quote «Y end",
      "«N(«I) do «N«Y end",
    ],
    ...[
      "function «N(«I)«Y end",
      "function («N, «N)«Y end",
      "function «N(«I)::«N where «N«Y end",
      "macro «N(«I)«Y end",
      "function (¶«N::«A¶)(«I)«Y end",
    ],
  ],
  S: [
    ...[
      "«E",
      "«E",
      "«B",
      "«N(«I) = ¶«E",
      "«N(«I) where «N = «E",
      "«N,¶«N = «E",
      "return «E",
      "return",
      "const «N = «E",
    ],
    ...["global «N, «N", "«A && «S", "«A || «S", "import A,¶B", "using A: b,¶c", "export a,¶@m", "@m «S"],
    ...[
      '"Docs."\n«S',
      "struct «N«Y end",
      "module M«Y end",
      "abstract type «N end",
      "typegroup\nstruct «N«Y end\nend",
      "(¶«N::«A¶)(«I) = «E",
      "«N +%= «E",
      "using B: c,¶a\nusing A",
      "«N    = «E\nlonger = «E",
    ],
  ],
  Y: [
    "\n«S\n",
    "\n",
    "; «S ",
    "\n«S; «S;\n",
    "\n\n«S\n\n\n«S\n\n",
    " # c\n«S # d\n# e\n",
    "\n#= c =#\n«S #= d =#\n",
  ],
  "·": ["", " "],
  "¶": ["", " ", "", " ", "\n", "\n\n    ", " # c\n", " #= c =# ", "\n# c\n"],
};

const MAX_DEPTH = 9;

function expand(template: string, choices: Iterator<number>, depth: number): string {
  return template.replace(/«([A-Z])|[·¶]/g, (symbol, name?: string) => {
    const rule = GRAMMAR[name ?? symbol];
    const choice = depth > MAX_DEPTH ? 0 : (choices.next().value ?? 0);
    return expand(rule[choice % rule.length], choices, depth + 1);
  });
}

/** Mostly valid Julia. */
export const programs = fc
  .array(fc.noBias(fc.nat(9999)), { maxLength: 120, size: "max" })
  .map((choices) => expand("«S\n«S\n", choices.values(), 0));

export const isValid = (text: string) => parse(text).diagnostics.length === 0;
