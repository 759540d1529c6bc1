export {
  align,
  bracket,
  type BracketOptions,
  concat,
  fill,
  group,
  hardline,
  ifBreak,
  join,
  line,
  nest,
  softline,
  text,
} from "./algebra.js";
export { balancedFill } from "./balanced-fill.js";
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
export { type Doc, type Place, widthOf } from "./node.js";
export {
  Break,
  type BreakOptions,
  type Change,
  type HugOptions,
  type Indentation,
  Scope,
  type ScopeOptions,
} from "./placement.js";
export { render, type RenderOptions } from "./render/render.js";
export { textWidth } from "./width.js";
