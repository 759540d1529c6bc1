import { joinGaps, NEWLINE_GAP, SPACE_GAP } from "../../syntax/gap.js";
import { Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { gapAround, token, withGap } from "./build.js";

function isPlainImport({ kind, children }: SyntaxNode): boolean {
  if (kind !== Kind.Import || children[0].text !== "import") return false;
  const isModule = (path: SyntaxNode): boolean =>
    path.kind === Kind.ImportPath && path.children.length === 1 && path.children[0].kind === Kind.Identifier;
  return children.every((child, i) => i === 0 || child.kind === Kind.Comma || isModule(child));
}

function usingStatements({ children }: SyntaxNode): SyntaxNode[] {
  const statements: SyntaxNode[] = [];
  for (let i = 1; i < children.length; i += 2) {
    const [before, path] = [children[i - 1], children[i]];
    // What stood after a comma now stands between two statements.
    const between = gapAround(before, path);
    const gap = i === 1 ? before.gap : between.newlines > 0 ? between : joinGaps(between, NEWLINE_GAP);
    const keyword = token(Kind.ImportKeyword, "using", path, gap);
    const name = withGap(path, SPACE_GAP);
    statements.push(
      branch(Kind.Import, [keyword, i === 1 ? path : name, token(Kind.Colon, ":", path), name]),
    );
  }
  return statements;
}

/** `import_to_using`: `import A` becomes `using A: A`. */
export function importToUsing(node: SyntaxNode): SyntaxNode {
  return node.children.length === 2 && isPlainImport(node) ? usingStatements(node)[0] : node;
}

/** Among statements, each module of `import A, B` gets a line like `using A: A`. */
export function importsToUsing(statements: SyntaxNode): SyntaxNode {
  if (!statements.children.some(isPlainImport)) return statements;
  return branch(
    statements.kind,
    statements.children.flatMap((child) => (isPlainImport(child) ? usingStatements(child) : child)),
  );
}
