/** Turns a syntax tree into a document. A node's own gap is always printed by its parent. */
import { verbatim } from "../../doc/local.js";
import type { Doc } from "../../doc/node.js";
import { isLeaf, Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { lowerDo, lowerIf, lowerLet, lowerPlainBlock, lowerTry, lowerWhile } from "./control-flow.js";
import { lowerFunction, lowerModule, lowerOneLineType, lowerStruct } from "./definitions.js";
import { lowerAsReadEarlier } from "./earlier/reading.js";
import { lowerAlignedGenerator } from "./generators/aligned.js";
import { lowerHuggingGenerator } from "./generators/hugging.js";
import { lowerImport, lowerRenaming } from "./imports.js";
import { lowerBareList, lowerList } from "./lists/list.js";
import { lowerMatrix } from "./lists/matrices.js";
import { lowerFor } from "./loops.js";
import type { Lowering } from "./lowering.js";
import { lowerMacroCall } from "./macros.js";
import { lowerAssignment } from "./operators/assignments.js";
import { lowerInfix } from "./operators/infix.js";
import { lowerTernary } from "./operators/ternary.js";
import { lowerPostfix, lowerPrefix } from "./operators/unary.js";
import { lowerKeywordPhrase, lowerTouching, lowerWhere } from "./phrases.js";
import { lowerDocumented, lowerStatementLine } from "./statements.js";
import { lowerString } from "./strings.js";

export function lower(cx: Lowering, node: SyntaxNode, context: number): Doc {
  if (cx.readsDifferently) return lowerAsReadEarlier(cx, node, context);
  return isLeaf(node.kind) ? node.text : lowerConstruct(cx, node, context);
}

export function lowerConstruct(cx: Lowering, node: SyntaxNode, context: number): Doc {
  switch (node.kind) {
    case Kind.Call:
    case Kind.DotCall:
    case Kind.ParenMacroCall:
    case Kind.Curly:
    case Kind.Ref:
    case Kind.Tuple:
    case Kind.Vect:
    case Kind.Braces:
    case Kind.Parens:
    case Kind.ParenBlock:
    case Kind.Comprehension:
      return lowerList(cx, node, context);
    case Kind.Hcat:
    case Kind.Vcat:
    case Kind.Ncat:
    case Kind.BracesCat:
      return lowerMatrix(cx, node, context);
    case Kind.BareTuple:
    case Kind.Bindings:
    case Kind.Iterations:
      return lowerBareList(cx, node, context);
    case Kind.Assignment:
      return lowerAssignment(cx, node, context);
    case Kind.Infix:
    case Kind.And:
    case Kind.Or:
    case Kind.Comparison:
    case Kind.Range:
    case Kind.Declaration:
    case Kind.Lambda:
    case Kind.Iteration:
      return lowerInfix(cx, node, context);
    case Kind.Ternary:
      return lowerTernary(cx, node, context);
    case Kind.Where:
      return lowerWhere(cx, node, context);
    case Kind.Prefix:
    case Kind.Interpolation:
      return lowerPrefix(cx, node, context);
    case Kind.Postfix:
    case Kind.Splat:
      return lowerPostfix(cx, node, context);
    case Kind.Dot:
    case Kind.Quoted:
    case Kind.Juxtaposition:
    case Kind.MacroName:
    case Kind.ImportPath:
      return lowerTouching(cx, node, context);
    case Kind.String:
    case Kind.Command:
    case Kind.StringMacro:
    case Kind.Var:
      return lowerString(cx, node, context);
    case Kind.Generator:
    case Kind.Filter:
      return cx.layout.generators === "aligned"
        ? lowerAlignedGenerator(cx, node, context)
        : lowerHuggingGenerator(cx, node, context);
    case Kind.MacroCall:
      return lowerMacroCall(cx, node, context);
    case Kind.Begin:
    case Kind.Quote:
    case Kind.TypeGroup:
      return lowerPlainBlock(cx, node, context);
    case Kind.If:
      return lowerIf(cx, node, context);
    case Kind.For:
      return lowerFor(cx, node, context);
    case Kind.While:
      return lowerWhile(cx, node, context);
    case Kind.Let:
      return lowerLet(cx, node, context);
    case Kind.Try:
      return lowerTry(cx, node, context);
    case Kind.Do:
      return lowerDo(cx, node, context);
    case Kind.Function:
    case Kind.Macro:
      return lowerFunction(cx, node, context);
    case Kind.Struct:
      return lowerStruct(cx, node, context);
    case Kind.Abstract:
    case Kind.Primitive:
      return lowerOneLineType(cx, node, context);
    case Kind.Module:
      return lowerModule(cx, node, context);
    case Kind.Import:
    case Kind.Export:
      return lowerImport(cx, node, context);
    case Kind.As:
      return lowerRenaming(cx, node, context);
    case Kind.Verbatim:
      return verbatim(cx.source.slice(node.start, node.end));
    case Kind.Doc:
      return lowerDocumented(cx, node, context);
    case Kind.Statements:
      return lowerStatementLine(cx, node, context);
    default:
      return lowerKeywordPhrase(cx, node, context);
  }
}
