/** The changes between Runic's versions. */
import type { Changes } from "../change.js";

export const RUNIC = {
  keepsSpacingAfterAnonymousFunction: {
    until: "1.1.0",
    description: "The gap between `function` and its parameters stays as written.",
    example: { code: "double = function(x)\n    return 2x\nend" },
  },
  keepsSpacingOfLetBindings: {
    until: "1.1.0",
    description:
      "The gaps after `let` and between its bindings stay as written, and later lines of bindings are level with the body.",
    example: { code: "let  low = 1,high = 9,\n    step = 2\n    low:step:high\nend" },
  },
  leavesDocumentedModuleUnindented: {
    until: "1.3.0",
    description: "A top-level module with a docstring is not indented, whatever else the file holds.",
    example: { code: '"Shapes."\nmodule Shapes\narea(r) = r^2\nend\nusing .Shapes' },
  },
  keepsFloatWithUnicodeMinus: {
    until: "1.4.3",
    description: "A float that has a `−` stays as written.",
    example: { code: "tolerance = 1.0e−6" },
  },
  padsHexWithUnderscore: {
    until: "1.5.1",
    description:
      "An `_` counts as a digit when a hex integer is padded. Where that would change its type, jlformat leaves it alone.",
    example: { code: "mask = 0x1_0000" },
  },
  treatsLambdaParametersAsTuple: {
    until: "1.6.0",
    description:
      "The parameters before `->` end in a comma when they span lines, and a lone one keeps the comma that it has.",
    example: { code: "add = (\n    a, b\n) -> a + b\nnegate = (a,) -> -a" },
  },
  keepsSpacingAfterFor: {
    until: "1.6.0",
    description: "The gap after the `for` of a loop stays as written.",
    example: { code: "for  item in items\n    show(item)\nend" },
  },
  leavesMacroSignedFunctionUnindented: {
    until: "1.6.1",
    description: "The body of a function whose signature is a macro call is not indented.",
    example: { code: "function @main(args)\n    return 0\nend" },
  },
  editsCommasInDisabledList: {
    until: "1.8.0",
    description:
      "Between `# runic: off` and `# runic: on` among a list's items, that list's commas are still spaced, and the last one is added.",
    example: { code: "sizes = [\n    # runic: off\n    1,   2*2\n    # runic: on\n]" },
  },
  returnsBeforeThrowingBranches: {
    until: "1.10.0",
    description: "A last `if`, `let`, `begin` or ternary gets a `return` even if all of its branches throw.",
    example: { code: 'function fail(soft)\n    soft ? error("soft") : error("hard")\nend' },
  },
  continuesGeneratorElement: {
    until: "1.10.0",
    description: "The later lines of a generator's element are indented one level more.",
    example: { code: "[\n    abs(\n        n\n    ) for n in ns\n]" },
  },
  levelsGeneratorElement: {
    from: "1.10.0",
    description: "The later lines of a generator's element are never indented more than elsewhere.",
    example: { code: "[\n    abs(\n            n\n        ) for n in ns\n]" },
  },
} satisfies Changes;
