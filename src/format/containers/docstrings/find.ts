import type { Settings } from "../../../styles/settings.js";
import { isDefinition } from "../../../syntax/definitions.js";
import { isMacroCall, Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { expressionsOf, isDocMacroCall } from "../../../syntax/queries.js";

const NONE: readonly SyntaxNode[] = [];

/** Whether the code inside may be data, as `"--verbose"⏎action = :store_true` is for ArgParse. */
function readsCodeAsData({ kind, children }: SyntaxNode): boolean {
  if (kind === Kind.Do) return children[0].kind === Kind.ParenMacroCall;
  return isMacroCall(kind) || kind === Kind.Quote || kind === Kind.Quoted;
}

/** A macro could take a string of one word for another name of the field. */
const hasWords = ({ children }: SyntaxNode): boolean => children.some(({ text }) => /\s/.test(text));

/** What stands where a docstring would. A struct can have one before each field. */
function docstringsIn(
  node: SyntaxNode,
  mayBeData: boolean,
  { layout, quirks }: Settings,
): readonly SyntaxNode[] {
  if (node.kind === Kind.Doc) return mayBeData && !isDefinition(node.children[1]) ? NONE : [node.children[0]];
  if (node.kind === Kind.Struct && !quirks.skipsDocstringsOfFields) {
    const beforeFields = expressionsOf(node.children[node.children.length - 2]).slice(0, -1);
    return mayBeData ? beforeFields.filter(hasWords) : beforeFields;
  }
  // Runic takes the string of `@doc` too.
  return layout.lineBreaks === "source" && isDocMacroCall(node) ? expressionsOf(node).slice(1, 2) : NONE;
}

/** The unprefixed strings that document something, in order. */
export function findDocstrings(root: SyntaxNode, settings: Settings): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  const visit = (node: SyntaxNode, mayBeData: boolean): void => {
    for (const child of docstringsIn(node, mayBeData, settings))
      if (child.kind === Kind.String) found.push(child);
    const holdsData = mayBeData || readsCodeAsData(node);
    for (const child of node.children)
      if (child.height > 1 && child.kind !== Kind.String && child.kind !== Kind.Verbatim)
        visit(child, holdsData);
  };
  visit(root, false);
  return found.sort((a, b) => a.start - b.start);
}
