/**
 * Finds the block that lacks its `end`. It took the `end` of the block around it, and so on outwards, so
 * the parser notices only at the outermost one. The indentation shows where that began.
 */
import { endsBody, isBlockForm, isClause, Kind } from "../kind.js";
import type { SyntaxNode } from "../node.js";
import { type Indentation, startsLine } from "./indentation.js";
import { describeToken, type Parser } from "./parser.js";

function keywordOf({ kind, children }: SyntaxNode): SyntaxNode {
  return kind === Kind.Do || children[0].text === "mutable" ? children[1] : children[0];
}

/** The first statement, clause or `end` of a block that stands too far left to belong to it. */
function firstOutsider(indentation: Indentation, block: SyntaxNode): SyntaxNode | undefined {
  const own = indentation.at(block);
  for (const part of block.children) {
    if ((isClause(part.kind) || endsBody(part.kind)) && indentation.at(part) < own) return part;
    const body = isClause(part.kind) ? part.children[part.children.length - 1] : part;
    if (body.kind !== Kind.Block || body.children.length === 0) continue;
    // The body of a module is often not indented at all.
    const least = indentation.at(body.children[0]) > own ? own + 1 : own;
    const outsider = body.children.find((child) => startsLine(child) && indentation.at(child) < least);
    if (outsider) return outsider;
  }
  return undefined;
}

/** The innermost block in `node` that runs on past its indentation, among those that start before `limit`. */
function findOverrun(indentation: Indentation, node: SyntaxNode, limit: number): SyntaxNode | undefined {
  for (const child of node.children) {
    if (child.start >= limit) break;
    const outsider = isBlockForm(child.kind) ? firstOutsider(indentation, child) : undefined;
    if (outsider) return findOverrun(indentation, child, outsider.start) ?? child;
    // A block that looks right can still have taken the `end` of a module whose body is not indented.
    const mayHoldIt = !isBlockForm(child.kind) || child.end === limit;
    const found = mayHoldIt ? findOverrun(indentation, child, limit) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** Fails because `block`, which is all but its `end`, is followed by something else. */
export function refuseUnclosed(p: Parser, block: SyntaxNode): never {
  const { indentation, token } = p;
  const overrun = findOverrun(indentation, block, firstOutsider(indentation, block)?.start ?? block.end);
  const keyword = keywordOf(overrun ?? block);
  const isOutside = token.kind === Kind.EndOfFile || indentation.at(token) < indentation.at(block);
  if (overrun || isOutside || !endsBody(token.kind))
    p.fail(`this \`${keyword.text}\` has no \`end\``, keyword);
  return p.fail(`expected the \`end\` of \`${keyword.text}\`, found ${describeToken(token)}`);
}
