/** The indentations and reserves that the rules use, built once for each indent size. */
import { Break, Scope } from "../../doc/placement.js";

/** Where an operator's right side goes when the line breaks. */
export class Continuation {
  readonly hug: Break;
  readonly line: Scope;
  readonly operand: Scope;

  constructor(
    from: "indent" | "group-column",
    by: number,
    { indents, rejoins }: { indents: boolean; rejoins: boolean },
  ) {
    this.hug = new Break({ from, by, indents, rejoins });
    this.line = new Scope({ broken: { from, by } });
    this.operand = indents ? this.line : new Scope({});
  }
}

/** A list whose items go `by` columns in when it breaks. */
const listScope = (by: number, flatReserve: number): Scope =>
  new Scope({ flat: { addReserve: flatReserve }, broken: { by, setReserve: 1 } });

export class Shapes {
  readonly bracketedList: Scope;
  readonly signatureList: Scope;
  readonly bareList = listScope(0, 0);
  readonly comprehension: Scope;
  /** Assignments, `=>`, `->` and standalone `&&`. */
  readonly indenting: Continuation;
  /** Other operators: the right side starts under the left. */
  readonly aligning = new Continuation("group-column", 0, { indents: false, rejoins: false });
  /** The same where lists are aligned, so that a hug must move them under their real opener. */
  readonly realigning = new Continuation("group-column", 0, { indents: false, rejoins: true });
  /** An aligning operator whose line starts one level in. */
  readonly indentedLine: Continuation;

  constructor(indent: number) {
    this.bracketedList = listScope(indent, 1);
    this.signatureList = listScope(2 * indent, 1);
    this.comprehension = new Scope({ flat: { setReserve: 1 }, broken: { by: indent, setReserve: 0 } });
    this.indenting = new Continuation("indent", indent, { indents: true, rejoins: true });
    this.indentedLine = new Continuation("indent", indent, { indents: false, rejoins: false });
  }
}

const byIndent: Shapes[] = [];

export const shapesFor = (indent: number): Shapes => (byIndent[indent] ??= new Shapes(indent));

const brokenReserves: Scope[] = [];

/** Sets the reserve if the nearest group is broken. */
export function brokenReserve(columns: number): Scope {
  return (brokenReserves[columns] ??= new Scope({ broken: { setReserve: columns } }));
}

export const NO_RESERVE = Scope.always({ setReserve: 0 });
