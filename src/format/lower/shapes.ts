/** The breaks and scopes that depend on the indent size, built once for each size. */
import { hardlineAt } from "../../doc/local.js";
import type { Doc } from "../../doc/node.js";
import { Break, type BreakOptions, type HugOptions, Scope } from "../../doc/placement.js";
import { breakingJoint, type Joint, unjoinable } from "./joints.js";
import { EdgeSet } from "./lists/brackets.js";

/** Where an operator's right side goes when the line breaks. */
export class Continuation {
  readonly hug: Break;
  /** The hug after which the right side's later lines keep their place under its first. */
  readonly rigidHug: Break;
  /** The break where it cannot hug. */
  readonly joint: Joint;
  readonly operand: Scope;

  constructor(options: BreakOptions & HugOptions) {
    this.hug = new Break(options);
    this.rigidHug = new Break({ ...options, keepsShape: true });
    this.joint = unjoinable(breakingJoint(this.hug));
    this.operand = new Scope(options.indents ? { broken: { by: options.by } } : {});
  }
}

/** A list whose items go `by` columns in when it breaks. */
const listScope = (by: number, flatReserve: number): Scope =>
  new Scope({ flat: { addReserve: flatReserve }, broken: { by, setReserve: 1 } });

export class Shapes {
  readonly bracketedList: Scope;
  readonly bareList = listScope(0, 0);
  readonly comprehension: Scope;
  /** Assignments, `=>`, `->` and standalone `&&`. */
  readonly indenting: Continuation;
  /** Other operators: the right side starts under the left. */
  readonly aligning = new Continuation({ from: "group-column" });
  /** The same in YAS, where every hug ends as an indenting operator's does. */
  readonly realigning: Continuation;
  /** An aligning operator whose line is laid out as usual, but printed one level in. */
  readonly indentedLine: Continuation;
  /** When it joins lines after a hug, JuliaFormatter measures a body's first statement from the block's keyword. */
  readonly firstStatement: Doc;
  /** A new line among a list's items, even if the list is flat. */
  readonly itemLine: Doc;
  readonly edges: EdgeSet;
  /** For a list in a signature that is indented as a whole, whose closer goes back to the keyword. */
  readonly signatureEdges: EdgeSet;

  constructor(indent: number) {
    this.bracketedList = listScope(indent, 1);
    this.comprehension = new Scope({ flat: { setReserve: 1 }, broken: { by: indent, setReserve: 0 } });
    this.indenting = new Continuation({ by: indent, indents: true, rejoins: true });
    this.realigning = new Continuation({ from: "group-column", dedent: indent, rejoins: true });
    this.indentedLine = new Continuation({ by: indent, countFrom: { from: "group-column" } });
    this.firstStatement = hardlineAt(new Break({ flat: "", joinSlack: indent }));
    this.itemLine = hardlineAt(new Break({ from: "group-indent", by: indent }));
    this.signatureEdges = new EdgeSet(indent, -indent);
    this.edges = new EdgeSet(indent, 0);
  }
}

const byIndent: Shapes[] = [];

export const shapesFor = (indent: number): Shapes => (byIndent[indent] ??= new Shapes(indent));
