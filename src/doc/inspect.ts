/** Shows a document's structure, for debugging. It is itself printed as a document. */
import { line, nest, softline } from "./algebra.js";
import { localGroup, within } from "./local.js";
import { type Doc, DocFlag, DocKind, type DocNode, type Part, toPart, isLeaf, isText } from "./node.js";
import type { Unpack } from "./packed.js";
import { type Adjustment, Break, NO_ADJUSTMENT, Origin, Scope } from "./placement.js";
import { render } from "./render/render.js";

const NAMES: Readonly<Record<DocKind, string>> = {
  [DocKind.Text]: "text",
  [DocKind.Verbatim]: "verbatim",
  [DocKind.Lines]: "verbatim",
  [DocKind.Line]: "line",
  [DocKind.HardLine]: "hardline",
  [DocKind.FillLine]: "lineUnlessRoom",
  [DocKind.LastFillLine]: "lineUnlessRoom",
  [DocKind.CountFrom]: "countFrom",
  [DocKind.LiteralLine]: "literalline",
  [DocKind.FlushTrailing]: "flushTrailing",
  [DocKind.Trim]: "trim",
  [DocKind.Concat]: "concat",
  [DocKind.Scope]: "within",
  [DocKind.Group]: "group",
  [DocKind.LocalGroup]: "localGroup",
  [DocKind.IfBreak]: "ifBreak",
  [DocKind.Hug]: "hug",
  [DocKind.Choice]: "choose",
  [DocKind.AfterBreak]: "afterBreak",
  [DocKind.Outdent]: "outdent",
  [DocKind.Alternatives]: "alternatives",
  [DocKind.Flow]: "flow",
  [DocKind.Packed]: "group",
  [DocKind.Flat]: "flat",
  [DocKind.Trailing]: "trailing",
  [DocKind.Annotation]: "annotate",
  [DocKind.NestIfBreak]: "nestIfBreak",
  [DocKind.NestIfFlat]: "nestIfFlat",
  [DocKind.Prefix]: "prefix",
  [DocKind.Dedent]: "dedent",
  [DocKind.MarkRoot]: "markRoot",
  [DocKind.AtRoot]: "atRoot",
};

const ORIGIN_NAMES: Readonly<Record<Origin, string>> = {
  [Origin.Indent]: "indent",
  [Origin.Column]: "column",
  [Origin.MovingColumn]: "moving-column",
  [Origin.GroupIndent]: "group-indent",
  [Origin.GroupColumn]: "group-column",
};

function describeAdjustment({ origin, by, keepsReserve, reserve }: Adjustment): string {
  const signed = (amount: number): string => (amount === 0 ? "" : amount > 0 ? `+${amount}` : String(amount));
  const indent = origin === Origin.Indent && by === 0 ? "" : ORIGIN_NAMES[origin] + signed(by);
  const reserved = keepsReserve ? (reserve === 0 ? "" : `reserve${signed(reserve)}`) : `reserve=${reserve}`;
  return `${indent} ${reserved}`.trim();
}

function describeScope({ flat, broken, atLineStart }: Scope): string[] {
  if (flat === broken) return [describeAdjustment(flat)];
  const cases = { flat, broken, atLineStart: atLineStart === broken ? NO_ADJUSTMENT : atLineStart };
  return Object.entries(cases)
    .filter(([, adjustment]) => adjustment !== NO_ADJUSTMENT)
    .map(([name, adjustment]) => `${name}: ${describeAdjustment(adjustment)}`);
}

function attributesOf({ kind, detail, flags, amount, width }: DocNode): string[] {
  const attributes = kind === DocKind.LocalGroup ? [`width ${width}`] : [];
  if (flags & DocFlag.Forced) attributes.push("forced");
  if (kind === DocKind.Group && flags & DocFlag.MustBreak) attributes.push("broken");
  if (typeof detail === "string") attributes.push(JSON.stringify(detail));
  if (typeof detail === "symbol" || typeof detail === "number") attributes.push(String(detail));
  if (amount > 0 && kind !== DocKind.Lines) attributes.push(String(amount));
  if (detail instanceof Scope) attributes.push(...describeScope(detail));
  if (detail instanceof Break) {
    if (detail.before !== "") attributes.push(`after ${JSON.stringify(detail.before)}`);
    attributes.push(describeAdjustment(detail.target));
  }
  return attributes.filter((attribute) => attribute !== "");
}

/** Deeper parts are cut off: nobody reads them, and a long chain is as deep as it is long. */
const MAX_DEPTH = 500;

const BEFORE_COMMA = Scope.always({ setReserve: 1 });
const BEFORE_CLOSER = Scope.always({ setReserve: 0 });

/** Local groups, so that the command can show a document without the code for `group`. */
function list(open: string, items: readonly Doc[], close: string): Doc {
  if (items.length === 0) return open + close;
  const contents = items.map((item, i) =>
    i < items.length - 1 ? [within(BEFORE_COMMA, item), ",", line] : within(BEFORE_CLOSER, item),
  );
  return localGroup([open, nest(2, [softline, contents]), softline, close]);
}

function describe(part: Part, depth: number): Doc {
  if (typeof part === "string") return JSON.stringify(part);
  if (part.kind === DocKind.Packed) return describe((part.detail as Unpack)(part.text), depth);
  if (part.kind === DocKind.Text && part.flags & DocFlag.MustBreak) return "forceBreak";
  if (isText(part.kind)) return JSON.stringify(part.text);
  const attributes = attributesOf(part);
  const name = part.kind === DocKind.Line && part.text === "" ? "softline" : NAMES[part.kind];
  const title = attributes.length > 0 ? `${name}<${attributes.join("; ")}>` : name;
  if (isLeaf(part.kind)) return title;
  if (depth > MAX_DEPTH) return `${title}(…)`;
  const items = part.parts.map((inner) => describe(inner, depth + 1));
  return part.kind === DocKind.Concat ? list("[", items, "]") : list(`${title}(`, items, ")");
}

export function inspect(doc: Doc): string {
  return render(describe(toPart(doc), 0), { width: 100 });
}
