/** Macro names, string macros and import paths, which JuliaSyntax prints in a normal form. */
import { Kind } from "../kind.js";
import { Flag, lastChild, type SyntaxNode } from "../node.js";
import { expressionsOf, withoutParens } from "../queries.js";
import { isRaw, isTripleQuoted, stringValue } from "../string-value.js";
import { showName, showOperator, showString } from "./leaves.js";
import { form, show } from "./s-expression.js";

export function showVar(node: SyntaxNode, prefix = ""): string {
  return `(var ${prefix}${showName(stringValue(node.children[1]).join(""))})`;
}

/** The `@` moves to the last part: `@A.b` is `A.@b`. */
export function showMacroName(written: SyntaxNode, suffix = ""): string {
  const name = withoutParens(written);
  if (name.kind === Kind.Dot)
    return `(. ${show(name.children[0])} (quote ${showMacroName(lastChild(name), suffix)}))`;
  return name.kind === Kind.Var ? showVar(name, "@") : `@${showName(name.text)}${suffix}`;
}

export function showStringLiteral(node: SyntaxNode): string {
  const parts = stringValue(node).map((part) =>
    typeof part === "string" ? showString(part) : show(part.children[1]),
  );
  const head = (node.kind === Kind.String ? "string" : "cmdstring") + (isTripleQuoted(node) ? "-s" : "");
  return form(isRaw(node) ? `${head}-r` : head, parts.length > 0 ? parts : ['""']);
}

export function showStringMacro({ children: [name, literal, ...suffix] }: SyntaxNode): string {
  return form("macrocall", [
    showMacroName(name, literal.kind === Kind.String ? "_str" : "_cmd"),
    showStringLiteral(literal),
    ...suffix.map((token) => (token.kind === Kind.Identifier ? showString(token.text) : show(token))),
  ]);
}

export function showImportPath({ children }: SyntaxNode): string {
  const parts: string[] = [];
  let isLeading = true;
  for (const child of children) {
    if (child.kind === Kind.Period || child.kind === Kind.RangeOp || child.kind === Kind.Ellipsis) {
      if (isLeading) parts.push(...child.text);
      continue;
    }
    // The first dot of `A.==` and `A...` separates; it is not part of the operator.
    if (child.flags & Flag.Dotted) parts.push(...(isLeading ? ["."] : []), showOperator(child));
    else parts.push(child.text === "..." ? ".." : show(child));
    isLeading = false;
  }
  return form("importpath", parts);
}

export function showImport(node: SyntaxNode): string {
  const paths = expressionsOf(node).map(show);
  return form(node.children[0].text, node.children[2]?.kind === Kind.Colon ? [form(":", paths)] : paths);
}
