import type { Doc } from "../../doc/node.js";
import type { Quirks } from "../../styles/compat/changes/index.js";
import type { Layout } from "../../styles/layout.js";
import type { Settings } from "../../styles/settings.js";
import type { SyntaxNode } from "../../syntax/node.js";
import type { Alternatives } from "../transforms/alternatives.js";
import { readsDifferently } from "./earlier/reading.js";
import { type Shapes, shapesFor } from "./shapes.js";

/** What every rule of the lowering shares. */
export class Lowering {
  readonly layout: Layout;
  /** Where the version that `compat` names differs. What only old versions need is in `earlier/`. */
  readonly quirks: Quirks;
  readonly shapes: Shapes;
  /** Whether the author's line breaks are kept. */
  readonly keepsBreaks: boolean;
  /** Lists fill lines under their first item: by the style, or by `yas_style_nesting`. */
  readonly alignsLists: boolean;
  /** Lists are cut into lines of even length, which `yas_style_nesting` turns off. */
  readonly balancesLists: boolean;
  /** Operators in an index follow `whitespace_ops_in_indices`, and not the author. */
  readonly spacesIndices: boolean;
  /** Some nodes are taken for others, or see their surroundings differently: see `earlier/reading.ts`. */
  readonly readsDifferently: boolean;
  /** The spaces before each operator that an `align_*` option lines up. */
  readonly padding = new Map<SyntaxNode, number>();
  /** The width of `if c`, `let a = 1` and the like, for each block that is a value and so may hug an operator. */
  readonly headerWidths = new Map<Doc, number>();

  constructor(
    readonly source: string,
    readonly settings: Settings,
    readonly alternatives: Alternatives,
  ) {
    this.layout = settings.layout;
    this.quirks = settings.quirks;
    this.keepsBreaks = settings.join_lines_based_on_source;
    this.balancesLists = settings.layout.lists === "balanced" && !settings.yas_style_nesting;
    this.alignsLists = settings.layout.lists !== "indented" && !this.balancesLists;
    const isNested = settings.layout.lists === "balanced" && this.alignsLists;
    this.spacesIndices =
      settings.layout.indexSpacing === "option" && (!isNested || this.quirks.spacesIndicesByOption);
    this.readsDifferently = readsDifferently(this.quirks);
    this.shapes = shapesFor(settings.indent);
  }
}
