import { Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { followsDocstring } from "../../syntax/queries.js";
import { token } from "./build.js";

const isUntyped = (field: SyntaxNode, index: number, fields: readonly SyntaxNode[]): boolean =>
  field.kind === Kind.Identifier && !followsDocstring(field, fields[index - 1]);

const annotated = (name: SyntaxNode): SyntaxNode =>
  branch(Kind.Declaration, [name, token(Kind.DoubleColon, "::", name), token(Kind.Identifier, "Any", name)]);

/** `annotate_untyped_fields_with_any`. Like JuliaFormatter, it passes over documented fields. */
export function annotateFields(struct: SyntaxNode): SyntaxNode {
  const fields = struct.children[struct.children.length - 2].children;
  if (!fields.some(isUntyped)) return struct;
  const body = branch(
    Kind.Block,
    fields.map((field, i) => (isUntyped(field, i, fields) ? annotated(field) : field)),
  );
  return branch(Kind.Struct, struct.children.with(-2, body));
}
