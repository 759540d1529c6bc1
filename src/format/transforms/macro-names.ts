import type { Quirks } from "../../styles/compat/changes/index.js";
import { NO_GAP } from "../../syntax/gap.js";
import { Kind } from "../../syntax/kind.js";
import { branch, Flag, type SyntaxNode } from "../../syntax/node.js";
import { withGap } from "./build.js";

function isPlainPath(node: SyntaxNode): boolean {
  return node.kind === Kind.Dot
    ? isPlainPath(node.children[0]) && isPlainPath(node.children[2])
    : node.kind === Kind.Identifier;
}

/** `@Base.time` becomes `Base.@time`. */
export function moveAtSign(macroName: SyntaxNode, quirks: Quirks): SyntaxNode {
  const [at, path] = macroName.children;
  if (path.kind !== Kind.Dot || !isPlainPath(path) || path.flags & Flag.Comment) return macroName;
  const [module, period, name] = path.children;
  if (module.flags & Flag.NonAscii && !quirks.movesAnyModuleName) return macroName;
  return branch(Kind.Dot, [
    withGap(module, at.gap),
    period,
    branch(Kind.MacroName, [withGap(at, NO_GAP), withGap(name, NO_GAP)]),
  ]);
}
