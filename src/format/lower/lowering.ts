import type { Layout } from "../../styles/layout.js";
import type { Settings } from "../../styles/settings.js";
import type { SyntaxNode } from "../../syntax/node.js";
import type { Alternatives } from "../transforms/alternatives.js";
import { type Shapes, shapesFor } from "./shapes.js";

/** What every rule of the lowering shares. */
export class Lowering {
  readonly layout: Layout;
  readonly shapes: Shapes;
  /** Whether the author's line breaks are kept. */
  readonly keepsBreaks: boolean;
  readonly alignsLists: boolean;
  readonly balancesLists: boolean;
  /** The spaces before each operator that an `align_*` option lines up. */
  readonly padding = new Map<SyntaxNode, number>();

  constructor(
    readonly source: string,
    readonly settings: Settings,
    readonly alternatives: Alternatives,
  ) {
    this.layout = settings.layout;
    this.keepsBreaks = settings.join_lines_based_on_source;
    this.balancesLists = settings.layout.lists === "balanced" && !settings.yas_style_nesting;
    this.alignsLists = settings.layout.lists !== "indented" && !this.balancesLists;
    this.shapes = shapesFor(settings.indent);
  }
}
