/** What each rewrite may change. Any of them may be applied in some places and not in others. */
import type { Allowance } from "../allowance.js";
import { alwaysUseReturn, runicReturn } from "./always-use-return.js";
import { annotateUntypedFieldsWithAny } from "./annotate-untyped-fields-with-any.js";
import { bareReturn } from "./bare-return.js";
import { conditionalToIf } from "./conditional-to-if.js";
import { formatDocstrings, formatFieldDocstrings, runicDocMacro } from "./format-docstrings.js";
import { longToShortFunctionDef, shortToLongFunctionDef } from "./function-def.js";
import { importToUsing } from "./import-to-using.js";
import { pipeToFunctionCall } from "./pipe-to-function-call.js";
import { runicEmptyParameters, runicLambdaComma } from "./runic-separators.js";
import { separateKwargsWithSemicolon } from "./separate-kwargs-with-semicolon.js";
import { shortCircuitToIf } from "./short-circuit-to-if.js";
import { signedNumbers } from "./signed-numbers.js";
import { sortImports } from "./sort-imports.js";

export const ALLOWANCES: readonly Allowance[] = [
  alwaysUseReturn,
  annotateUntypedFieldsWithAny,
  bareReturn,
  conditionalToIf,
  formatDocstrings,
  formatFieldDocstrings,
  importToUsing,
  longToShortFunctionDef,
  pipeToFunctionCall,
  separateKwargsWithSemicolon,
  shortCircuitToIf,
  shortToLongFunctionDef,
  signedNumbers,
  sortImports,
  runicDocMacro,
  runicEmptyParameters,
  runicLambdaComma,
  runicReturn,
];
