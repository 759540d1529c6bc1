export {
  align,
  concat,
  type ConditionOptions,
  type GroupName,
  hardline,
  ifBreak,
  join,
  line,
  looseLine,
  nest,
  softline,
  text,
} from "./algebra.js";
export { annotate } from "./annotate.js";
export { balancedFill } from "./balanced-fill.js";
export { alternatives, flat, flow, forceBreak, isolated, raw } from "./breaking.js";
export {
  atRoot,
  dedent,
  literalline,
  markRoot,
  nestIfBreak,
  nestIfFlat,
  prefix,
  trim,
} from "./indentation.js";
export { bracket, type BracketOptions, fill, group, type GroupOptions } from "./group.js";
export { inspect } from "./inspect.js";
export {
  afterBreak,
  type Breaking,
  choose,
  countFrom,
  filled,
  frozen,
  hardlineAt,
  hug,
  lineAt,
  lineUnlessRoom,
  localGroup,
  measure,
  outdent,
  quietGroup,
  rejoined,
  reserve,
  verbatim,
  within,
} from "./local.js";
export { ansi, type Theme } from "./markup/ansi.js";
export { html } from "./markup/html.js";
export type { Markup, Style } from "./markup/markup.js";
export { canBreak, type Doc, mustBreak, type Place, widthOf } from "./node.js";
export {
  Break,
  type BreakOptions,
  type Change,
  type HugOptions,
  type Indentation,
  Scope,
  type ScopeOptions,
} from "./placement.js";
export { render, renderChunks, type RenderOptions, renderRanges } from "./print/print.js";
export type { AnnotatedRange } from "./print/ranges.js";
export { flushTrailing, trailing } from "./trailing.js";
export {
  printValue,
  type PrintValueOptions,
  type SelfPrinting,
  toDoc,
  type ValueOptions,
  valueToDoc,
} from "./value/print-value.js";
export { textWidth } from "./width.js";
