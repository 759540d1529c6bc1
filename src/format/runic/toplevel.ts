/** A file's statements and its two ends. */
import type { Quirks } from "../../styles/compat/changes/index.js";
import { Kind } from "../../syntax/kind.js";
import { gapStart, lastChild, type SyntaxNode } from "../../syntax/node.js";
import { positionAt } from "../../syntax/position.js";
import { expressionsOf } from "../../syntax/queries.js";
import { mustEndFile } from "../../syntax/spelling.js";
import { ParseError } from "../errors.js";
import { lower } from "./expressions.js";
import { layOutGap, Spacing } from "./gaps.js";
import type { Walk } from "./walk.js";

/** The top-level modules, unless one is all there is in the file. */
export function indentedModules(root: SyntaxNode, quirks: Quirks): Set<SyntaxNode> {
  const statements = expressionsOf(root)
    .flatMap((line) => (line.kind === Kind.Statements ? expressionsOf(line) : line))
    .map((statement) =>
      statement.kind === Kind.Doc && !quirks.leavesDocumentedModuleUnindented
        ? lastChild(statement)
        : statement,
    );
  return new Set(statements.length > 1 ? statements.filter(({ kind }) => kind === Kind.Module) : []);
}

/** `export $name` parses, but Julia cannot run it, and Runic refuses it where it is the only name. */
function refuseInterpolatedExport(source: string, { children }: SyntaxNode): void {
  const name = children[1];
  if (children.length === 2 && name.kind === Kind.Interpolation)
    throw new ParseError("`$` can stand only in a quote or a macro call", positionAt(source, name.start));
}

/** A file, unlike a snippet, starts with no whitespace and ends in exactly one line break. */
export function lowerToplevel(walk: Walk, root: SyntaxNode, { isFile }: { isFile: boolean }): void {
  const { editor } = walk;
  const { source } = editor;
  const start = isFile ? Math.min(source.length - source.trimStart().length, root.start) : 0;
  editor.replace(0, start, "");
  for (const child of root.children) {
    if (child.kind === Kind.Export) refuseInterpolatedExport(source, child);
    const spacing =
      isFile && child.kind === Kind.EndOfFile && !mustEndFile(root) ? Spacing.EndOfFile : Spacing.Keep;
    layOutGap(editor, Math.max(start, gapStart(child)), child.start, spacing, 0, 0);
    lower(walk, child);
  }
}
