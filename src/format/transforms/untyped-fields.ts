import type { Quirks } from "../../styles/compat/changes/index.js";
import { isRebound } from "../../syntax/bindings.js";
import { Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { followsDocstring } from "../../syntax/queries.js";
import { token } from "./build.js";

const annotated = (name: SyntaxNode): SyntaxNode =>
  branch(Kind.Declaration, [name, token(Kind.DoubleColon, "::", name), token(Kind.Identifier, "Any", name)]);

/** `annotate_untyped_fields_with_any`. Like JuliaFormatter, it passes over documented fields. */
export function annotateFields(struct: SyntaxNode, root: SyntaxNode, quirks: Quirks): SyntaxNode {
  const fields = struct.children[struct.children.length - 2].children;
  const isUntyped = (field: SyntaxNode, index: number): boolean =>
    field.kind === Kind.Identifier &&
    (quirks.documentedFieldsGetTypes || !followsDocstring(field, fields[index - 1]));
  if (!fields.some(isUntyped) || isRebound(root, "Any", struct.start)) return struct;
  const body = branch(
    Kind.Block,
    fields.map((field, i) => (isUntyped(field, i) ? annotated(field) : field)),
  );
  return branch(Kind.Struct, struct.children.with(-2, body));
}
