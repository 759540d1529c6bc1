/** Constructs that close with `end`: their headers, their bodies and the semicolons in those. */
import { endsBody, isClause, isMacroCall, Kind } from "../../syntax/kind.js";
import { gapStart, type SyntaxNode } from "../../syntax/node.js";
import { endsInOpenOperator, isAnonymous, openedChildren } from "../../syntax/queries.js";
import { canBeDocstring, endsInOpenDocMacro } from "../../syntax/spelling.js";
import { lowerCommaRun } from "./bare-lists.js";
import { lower } from "./expressions.js";
import { layOutGap, Spacing } from "./gaps.js";
import { MissingReturn, missingReturn } from "./returns.js";
import { INDENT, type Walk } from "./walk.js";

/** A construct's keywords, headers and bodies, with those of `elseif`, `catch` and the like among them. */
export const partsOfBlockForm = (form: SyntaxNode): readonly SyntaxNode[] => openedChildren(form, isClause);

/** Whether a statement would take in what follows if a line break stood in place of its `;`. */
function wouldRunOn(statement: SyntaxNode, { kind }: SyntaxNode, isLast: boolean): boolean {
  const takesDocstrings =
    kind === Kind.Begin || kind === Kind.Quote || kind === Kind.Struct || kind === Kind.TypeGroup;
  if (canBeDocstring(statement)) return takesDocstrings && !isLast;
  return endsInOpenOperator(statement) || (!isLast && endsInOpenDocMacro(statement));
}

/** Whether the `;` directly after a header belongs to that header, and so stays: `f() do;`. */
function headerKeepsSemicolon(form: SyntaxNode, body: SyntaxNode): boolean {
  if (body.children[0].gap.newlines > 0) return false;
  return form.kind === Kind.Do && form.children[2].children.length === 0;
}

/**
 * Lays out the semicolons of a body from index `first` up to `next`, and returns the offset where
 * the gap before `next` starts. Those that end a line are left in that gap, which drops them.
 */
function lowerSemicolons(
  walk: Walk,
  form: SyntaxNode,
  body: SyntaxNode,
  first: number,
  next: number,
  { nextStartsLine }: { nextStartsLine: boolean },
): number {
  const { children } = body;
  let lastLineStart = next;
  if (!nextStartsLine)
    while (lastLineStart > first && children[lastLineStart].gap.newlines === 0) lastLineStart--;
  const keepsFirst =
    first === 0
      ? headerKeepsSemicolon(form, body)
      : wouldRunOn(children[first - 1], form, next === children.length);
  let from = gapStart(children[first]);
  for (let i = first; i < next; i++) {
    if (i < lastLineStart && form.kind !== Kind.Module && !(keepsFirst && i === first)) continue;
    layOutGap(walk.editor, from, children[i].start, Spacing.Keep, walk.indent(), walk.indent());
    from = children[i].end;
  }
  return from;
}

/** A body starts and ends with a line break, unless it has neither code nor a line break. */
function lowerBody(
  walk: Walk,
  form: SyntaxNode,
  body: SyntaxNode,
  closer: SyntaxNode,
  closerIndent: number,
): void {
  const { editor } = walk;
  const { children } = body;
  const indent = walk.indent();
  const isFunction = form.kind === Kind.Function || form.kind === Kind.Macro;
  const missing = isFunction && walk.addsReturns ? missingReturn(walk, body) : MissingReturn.None;
  const lastStatement = children.findLastIndex((child) => child.kind !== Kind.Semicolon);

  let first = 0;
  // Whether the line of the header has ended.
  let isOpen = false;
  for (let i = 0; i <= lastStatement; i++) {
    const statement = children[i];
    if (statement.kind === Kind.Semicolon) {
      isOpen ||= statement.gap.newlines > 0;
      continue;
    }
    const gainsReturn = missing === MissingReturn.Before && i === lastStatement;
    const nextStartsLine = gainsReturn || !isOpen;
    const from =
      first < i ? lowerSemicolons(walk, form, body, first, i, { nextStartsLine }) : gapStart(statement);
    walk.spaceStatement(statement, from, nextStartsLine ? Spacing.OpenBody : Spacing.Keep);
    if (gainsReturn) editor.insert(statement.start, "return ");
    lower(walk, statement);
    // The `:` of `if a : end` cannot end a line.
    if (i === children.length - 1 && endsInOpenOperator(statement)) editor.insert(statement.end, ";");
    first = i + 1;
    isOpen = true;
  }

  const from =
    first < children.length
      ? lowerSemicolons(walk, form, body, first, children.length, { nextStartsLine: true })
      : gapStart(closer);
  if (missing === MissingReturn.After) {
    layOutGap(editor, from, closer.start, Spacing.Close, indent, indent);
    editor.insert(closer.start, "return");
    editor.breakLines(closer.start, closer.start, 1, closerIndent);
  } else {
    const isBare = children.length === 0 && closer.gap.newlines === 0;
    layOutGap(editor, from, closer.start, isBare ? Spacing.Keep : Spacing.Close, indent, closerIndent);
  }
}

function keepsGapAfterKeyword({ quirks }: Walk, { kind }: SyntaxNode, header: SyntaxNode): boolean {
  if (kind === Kind.Function) return quirks.keepsSpacingAfterAnonymousFunction && isAnonymous(header);
  if (kind === Kind.For) return quirks.keepsSpacingAfterFor;
  return kind === Kind.Macro || (kind === Kind.Let && quirks.keepsSpacingOfLetBindings);
}

function lowerHeaderPart(walk: Walk, form: SyntaxNode, part: SyntaxNode): void {
  const isAsWritten = keepsGapAfterKeyword(walk, form, part);
  walk.space(part, isAsWritten ? Spacing.Keep : Spacing.One);
  if (form.kind === Kind.Function && isAnonymous(part)) walk.lastFunction = form;
  if (part.kind !== Kind.Bindings || isAsWritten) lower(walk, part);
  else lowerCommaRun(walk, part, form.kind === Kind.Do ? "all" : "own");
}

function indentsBody(walk: Walk, form: SyntaxNode): boolean {
  if (form.kind === Kind.Module) return walk.isInModule || walk.options.indentedModules.has(form);
  const isMacroSigned = form.kind === Kind.Function && isMacroCall(form.children[1].kind);
  return !(isMacroSigned && walk.quirks.leavesMacroSignedFunctionUnindented);
}

/** Headers are inside the level of their bodies, so a continued condition is indented twice. */
export function lowerBlockForm(walk: Walk, form: SyntaxNode): void {
  const { kind } = form;
  const parts = partsOfBlockForm(form);
  // The call before `do`, or a keyword.
  lower(walk, parts[0]);

  const { hardIndent, isInModule } = walk;
  // Where every line is a continuation, the closing keyword's line is one only for `begin` and `quote`.
  const closerIndent = kind === Kind.Begin || kind === Kind.Quote ? walk.indent() : hardIndent;
  if (indentsBody(walk, form)) walk.hardIndent += INDENT;
  walk.isInModule ||= kind === Kind.Module;
  for (let i = 1; i < parts.length; i++) {
    const part = parts[i];
    if (part.kind === Kind.Block) lowerBody(walk, form, part, parts[++i], closerIndent);
    else if (endsBody(part.kind))
      layOutGap(walk.editor, gapStart(part), part.start, Spacing.Keep, walk.indent(), closerIndent);
    else if (part.kind !== Kind.Bindings || part.children.length > 0) lowerHeaderPart(walk, form, part);
  }
  walk.hardIndent = hardIndent;
  walk.isInModule = isInModule;
}

/** `abstract type` and `primitive type` */
export function lowerBodilessType(walk: Walk, { children }: SyntaxNode): void {
  for (let i = 1; i < children.length; i++) {
    walk.space(children[i], i <= 2 ? Spacing.One : Spacing.Keep);
    lower(walk, children[i]);
  }
}
