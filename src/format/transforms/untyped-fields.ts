import { Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { token } from "./build.js";

const isUntyped = (field: SyntaxNode): boolean => field.kind === Kind.Identifier;

const annotated = (name: SyntaxNode): SyntaxNode =>
  branch(Kind.Declaration, [name, token(Kind.DoubleColon, "::", name), token(Kind.Identifier, "Any", name)]);

/** `annotate_untyped_fields_with_any` */
export function annotateFields(struct: SyntaxNode): SyntaxNode {
  const fields = struct.children[struct.children.length - 2].children;
  if (!fields.some(isUntyped)) return struct;
  const body = branch(
    Kind.Block,
    fields.map((field) => (isUntyped(field) ? annotated(field) : field)),
  );
  return branch(Kind.Struct, struct.children.with(-2, body));
}
