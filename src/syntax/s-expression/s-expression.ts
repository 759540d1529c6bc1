import { isLeaf, Kind } from "../kind.js";
import type { SyntaxNode } from "../node.js";
import { expressionsOf, openerIndex } from "../queries.js";
import type { SyntaxTree } from "../tree.js";
import { showLeaf, showOperator } from "./leaves.js";
import { showMatrix } from "./matrices.js";
import {
  showImport,
  showImportPath,
  showMacroName,
  showStringLiteral,
  showStringMacro,
  showVar,
} from "./names.js";
import { showComparison, showInfix, showPrefix, showRightNested } from "./operators.js";

/** The kinds that print as a head and their expressions. */
const HEADS: Partial<Record<Kind, string>> = {
  [Kind.Toplevel]: "toplevel",
  [Kind.Statements]: "toplevel-;",
  [Kind.Block]: "block",
  [Kind.Doc]: "doc",
  [Kind.Error]: "error",
  [Kind.Declaration]: "::-i",
  [Kind.Where]: "where",
  [Kind.Ternary]: "?",
  [Kind.Quoted]: "quote-:",
  [Kind.Splat]: "...",
  [Kind.Juxtaposition]: "juxtapose",
  [Kind.DotCall]: "dotcall",
  [Kind.ParenMacroCall]: "macrocall-p",
  [Kind.MacroCall]: "macrocall",
  [Kind.Curly]: "curly",
  [Kind.Ref]: "ref",
  [Kind.Tuple]: "tuple-p",
  [Kind.Vect]: "vect",
  [Kind.Braces]: "braces",
  [Kind.ParenBlock]: "block-p",
  [Kind.Row]: "row",
  [Kind.Parameters]: "parameters",
  [Kind.BareTuple]: "tuple",
  [Kind.Bindings]: "block",
  [Kind.Generator]: "generator",
  [Kind.Filter]: "filter",
  [Kind.Iterations]: "cartesian_iterator",
  [Kind.Iteration]: "=",
  [Kind.Primitive]: "primitive",
  [Kind.As]: "as",
};

export function form(head: string, parts: readonly string[]): string {
  return parts.length === 0 ? `(${head})` : `(${head} ${parts.join(" ")})`;
}

const showExpressions = (node: SyntaxNode): string[] => expressionsOf(node).map(show);

function showDot({ children: [left, , right] }: SyntaxNode): string {
  const wrapper = right.kind === Kind.Interpolation ? "inert" : "quote";
  return `(. ${show(left)} ${right.kind === Kind.Quoted ? show(right) : form(wrapper, [show(right)])})`;
}

/** Each `elseif` holds the branches after it. */
function showIf(node: SyntaxNode): string {
  let shown = "(if";
  let open = 1;
  for (const child of expressionsOf(node)) {
    if (child.kind === Kind.ElseIf) {
      shown += ` (elseif ${showExpressions(child).join(" ")}`;
      open++;
    } else {
      shown += ` ${show(child.kind === Kind.Else ? child.children[1] : child)}`;
    }
  }
  return shown + ")".repeat(open);
}

export function show(node: SyntaxNode): string {
  if (isLeaf(node.kind)) return showLeaf(node);
  const [first, second] = node.children;
  switch (node.kind) {
    case Kind.Verbatim:
      return show(first);
    case Kind.Parens:
    case Kind.Begin:
      return show(second);
    case Kind.Infix:
    case Kind.Range:
      return showInfix(node);
    case Kind.Assignment:
    case Kind.Lambda:
    case Kind.And:
    case Kind.Or:
      return showRightNested(node);
    case Kind.Comparison:
      return showComparison(node);
    case Kind.Prefix:
      return showPrefix(node);
    case Kind.Postfix:
      return `(call-post ${show(first)} ${showOperator(second)})`;
    case Kind.Dot:
      return showDot(node);
    case Kind.Call: {
      const isSubtype = first.text === "<:" || first.text === ">:";
      return isSubtype
        ? form(first.text, showExpressions(node).slice(1))
        : form("call", showExpressions(node));
    }
    case Kind.Comprehension:
    case Kind.Hcat: {
      const head = node.kind === Kind.Hcat ? "hcat" : "comprehension";
      return form(openerIndex(node) === 0 ? head : `typed_${head}`, showExpressions(node));
    }
    case Kind.Vcat:
    case Kind.Ncat:
    case Kind.BracesCat:
      return showMatrix(node);
    case Kind.MacroName:
      return showMacroName(second);
    case Kind.String:
      return showStringLiteral(node);
    case Kind.Command:
      return `(macrocall core_@cmd ${showStringLiteral(node)})`;
    case Kind.StringMacro:
      return showStringMacro(node);
    case Kind.Var:
      return showVar(node);
    case Kind.If:
      return showIf(node);
    case Kind.Do:
      return form("do", [
        show(first),
        form("tuple", showExpressions(node.children[2])),
        show(node.children[3]),
      ]);
    case Kind.Catch:
      return form("catch", node.children.length === 2 ? ["false", show(second)] : showExpressions(node));
    case Kind.Struct:
      return form(first.text === "mutable" ? "struct-mut" : "struct", showExpressions(node));
    case Kind.Module:
      return form(first.text === "baremodule" ? "module-bare" : "module", showExpressions(node));
    case Kind.Import:
      return showImport(node);
    case Kind.ImportPath:
      return showImportPath(node);
    default:
      // The rest are named after their keyword.
      return form(HEADS[node.kind] ?? first.text, showExpressions(node));
  }
}

/** The tree in the notation of JuliaSyntax 0.4, such as `(toplevel (call-i a + b))`. */
export function toSExpression(tree: SyntaxTree): string {
  return show(tree.root);
}
