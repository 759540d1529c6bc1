import { isExpression, Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { isOpenEnded, rightmostOperand } from "../../../syntax/queries.js";
import type { Lowering } from "../lowering.js";

export enum TrailingComma {
  AsWritten,
  Never,
  IfBroken,
}

const isItem = (element: SyntaxNode): boolean => isExpression(element.kind);

/** What becomes of the comma after a list's last item. */
export function trailingCommaOf(
  cx: Lowering,
  node: SyntaxNode,
  elements: readonly SyntaxNode[],
): TrailingComma {
  const { kind } = node;
  const option = cx.settings.trailing_comma;
  const takesNone = kind === Kind.Parens || kind === Kind.ParenBlock || kind === Kind.Comprehension;
  if (option === null || takesNone || kind === Kind.ParenMacroCall || elements.length === 0)
    return TrailingComma.AsWritten;
  const last = elements[elements.length - 1];
  const closer = node.children[node.children.length - 1];
  if (last.kind === Kind.Semicolon || closer.gap.hasBlockComment) return TrailingComma.AsWritten;
  if (kind === Kind.Tuple && elements.filter(isItem).length === 1) return TrailingComma.AsWritten;
  if (last.kind === Kind.Comma) {
    const item = elements[elements.length - 2];
    // An only comma is the syntax of `(a; b,)`, `-(x,)` and `[x for x in xs,]`.
    const isSyntax =
      kind === Kind.Tuple || node.children[0].kind === Kind.Operator || item.kind === Kind.Generator;
    const isOnly = isSyntax && elements.find((element) => element.kind === Kind.Comma) === last;
    if (isOnly || last.gap.hasComment) return TrailingComma.AsWritten;
  } else {
    const endsInMacro = rightmostOperand(last).kind === Kind.ParenMacroCall;
    if (last.kind === Kind.Generator || endsInMacro || isOpenEnded(last)) return TrailingComma.AsWritten;
  }
  return option ? TrailingComma.IfBroken : TrailingComma.Never;
}
